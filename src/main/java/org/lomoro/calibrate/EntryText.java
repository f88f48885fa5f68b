package org.lomoro.calibrate;

import org.lomoro.input.Words;
import org.lomoro.scenario.DrainCurve;
import org.lomoro.scenario.VehicleSpec;

/** Writes a fit as a scenario's {@code fleet}, with every key that a group needs. */
final class EntryText {
  /** Above PX4's own low-battery warning, at 15%. */
  private static final double RESERVE_SHARE = 0.2;

  private static final String NOT_MEASURED = "not in the logs";

  private EntryText() {}

  static String of(DrainFit fit, Capacity capacity) {
    VehicleSpec vehicle = fit.vehicle();
    double batteryWh = Math.max(0.01, Math.floor(100 * capacity.wh() + 1e-6) / 100);
    double reserveWh = RESERVE_SHARE * batteryWh;
    StringBuilder text = new StringBuilder("fleet:\n  - count: 1\n");
    text.append(line("battery", batteryWh, "Wh, " + capacity.source()))
        .append(
            line(
                "reserve",
                reserveWh,
                Words.format(
                    "leaves %.1f min of hover, of %.1f min to empty",
                    (batteryWh - reserveWh) / vehicle.hoverDrainPerS() / 60,
                    batteryWh / vehicle.hoverDrainPerS() / 60)))
        .append(line("drain_per_s:", "Wh a second"))
        .append(line("  table:", "[airspeed in m/s, drain]"));
    for (DrainCurve.Row row : fit.curve().table()) {
      text.append(
          "        - [%s, %s]\n"
              .formatted(Words.number(row.airspeedMps()), Words.number(row.perS())));
    }
    boolean climbed = fit.climbMps().isPresent();
    double climbPerS = fit.curve().climbPerS();
    String climbW = Words.format("%.0f W", climbPerS * LoggedFlight.SECONDS_PER_HOUR);
    return text.append(line("  climb", climbPerS, climbed ? climbW : NOT_MEASURED))
        .append(line("climb_mps", vehicle.climbMps(), climbed ? "as flown" : NOT_MEASURED))
        .append(
            line(
                "descent_mps",
                vehicle.descentMps(),
                fit.descentMps().isPresent() ? "as flown" : NOT_MEASURED))
        .append(line("max_speed_mps", fit.topSpeedMps(), "the fastest that was held"))
        .append(
            """
                # Logs do not tell these. Set them for your aircraft and its sensor.
                max_accel_mps2: 2
                altitude_m: 25
                sensor_range_m: 30
                max_targets: 4
            """)
        .toString();
  }

  private static String line(String key, double value, String comment) {
    return line(key + ": " + Words.number(value), comment);
  }

  private static String line(String setting, String comment) {
    return "    %-20s # %s\n".formatted(setting, comment);
  }
}
