package org.lomoro.pointmodel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus;
import org.lomoro.planner.Task;
import org.lomoro.scenario.Scenario;

/** The targets that are present, the looks that they get, and the nodes that follow from those. */
final class Watchlist {
  /** A look in progress, and whether its target has been in range all along. */
  private record Watch(Action.Monitor look, boolean whole) {}

  private final TargetNodes.Terms terms;
  private final Journal journal;
  private final Map<String, TargetNodes> targets = new LinkedHashMap<>();
  private final Map<PointVehicle, Watch> watches = new LinkedHashMap<>();

  Watchlist(Scenario scenario, Journal journal) {
    terms = TargetNodes.Terms.of(scenario);
    this.journal = journal;
  }

  /** Takes the way of each target that is present, and tells if one has come or gone (III-D). */
  Optional<String> update(Map<String, KnownWay> ways, double nowS) {
    String news = null;
    for (KnownWay way : ways.values()) {
      String id = way.target().id();
      TargetNodes known = targets.get(id);
      if (known == null) {
        targets.put(id, new TargetNodes(terms, way));
        news = nowS == 0 ? "the mission begins" : id + " has entered";
        Map<String, Double> figures = Map.of("revisit_s", way.target().revisitS());
        journal.add(new Event(nowS, Event.Kind.TARGET_ADDED, id, id + " has entered", figures));
      } else {
        known.follow(way);
      }
    }
    if (targets.size() > ways.size()) {
      for (String id : List.copyOf(targets.keySet())) {
        if (!ways.containsKey(id)) {
          targets.remove(id);
          news = id + " has left";
          journal.add(nowS, Event.Kind.TARGET_REMOVED, id, news);
        }
      }
    }
    return Optional.ofNullable(news);
  }

  /** Credits each look that has ended whole, and follows those in progress. */
  void observe(List<PointVehicle> fleet, double nowS) {
    for (PointVehicle vehicle : fleet) {
      Watch before = watches.remove(vehicle);
      if (before != null && before.whole && before.look.endS() <= nowS + PointVehicle.SAME_TIME_S) {
        Optional.ofNullable(targets.get(before.look.target()))
            .ifPresent(target -> target.lookedUntil(before.look.endS()));
      }
      Action.Monitor look = vehicle.look().orElse(null);
      if (look != null) {
        boolean broken = before != null && before.look == look && !before.whole;
        watches.put(vehicle, new Watch(look, !broken && sees(vehicle, look.target(), nowS)));
      }
    }
  }

  /** Every node that needs a vehicle, whether or not it has one. */
  List<Task> nodes(double nowS) {
    Map<String, Double> watchedUntilS = new HashMap<>();
    for (Watch watch : watches.values()) {
      if (watch.whole) {
        watchedUntilS.merge(watch.look.target(), watch.look.endS(), Math::max);
      }
    }
    List<Task> nodes = new ArrayList<>();
    targets.forEach(
        (id, target) ->
            nodes.addAll(
                target.at(nowS, watchedUntilS.getOrDefault(id, Double.NEGATIVE_INFINITY))));
    return nodes;
  }

  /** The targets for a display, given the vehicle that has each in its plan. */
  List<FleetStatus.TargetView> views(Map<String, String> vehicles, double nowS) {
    List<FleetStatus.TargetView> views = new ArrayList<>();
    targets.forEach(
        (id, target) -> {
          KnownWay way = target.way();
          views.add(
              new FleetStatus.TargetView(
                  id,
                  way.track().at(nowS),
                  0,
                  false,
                  way.target().revisitS(),
                  target.dueS(),
                  way.crossingS(),
                  vehicles.getOrDefault(id, "")));
        });
    return views;
  }

  private boolean sees(PointVehicle vehicle, String id, double nowS) {
    TargetNodes target = targets.get(id);
    if (target == null) {
      return false;
    }
    Vec2 place = target.way().track().at(nowS);
    return vehicle.position().distanceTo(place) <= vehicle.spec().sensorRangeM();
  }
}
