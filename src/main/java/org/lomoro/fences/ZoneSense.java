package org.lomoro.fences;

import java.util.Locale;
import java.util.regex.Pattern;
import org.lomoro.input.Internal;

/** Which side of a zone vehicles must stay on. */
@Internal
public enum ZoneSense {
  KEEP_IN,
  NO_FLY,
  /** The file does not say. */
  UNSTATED;

  private static final Pattern KEEPS_IN =
      words(
          "keep in|keepin|inclusion|flight area|flight geography|operating area|operational area");
  private static final Pattern KEEPS_OUT =
      words("no fly|nofly|nfz|keep out|keepout|exclusion|prohibited|restricted|forbidden");

  /** What a name or a label says. One that says both keeps vehicles out. */
  static ZoneSense saidBy(String label) {
    String plain = label.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}]+", " ");
    return KEEPS_OUT.matcher(plain).find()
        ? NO_FLY
        : KEEPS_IN.matcher(plain).find() ? KEEP_IN : UNSTATED;
  }

  private static Pattern words(String choices) {
    return Pattern.compile("\\b(" + choices + ")s?\\b");
  }

  ZoneSense or(ZoneSense other) {
    return this == UNSTATED ? other : this;
  }
}
