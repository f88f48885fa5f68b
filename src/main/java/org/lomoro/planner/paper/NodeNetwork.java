package org.lomoro.planner.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Look;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Layover;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Stopovers;
import org.lomoro.planner.Task;
import org.lomoro.planner.router.Calls;
import org.lomoro.planner.router.Router;
import org.lomoro.planner.router.StationNode;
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
    double capacity = full - origin.energy().floor();
    double launchUsed = Math.max(0, full - origin.energy().launch());
    Router.Settings settings =
        new Router.Settings(capacity, levels, maxLabels, origin.memory().limit(), launchUsed);
    Weighting weighting =
        scheduler
            .edgeCosts()
            .<Weighting>map(it -> new EdgeWeighting(it, origin, stops))
            .orElse(this);
    router = new Router(weighting, settings, start());
  }

  /** The vehicle once any swap is over, after which a swap station has only memory to take. */
  private Router.Start start() {
    Layover layover = Layover.of(origin);
    double timeS = layover.servedS();
    if (timeS == Double.POSITIVE_INFINITY) {
      return new Router.Start(origin.timeS(), Double.POSITIVE_INFINITY, true, Replenishment.NONE);
    }
    double used = Math.max(0, origin.spec().battery() - layover.batteryAt(timeS));
    Landing pad = layover.ground();
    StationNode node =
        pad == null
            ? StationNode.of(Replenishment.NONE)
            : new StationNode(
                pad.swaps() ? Replenishment.NONE : pad.replenishment(),
                DoubleUnaryOperator.identity(),
                pad.service().offloadPerS(),
                calls(pad));
    return new Router.Start(timeS, used, layover.storedAt(timeS), pad != null, node);
  }

  private Optional<Calls> calls(Landing pad) {
    return pad.ride().map(ride -> new RideCalls(origin, pad, ride));
  }

  public Router router() {
    return router;
  }

  /**
   * Adds a task and its nearest station (Alg. 2, lines 8 and 9), and the nearest of each other
   * kind.
   */
  public void add(Task task) {
    stops.add(task);
    router.addTask(stops.size() - 1, task.window().openS(), task.window().limitS());
    addStation(scheduler.bestLanding(origin, task.place(), false));
    if (!origin.hasPlainPads()) {
      Stopovers.between(origin, task.place(), task.place(), task.window().closeS())
          .forEach(this::addStation);
    }
  }

  public void addStation(Landing landing) {
    for (Stop stop : stops.subList(1, stops.size())) {
      if (stop instanceof Landing known && known.pad().id().equals(landing.pad().id())) {
        return;
      }
    }
    stops.add(landing);
    DoubleUnaryOperator beginsS =
        landing.swaps() ? landing.service().beginsS() : DoubleUnaryOperator.identity();
    router.addStation(
        stops.size() - 1,
        new StationNode(
            landing.replenishment(), beginsS, landing.service().offloadPerS(), calls(landing)));
  }

  /** The tour with exact times, and the best of all pads at its end; empty if it then fails. */
  public Optional<Schedule> schedule(Tour tour) {
    List<Integer> nodes = tour.nodes().subList(0, tour.nodes().size() - 1);
    return scheduler.schedule(new Route(origin, nodes.stream().map(stops::get).toList()));
  }

  @Override
  public double arrivalS(int from, int to, double departS) {
    return arrivalS(from, stops.get(to), departS);
  }

  @Override
  public double flightS(int from, double fromS, int station, double callS) {
    return arrivalS(from, ((Landing) stops.get(station)).at(callS), fromS) - fromS;
  }

  @Override
  public double keptEnergy(int station, double callS) {
    Landing pad = ((Landing) stops.get(station)).at(callS);
    return pad.ride().orElseThrow().fallbackEnergy(origin, pad.gate());
  }

  private double arrivalS(int from, Stop to, double departS) {
    Stop start = stops.get(from);
    double topMps = origin.spec().maxSpeedMps();
    double leaveS = departS;
    Vec2 position = origin.position();
    if (start instanceof Landing ground) {
      // A hop between pads would only win on the charge left at the end, and costs a flight.
      if (to instanceof Landing) {
        return Double.POSITIVE_INFINITY;
      }
      Landing pad = ground.at(departS);
      leaveS += origin.flight().takeoffS(pad.pad(), origin.layer());
      position = pad.gate();
    } else if (start instanceof Task task) {
      leaveS += task.where().endSpreadM() / topMps;
      position = task.where().at(departS, departS - task.durationS());
    }
    Vec2 velocity = start == null ? origin.velocityMps() : Vec2.ZERO;
    if (to instanceof Landing pad) {
      return leaveS
          + scheduler.travelS(origin, position, velocity, pad.gate())
          + origin.flight().landingS(pad.pad(), origin.layer());
    }
    Task task = (Task) to;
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
    return origin.mostDrainPerS(((Task) stops.get(node)).where().speedMps());
  }

  @Override
  public double climbEnergy() {
    return origin.climbEnergy();
  }

  @Override
  public double ascentEnergy(int from, int to, double departS, double startS, double finishS) {
    return EdgeClimbs.energy(origin, stops.get(from), stops.get(to), departS, startS, finishS);
  }

  @Override
  public double recorded(int from, int node, double leftS, double startS, double finishS) {
    double beginsS = continues(from, node) ? leftS : startS - Look.earlyS(origin.spec());
    return (finishS - Math.max(leftS, beginsS)) * origin.memory().perS();
  }

  /** The battery window of III-B1, applied after the look. */
  @Override
  public double energyToStation(int node, double timeS) {
    Task task = (Task) stops.get(node);
    return energyHome(origin, task.where().at(timeS, timeS - task.durationS()));
  }

  /** At most the energy from a place to any pad. */
  static double energyHome(Origin origin, Vec2 position) {
    double nearestM = Double.POSITIVE_INFINITY;
    for (Landing landing : origin.landings()) {
      nearestM = Math.min(nearestM, landing.moves() ? 0 : position.distanceTo(landing.gate()));
    }
    return nearestM / origin.spec().maxSpeedMps() * origin.travelDrainPerS();
  }
}
