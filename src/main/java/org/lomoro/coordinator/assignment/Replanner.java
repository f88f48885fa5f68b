package org.lomoro.coordinator.assignment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.reservations.Origins;
import org.lomoro.input.Internal;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Result;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.WallLimit;

/** Calls the planner when there is cause, within the wall time that a live fleet can spare. */
@Internal
public final class Replanner {
  /**
   * A live replan ends by then, whatever its budget. Heartbeats and commands wait for it, and this
   * is less than the time between two heartbeats.
   */
  private static final double LONGEST_LIVE_S = 0.4;

  /** The most of that which goes on improving an answer. The rest is kept for repairs. */
  private static final double IMPROVING_SHARE = 0.75;

  private final Planner planner;
  private final double horizonS;
  private final double wallBudgetS;
  private final ReplanTrigger trigger;
  private final ReplanReport report;
  private long replans;

  /** Whether a live replan waits, for one pass only, so that a recall goes out first. */
  private boolean waits;

  /** What that replan is for. */
  private Optional<String> postponed = Optional.empty();

  public Replanner(Planner planner, double horizonS, double wallBudgetS, Journal journal) {
    this.planner = planner;
    this.horizonS = horizonS;
    this.wallBudgetS = wallBudgetS;
    trigger = new ReplanTrigger(planner.trigger(), horizonS);
    report = new ReplanReport(planner.scheduler(), horizonS, journal);
  }

  public long replans() {
    return replans;
  }

  /** Ends whatever the planner has started. */
  public void close() {
    planner.close();
  }

  /**
   * The planner's assignments, or the carried ones if there is no cause to call it.
   *
   * @param event what has happened that calls for a replan, if anything
   */
  public Assignments improve(Assignments carried, Origins origins, Optional<String> event) {
    FleetSnapshot fleet = origins.fleet();
    Optional<String> news = event.or(() -> postponed).or(carried::reprieve);
    waits =
        !waits
            && isLive()
            && fleet.vehicles().stream()
                .anyMatch(one -> carried.schedules().containsKey(one.id()) && isCalledOff(one));
    postponed = waits ? news : Optional.empty();
    if (waits || !fleet.started()) {
      return carried;
    }
    return trigger
        .cause(news, carried.open(), carried.busy(), fleet.nowS())
        .map(cause -> replan(cause, carried, origins))
        .orElse(carried);
  }

  /** Whether it was last told to make looks, and must now be told not to, as after a recall. */
  private static boolean isCalledOff(FleetVehicle vehicle) {
    return !vehicle.available()
        && vehicle.sent().basis().filter(schedule -> !schedule.visits().isEmpty()).isPresent();
  }

  private Assignments replan(String cause, Assignments carried, Origins origins) {
    double nowS = origins.fleet().nowS();
    List<Route> offered = new ArrayList<>();
    for (FleetVehicle vehicle : origins.fleet().vehicles()) {
      Optional.ofNullable(carried.schedules().get(vehicle.id()))
          .map(Schedule::route)
          .or(() -> origins.of(vehicle, nowS).map(origin -> new Route(origin, List.of())))
          .filter(route -> vehicle.available() && !route.origin().landings().isEmpty())
          .ifPresent(offered::add);
    }
    if (!isLive()) {
      planner.awaitStart();
    }
    long beganNs = System.nanoTime();
    BooleanSupplier outOfTime =
        after(beganNs, Math.min(wallBudgetS, IMPROVING_SHARE * LONGEST_LIVE_S));
    // The patrol keeps its vehicles unless a look needs them, and keeps one in any case.
    List<String> patrolling =
        origins.fleet().vehicles().stream()
            .filter(one -> one.available() && one.patrols())
            .map(FleetVehicle::id)
            .toList();
    Snapshot asked =
        new Snapshot(
            nowS,
            without(patrolling, offered),
            carried.open(),
            outOfTime,
            after(beganNs, LONGEST_LIVE_S));
    Result result = planner.plan(asked);
    if (patrolling.size() > 1
        && result.uncovered().stream()
            .anyMatch(task -> !task.optional() && task.window().closeS() <= nowS + horizonS)) {
      asked = asked.with(without(patrolling.subList(0, 1), offered), carried.open());
      Result second = planner.plan(asked);
      result = second.with(result.plugin().and(second.plugin()));
    }
    List<Route> routes = asked.routes();
    report.tell(
        cause, asked, result, (System.nanoTime() - beganNs) / 1e6, asked.mustStop().getAsBoolean());
    trigger.replanned(result.uncovered(), nowS);
    replans++;
    Map<String, Schedule> schedules = new LinkedHashMap<>(carried.schedules());
    for (int i = 0; i < routes.size(); i++) {
      Route route = result.routes().get(i);
      if (route != routes.get(i)) {
        schedules.put(
            routes.get(i).origin().spec().id(), planner.scheduler().schedule(route).orElseThrow());
      }
    }
    return new Assignments(schedules, result.uncovered(), Optional.empty());
  }

  private static List<Route> without(List<String> vehicles, List<Route> routes) {
    return routes.stream().filter(route -> !vehicles.contains(route.origin().spec().id())).toList();
  }

  /** Whether replans take the fleet's own time, as they do not in simulation. */
  private boolean isLive() {
    return wallBudgetS < Double.POSITIVE_INFINITY;
  }

  private BooleanSupplier after(long beganNs, double seconds) {
    return isLive() ? new WallLimit(beganNs, seconds, false) : () -> false;
  }
}
