package org.lomoro.input;

import java.util.List;
import java.util.Map;

/** A node of a YAML document. Scalars stay text, so {@code no} and {@code 007} are as written. */
sealed interface YamlNode {
  int line();

  /** Whether this is one of YAML's spellings of nothing. */
  default boolean isNull() {
    return this instanceof Scalar scalar
        && scalar.plain()
        && List.of("", "~", "null", "Null", "NULL").contains(scalar.text());
  }

  record Scalar(int line, String text, boolean plain) implements YamlNode {}

  record Sequence(int line, List<YamlNode> items) implements YamlNode {}

  record Mapping(int line, Map<String, Entry> entries) implements YamlNode {}

  /** A mapping's value, with the line of its key. */
  record Entry(int line, YamlNode value) {}
}
