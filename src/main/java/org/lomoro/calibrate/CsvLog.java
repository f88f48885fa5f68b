package org.lomoro.calibrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lomoro.calibrate.LogColumns.Column;
import org.lomoro.input.CsvTable;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** Takes a flight's signals from a table. Cells may be empty, as where rates differ. */
final class CsvLog {
  /** No quadrotor's battery gives this many volts or amperes, so such numbers are thousandths. */
  private static final double MILLI_FROM = 1000;

  /** Good to 0.6% at any latitude, which is ample for a speed. */
  private static final double METRES_PER_DEGREE = 111_200;

  /** Autopilots log an airspeed of about 0 for an aircraft that has no sensor for it. */
  private static final double LEAST_AIRSPEED_MPS = 1;

  private static final int MOST_TITLES_SHOWN = 12;

  private final Path file;
  private final CsvTable table;
  private final Map<Quantity, Column> columns;
  private final Map<Quantity, double[]> numbers = new EnumMap<>(Quantity.class);
  private final List<String> remarks = new ArrayList<>();
  private double[] timesS;

  private CsvLog(Path file, CsvTable table, Map<Quantity, String> chosen) {
    this.file = file;
    this.table = table;
    columns = LogColumns.find(table.header(), chosen);
  }

  static FlightLog read(String text, Path file, Map<Quantity, String> chosen) {
    CsvTable table =
        CsvTable.parse(
            text,
            file,
            names -> {
              var found = LogColumns.find(names, chosen);
              return found.containsKey(Quantity.TIME) && found.size() > 1;
            });
    CsvLog log = new CsvLog(file, table, chosen);
    chosen.forEach(log::checkChoice);
    log.checkColumns();
    log.readRows();
    return log.flight();
  }

  private void checkChoice(Quantity quantity, String choice) {
    if (!has(quantity)
        || !CsvTable.key(choice).startsWith(CsvTable.key(columns.get(quantity).title()))) {
      remarks.add("has no column " + Words.quote(choice));
    }
  }

  private void checkColumns() {
    require(has(Quantity.TIME), "the time", Quantity.TIME);
    require(
        has(Quantity.POWER) || has(Quantity.VOLTAGE, Quantity.CURRENT),
        "power, or for both voltage and current",
        has(Quantity.CURRENT) ? Quantity.VOLTAGE : Quantity.CURRENT);
    require(
        has(Quantity.AIRSPEED)
            || has(Quantity.SPEED)
            || has(Quantity.VX, Quantity.VY)
            || has(Quantity.X, Quantity.Y)
            || has(Quantity.LAT, Quantity.LON),
        "speed, velocity or position",
        Quantity.SPEED);
  }

  private void require(boolean present, String what, Quantity example) {
    if (!present) {
      String titles =
          table.header().stream()
              .limit(MOST_TITLES_SHOWN)
              .map(Words::quote)
              .collect(Collectors.joining(", "));
      throw new InputException(
          "%s has no column for %s. Name one, as in --column %s=NAME. It has %s%s"
              .formatted(
                  file,
                  what,
                  example.word(),
                  titles,
                  table.header().size() > MOST_TITLES_SHOWN ? ", ..." : "."));
    }
  }

  private boolean has(Quantity... quantities) {
    return columns.keySet().containsAll(List.of(quantities));
  }

  private void readRows() {
    Map<Quantity, DoubleStream.Builder> cells = new EnumMap<>(Quantity.class);
    columns.keySet().forEach(quantity -> cells.put(quantity, DoubleStream.builder()));
    Column time = columns.get(Quantity.TIME);
    DoubleStream.Builder clock = DoubleStream.builder();
    table.forEachRow(
        row -> {
          cells.forEach((quantity, read) -> read.add(row.number(columns.get(quantity).index())));
          clock.add(LogClock.seconds(row.text(time.index())));
        });
    cells.forEach((quantity, read) -> numbers.put(quantity, read.build().toArray()));
    double[] counted = numbers.get(Quantity.TIME);
    double unitS =
        LogColumns.scale(Quantity.TIME, time, file).orElseGet(() -> LogClock.unitS(counted));
    timesS = clock.build().toArray();
    Arrays.setAll(timesS, i -> Double.isNaN(counted[i]) ? timesS[i] : counted[i] * unitS);
    long untimed = Arrays.stream(timesS).filter(Double::isNaN).count();
    if (untimed > 0) {
      remarks.add("has " + Words.count(untimed, "row") + " whose time cannot be read");
    }
    if (Math.abs(LogClock.step(timesS)) > Signal.LONGEST_GAP_S) {
      remarks.add("has rows more than " + Signal.LONGEST_GAP_S + " s apart, which is too coarse");
    }
    if (LogClock.step(timesS) < 0) {
      timesS = reversed(timesS);
      numbers.replaceAll((quantity, values) -> reversed(values));
    }
    timesS = LogClock.unwound(timesS);
  }

  private static double[] reversed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[values.length - 1 - i])
        .toArray();
  }

  private FlightLog flight() {
    Signal power =
        signal(Quantity.CURRENT)
            .with(signal(Quantity.VOLTAGE), (amps, volts) -> amps * volts)
            .or(signal(Quantity.POWER));
    // ROS, for one, counts a discharge as negative.
    power = power.values().sum() < 0 ? power.map(watts -> -watts) : power;
    Signal airspeed = signal(Quantity.AIRSPEED);
    boolean knowsAir = airspeed.most() > LEAST_AIRSPEED_MPS;
    return new FlightLog(
        power,
        knowsAir ? airspeed.map(Math::abs) : groundSpeed(),
        knowsAir,
        climb(power),
        signal(Quantity.GAUGE),
        Signal.ABSENT,
        Signal.ABSENT,
        0,
        columns.entrySet().stream()
            .map(found -> found.getKey().word() + "=" + Words.quote(found.getValue().title()))
            .collect(Collectors.joining(", ", "the columns ", "")),
        remarks);
  }

  private Signal groundSpeed() {
    Signal latitude = signal(Quantity.LAT);
    Signal eastward =
        signal(Quantity.LON)
            .rate()
            .with(latitude, (rate, degrees) -> rate * Math.cos(Math.toRadians(degrees)));
    return signal(Quantity.VX)
        .with(signal(Quantity.VY), Math::hypot)
        .or(signal(Quantity.SPEED).map(Math::abs))
        .or(signal(Quantity.X).rate().with(signal(Quantity.Y).rate(), Math::hypot))
        .or(latitude.rate().with(eastward, Math::hypot).map(rate -> rate * METRES_PER_DEGREE));
  }

  /**
   * The height is believed before a vertical speed, which some aircraft log in their own tilted
   * frame. Loggers differ on whether z points up or down: up is the way that takes more power.
   */
  private Signal climb(Signal powerW) {
    Signal rate = signal(Quantity.HEIGHT).rate().or(signal(Quantity.VZ));
    double flyingW = LoggedFlight.flyingPowerW(powerW.values().toArray());
    double agreement =
        rate.with(
                powerW,
                (up, watts) -> LoggedFlight.lifts(watts, flyingW) ? up * (watts - flyingW) : 0)
            .values()
            .sum();
    String title = columns.getOrDefault(Quantity.HEIGHT, new Column(0, "", "")).title();
    boolean surelyUp = CsvTable.key(title).matches(".*(alt|height).*");
    return agreement < 0 && !surelyUp ? rate.map(down -> -down) : rate;
  }

  private Signal signal(Quantity quantity) {
    if (!has(quantity)) {
      return Signal.ABSENT;
    }
    Signal raw = Signal.of(timesS, numbers.get(quantity));
    double scale =
        LogColumns.scale(quantity, columns.get(quantity), file)
            .orElseGet(() -> likelyScale(quantity, raw));
    return raw.map(value -> value * scale);
  }

  /** For a column that names no unit. It goes by the mean, which one wild cell cannot move far. */
  private static double likelyScale(Quantity quantity, Signal raw) {
    double size = raw.values().map(Math::abs).average().orElse(0);
    return switch (quantity) {
      case VOLTAGE, CURRENT -> size > MILLI_FROM ? 1e-3 : 1;
      case GAUGE -> size > 1 ? 1e-2 : 1;
      case LAT, LON -> size > 360 ? 1e-7 : 1;
      default -> 1;
    };
  }
}
