package org.lomoro.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lomoro.input.Yaml;

/**
 * A part of a coordinate system in well-known text, such as {@code UNIT["Meter",1.0]}.
 *
 * @param keyword in upper case
 * @param values its names and numbers, without quotes
 */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  /** A keyword with its opening bracket, a quoted name, a bare value, or a closing bracket. */
  private static final Pattern TOKEN =
      Pattern.compile("\\G[\\s,]*+(?:(\\w++)\\s*+[\\[(]|\"([^\"]*+)\"|([\\w.+-]++)|[\\])])");

  /** Empty if the text is no whole tree. */
  static Optional<WktNode> parse(String text) {
    List<WktNode> open = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(text); token.find() && open.size() <= Yaml.MOST_DEPTH; ) {
      String value = token.group(2) != null ? token.group(2) : token.group(3);
      if (token.group(1) != null) {
        open.add(
            new WktNode(
                token.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
      } else if (open.isEmpty()) {
        break;
      } else if (value != null) {
        open.get(open.size() - 1).values.add(value);
      } else {
        WktNode closed = open.remove(open.size() - 1);
        if (open.isEmpty()) {
          return Optional.of(closed);
        }
        open.get(open.size() - 1).children.add(closed);
      }
    }
    return Optional.empty();
  }

  Stream<WktNode> all(String... keywords) {
    return children.stream().filter(child -> List.of(keywords).contains(child.keyword));
  }

  Optional<WktNode> child(String... keywords) {
    return all(keywords).findFirst();
  }

  /** The value with this index; empty text if there is none. */
  String value(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  /** The value with this index as a number; NaN if it is none. */
  double number(int index) {
    return value(index).matches("[-+]?\\d{1,20}(\\.\\d{0,30})?([eE][-+]?\\d{1,3})?")
        ? Double.parseDouble(value(index))
        : Double.NaN;
  }

  /** Its name in lower-case letters and digits alone, as dialects differ in all else. */
  String name() {
    return plain(value(0));
  }

  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceFirst("^d_", "").replaceAll("[^a-z0-9+]", "");
  }
}
