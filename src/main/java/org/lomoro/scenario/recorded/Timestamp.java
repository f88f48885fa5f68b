package org.lomoro.scenario.recorded;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one date and time, in ISO 8601 or as a logger or a spreadsheet spells it. */
final class Timestamp {
  static final double DAY_S = 86_400;

  private static final int LONGEST = 80;
  private static final String ZONE = " ?(?:Z|UTC|GMT)? ?(?:([-+])(\\d\\d?):?(\\d\\d)?)?";
  private static final Pattern SPELT =
      Pattern.compile(
          "(?:(.*?)(?:,? |T|_))?(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))? ?([AP])?\\.?(?:M\\.?)?"
              + ZONE);
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{8}|\\d{6}(?= ))[T _]?(\\d\\d)(\\d\\d)(\\d\\d(?:[.,]\\d+)?)()" + ZONE);
  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final Pattern WEEKDAY =
      Pattern.compile("^(MON|TUE|WED|THU|FRI|SAT|SUN)\\p{L}*,? ");
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,4}|\\p{L}{3,9})[-/. ]+(\\d\\d?|\\p{L}{3,9})(?:ST|ND|RD|TH)?[-/., ]+(\\d{1,4})");

  private Timestamp() {}

  /** Whether the text is a time of day with no date. */
  static boolean lacksDate(String text) {
    Matcher parts = SPELT.matcher(tidy(text));
    return parts.matches() && parts.group(1) == null;
  }

  /** Seconds since 1970, in UTC where no zone is stated; not a number if the text is no time. */
  static double seconds(String text, DateOrder order) {
    String tidy = tidy(text);
    Matcher parts = SPELT.matcher(tidy);
    if (!parts.matches()) {
      parts = COMPACT.matcher(tidy);
    }
    if (!parts.matches()) {
      return DAY_S * day(tidy, order);
    }
    double hours = number(parts.group(2));
    double minutes = number(parts.group(3));
    double seconds = number(parts.group(4));
    String half = parts.group(5) == null ? "" : parts.group(5);
    if (hours > (half.isEmpty() ? 24 : 12) || minutes >= 60 || seconds >= 61) {
      return Double.NaN;
    }
    hours = half.isEmpty() ? hours : hours % 12 + (half.equals("P") ? 12 : 0);
    double zoneS = 3600 * number(parts.group(7)) + 60 * number(parts.group(8));
    double days = parts.group(1) == null ? 0 : day(parts.group(1), order);
    return DAY_S * days
        + 3600 * hours
        + 60 * minutes
        + seconds
        + ("-".equals(parts.group(6)) ? zoneS : -zoneS);
  }

  private static String tidy(String text) {
    return text.length() > LONGEST
        ? ""
        : SPACES.matcher(text).replaceAll(" ").strip().toUpperCase(Locale.ROOT);
  }

  /** Days since 1970. */
  private static double day(String text, DateOrder order) {
    String spaced = WEEKDAY.matcher(text).replaceFirst("");
    if ((spaced.length() == 6 || spaced.length() == 8) && isNumber(spaced)) {
      spaced = (spaced.length() == 6 ? "20" + spaced : spaced).replaceFirst("(....)(..)", "$1-$2-");
    }
    Matcher parts = DATE.matcher(spaced);
    if (!parts.matches()) {
      return Double.NaN;
    }
    String first = parts.group(1);
    String second = parts.group(2);
    if (first.length() == 4 && isNumber(first)) {
      return day(first, second, parts.group(3));
    }
    boolean monthFirst = !isNumber(first) || isNumber(second) && order == DateOrder.MONTH_FIRST;
    return day(parts.group(3), monthFirst ? first : second, monthFirst ? second : first);
  }

  private static double day(String year, String month, String day) {
    if (!isNumber(day)) {
      return Double.NaN;
    }
    int wholeYear = Integer.parseInt(year) + (year.length() <= 2 ? 2000 : 0);
    try {
      return LocalDate.of(wholeYear, month(month), Integer.parseInt(day)).toEpochDay();
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }

  /** From 1 to 12; 0 for a word that is no English month. */
  private static int month(String text) {
    return isNumber(text)
        ? Integer.parseInt(text)
        : Arrays.stream(Month.values())
            .filter(month -> month.name().startsWith(text))
            .mapToInt(Month::getValue)
            .findFirst()
            .orElse(0);
  }

  private static boolean isNumber(String text) {
    return text.chars().allMatch(letter -> letter >= '0' && letter <= '9');
  }

  private static double number(String digits) {
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }
}
