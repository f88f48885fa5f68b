package org.lomoro.scenario.recorded;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** Reads the times of a whole track, since one alone may not show how they are written. */
final class TimeColumn {
  /** Fourteen digits are a date and a time without marks. */
  private static final Pattern NUMBER =
      Pattern.compile("(?!(19|20)\\d{12}$)-?\\d{1,20}([.,]\\d{1,20})?([eE][-+]?\\d\\d?)?");

  /** Unix times in seconds stay under this until the year 5138; in milliseconds, all are above. */
  static final double MOST_UNIX_S = 1e11;

  /** A spreadsheet counts days from 1900. These are the years 1982 and 2091. */
  private static final double FIRST_SERIAL_DAY = 30_000;

  private static final double LAST_SERIAL_DAY = 70_000;

  /** No logger's step is this few seconds, and as days it is over an hour. */
  private static final double MOST_SERIAL_STEP = 0.045;

  private TimeColumn() {}

  /**
   * Each point's time in seconds, from any origin; not a number where it has none.
   *
   * @param unitS that of plain numbers; NaN if the file states none
   */
  static double[] seconds(
      List<Logbook.Point> points, double unitS, Optional<DateOrder> order, Path file) {
    double[] numbers = read(points, TimeColumn::number);
    if (2 * known(numbers).length > points.size()) {
      double scale = Double.isNaN(unitS) ? unitOf(known(numbers)) : unitS;
      return Arrays.stream(numbers).map(number -> number * scale).toArray();
    }
    double[] timesS =
        read(points, text -> Timestamp.seconds(text, order.orElse(DateOrder.DAY_FIRST)));
    if (points.stream()
        .filter(point -> !point.time().isEmpty())
        .allMatch(point -> Timestamp.lacksDate(point.time()))) {
      return pastMidnight(timesS);
    }
    return order.isPresent() ? timesS : likelier(points, timesS, file);
  }

  /** The order under which more dates exist. If both do as well, they must give the same track. */
  private static double[] likelier(List<Logbook.Point> points, double[] dayFirst, Path file) {
    double[] monthFirst = read(points, text -> Timestamp.seconds(text, DateOrder.MONTH_FIRST));
    int lead = known(dayFirst).length - known(monthFirst).length;
    int[] dated =
        IntStream.range(0, points.size()).filter(i -> Double.isFinite(dayFirst[i])).toArray();
    for (int i = 1; lead == 0 && i < dated.length; i++) {
      double apartS = dayFirst[dated[i]] - monthFirst[dated[i]];
      if (!(Math.abs(apartS - (dayFirst[dated[0]] - monthFirst[dated[0]])) < 1)) {
        Logbook.Point point = points.get(dated[i]);
        throw new InputException(
            "%s, line %d: %s may have the day or the month first. Add date_order: day_first or month_first to the track."
                .formatted(file, point.line(), Words.quote(point.time())));
      }
    }
    return lead >= 0 ? dayFirst : monthFirst;
  }

  private static double unitOf(double[] numbers) {
    double middle = FixCleaning.median(numbers);
    double step =
        FixCleaning.median(
            IntStream.range(1, numbers.length)
                .mapToDouble(i -> Math.abs(numbers[i] - numbers[i - 1]))
                .toArray());
    if (middle > FIRST_SERIAL_DAY && middle < LAST_SERIAL_DAY && step < MOST_SERIAL_STEP) {
      return Timestamp.DAY_S;
    }
    double unitS = 1;
    while (middle * unitS > MOST_UNIX_S) {
      unitS /= 1000;
    }
    return unitS;
  }

  /** Without dates, each time is taken to be within half a day of the one before. */
  private static double[] pastMidnight(double[] timesS) {
    double lastS = Double.NaN;
    for (int i = 0; i < timesS.length; i++) {
      if (Double.isFinite(timesS[i])) {
        timesS[i] +=
            Double.isNaN(lastS)
                ? 0
                : Timestamp.DAY_S * Math.rint((lastS - timesS[i]) / Timestamp.DAY_S);
        lastS = timesS[i];
      }
    }
    return timesS;
  }

  private static double number(String text) {
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
  }

  private static double[] read(List<Logbook.Point> points, ToDoubleFunction<String> reader) {
    return points.stream().map(Logbook.Point::time).mapToDouble(reader).toArray();
  }

  private static double[] known(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).toArray();
  }
}
