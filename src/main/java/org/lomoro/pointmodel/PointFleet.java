package org.lomoro.pointmodel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lomoro.coordinator.assignment.ReplanReport;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.input.Internal;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Plan;
import org.lomoro.mission.Telemetry;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Planners;
import org.lomoro.planner.Result;
import org.lomoro.planner.Route;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Task;
import org.lomoro.planner.TaskId;
import org.lomoro.scenario.Scenario;

/**
 * The paper's online execution (III-C): vehicles fly their plans until a violation is predicted
 * within T_h, and the planner then gets every node that no plan meets. For one thread.
 */
@Internal
public final class PointFleet {
  /** What one step brought. */
  public record Step(List<Event> events, List<Plan> plans) {}

  private final Journal journal = new Journal();
  private final List<PointVehicle> vehicles;
  private final Watchlist watchlist;
  private final Planner planner;
  private final PaperTrigger trigger;
  private final PointPlans plans;
  private final ReplanReport report;

  /** The nodes that the plans will meet. */
  private final Set<TaskId> met = new HashSet<>();

  private Optional<String> failure = Optional.empty();
  private double nowS;
  private long replans;

  public PointFleet(Scenario scenario) {
    PointTerms terms = new PointTerms(scenario);
    vehicles = scenario.vehicles().stream().map(spec -> new PointVehicle(spec, terms)).toList();
    watchlist = new Watchlist(scenario, journal);
    planner = Planners.of(scenario, terms.airspace());
    trigger = new PaperTrigger(scenario, planner.trigger());
    plans = new PointPlans(scenario.model(), terms, planner.scheduler());
    report = new ReplanReport(planner.scheduler(), scenario.planner().triggerHorizonS(), journal);
  }

  /** Flies on to a time. Call {@link #crash} for any crash, and then {@link #coordinate}. */
  public void advanceTo(double timeS) {
    nowS = timeS;
    vehicles.forEach(vehicle -> vehicle.advanceTo(nowS));
  }

  /** Crashes the vehicles with these ids. Their nodes are left to the others (III-D). */
  public void crash(Predicate<String> struck) {
    for (PointVehicle vehicle : vehicles) {
      String id = vehicle.spec().id();
      if (struck.test(id) && !vehicle.hasFailed()) {
        vehicle.crash();
        failure = Optional.of(id + " has failed");
        journal.add(nowS, Event.Kind.VEHICLE_FAILED, id, failure.get());
      }
    }
    predict();
  }

  /** Replans if there is cause, given the way of each target that is present, by its id. */
  public Step coordinate(Map<String, KnownWay> ways) {
    Optional<String> news = watchlist.update(ways, nowS).or(() -> failure);
    failure = Optional.empty();
    watchlist.observe(vehicles, nowS);
    List<Task> nodes = watchlist.nodes(nowS);
    List<Plan> sent =
        trigger
            .cause(news, without(met, nodes), nowS)
            .map(cause -> replan(cause, nodes))
            .orElse(List.of());
    return new Step(journal.drain(), sent);
  }

  /** Each vehicle's true state. */
  public List<Telemetry> reports() {
    return vehicles.stream().map(PointVehicle::report).toList();
  }

  public FleetStatus status() {
    Map<String, String> holders = new HashMap<>();
    List<FleetStatus.VehicleView> views = new ArrayList<>();
    for (PointVehicle vehicle : vehicles) {
      Telemetry report = vehicle.report();
      plans.ahead(vehicle, nowS).forEach(task -> holders.put(task.target(), report.vehicle()));
      views.add(
          new FleetStatus.VehicleView(
              report, vehicle.plan(), true, 0, false, true, 1, report.state().label()));
    }
    return new FleetStatus(
        nowS,
        1,
        true,
        views,
        watchlist.views(holders, nowS),
        List.of(),
        List.of(),
        journal.alerts(),
        Map.of(),
        replans);
  }

  /** Ends whatever the planner has started. */
  public void close() {
    planner.close();
  }

  private List<Plan> replan(String cause, List<Task> nodes) {
    Set<TaskId> needed = nodes.stream().map(Task::id).collect(Collectors.toSet());
    Set<TaskId> held = new HashSet<>();
    List<PointPlans.Offer> offers = new ArrayList<>();
    for (PointVehicle vehicle : vehicles.stream().filter(it -> !it.hasFailed()).toList()) {
      Optional<PointPlans.Offer> offer = plans.offer(vehicle, needed, nowS);
      offer.ifPresent(offers::add);
      offer
          .map(it -> it.route().tasks())
          .orElseGet(() -> plans.met(vehicle, nowS))
          .forEach(task -> held.add(task.id()));
    }
    List<Route> routes = offers.stream().map(PointPlans.Offer::route).toList();
    Snapshot asked = new Snapshot(nowS, routes, without(held, nodes), () -> false);
    planner.awaitStart();
    long beganNs = System.nanoTime();
    Result result = planner.plan(asked);
    report.tell(cause, asked, result, (System.nanoTime() - beganNs) / 1e6, false);
    replans++;
    List<Plan> sent = new ArrayList<>();
    for (int i = 0; i < offers.size(); i++) {
      PointPlans.Offer offer = offers.get(i);
      Route route = result.routes().get(i);
      if (offer.changed() || !route.stops().equals(offer.route().stops())) {
        plans.give(offer.vehicle(), route, nowS).ifPresentOrElse(sent::add, () -> refuse(offer));
      }
    }
    trigger.replanned(nodes, nowS);
    watchlist.observe(vehicles, nowS);
    predict();
    return sent;
  }

  private void refuse(PointPlans.Offer offer) {
    String id = offer.vehicle().spec().id();
    journal.add(
        nowS,
        Event.Kind.PLAN_REJECTED,
        id,
        "The route for " + id + " cannot be flown, so it keeps its plan");
  }

  private void predict() {
    met.clear();
    vehicles.forEach(vehicle -> plans.met(vehicle, nowS).forEach(task -> met.add(task.id())));
  }

  private static List<Task> without(Set<TaskId> ids, List<Task> nodes) {
    return nodes.stream().filter(task -> !ids.contains(task.id())).toList();
  }
}
