package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.GustReserve;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** Compares the stated gust with the scenario's winds, and both with what its vehicles can hold. */
final class Gusts {
  private static final double ROUNDING = 1e-6;

  private final Scenario scenario;
  private final AirspaceSpec stated;
  private final WindExtremes weather;
  private final List<Finding> findings = new ArrayList<>();

  private Gusts(Scenario scenario) {
    this.scenario = scenario;
    stated = scenario.airspace();
    weather = WindExtremes.of(scenario);
  }

  static List<Finding> review(Scenario scenario) {
    Gusts gusts = new Gusts(scenario);
    gusts.headway();
    boolean fenced = gusts.stated.isFenced();
    if (fenced) {
      gusts.flatVehicles();
    }
    if (!scenario.isFlat() && (fenced || gusts.stated.separationM() > 0)) {
      gusts.holding(gusts.compared());
    }
    return gusts.findings;
  }

  private void headway() {
    VehicleSpec slowest =
        Collections.min(scenario.vehicles(), Comparator.comparingDouble(VehicleSpec::maxSpeedMps));
    double windMps = weather.strongestMps();
    if (windMps >= slowest.maxSpeedMps() && !slowest.isFlat()) {
      add(
          Level.PROBLEM,
          "The wind reaches %.1f m/s, and %s flies at %s m/s. A real vehicle cannot hold its place against that at all, and is blown through any fence, though a simulated one stays. Raise max_speed_mps, or fly in less wind.",
          windMps,
          slowest.id(),
          Words.number(slowest.maxSpeedMps()));
    } else if (windMps > SettingConflicts.COMFORTABLE_SPEED_SHARE * slowest.maxSpeedMps()) {
      add(
          Level.WARNING,
          "The wind reaches %.1f m/s, over half of max_speed_mps (%s). Expect late looks and short flights; use faster vehicles, or less wind.",
          windMps,
          Words.number(slowest.maxSpeedMps()));
    }
  }

  private void flatVehicles() {
    if (weather.changeMps() > ROUNDING
        && scenario.vehicles().stream().anyMatch(VehicleSpec::isFlat)) {
      add(
          Level.WARNING,
          "The wind changes by %.1f m/s at %s s, and vehicles at altitude_m 0 keep no braking in hand for a gust, so it can carry them through a fence. Give them an altitude, or remove the wind faults.",
          weather.changeMps(),
          Words.number(weather.changeAtS()));
    }
  }

  /** Says how the winds stand to the stated gust, and returns the gust that covers them all. */
  private double compared() {
    // A vehicle that leaves the ground meets the whole of the wind at once.
    double metMps = Math.max(weather.changeMps(), weather.strongestMps());
    String gust = Words.number(stated.gustMps());
    if (metMps > stated.gustMps() + ROUNDING) {
      double neededMps = roundedUp(metMps);
      add(
          Level.WARNING,
          "%s, but vehicles keep braking in hand for a gust of only %s m/s, so it can carry them through a fence or into a pad's column. Raise airspace.gust_mps to %s.",
          weather.changeMps() >= metMps
              ? "The wind changes by %s m/s at %s s"
                  .formatted(Words.number(neededMps), Words.number(weather.changeAtS()))
              : "The wind reaches " + Words.number(neededMps) + " m/s, all at once at take-off",
          gust,
          Words.number(neededMps));
      return neededMps;
    }
    if (2 * weather.strongestMps() > stated.gustMps() + ROUNDING) {
      add(
          Level.NOTE,
          "A wind of %.1f m/s that turned right round would be a gust beyond airspace.gust_mps (%s). Before a real flight in it, raise that to %s.",
          weather.strongestMps(),
          gust,
          Words.number(roundedUp(2 * weather.strongestMps())));
    } else if (metMps > 0) {
      add(
          Level.OK,
          "Gusts: vehicles meet a change of wind of %.1f m/s at most, and airspace.gust_mps is %s.",
          metMps,
          gust);
    }
    return stated.gustMps();
  }

  private void holding(double gustMps) {
    // Fences play no part in the least allowance, and are slow to lay out.
    Airspace open =
        new Airspace(scenario.withAirspace(stated.openUnder(stated.ceilingM()).withGust(gustMps)));
    VehicleSpec weakest =
        scenario.vehicles().stream()
            .filter(vehicle -> !vehicle.isFlat())
            .min(Comparator.comparingDouble(VehicleSpec::maxAccelMps2))
            .orElseThrow();
    double neededM = new GustReserve(weakest, open).leastAllowanceM();
    if (gustMps > 0 && neededM > stated.horizontalAllowanceM() + ROUNDING) {
      add(
          Level.WARNING,
          "%s cannot hold against a gust of %s m/s, however gently it brakes: with max_accel_mps2 %s, the wind can push it %s m. Raise airspace.horizontal_allowance_m to that, or fly in less wind and state a lower airspace.gust_mps.",
          weakest.id(),
          Words.number(gustMps),
          Words.number(weakest.maxAccelMps2()),
          Words.number(roundedUp(neededM)));
    }
  }

  private static double roundedUp(double value) {
    return Math.ceil(10 * value - ROUNDING) / 10;
  }

  private void add(Level level, String format, Object... values) {
    findings.add(Finding.of(level, format, values));
  }
}
