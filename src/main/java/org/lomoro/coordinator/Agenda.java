package org.lomoro.coordinator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.VehicleState;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Task;
import org.lomoro.planner.Visit;

/**
 * Every look that is needed now, each matched to the vehicle that was already going to make it
 * (III-C).
 */
final class Agenda {
  /** How much later a late look must fall due to be worth a replan. */
  private static final double REPRIEVE_S = 0.5;

  private final Demand demand;
  private final Search search;
  private final Linger linger;
  private final Margins margins;
  private final double nowS;
  private final Map<String, List<Promise>> promises = new HashMap<>();
  private final Map<String, List<Member>> watchers = new HashMap<>();
  private final Map<Member, List<Claim>> claims = new HashMap<>();
  private final Map<Member, Double> looksDoneS = new HashMap<>();
  private final List<Task> open = new ArrayList<>();

  /** For a look that goes on only to sharpen a forecast, the part of it that the rules demand. */
  private final Map<Stop, Task> briefs = new HashMap<>();

  private Optional<String> reprieve = Optional.empty();

  /** A visit in a vehicle's last schedule, with its place among that route's stops. */
  private record Promise(Member member, Visit visit, int position) {}

  private record Claim(Task task, double position) {}

  Agenda(
      Collection<Watch> watches,
      Collection<Member> members,
      Demand demand,
      Search search,
      Linger linger,
      Margins margins,
      double nowS) {
    this.demand = demand;
    this.search = search;
    this.linger = linger;
    this.margins = margins;
    this.nowS = nowS;
    for (Member member : members) {
      if (!member.available()) {
        continue;
      }
      if (!member.watching().isEmpty()) {
        watchers.computeIfAbsent(member.watching(), id -> new ArrayList<>()).add(member);
      }
      member.schedule.ifPresent(
          schedule ->
              schedule
                  .visits()
                  .forEach(
                      visit ->
                          promises
                              .computeIfAbsent(visit.task().target(), id -> new ArrayList<>())
                              .add(
                                  new Promise(
                                      member,
                                      visit,
                                      schedule.route().stops().indexOf(visit.task())))));
    }
    for (Watch watch : watches) {
      List<Promise> made = promises.getOrDefault(watch.id(), List.of());
      if (watch.forecast.lost()) {
        addSearch(watch, made);
      } else {
        addLooks(watch, made);
      }
    }
  }

  /** The tasks that no vehicle has. The list may be added to. */
  List<Task> open() {
    return open;
  }

  /**
   * Says so if a look that was planned late has gained time, and might be made in time after all.
   */
  Optional<String> reprieve() {
    return reprieve;
  }

  /** When a vehicle's look in progress will have lasted long enough. */
  double lookDoneS(Member member) {
    return looksDoneS.getOrDefault(member, nowS + margins.lookS());
  }

  /** A vehicle's ongoing route. It stays longer than it must only if that delays no other look. */
  Route route(Member member, Origin origin, Scheduler scheduler) {
    Route route = new Route(origin, stops(member, origin));
    Task brief = route.stops().isEmpty() ? null : briefs.get(route.stops().get(0));
    if (brief == null || scheduler.schedule(route).isPresent()) {
      return route;
    }
    return route.withFirst(brief);
  }

  /**
   * A vehicle's tasks in their old order, with the stopovers that it has still to make between
   * them.
   */
  private List<Stop> stops(Member member, Origin origin) {
    List<Claim> own = claims.getOrDefault(member, new ArrayList<>());
    own.sort(Comparator.comparingDouble(Claim::position));
    List<Stop> old = member.schedule.map(schedule -> schedule.route().stops()).orElse(List.of());
    List<Stop> stops = new ArrayList<>();
    double passed = -1;
    for (Claim claim : own) {
      Optional<Landing> stopover = Optional.empty();
      for (int i = (int) Math.floor(passed) + 1; i < claim.position; i++) {
        if (old.get(i) instanceof Landing landing
            && !(stops.isEmpty() && made(member, origin, landing, i))) {
          stopover = origin.stopoverLike(landing);
        }
      }
      stopover.ifPresent(stops::add);
      stops.add(claim.task);
      passed = Math.max(passed, claim.position);
    }
    return stops;
  }

  /**
   * Whether a stopover that comes before all of a vehicle's tasks is behind it, or no longer
   * needed.
   */
  private static boolean made(Member member, Origin origin, Landing stopover, int position) {
    if (origin.ground().isPresent()) {
      return position > 0 || origin.ground().get().pad().site().equals(stopover.pad().site());
    }
    return member.telemetry.state() == VehicleState.TAKEOFF
        && member.telemetry.pad().equals(stopover.pad().id());
  }

  private void addLooks(Watch watch, List<Promise> made) {
    double lastLookS = watch.lastLookS;
    watch.inSight = false;
    Map<Member, Double> unfinished = new LinkedHashMap<>();
    for (Member member : watchers.getOrDefault(watch.id(), List.of())) {
      OptionalDouble sinceS =
          watch.inSightSince(
              member.id(), member.telemetry.look(), nowS - margins.gapS() - margins.lagS());
      // A look that only grazes the range cannot be finished from there, so it is still owed.
      if (sinceS.isPresent()
          && watch.forecast.expected().at(nowS).distanceTo(member.positionAt(nowS))
              <= member.spec.sensorRangeM()) {
        watch.inSight = true;
        double doneS = sinceS.getAsDouble() + margins.lookS();
        looksDoneS.put(member, doneS);
        lastLookS =
            Math.max(lastLookS, Math.max(doneS, member.telemetry.timeS()) - margins.lagS() - 0.2);
        // Only a vehicle that was booked for that long stays to learn the speed.
        double bookedS =
            made.stream()
                .filter(promise -> promise.member == member)
                .takeWhile(promise -> promise.visit.joined())
                .mapToDouble(promise -> promise.visit.endS())
                .max()
                .orElse(nowS);
        double learntS = Math.min(bookedS, demand.learntS(watch));
        double stayS = Math.max(Math.max(doneS, learntS), linger.untilS(member, nowS));
        if (stayS > nowS) {
          unfinished.put(member, stayS);
        }
      }
    }
    List<Task> tasks = demand.of(watch, lastLookS, nowS);
    double beforeS = Math.min(nowS, tasks.isEmpty() ? nowS : tasks.get(0).window().closeS()) - 0.01;
    unfinished.forEach(
        (member, stayS) -> {
          Task stay = demand.finish(watch, stayS, beforeS);
          claim(member, stay, -1);
          if (stayS > looksDoneS.get(member)) {
            briefs.put(stay, demand.finish(watch, looksDoneS.get(member), beforeS));
          }
        });

    double lookedS = lastLookS;
    Iterator<Promise> revisits =
        made.stream()
            .filter(
                promise ->
                    promise.visit.task().purpose() == Purpose.REVISIT
                        && promise.visit.task().window().limitS() > lookedS
                        && promise.visit.endS() > lookedS + margins.lookS())
            .sorted(Comparator.comparingDouble(promise -> promise.visit.startS()))
            .iterator();
    boolean firstPiece = true;
    for (Task task : tasks) {
      Optional<Promise> promise =
          task.purpose() == Purpose.REVISIT
              ? revisits.hasNext() ? Optional.of(revisits.next()) : Optional.empty()
              : overlapping(task, made);
      if (promise.isPresent()) {
        renew(promise.get(), task, firstPiece);
      } else {
        open.add(task);
      }
      firstPiece = task.purpose() == Purpose.REVISIT;
    }
  }

  /** Gives a task to the vehicle that had promised it, as a late one if it will be late. */
  private void renew(Promise promise, Task task, boolean firstPiece) {
    Task old = promise.visit.task();
    double lastChanceS = task.window().lastChanceS();
    boolean late =
        old.isOverdue() && promise.visit.startS() > lastChanceS
            || lastChanceS < nowS && !looksDoneS.containsKey(promise.member);
    if (late
        && firstPiece
        && lastChanceS > Math.max(nowS, old.window().lastChanceS()) + REPRIEVE_S) {
      reprieve = Optional.of("a late look at " + task.target() + " has more time");
    }
    boolean begun = promise.member.watching().equals(task.target());
    claim(promise.member, late && !begun ? task.overdue() : task, promise.position);
  }

  /** The promised look that shares most time with a piece of a crossing. */
  private Optional<Promise> overlapping(Task task, List<Promise> made) {
    double fromS = Math.max(nowS, task.window().lastChanceS());
    Promise best = null;
    double mostS = Double.NEGATIVE_INFINITY;
    for (Promise promise : made) {
      Visit visit = promise.visit;
      double sharedS =
          Math.min(task.untilS(), visit.endS())
              - Math.max(fromS, visit.task().window().lastChanceS());
      // The piece in progress stays with the vehicle that is making it, even if it has run past its
      // end.
      boolean inProgress =
          task.window().lastChanceS() <= nowS && promise.member.watching().equals(task.target());
      boolean spans =
          visit.task().purpose() == Purpose.CROSSING || visit.task().purpose() == Purpose.ESCORT;
      double score = sharedS + (inProgress ? 1e6 : 0);
      if ((spans && sharedS > 1e-6 || inProgress) && score > mostS) {
        best = promise;
        mostS = score;
      }
    }
    return Optional.ofNullable(best);
  }

  private void addSearch(Watch watch, List<Promise> made) {
    List<Task> underWay = new ArrayList<>();
    Deque<Promise> waiting = new ArrayDeque<>();
    boolean oneBegan = false;
    for (Promise promise : made) {
      Visit visit = promise.visit;
      if (visit.task().purpose() != Purpose.SEARCH) {
        continue;
      }
      boolean floating = visit.task().where().floating();
      if (floating
          && (visit.startS() > nowS + 1 || !promise.member.watching().equals(watch.id()))) {
        waiting.add(promise);
      } else if (visit.endS() > nowS) {
        oneBegan |= floating;
        underWay.add(search.rest(visit));
        looksDoneS.put(promise.member, nowS);
        claim(promise.member, underWay.get(underWay.size() - 1), promise.position);
      }
    }
    for (Task sweep : search.pending(watch, underWay, oneBegan, nowS)) {
      Promise promise = waiting.poll();
      if (promise == null) {
        open.add(sweep);
      } else {
        claim(promise.member, sweep.overdue(), promise.position);
      }
    }
  }

  private void claim(Member member, Task task, double position) {
    claims.computeIfAbsent(member, key -> new ArrayList<>()).add(new Claim(task, position));
  }
}
