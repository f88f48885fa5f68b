package org.lomoro.input;

import java.util.stream.Stream;

/**
 * A replacement for one value of a YAML document, as in {@code targets.0.revisit_s=120}.
 *
 * @param key names and list positions, joined by dots; {@code *} stands for every item of a list
 * @param value YAML; nothing at all removes the key
 */
@Internal
public record Edit(String key, String value) {
  /** The line of a value that an edit gave. A file's lines count from 1. */
  static final int NO_LINE = 0;

  static final String EVERY_ITEM = "*";

  /** Reads {@code KEY=VALUE}. A position may also be in brackets, as refusals write it. */
  public static Edit parse(String text) {
    int equals = text.indexOf('=');
    String key = text.substring(0, Math.max(0, equals)).strip().replaceAll("\\[(\\d+|\\*)]", ".$1");
    if (Stream.of(key.split("\\.", -1)).anyMatch(String::isBlank)) {
      throw new InputException(
          "%s sets nothing. Write KEY=VALUE, such as targets.0.revisit_s=120."
              .formatted(Words.quote(text)));
    }
    return new Edit(key, text.substring(equals + 1).strip());
  }

  /** As {@link #parse} reads it. */
  @Override
  public String toString() {
    return key + "=" + value;
  }
}
