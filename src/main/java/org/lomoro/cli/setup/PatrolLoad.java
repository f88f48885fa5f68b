package org.lomoro.cli.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.baseline.Follow;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;

/**
 * A rough mean of the vehicles that a patrol keeps cruising. A tour of N places in an area A is
 * about sqrt(N A) long (Beardwood, Halton and Hammersley), and one is flown in each interval. Each
 * target also adds a search, which grows with how fast it leaves a sensor's range.
 */
final class PatrolLoad {

  /**
   * The tours in each interval, and in the time in which a target crosses one range. Both are
   * fitted to runs on real maps; docs/benchmarks.md says how well.
   */
  private static final double TOURS_PER_INTERVAL = 1.25;

  private static final double TOURS_PER_RANGE = 0.075;

  private static final int SAMPLES = 100;

  private PatrolLoad() {}

  /** In a rare, busy spell. Searches come at random, so their deviation is the mean's root. */
  static double peak(double cruising) {
    return cruising + Math.sqrt(cruising);
  }

  /** Whether the patrol flies for a target. Under {@code follow}, it flies for none. */
  static boolean has(Scenario scenario, TargetSpec target) {
    return target.isPatrolled() && !scenario.planner().name().equals(Follow.NAME);
  }

  /** Whether the patrol is all that the fleet does. */
  static boolean hasAll(Scenario scenario) {
    return scenario.hasPatrol()
        && scenario.targets().stream().allMatch(target -> has(scenario, target));
  }

  /** For the patrolled ones among these targets, and a vehicle that is the mean of the fleet. */
  static double cruising(Scenario scenario, Airspace airspace, List<TargetSpec> targets) {
    List<TargetSpec> patrolled = targets.stream().filter(target -> has(scenario, target)).toList();
    double sightM = 0;
    double cruiseMps = 0;
    List<RoadSample> places = RoadSample.along(scenario.roads(), SAMPLES);
    Map<Object, Double> speedsMps = new HashMap<>();
    for (VehicleSpec vehicle : scenario.vehicles()) {
      sightM += vehicle.sightM() / scenario.vehicles().size();
      cruiseMps +=
          speedsMps.computeIfAbsent(
                  vehicle.type(), type -> new Reach(vehicle, airspace).cruiseMps(places))
              / scenario.vehicles().size();
    }
    double squares = 0;
    for (TargetSpec target : patrolled) {
      double speedMps = (target.minSpeedMps() + target.maxSpeedMps()) / 2;
      double toursPerS =
          TOURS_PER_INTERVAL / target.revisitS() + TOURS_PER_RANGE * speedMps / sightM;
      squares += toursPerS * toursPerS;
    }
    // A single road has no area, but its tour has a length.
    Vec2 sizeM = scenario.roads().bounds().size();
    double areaM2 = Math.max(sizeM.x(), 2 * sightM) * Math.max(sizeM.y(), 2 * sightM);
    // At worst, a vehicle stays with each target.
    return Math.min(patrolled.size(), Math.sqrt(squares * areaM2) / cruiseMps);
  }
}
