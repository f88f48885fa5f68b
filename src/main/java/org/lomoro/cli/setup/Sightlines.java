package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.UnseenRoads;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;

/**
 * Whether the sensors see every road from legal airspace, past all that stands in the way, and keep
 * a moving target in range.
 */
final class Sightlines {
  private static final int SAMPLES = 20_000;

  /** Where the road is barred, a vehicle stops, and must then catch up from the far side. */
  private static final double BARRED_FACTOR = 2;

  /** A patrol looks about this share of an interval early, so it can wait as long for a target. */
  private static final double HIDDEN_SHARE = 0.25;

  private final Scenario scenario;
  private final Airspace airspace;
  private final List<Reach> types;
  private final double rangeM;
  private double hiddenM;

  /** The place on the roads that is farthest from legal airspace, and how far. */
  private Vec2 deepest = Vec2.ZERO;

  private double deepestM;

  Sightlines(Scenario scenario, Airspace airspace, List<Reach> types) {
    this.scenario = scenario;
    this.airspace = airspace;
    this.types = types;
    rangeM = scenario.vehicles().stream().mapToDouble(VehicleSpec::sightM).max().orElseThrow();
    if (!airspace.isOpen()) {
      RoadSample.along(scenario.roads(), SAMPLES).forEach(this::measure);
    }
  }

  private void measure(RoadSample sample) {
    double offM = airspace.nearestLegal(sample.position()).distanceTo(sample.position());
    hiddenM += offM > rangeM ? sample.lengthM() : 0;
    if (offM > deepestM) {
      deepestM = offM;
      deepest = sample.position();
    }
  }

  List<Finding> review() {
    List<Finding> findings = new ArrayList<>();
    if (!scenario.landscape().isEmpty()) {
      findings.add(HiddenRoads.review(scenario, UnseenRoads.of(scenario, airspace)));
    } else if (hiddenM > 0 && PatrolLoad.hasAll(scenario) && isSoonPassed()) {
      findings.add(
          Finding.of(
              Level.NOTE,
              "%s of road, about %s, cannot be seen from legal airspace. Targets pass it well within their intervals, so a patrol can look at them elsewhere. It is %s of the roads.",
              Words.distance(Math.max(1, hiddenM)),
              Finding.place(scenario, deepest),
              HiddenRoads.percent(hiddenM / scenario.roads().lengthM())));
    } else if (hiddenM > 0) {
      findings.add(
          Finding.of(
              Level.WARNING,
              "%s of road cannot be seen from legal airspace: %s is %.1f m from it, and sensor_range_m is %s. Targets there will be missed. Move the fence or the pads, or leave those roads out: they are %s of all.",
              Words.distance(Math.max(1, hiddenM)),
              Finding.place(scenario, deepest),
              deepestM,
              Words.number(rangeM),
              HiddenRoads.percent(hiddenM / scenario.roads().lengthM())));
    } else if (!airspace.isOpen()) {
      findings.add(Finding.of(Level.OK, "Sight: every road can be seen from legal airspace."));
    }
    scenario.targets().stream()
        .filter(target -> !target.isPatrolled())
        .max(Comparator.comparingDouble(TargetSpec::maxSpeedMps))
        .flatMap(
            fastest -> types.stream().flatMap(type -> slip(type, fastest).stream()).findFirst())
        .ifPresent(findings::add);
    return findings;
  }

  /** Whether every target would get through all the hidden road, a stop included, in good time. */
  private boolean isSoonPassed() {
    return scenario.targets().stream()
        .allMatch(
            target ->
                hiddenM / target.minSpeedMps() + target.stopForS()
                    <= HIDDEN_SHARE * target.revisitS());
  }

  private Optional<Finding> slip(Reach type, TargetSpec target) {
    double turnM = type.leastRangeM(target.maxSpeedMps());
    String speed = Words.number(target.maxSpeedMps()) + " m/s";
    if (type.vehicle().sightM() < turnM) {
      return Optional.of(
          tooShort(type, turnM, target.id() + " turns at " + speed, "raise max_accel_mps2"));
    }
    double barredM = BARRED_FACTOR * turnM + deepestM;
    if (hiddenM > 0 || deepestM == 0 || type.vehicle().sightM() >= barredM) {
      return Optional.empty();
    }
    String when = target.id() + " passes under a pad's column or a fence at " + speed;
    return Optional.of(
        tooShort(
            type,
            barredM,
            when,
            "move the pads or the fence off the road at " + Finding.place(scenario, deepest)));
  }

  private static Finding tooShort(Reach type, double neededM, String when, String otherFix) {
    return Finding.of(
        Level.WARNING,
        "Sensor: %s can fall %.1f m behind when %s, and its sensor_range_m is %s, so crossings can be missed. Raise sensor_range_m to at least %.0f, or %s.",
        type.vehicle().id(),
        neededM,
        when,
        Words.number(type.vehicle().sightM()),
        Math.ceil(neededM),
        otherFix);
  }
}
