package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.input.Words;
import org.lomoro.scenario.DrainCurve;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;

/** Finds settings that are each valid but that work against each other. */
final class SettingConflicts {
  /** The usual legal limit for small unmanned aircraft. */
  static final double USUAL_CEILING_M = 120;

  /** A target or a wind faster than this share of a vehicle's speed is hard to keep up with. */
  static final double COMFORTABLE_SPEED_SHARE = 0.5;

  private static final double NOISE_DEVIATIONS = 4;
  private static final double TABLED_SPEED_SHARE = 0.75;

  private final Scenario scenario;
  private final List<Finding> findings = new ArrayList<>();

  private SettingConflicts(Scenario scenario) {
    this.scenario = scenario;
  }

  static List<Finding> review(Scenario scenario) {
    SettingConflicts settings = new SettingConflicts(scenario);
    settings.speeds();
    settings.findings.addAll(Gusts.review(scenario));
    settings.drainTables();
    settings.signals();
    settings.timetable();
    settings.rest();
    return settings.findings;
  }

  private void speeds() {
    double topMps =
        scenario.vehicles().stream().mapToDouble(VehicleSpec::maxSpeedMps).max().orElseThrow();
    scenario.targets().stream()
        .max(Comparator.comparingDouble(TargetSpec::maxSpeedMps))
        .filter(target -> target.maxSpeedMps() > COMFORTABLE_SPEED_SHARE * topMps)
        .ifPresent(
            target ->
                add(
                    target.maxSpeedMps() >= topMps ? Level.PROBLEM : Level.WARNING,
                    "%s moves at up to %s m/s, and the fastest vehicle at %s m/s, too slow to catch and follow it reliably. Raise max_speed_mps to %s, or lower speed_mps.",
                    target.id(),
                    Words.number(target.maxSpeedMps()),
                    Words.number(topMps),
                    Words.number(target.maxSpeedMps() / COMFORTABLE_SPEED_SHARE)));
  }

  /** Past its last row a table is a guess, which matters if plans cruise well beyond it. */
  private void drainTables() {
    for (VehicleSpec vehicle : scenario.vehicles()) {
      List<DrainCurve.Row> table = vehicle.curve().table();
      double lastMps =
          table.isEmpty() ? vehicle.maxSpeedMps() : table.get(table.size() - 1).airspeedMps();
      if (lastMps < TABLED_SPEED_SHARE * vehicle.maxSpeedMps()) {
        add(
            Level.WARNING,
            "The drain table of %s ends at %s m/s, and it flies at %s m/s, where its drain is a guess. Add a row for that speed, or lower max_speed_mps.",
            vehicle.id(),
            Words.number(lastMps),
            Words.number(vehicle.maxSpeedMps()));
        return;
      }
    }
  }

  private void signals() {
    SensingSpec sensing = scenario.sensing();
    double rangeM = scenario.shortestSightM();
    if (NOISE_DEVIATIONS * sensing.noiseM() > rangeM) {
      add(
          Level.WARNING,
          "sensing.noise_m (%s) is large beside sensor_range_m (%s), so looks may lose their target. Raise the range to %s, or lower the noise.",
          Words.number(sensing.noiseM()),
          Words.number(rangeM),
          Words.number(NOISE_DEVIATIONS * sensing.noiseM()));
    }
    double detections =
        sensing.rateHz()
            * (1 - sensing.missRate())
            * (1 - scenario.link().lossRate())
            * scenario.monitorS();
    if (detections < 1) {
      add(
          Level.WARNING,
          "A look brings only %.1f detections on average. Raise sensing.rate_hz or monitor_s, or lower sensing.miss_rate or link.loss_rate.",
          detections);
    }
    if (scenario.link().delayS() >= scenario.link().timeoutS()) {
      add(
          Level.WARNING,
          "link.delay_s (%s) is not below link.timeout_s (%s), so a working link will count as lost. Raise the timeout.",
          Words.number(scenario.link().delayS()),
          Words.number(scenario.link().timeoutS()));
    }
  }

  private void timetable() {
    long late =
        scenario.faults().stream().filter(fault -> fault.atS() >= scenario.durationS()).count()
            + scenario.targets().stream()
                .filter(target -> target.enterS() >= scenario.durationS())
                .count();
    if (late > 0) {
      add(
          Level.WARNING,
          "%d of the times in at_s and enter_s will never come, as duration_s is %s. Make them earlier, or the run longer.",
          late,
          Words.number(scenario.durationS()));
    }
    if (scenario.targets().stream().noneMatch(TargetSpec::announced)) {
      add(
          Level.NOTE,
          "No target is announced, so no vehicle takes off until an operator adds one.");
    }
  }

  private void rest() {
    TargetNotes.of(scenario).forEach(note -> findings.add(new Finding(Level.WARNING, note)));
    scenario.roads().notes().forEach(note -> findings.add(new Finding(Level.NOTE, note)));
    if (scenario.roads().junctions() == 0) {
      add(
          Level.NOTE,
          "The roads have no junction. If lines that cross should meet, set map.join_crossings: true.");
    }
    if (!scenario.isFlat() && scenario.airspace().ceilingM() > USUAL_CEILING_M) {
      add(
          Level.NOTE,
          "The ceiling is %s m. Many countries allow 120 m: check the local rules before a real flight.",
          Words.number(scenario.airspace().ceilingM()));
    }
    if (!scenario.isFlat()
        && scenario.airspace().separationM() == 0
        && scenario.vehicles().size() > 1) {
      add(
          Level.NOTE,
          "Vehicles are not kept apart. Set airspace.separation_m before a real flight.");
    }
    if (scenario.model().isPaper()) {
      add(Level.NOTE, "model: paper can only be simulated. This check goes by our rules.");
    } else if (scenario.vehicles().stream().anyMatch(VehicleSpec::freeWaiting)) {
      add(
          Level.NOTE,
          "free_waiting hides the cost of hovering. Use it only to compare with the paper's Table I.");
    }
    if (!scenario.isGeoreferenced()
        && scenario.vehicles().stream().anyMatch(vehicle -> !vehicle.autopilot().url().isEmpty())) {
      add(
          Level.WARNING,
          "The fleet has autopilots, but the map has no place on Earth. Add origin: {lat, lon}.");
    }
  }

  private void add(Level level, String format, Object... values) {
    findings.add(Finding.of(level, format, values));
  }
}
