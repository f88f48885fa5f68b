package org.lomoro.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;
import org.lomoro.input.Words;

/** Reads a group's battery and drain, which are given as rates, as a table or as endurance. */
final class DrainReader {
  /** With {@code endurance_min} the unit of energy is free, so it is a percentage. */
  private static final double USUAL_BATTERY = 100;

  private static final int MOST_ROWS = 100;

  /** What was read. */
  record Rates(double battery, double hoverPerS, double cruisePerS, DrainCurve curve) {}

  private DrainReader() {}

  static Rates read(Fields group) {
    Optional<Value> endurance = group.optional("endurance_min");
    if (endurance.isEmpty()) {
      double battery = amount(group.get("battery"));
      if (group.written("drain_per_s").isEmpty()) {
        throw group
            .whole()
            .error(
                "lacks the key 'drain_per_s', which is required. Add it, or add endurance_min: the minutes that a full battery lasts.");
      }
      return rates(group, battery, group.get("drain_per_s"), Section.DRAIN, DrainReader::amount);
    }
    if (group.has("drain_per_s")) {
      throw endurance.get().error("and drain_per_s both give the drain. Remove one of them.");
    }
    double battery = group.optional("battery").map(DrainReader::amount).orElse(USUAL_BATTERY);
    return rates(
        group, battery, endurance.get(), Section.ENDURANCE, value -> battery / minutesS(value));
  }

  /** An amount or a rate of energy or of memory. */
  static double amount(Value value) {
    if (value.number() <= 0) {
      throw value.mustBe("above 0");
    }
    return value.number(Limits.LEAST_ENERGY, Limits.MOST_ENERGY);
  }

  /** A time in minutes, as seconds. */
  static double minutesS(Value value) {
    return 60 * value.number(0.01, Limits.MOST_TIME_S / 60);
  }

  private static Rates rates(
      Fields group, double battery, Value given, Section section, ToDoubleFunction<Value> perS) {
    if (given.isList()) {
      throw given.mustBe(
          "a number, or a mapping of "
              + String.join(", ", section.keys())
              + ". A table against airspeed is written drain_per_s: {table: [[0, 0.08], [10, 0.07]]}");
    }
    if (!given.isMapping()) {
      double rate = perS.applyAsDouble(given);
      return new Rates(battery, rate, rate, DrainCurve.PLAIN);
    }
    Fields fields = section.of(given);
    boolean tabled = section == Section.DRAIN && fields.has("table");
    DrainCurve level = tabled ? table(fields) : DrainCurve.PLAIN;
    double hover = tabled ? level.levelPerS(0) : perS.applyAsDouble(fields.get("hover"));
    double cruise =
        tabled
            ? level.levelPerS(group.get("max_speed_mps").number(0.01, Limits.MOST_SPEED_MPS))
            : perS.applyAsDouble(fields.get("cruise"));
    double climb = fields.optional("climb").map(perS::applyAsDouble).orElse(0.0);
    if (climb > 0 && climb < hover) {
      throw fields
          .get("climb")
          .mustBe(
              section == Section.DRAIN
                  ? "at least the hover rate (%s). Give the whole drain in a climb, not the extra"
                      .formatted(Words.number(hover))
                  : "at most the minutes of hover, since a climb drains more");
    }
    return new Rates(battery, hover, cruise, new DrainCurve(level.table(), climb));
  }

  private static DrainCurve table(Fields drain) {
    for (String key : List.of("hover", "cruise")) {
      if (drain.has(key)) {
        throw drain.get(key).error("is given by the table too. Remove it, or remove the table.");
      }
    }
    List<DrainCurve.Row> rows = new ArrayList<>();
    for (Value row : drain.get("table").list(2, MOST_ROWS)) {
      if (!row.isList()) {
        throw row.mustBe("[airspeed in metres per second, drain], such as [6, 0.07]");
      }
      List<Value> pair = row.list(2, 2);
      double speedMps = pair.get(0).number(0, 2 * Limits.MOST_SPEED_MPS);
      if (rows.isEmpty() && speedMps != 0) {
        throw pair.get(0).mustBe("0: the first row is the hover, as [0, drain]");
      }
      if (!rows.isEmpty() && speedMps <= rows.get(rows.size() - 1).airspeedMps()) {
        throw pair.get(0).mustBe("above the airspeed of the row before. Put the rows in order");
      }
      rows.add(new DrainCurve.Row(speedMps, amount(pair.get(1))));
    }
    return new DrainCurve(rows, 0);
  }
}
