package org.lomoro.cli.setup;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.roads.Lane;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.TargetSpec;

/**
 * A rough mean of what a scenario's targets ask of the fleet, in vehicles. It assumes that a
 * vehicle stays with a target between looks that are less than a round trip apart, and serves one
 * at a time.
 */
record Workload(double airborne, double charging) {
  static Workload of(Scenario scenario, Reach reach, List<RoadSample> samples) {
    List<TargetSpec> targets = busiest(scenario.targets());
    List<Reach.Trip> trips =
        reach.trips(scenario.stations(), samples, reach.layer(targets.size() / 2));
    double roundS = trips.stream().mapToDouble(Reach.Trip::roundS).average().orElseThrow();
    double sorties =
        reach.enduranceS() / Math.max(reach.enduranceS() - roundS, reach.enduranceS() / 2);
    double airborne = 0;
    Map<List<Double>, Double> shares = new HashMap<>();
    for (TargetSpec target : targets) {
      double speedMps = (target.minSpeedMps() + target.maxSpeedMps()) / 2;
      airborne +=
          sorties
              * shares.computeIfAbsent(
                  List.of(speedMps, target.revisitS()),
                  kind -> share(scenario, speedMps, target.revisitS(), roundS / 2));
    }
    double chargePerS =
        scenario.stations().stream().mapToDouble(Site::chargePerS).max().orElseThrow();
    return new Workload(airborne, airborne * reach.vehicle().hoverDrainPerS() / chargePerS);
  }

  double active() {
    return airborne + charging;
  }

  /** The targets that are present when most are. */
  private static List<TargetSpec> busiest(List<TargetSpec> targets) {
    return targets.stream()
        .map(TargetSpec::enterS)
        .distinct()
        .map(
            atS ->
                targets.stream()
                    .filter(target -> target.enterS() <= atS && atS < target.leaveS())
                    .toList())
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  /**
   * The share of its time for which a target takes up a vehicle that needs {@code hopS} to come.
   */
  private static double share(Scenario scenario, double speedMps, double revisitS, double hopS) {
    double lookS = hopS + scenario.monitorS();
    double busyS = 0;
    double totalS = 0;
    for (Lane lane : scenario.roads().lanes()) {
      double laneS = lane.lengthM() / speedMps;
      double looks = Math.max(scenario.roads().endsAtJunction(lane) ? 1 : 0, laneS / revisitS);
      busyS += Math.min(laneS, looks * lookS);
      totalS += laneS;
    }
    return busyS / totalS;
  }
}
