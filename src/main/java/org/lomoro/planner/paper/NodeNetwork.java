package org.lomoro.planner.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Task;
import org.lomoro.planner.router.Router;
import org.lomoro.planner.router.Tour;
import org.lomoro.planner.router.Weighting;
import org.lomoro.scenario.Replenishment;

/** One vehicle's time-varying node network (III-B1), with the router that searches it. */
public final class NodeNetwork implements Weighting {
  /** The scheduler retimes every tour, so the network's intercepts need be no better than this. */
  private static final double INTERCEPT_TOLERANCE_S = 0.02;

  private static final int INTERCEPT_ROUNDS = 40;

  private final Origin origin;
  private final Scheduler scheduler;
  private final Router router;

  /** The stop of each node; node 0, the vehicle itself, has none. */
  private final List<Stop> stops = new ArrayList<>();

  /** Makes a network of the vehicle alone. See {@link Router.Settings} for the last two. */
  public NodeNetwork(Origin origin, Scheduler scheduler, int levels, long maxLabels) {
    this.origin = origin;
    this.scheduler = scheduler;
    stops.add(origin.ground().orElse(null));
    double full = origin.spec().battery();
    double used = Math.max(0, full - origin.energy().battery());
    Replenishment atStart = origin.ground().map(Landing::replenishment).orElse(Replenishment.NONE);
    Router.Start start = new Router.Start(origin.timeS(), used, !origin.airborne(), atStart);
    double capacity = full - origin.energy().floor();
    router = new Router(this, new Router.Settings(capacity, levels, maxLabels), start);
  }

  public Router router() {
    return router;
  }

  /** Adds a task and its nearest station (Alg. 2, lines 8 and 9). */
  public void add(Task task) {
    stops.add(task);
    router.addTask(stops.size() - 1, task.window().openS(), task.window().limitS());
    addStation(scheduler.bestLanding(origin, task.place(), false));
  }

  public void addStation(Landing landing) {
    if (stops.lastIndexOf(landing) < 1) {
      stops.add(landing);
      router.addStation(stops.size() - 1, landing.replenishment());
    }
  }

  /** The tour with exact times, and the best of all pads at its end; empty if it then fails. */
  public Optional<Schedule> schedule(Tour tour) {
    List<Integer> nodes = tour.nodes().subList(0, tour.nodes().size() - 1);
    return scheduler.schedule(new Route(origin, nodes.stream().map(stops::get).toList()));
  }

  @Override
  public double arrivalS(int from, int to, double departS) {
    Stop start = stops.get(from);
    double topMps = origin.spec().maxSpeedMps();
    double leaveS = departS;
    Vec2 position = origin.position();
    if (start instanceof Landing pad) {
      // A hop between pads would only win on the charge left at the end, and costs a flight.
      if (stops.get(to) instanceof Landing) {
        return Double.POSITIVE_INFINITY;
      }
      leaveS += origin.flight().takeoffS(pad.pad(), origin.layer());
      position = pad.gate();
    } else if (start instanceof Task task) {
      leaveS += task.where().endSpreadM() / topMps;
      position = task.where().at(departS, departS - task.durationS());
    }
    Vec2 velocity = start == null ? origin.velocityMps() : Vec2.ZERO;
    if (stops.get(to) instanceof Landing pad) {
      return leaveS
          + scheduler.travelS(origin, position, velocity, pad.gate())
          + origin.flight().landingS(pad.pad(), origin.layer());
    }
    Task task = (Task) stops.get(to);
    leaveS += task.where().startSpreadM() / topMps;
    double arriveS = leaveS;
    for (int round = 0; round < INTERCEPT_ROUNDS; round++) {
      double meetS = Math.max(arriveS, task.window().openS());
      arriveS =
          leaveS + scheduler.travelS(origin, position, velocity, task.where().at(meetS, meetS));
      if (Math.abs(Math.max(arriveS, task.window().openS()) - meetS) < INTERCEPT_TOLERANCE_S) {
        break;
      }
    }
    return arriveS;
  }

  @Override
  public double leastS(int from, int to) {
    return 0;
  }

  @Override
  public double finishS(int from, int node, double startS) {
    Task task = (Task) stops.get(node);
    return continues(from, node)
        ? Math.max(Math.max(startS, task.untilS()), from == 0 ? origin.lookDoneS() : 0)
        : task.endS(startS);
  }

  @Override
  public boolean continues(int from, int node) {
    Task task = (Task) stops.get(node);
    return from == 0
        ? origin.continuesInto(task)
        : stops.get(from) instanceof Task before && task.continues(before);
  }

  @Override
  public double travelEnergyPerS() {
    return origin.travelDrainPerS();
  }

  @Override
  public double waitEnergyPerS() {
    return origin.waitDrainPerS();
  }

  @Override
  public double serviceEnergyPerS(int node) {
    return origin.drainPerS(((Task) stops.get(node)).where().speedMps());
  }

  /** The battery window of III-B1, applied after the look. */
  @Override
  public double energyToStation(int node, double timeS) {
    Task task = (Task) stops.get(node);
    Vec2 position = task.where().at(timeS, timeS - task.durationS());
    double nearestM = Double.POSITIVE_INFINITY;
    for (Landing landing : origin.landings()) {
      nearestM = Math.min(nearestM, position.distanceTo(landing.gate()));
    }
    return nearestM / origin.spec().maxSpeedMps() * origin.travelDrainPerS();
  }
}
