package org.lomoro.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;

/**
 * Times one route by {@link EdgeCosts}. A route names its stations and not its charging nodes, so
 * this finds the levels with which it ends soonest, and then with most charge, as Alg. 3 does.
 */
final class EdgeTiming {
  private static final Comparator<Progress> BEST_FIRST =
      Comparator.comparingDouble(Progress::timeS).thenComparingDouble(done -> -done.battery());

  /**
   * The vehicle after some of its sorties.
   *
   * @param pad null in the air
   * @param last null before the first
   */
  private record Progress(
      Progress before, Sortie last, Landing pad, double timeS, double battery, double costS) {}

  private final Scheduler scheduler;
  private final EdgeCosts costs;
  private final Origin origin;
  private final List<Stop> stops;

  EdgeTiming(Scheduler scheduler, EdgeCosts costs, Origin origin, List<Stop> stops) {
    this.scheduler = scheduler;
    this.costs = costs;
    this.origin = origin;
    this.stops = stops;
  }

  /** The route's cost, or infinity. Adds its sorties last first, unless the list is null. */
  double costS(List<Sortie> sorties) {
    Landing ground = origin.ground().orElse(null);
    List<Progress> front =
        List.of(new Progress(null, null, ground, origin.timeS(), origin.energy().battery(), 0));
    int from = 0;
    while (from < stops.size() && !front.isEmpty()) {
      int to = from;
      while (to < stops.size() && stops.get(to) instanceof Task) {
        to++;
      }
      front = extend(front, from, to);
      from = to + 1;
    }
    if (front.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    for (Progress at = front.get(0); sorties != null && at.last != null; at = at.before) {
      sorties.add(at.last);
    }
    return front.get(0).costS;
  }

  /** One more sortie after each charging node. Keeps those that none dominates, best first. */
  private List<Progress> extend(List<Progress> front, int from, int to) {
    double full = origin.spec().battery();
    double perLevel = (full - origin.energy().floor()) / costs.levels();
    List<Progress> flown = new ArrayList<>();
    for (Progress start : front) {
      int levels = start.pad != null && start.pad.stopover() ? costs.levels() : 0;
      for (int level = 0; level <= levels; level++) {
        double battery = Math.min(full, start.battery + level * perLevel);
        double stayS = level == 0 ? 0 : start.pad.replenishment().stayS(battery - start.battery);
        fly(start, start.timeS + stayS, battery, from, to).ifPresent(flown::add);
        if (battery == full) {
          break;
        }
      }
    }
    flown.sort(BEST_FIRST);
    List<Progress> kept = new ArrayList<>();
    for (Progress one : flown) {
      if (kept.isEmpty() || one.battery > kept.get(kept.size() - 1).battery) {
        kept.add(one);
      }
    }
    return kept;
  }

  /** Flies the tasks in {@code [from, to)}, and lands at {@code to} or on the nearest station. */
  private Optional<Progress> fly(Progress start, double departS, double battery, int from, int to) {
    Vec2 place = start.pad == null ? origin.position() : start.pad.gate();
    double timeS = departS;
    double energy = 0;
    double freeS = 0;
    List<Visit> visits = new ArrayList<>(to - from);
    for (Stop stop : stops.subList(from, to)) {
      Task task = (Task) stop;
      double arriveS = costs.arrivalS(origin, place, timeS, task);
      if (arriveS > task.window().limitS() + Scheduler.EPSILON) {
        return Optional.empty();
      }
      double startS = Math.max(arriveS, task.window().openS());
      double endS = task.endS(startS);
      energy +=
          (arriveS - timeS) * origin.travelDrainPerS()
              + (startS - arriveS) * origin.waitDrainPerS()
              + (endS - startS) * origin.mostDrainPerS(task.where().speedMps());
      freeS += origin.spec().freeWaiting() ? startS - arriveS : 0;
      place = EdgeCosts.placeOf(task, endS);
      timeS = endS;
      Vec2 entry = EdgeCosts.placeOf(task, startS);
      visits.add(new Visit(task, arriveS, startS, startS, endS, entry, place, false));
    }
    Landing pad =
        to < stops.size() ? (Landing) stops.get(to) : scheduler.bestLanding(origin, place, true);
    double homeS = EdgeCosts.flightS(origin, place, pad.gate());
    double landedS = timeS + homeS;
    energy += homeS * origin.travelDrainPerS();
    if (battery - energy < origin.energy().floor() - Scheduler.EPSILON) {
      return Optional.empty();
    }
    Sortie sortie =
        new Sortie(Optional.ofNullable(start.pad), departS, battery, visits, pad, landedS, energy);
    double costS = start.costS + scheduler.costS(landedS - departS - freeS, energy);
    return Optional.of(new Progress(start, sortie, pad, landedS, battery - energy, costS));
  }
}
