package org.lomoro.scenario.recorded;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a coordinate: {@code -87.6468}, {@code 87,6468 W} or {@code 87°38'48.5"W}. */
final class Degrees {
  private static final String NUMBER = "(\\d{1,10}(?:[.,]\\d{0,30})?|[.,]\\d{1,30})";
  private static final Pattern COORDINATE =
      Pattern.compile(
          "([-+NSEW]?) ?%1$s([eE][-+]?\\d{1,2})? ?(?:[°º] ?(?:%1$s ?['′’] ?(?:%1$s ?(?:[\"″”]|''))?)?)? ?([NSEW]?)"
              .formatted(NUMBER),
          Pattern.CASE_INSENSITIVE);
  private static final Pattern NEGATIVE = Pattern.compile("[-SWsw]");

  private Degrees() {}

  /** Not a number if the text holds none. */
  static double of(String text) {
    Matcher parts = COORDINATE.matcher(text.strip().replace('\u2212', '-'));
    if (!parts.matches()) {
      return Double.NaN;
    }
    String exponent = parts.group(3) == null ? "" : parts.group(3);
    double size =
        number(parts.group(2) + exponent)
            + number(parts.group(4)) / 60
            + number(parts.group(5)) / 3600;
    return NEGATIVE.matcher(parts.group(1) + parts.group(6)).find() ? -size : size;
  }

  private static double number(String text) {
    return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
  }
}
