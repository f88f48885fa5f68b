package org.lomoro.gazebo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lomoro.geo.Vec3;

/** One element of an SDF document. Text and attributes are escaped as they are written. */
final class Sdf {
  private final String tag;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Sdf> children = new ArrayList<>();
  private String text = "";

  Sdf(String tag) {
    this.tag = tag;
  }

  /** Adds a child and returns it. */
  Sdf add(String childTag) {
    Sdf child = new Sdf(childTag);
    children.add(child);
    return child;
  }

  /** Adds a child with a name attribute and returns it. */
  Sdf add(String childTag, String name) {
    return add(childTag).attribute("name", name);
  }

  /** Adds one of Gazebo's own systems, such as {@code physics} and {@code Physics}. */
  Sdf addSystem(String library, String className) {
    return add("plugin", "gz::sim::systems::" + className)
        .attribute("filename", "gz-sim-" + library + "-system");
  }

  /** Gives a visual or a collision the shape of a box. */
  void addBox(Vec3 centre, Vec3 size) {
    with("pose", centre.x(), centre.y(), centre.z(), 0, 0, 0);
    add("geometry").add("box").with("size", size.x(), size.y(), size.z());
  }

  Sdf attribute(String name, String value) {
    attributes.put(name, value);
    return this;
  }

  void text(String value) {
    text = value;
  }

  /** Adds a child that holds text, and returns this element. */
  Sdf with(String childTag, String value) {
    add(childTag).text(value);
    return this;
  }

  /** Adds a child that holds numbers, and returns this element. */
  Sdf with(String childTag, double... values) {
    return with(
        childTag,
        Arrays.stream(values).mapToObj(v -> decimal(v, 9)).collect(Collectors.joining(" ")));
  }

  /** A number in plain digits, whatever the locale, with no trailing zeros. */
  static String decimal(double value, int places) {
    return BigDecimal.valueOf(value)
        .setScale(places, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The whole document, with this element as its root. */
  String document(String comment) {
    StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.append("<!-- ").append(comment).append(" -->\n");
    write(out, "", false);
    return out.toString();
  }

  /** A polyline takes one line, or a town's world would be mostly indentation. */
  private void write(StringBuilder out, String indent, boolean inline) {
    out.append(inline ? "" : indent).append('<').append(tag);
    attributes.forEach(
        (name, value) ->
            out.append(' ').append(name).append("=\"").append(escape(value)).append('"'));
    if (children.isEmpty() && text.isEmpty()) {
      out.append("/>");
    } else {
      boolean oneLine = children.isEmpty() || tag.equals("polyline");
      out.append('>').append(escape(text)).append(oneLine ? "" : "\n");
      children.forEach(child -> child.write(out, indent + "  ", oneLine));
      out.append(oneLine ? "" : indent).append("</").append(tag).append('>');
    }
    out.append(inline ? "" : "\n");
  }

  private static String escape(String value) {
    return value
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
