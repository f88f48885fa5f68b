package org.lomoro.figures;

import org.lomoro.input.CsvText;
import org.lomoro.input.Internal;

/**
 * How a shape is painted.
 *
 * @param width of its edge, in pixels; 0 for none
 * @param dash the lengths of the edge's dashes and gaps; empty for a solid one
 * @param opacity of its edge
 * @param fill the opacity of its inside; 0 for none
 */
@Internal
public record Ink(
    Hue colour, double width, String dash, double opacity, double fill, boolean hatched) {
  /** More lines than this can't be told apart, by colour and dash, or be listed in a key. */
  public static final int MOST_DISTINCT = 2 * Hue.DISTINCT_COUNT;

  public static Ink line(Hue colour, double width) {
    return new Ink(colour, width, "", 1, 0, false);
  }

  public static Ink area(Hue colour, double fill) {
    return new Ink(colour, 0, "", 1, fill, false);
  }

  /** The line of one of {@code count} things: its own if they are few, and else faint and alike. */
  public static Ink oneOf(int index, int count, Hue alike, double width) {
    if (count > MOST_DISTINCT) {
      return line(alike, 0.8).faded(0.4);
    }
    return line(alike.nth(index), width).dashed(index < Hue.DISTINCT_COUNT ? "" : "7 2");
  }

  public Ink dashed(String lengths) {
    return new Ink(colour, width, lengths, opacity, fill, hatched);
  }

  public Ink faded(double edgeOpacity) {
    return new Ink(colour, width, dash, edgeOpacity, fill, hatched);
  }

  public Ink filled(double insideOpacity) {
    return new Ink(colour, width, dash, opacity, insideOpacity, hatched);
  }

  public Ink hatching(double stripeOpacity) {
    return new Ink(colour, width, dash, opacity, stripeOpacity, true);
  }

  /** {@code hatch} refers to the stripes, if it has any. */
  String attributes(String hatch) {
    String inside = fill == 0 ? "none" : hatched ? hatch : colour.hex();
    return "fill=\""
        + inside
        + "\""
        + unless(fill == 0 || fill == 1, "fill-opacity", CsvText.number(fill))
        + unless(width == 0, "stroke", colour.hex())
        + unless(width == 0, "stroke-width", Svg.number(width))
        + unless(dash.isEmpty(), "stroke-dasharray", dash)
        + unless(opacity == 1, "stroke-opacity", CsvText.number(opacity));
  }

  private static String unless(boolean needless, String name, String value) {
    return needless ? "" : " " + name + "=\"" + value + "\"";
  }
}
