package org.lomoro.cli.setup;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.planner.Margins;
import org.lomoro.planner.baseline.Follow;
import org.lomoro.roads.Lane;
import org.lomoro.scenario.MemorySpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;

/**
 * A rough mean of what a scenario's targets ask of the fleet, in vehicles. It assumes that a
 * vehicle stays with a target between looks that are less than a round trip apart, and serves one
 * at a time. A patrol adds its own vehicles to those.
 *
 * @param patrolling the vehicles that a patrol keeps cruising, which are part of {@code airborne}
 * @param surge how much more than the mean a busy spell asks
 * @param ferryS the further flight of each sortie if the stations lack a pad for every active
 *     vehicle, so that some must land at the depot and hop on later; otherwise 0
 */
record Workload(
    double patrolling,
    double airborne,
    double charging,
    double surge,
    double ferryS,
    Sorties sorties) {
  /** How often a flight ends, how long it was, and the charge that it took. */
  record Sorties(double perS, double flightS, double charge) {}

  /** However little of a flight is left for watching, it is reckoned as this share. */
  private static final double LEAST_WATCH_SHARE = 0.05;

  /** More vehicles in the air fly higher, and so take longer. The estimate is repeated for that. */
  private static final int ROUNDS = 3;

  static Workload of(Scenario scenario, Reach reach, List<RoadSample> samples) {
    List<TargetSpec> targets = busiest(scenario.targets());
    double patrolling = PatrolLoad.cruising(scenario, reach.airspace(), targets);
    List<TargetSpec> escorted =
        targets.stream().filter(target -> !PatrolLoad.has(scenario, target)).toList();
    Workload load =
        new Workload(patrolling, escorted.size() + patrolling, 0, 1, 0, new Sorties(0, 0, 0));
    for (int round = 0; round < ROUNDS; round++) {
      int layer = reach.layer((int) (load.airborne / 2));
      List<Reach.Trip> trips = reach.trips(scenario.stations(), samples, layer);
      load = load.revised(scenario, reach, escorted, trips, load.ferryS(scenario, reach, layer));
    }
    return load;
  }

  private double ferryS(Scenario scenario, Reach reach, int layer) {
    List<Site> stations = scenario.stations();
    boolean crowded =
        stations.stream().allMatch(Site::limited)
            && stations.stream().mapToInt(site -> site.pads().size()).sum() < surge * active();
    return crowded ? reach.hopS(stations, scenario.depot(), layer) : 0;
  }

  private Workload revised(
      Scenario scenario,
      Reach reach,
      List<TargetSpec> targets,
      List<Reach.Trip> trips,
      double ferryS) {
    VehicleSpec vehicle = reach.vehicle();
    Margins margins = Margins.of(scenario);
    double roundS = ferryS + trips.stream().mapToDouble(Reach.Trip::roundS).average().orElseThrow();
    double watchPerS = patrolling > 0 ? vehicle.mostDrainPerS() : reach.watchDrainPerS(targets);
    double climbsS = trips.stream().mapToDouble(Reach.Trip::climbsS).average().orElseThrow();
    double roundCharge = (roundS + climbsS) * vehicle.mostDrainPerS();
    double leftS = (reach.plannedCharge(margins) - roundCharge) / watchPerS;
    // A relief takes over only where a piece of a long look starts, so half a piece is lost.
    double watchS = Math.max(leftS - margins.sliceS() / 2, LEAST_WATCH_SHARE * reach.enduranceS());
    // A patrol looks for a small part of its flight, so only an escort is cut short by its memory.
    watchS = patrolling > 0 ? watchS : Math.min(watchS, vehicle.memory().lookingLeftS(0));
    double watched = 0;
    double variance = 0;
    Map<List<Double>, Double> shares = new HashMap<>();
    for (TargetSpec target : targets) {
      double speedMps = (target.minSpeedMps() + target.maxSpeedMps()) / 2;
      double share =
          shares.computeIfAbsent(
              List.of(speedMps, target.revisitS()),
              kind -> share(scenario, speedMps, target.revisitS(), roundS / 2));
      watched += share;
      variance += share * (1 - share);
    }
    // A patrol rides out a busy spell by looking a little later, and needs no more than its mean.
    double busy = Math.min(targets.size(), watched + Math.sqrt(variance)) + patrolling;
    watched += patrolling;
    double flying = watched * (watchS + roundS) / watchS;
    Sorties flights =
        new Sorties(flying / (watchS + roundS), watchS + roundS, watchS * watchPerS + roundCharge);
    double filled = patrolling > 0 ? 0 : vehicle.memory().after(0, watchS);
    return new Workload(
        patrolling,
        flying,
        flights.perS() * stayS(scenario, flights.charge(), filled),
        watched > 0 ? busy / watched : 1,
        ferryS,
        flights);
  }

  /** The quickest stop that gives back a flight's charge, and takes what it has recorded. */
  private static double stayS(Scenario scenario, double charge, double filled) {
    double offloadPerS = MemoryLoad.fastestOffloadPerS(scenario);
    return Math.max(
        offloadPerS > 0 ? MemorySpec.offloadS(filled, offloadPerS) : 0,
        scenario.stations().stream()
            .mapToDouble(site -> site.replenishment().stayS(charge))
            .min()
            .orElseThrow());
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
    if (scenario.planner().name().equals(Follow.NAME)) {
      return 1;
    }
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
