package org.lomoro.plugin.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.lomoro.geo.Vec2;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Task;
import org.lomoro.planner.refine.LookPieces;
import org.lomoro.plugin.Problem;
import org.lomoro.scenario.Scenario;

/** Puts a snapshot into the plain values that a plug-in is given. */
record ProblemWriter(Scenario scenario, Snapshot snapshot, StopNames names) {
  Problem problem(double budgetS) {
    // Not from the scenario's seed, which would give away the targets' paths.
    SplittableRandom random = new SplittableRandom(Double.doubleToLongBits(snapshot.nowS()));
    return new Problem(
        snapshot.nowS(),
        scenario.planner().triggerHorizonS(),
        budgetS,
        scenario.planner().effort(),
        random.nextInt(Integer.MAX_VALUE),
        snapshot.routes().stream().map(this::vehicle).toList(),
        tasks(),
        stations());
  }

  /** Whether a task in a route is under way, so that no other vehicle could make it. */
  static boolean isLocked(Task held, Snapshot snapshot) {
    return held.window().limitS() <= snapshot.nowS();
  }

  /** Where a look ends that starts as late as it should. */
  static Vec2 endOf(Task task) {
    double startS = task.window().closeS();
    return task.where().at(task.endS(startS), startS);
  }

  /** JSON has no infinity. */
  static double finite(double value) {
    return Math.max(-Problem.NEVER_S, Math.min(Problem.NEVER_S, value));
  }

  private Problem.VehicleInfo vehicle(Route route) {
    Origin origin = route.origin();
    Landing pad = origin.ground().orElse(origin.landings().get(0));
    return new Problem.VehicleInfo(
        origin.spec().id(),
        finite(origin.readyS()),
        origin.position().x(),
        origin.position().y(),
        origin.airborne(),
        origin.fresh(),
        origin.energy().battery(),
        origin.spec().battery(),
        origin.energy().floor(),
        origin.travelDrainPerS(),
        origin.spec().maxSpeedMps(),
        origin.sightM(),
        origin.flight().takeoffS(pad.pad(), origin.layer())
            + origin.flight().landingS(pad.pad(), origin.layer()),
        names.of(stopovers(origin)),
        names.of(route.stops()));
  }

  private List<Problem.TaskInfo> tasks() {
    Map<Task, String> holders = new HashMap<>();
    for (Route route : snapshot.routes()) {
      route.tasks().forEach(task -> holders.put(task, route.origin().spec().id()));
    }
    Map<Task, String> follows = new HashMap<>();
    for (List<Task> look : LookPieces.of(names.tasks())) {
      for (int i = 1; i < look.size(); i++) {
        follows.put(look.get(i), names.of(look.get(i - 1)));
      }
    }
    List<Problem.TaskInfo> tasks = new ArrayList<>();
    for (Task task : names.tasks()) {
      Vec2 end = endOf(task);
      tasks.add(
          new Problem.TaskInfo(
              names.of(task),
              task.target(),
              task.purpose().name().toLowerCase(Locale.ROOT),
              task.optional(),
              holders.getOrDefault(task, ""),
              holders.containsKey(task) && isLocked(task, snapshot),
              follows.getOrDefault(task, ""),
              finite(task.window().openS()),
              finite(task.window().closeS()),
              finite(task.durationS()),
              finite(task.untilS()),
              task.place().x(),
              task.place().y(),
              end.x(),
              end.y(),
              task.where().speedMps()));
    }
    return tasks;
  }

  private List<Problem.StationInfo> stations() {
    Map<String, Problem.StationInfo> stations = new LinkedHashMap<>();
    for (Route route : snapshot.routes()) {
      for (Landing landing : stopovers(route.origin())) {
        Vec2 place = landing.placeAt(snapshot.nowS());
        stations.computeIfAbsent(
            names.of(landing),
            id -> new Problem.StationInfo(id, place.x(), place.y(), finite(landing.chargePerS())));
      }
    }
    return List.copyOf(stations.values());
  }

  private static List<Landing> stopovers(Origin origin) {
    return origin.landings().stream().filter(Landing::stopover).toList();
  }
}
