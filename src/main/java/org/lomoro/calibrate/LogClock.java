package org.lomoro.calibrate;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes seconds of a table's time column. */
final class LogClock {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(\\d{4})[-/](\\d\\d)[-/](\\d\\d)[T ]|[\\d./-]{6,10} )?"
              + "(?:(\\d{1,3}):)?(\\d\\d?):(\\d\\d(?:[.,]\\d{1,9})?)(?!\\d).{0,10}");

  /** A step back by more than this is a clock that started again, and not a row out of order. */
  private static final double RESTART_S = 5;

  private LogClock() {}

  /** The seconds in a text such as 2025-02-10T13:56:28.5Z or 13:56:28; otherwise not a number. */
  static double seconds(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return Double.NaN;
    }
    try {
      long day =
          clock.group(1) == null
              ? 0
              : LocalDate.of(part(clock, 1), part(clock, 2), part(clock, 3)).toEpochDay();
      return ((day * 24.0 + part(clock, 4)) * 60 + part(clock, 5)) * 60
          + Double.parseDouble(clock.group(6).replace(',', '.'));
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }

  private static int part(Matcher clock, int group) {
    return clock.group(group) == null ? 0 : Integer.parseInt(clock.group(group));
  }

  /** The usual step from a row to the next, which is negative if the newest row comes first. */
  static double step(double[] times) {
    double[] known = Arrays.stream(times).filter(Double::isFinite).toArray();
    double[] steps =
        IntStream.range(1, known.length)
            .mapToDouble(i -> known[i] - known[i - 1])
            .filter(step -> step != 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? 1 : steps[steps.length / 2];
  }

  /**
   * The unit of times that name none: whichever of s, ms, µs and ns makes the step the longest that
   * is of use. A step of 3 to 9 is taken for a slow log in seconds, not for a very fast one.
   */
  static double unitS(double[] times) {
    double step = Math.abs(step(times));
    double unitS = 1;
    while (step >= 10 && step * unitS > Signal.LONGEST_GAP_S && unitS > 2e-9) {
      unitS /= 1000;
    }
    return unitS;
  }

  /** Where the clock starts again, as in logs joined end to end, the rest follows after a gap. */
  static double[] unwound(double[] timesS) {
    double[] unwound = new double[timesS.length];
    double shiftS = 0;
    double lastS = Double.NaN;
    for (int i = 0; i < timesS.length; i++) {
      if (timesS[i] < lastS - RESTART_S) {
        shiftS += lastS - timesS[i] + 2 * Signal.LONGEST_GAP_S;
      }
      lastS = Double.isFinite(timesS[i]) ? timesS[i] : lastS;
      unwound[i] = timesS[i] + shiftS;
    }
    return unwound;
  }
}
