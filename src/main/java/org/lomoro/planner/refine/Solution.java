package org.lomoro.planner.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Look;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Stopovers;
import org.lomoro.planner.Task;

/** Routes being changed, with cheapest insertion and one level of undo. */
final class Solution {
  /** A sortie of its own loses about this much to its margins. */
  private static final double LONE_SLACK_S = 1;

  /** What bringing one more vehicle into use must gain, as a share of T_h. */
  private static final double FRESH_SHARE = 0.25;

  /** What changing a vehicle's next look must gain, as a share of T_h. */
  private static final double CHURN_SHARE = 0.02;

  /** What a stopover must gain, in seconds. */
  private static final double STOPOVER_S = 0.5;

  /** Few routes of an ample fleet are this long. */
  private static final int STOPS_PER_EVALUATION = 16;

  private final Scheduler scheduler;
  private final BooleanSupplier mustStop;
  private final BoundedRoute[] drafts;
  private final Stop[] firstStops;
  private final Map<Task, Integer> owners = new HashMap<>();

  /** Vehicles on the ground, by site, type and whether they are held: the readiest first. */
  private final List<int[]> pools = new ArrayList<>();

  private final Map<Integer, BoundedRoute> undo = new LinkedHashMap<>();
  private final List<Stop> trial = new ArrayList<>();
  private double costS;
  private long evaluations;

  private int bestVehicle;
  private double bestAddedS;
  private double bestCostS;
  private List<Stop> bestStops;

  /** Once {@code mustStop} is true, nothing more fits anywhere. */
  Solution(Scheduler scheduler, List<Route> routes, BooleanSupplier mustStop) {
    this.scheduler = scheduler;
    this.mustStop = mustStop;
    drafts = new BoundedRoute[routes.size()];
    firstStops = new Stop[routes.size()];
    Map<Object, List<Integer>> grounded = new LinkedHashMap<>();
    for (int i = 0; i < drafts.length; i++) {
      Route route = routes.get(i);
      firstStops[i] = route.stops().isEmpty() ? null : route.stops().get(0);
      put(i, new BoundedRoute(route, price(i, route.origin(), route.stops())));
      if (!route.origin().airborne()) {
        Origin origin = route.origin();
        Object kind = List.of(origin.ground().get().pad().site(), origin.type(), origin.isHeld());
        grounded.computeIfAbsent(kind, key -> new ArrayList<>()).add(i);
      }
    }
    Comparator<Origin> readiest =
        Comparator.comparingDouble((Origin origin) -> Math.max(origin.timeS(), origin.heldUntilS()))
            .thenComparingDouble(origin -> -origin.energy().battery())
            .thenComparing(Origin::fresh);
    for (List<Integer> pool : grounded.values()) {
      pool.sort(Comparator.comparing(i -> routes.get(i).origin(), readiest));
      pools.add(pool.stream().mapToInt(i -> i).toArray());
    }
  }

  double costS() {
    return costS;
  }

  /** How many routes have been timed, a long one counting as several. */
  long evaluations() {
    return evaluations;
  }

  int size() {
    return drafts.length;
  }

  Route route(int vehicle) {
    return drafts[vehicle].route;
  }

  List<Route> routes() {
    return Arrays.stream(drafts).map(draft -> draft.route).toList();
  }

  /** The vehicle that has a task; -1 if none has. */
  int owner(Task task) {
    return owners.getOrDefault(task, -1);
  }

  /** Makes the changes so far final. */
  void commit() {
    undo.clear();
  }

  /** Goes back to the last commit. */
  void rollBack() {
    undo.forEach(this::put);
    undo.clear();
  }

  /** Gives a vehicle another route, if it can fly it. */
  boolean replace(int vehicle, Route route) {
    double newCostS = price(vehicle, route.origin(), route.stops());
    if (newCostS < Double.POSITIVE_INFINITY) {
      set(vehicle, new BoundedRoute(route, newCostS));
    }
    return newCostS < Double.POSITIVE_INFINITY;
  }

  /** Takes tasks from a vehicle, unless what is left could not be flown. */
  boolean remove(int vehicle, Predicate<Task> gone) {
    Route route = route(vehicle);
    return replace(vehicle, route.with(route.stopsWithout(gone)));
  }

  /**
   * Puts a task where it adds least, if it fits anywhere.
   *
   * @param skip says which vehicles to pass over
   */
  boolean insert(Task task, IntPredicate skip) {
    return insert(List.of(task), skip);
  }

  /** The same for the pieces of one look, which go to one vehicle together. */
  boolean insert(List<Task> look, IntPredicate skip) {
    if (mustStop.getAsBoolean()) {
      return false;
    }
    bestAddedS = Double.POSITIVE_INFINITY;
    double aloneS = Double.POSITIVE_INFINITY;
    for (int[] pool : pools) {
      tryPool(look, pool, skip);
    }
    for (int vehicle = 0; vehicle < drafts.length; vehicle++) {
      if (busy(vehicle) && !skip.test(vehicle)) {
        tryPositions(look, vehicle);
      }
    }
    for (int vehicle = 0; vehicle < drafts.length; vehicle++) {
      if ((busy(vehicle) || mustHop(look, route(vehicle).origin())) && !skip.test(vehicle)) {
        aloneS =
            aloneS < Double.POSITIVE_INFINITY
                ? aloneS
                : leastAloneS(look.get(0), route(vehicle).origin());
        if (bestAddedS <= aloneS) {
          break;
        }
        tryStopovers(look, vehicle);
      }
    }
    if (bestAddedS == Double.POSITIVE_INFINITY) {
      return false;
    }
    set(bestVehicle, new BoundedRoute(route(bestVehicle).with(bestStops), bestCostS));
    return true;
  }

  /** Tries the readiest idle vehicle, and each after it that has more room in its memory. */
  private void tryPool(List<Task> look, int[] pool, IntPredicate skip) {
    double leastUsed = Double.POSITIVE_INFINITY;
    for (int i = 0; i < pool.length && leastUsed > 0; i++) {
      Route route = route(pool[i]);
      double used = route.origin().memory().used();
      if (route.stops().isEmpty() && used < leastUsed && !skip.test(pool[i])) {
        tryPositions(look, pool[i]);
        leastUsed = used;
      }
    }
  }

  /** Whether a vehicle on the ground may lack room for a look, on a pad that will give it none. */
  private static boolean mustHop(List<Task> look, Origin origin) {
    if (origin.memory().used() == 0 || origin.ground().orElseThrow().offloads()) {
      return false;
    }
    double startS = look.get(0).window().openS();
    double lookS = look.get(look.size() - 1).endS(startS) - startS + Look.earlyS(origin.spec());
    return origin.memory().lookingS() < lookS;
  }

  private boolean busy(int vehicle) {
    return !route(vehicle).stops().isEmpty() || route(vehicle).origin().airborne();
  }

  /**
   * About the cost of a sortie for this task alone from its nearest station. Stopovers are tried
   * only if nothing else is as cheap. It has no discount, as trying more of them measures no
   * better.
   */
  private double leastAloneS(Task task, Origin origin) {
    Landing nearest = scheduler.bestLanding(origin, task.place(), false);
    double reachM = scheduler.vantages().reachM(origin, task);
    double legM = Math.max(0, nearest.gate().distanceTo(task.place()) - reachM);
    double flightS =
        2 * origin.flight().straightS(legM)
            + task.durationS()
            + LONE_SLACK_S
            + origin.flight().takeoffS(nearest.pad(), origin.layer())
            + origin.flight().landingS(nearest.pad(), origin.layer());
    return scheduler.costS(flightS, flightS * origin.travelDrainPerS() + origin.climbEnergy());
  }

  private void tryPositions(List<Task> look, int vehicle) {
    BoundedRoute draft = drafts[vehicle];
    Task first = look.get(0);
    Task last = look.get(look.size() - 1);
    for (int position = 0; position <= draft.route.stops().size(); position++) {
      if (draft.mayLast(last, position)
          && draft.mayFit(first, position)
          && (last == first || draft.mayFit(last, position))) {
        consider(vehicle, position, null, look, null);
      }
    }
  }

  /** Tries the look as a sortie of its own, after the route or before it. */
  private void tryStopovers(List<Task> look, int vehicle) {
    BoundedRoute draft = drafts[vehicle];
    Origin origin = draft.route.origin();
    List<Stop> stops = draft.route.stops();
    Task task = look.get(0);
    if (draft.mayFit(task, stops.size())) {
      Vec2 end =
          stops.isEmpty() ? origin.position() : BoundedRoute.placeOf(stops.get(stops.size() - 1));
      for (Landing via : Stopovers.between(origin, end, task.place(), task.window().closeS())) {
        consider(vehicle, stops.size(), via, look, null);
      }
    }
    if (!stops.isEmpty() && stops.get(0) instanceof Task first && draft.mayFit(task, 0)) {
      for (Landing via :
          Stopovers.between(origin, task.place(), first.place(), task.window().closeS())) {
        consider(vehicle, 0, null, look, via);
      }
    }
  }

  /** Times the look at a position, between stopovers that are null if there is none. */
  private void consider(int vehicle, int position, Landing before, List<Task> look, Landing after) {
    BoundedRoute draft = drafts[vehicle];
    List<Stop> stops = draft.route.stops();
    trial.clear();
    for (int i = 0; i <= stops.size(); i++) {
      if (i == position) {
        if (before != null) {
          trial.add(before);
        }
        for (int piece = 0; piece < look.size(); piece++) {
          trial.add(look.get(piece));
        }
        if (after != null) {
          trial.add(after);
        }
      }
      if (i < stops.size()) {
        trial.add(stops.get(i));
      }
    }
    double newCostS = price(vehicle, draft.route.origin(), trial);
    if (newCostS - draft.costS < bestAddedS) {
      bestAddedS = newCostS - draft.costS;
      bestCostS = newCostS;
      bestVehicle = vehicle;
      bestStops = List.copyOf(trial);
    }
  }

  private double price(int vehicle, Origin origin, List<Stop> stops) {
    evaluations += 1 + stops.size() / STOPS_PER_EVALUATION;
    double priceS = scheduler.costS(origin, stops);
    if (stops.isEmpty() || priceS == Double.POSITIVE_INFINITY) {
      return priceS;
    }
    for (Stop stop : stops) {
      priceS += stop instanceof Landing ? STOPOVER_S : 0;
    }
    priceS += origin.fresh() ? FRESH_SHARE * scheduler.horizonS() : 0;
    return priceS + (stops.get(0) == firstStops[vehicle] ? 0 : CHURN_SHARE * scheduler.horizonS());
  }

  private void set(int vehicle, BoundedRoute draft) {
    undo.putIfAbsent(vehicle, drafts[vehicle]);
    put(vehicle, draft);
  }

  private void put(int vehicle, BoundedRoute draft) {
    BoundedRoute old = drafts[vehicle];
    if (old != null) {
      costS -= old.costS;
      for (Stop stop : old.route.stops()) {
        if (stop instanceof Task task) {
          owners.remove(task, vehicle);
        }
      }
    }
    drafts[vehicle] = draft;
    costS += draft.costS;
    for (Stop stop : draft.route.stops()) {
      if (stop instanceof Task task) {
        owners.put(task, vehicle);
      }
    }
  }
}
