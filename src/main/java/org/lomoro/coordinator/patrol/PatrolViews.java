package org.lomoro.coordinator.patrol;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.targets.PatrolledTarget;
import org.lomoro.mission.FleetStatus.PatrolView;
import org.lomoro.mission.FleetStatus.TargetView;
import org.lomoro.planner.PatrolRoute;
import org.lomoro.tracking.belief.RoadChances;

/** Describes patrolled targets for operators. It changes nothing that a later plan depends on. */
final class PatrolViews {
  private PatrolViews() {}

  static List<TargetView> of(
      Collection<PatrolledTarget> targets,
      Collection<FleetVehicle> vehicles,
      Shortage shortage,
      double nowS) {
    Map<String, String> seekers = seekers(vehicles, nowS);
    return targets.stream()
        .map(target -> view(target, seekers.getOrDefault(target.id(), ""), shortage, nowS))
        .toList();
  }

  private static TargetView view(
      PatrolledTarget target, String seeker, Shortage shortage, double nowS) {
    RoadChances chances = target.chances(nowS);
    PatrolView patrol =
        new PatrolView(
            target.priority(),
            target.risk(),
            shortage.lateChance(target.id()),
            shortage.isGivenUp(target.id()),
            target.watcher(nowS),
            chances.stretches());
    return new TargetView(
        target.id(),
        chances.likeliest(),
        chances.spreadM(),
        target.isLost(),
        target.revisitS(),
        target.dueS(),
        Double.POSITIVE_INFINITY,
        seeker,
        Optional.of(patrol));
  }

  /** By target, the vehicle whose route goes to it first. */
  private static Map<String, String> seekers(Collection<FleetVehicle> vehicles, double nowS) {
    Map<String, String> seekers = new HashMap<>();
    Map<String, Double> soonestS = new HashMap<>();
    for (FleetVehicle vehicle : vehicles) {
      PatrolRoute route = vehicle.available() ? vehicle.patrolFrom(nowS) : PatrolRoute.NONE;
      for (int leg = 0; leg < route.legs().size(); leg++) {
        String target = route.turnpoints().get(leg).target();
        double endS = route.legs().get(leg).endS();
        if (endS < soonestS.getOrDefault(target, Double.POSITIVE_INFINITY)) {
          soonestS.put(target, endS);
          seekers.put(target, vehicle.id());
        }
      }
    }
    return seekers;
  }
}
