package org.lomoro.planner.patrol;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Turnpoint;

/**
 * The routes of the vehicles on patrol, at one moment. Immutable: each change gives another team.
 */
record Team(Routing routing, Map<String, Duty> duties) {
  /**
   * One vehicle's route, and what that finds.
   *
   * @param fresh whether this replan made the route
   */
  record Duty(Origin origin, List<Turnpoint> route, Finds finds, boolean fresh) {}

  static Team of(Routing routing, List<Patroller> patrollers) {
    Map<String, Duty> duties = new LinkedHashMap<>();
    patrollers.forEach(
        one ->
            duties.put(one.origin().spec().id(), routing.replay(one.origin(), one.route(), false)));
    return new Team(routing, duties);
  }

  Finds finds() {
    return Finds.together(routing.prospects(), duties.values().stream().map(Duty::finds).toList());
  }

  double value() {
    return finds().value();
  }

  /** The same if one vehicle flew its route so much later. */
  double valueDelaying(String vehicle, double byS) {
    return Finds.together(
            routing.prospects(),
            List.of(without(vehicle).finds(), duties.get(vehicle).finds.delayed(byS)))
        .value();
  }

  boolean isMidLook(String vehicle) {
    return routing.heldTarget(duties.get(vehicle).origin, duties.get(vehicle).route).isPresent();
  }

  Team without(String vehicle) {
    Map<String, Duty> rest = new LinkedHashMap<>(duties);
    rest.remove(vehicle);
    return new Team(routing, rest);
  }

  /** With this vehicle on the best route that the others leave it, whether it had one or not. */
  Team routed(Origin origin) {
    String id = origin.spec().id();
    List<Turnpoint> old = duties.containsKey(id) ? duties.get(id).route : List.of();
    Map<String, Duty> changed = new LinkedHashMap<>(duties);
    changed.put(id, routing.best(origin, old, without(id).finds()));
    return new Team(routing, changed);
  }

  /** After the vehicles nearest to one that has come or gone have made the best of that. */
  Team adjustedTo(Origin other, int vehicles) {
    List<Origin> nearest =
        duties.values().stream()
            .map(Duty::origin)
            .filter(origin -> origin != other)
            .sorted(
                Comparator.comparingDouble(
                    origin -> origin.position().distanceTo(other.position())))
            .limit(vehicles)
            .toList();
    Team team = this;
    for (Origin origin : nearest) {
      team = team.routed(origin);
    }
    return team;
  }
}
