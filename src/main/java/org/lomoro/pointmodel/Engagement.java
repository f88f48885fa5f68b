package org.lomoro.pointmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Sortie;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Task;
import org.lomoro.planner.Visit;

/**
 * One vehicle's flights as they will be flown. That is known exactly, so it also predicts which
 * nodes will be violated (III-C).
 */
record Engagement(List<Sortie> sorties) {
  static final Engagement NONE = new Engagement(List.of());

  /** The looks that have not begun. */
  List<Task> ahead(double nowS) {
    return sorties.stream()
        .flatMap(sortie -> sortie.visits().stream())
        .filter(visit -> isAhead(visit, nowS))
        .map(Visit::task)
        .toList();
  }

  /** Those of them that will be in time, on a flight that ends with charge left. */
  List<Task> met(double nowS) {
    return sorties.stream()
        .filter(sortie -> sortie.energy() <= sortie.battery() + PointVehicle.SAME_TIME_S)
        .flatMap(sortie -> sortie.visits().stream())
        .filter(visit -> isAhead(visit, nowS) && isInTime(visit))
        .map(Visit::task)
        .toList();
  }

  /** What is left to fly from an origin, with only the looks that are to be kept. */
  Route rest(Origin origin, double nowS, Predicate<Task> kept) {
    List<Stop> stops = new ArrayList<>();
    for (Sortie sortie : sorties) {
      if (sortie.landedS() > nowS + PointVehicle.SAME_TIME_S) {
        sortie.visits().stream()
            .filter(visit -> isAhead(visit, nowS))
            .forEach(visit -> stops.add(visit.task()));
        stops.add(sortie.to());
      }
    }
    Route whole = new Route(origin, stops);
    return whole.with(whole.stopsWithout(kept.negate()));
  }

  private static boolean isAhead(Visit visit, double nowS) {
    return (visit.joined() ? visit.arriveS() : visit.startS()) > nowS + PointVehicle.SAME_TIME_S;
  }

  private static boolean isInTime(Visit visit) {
    return visit.joined()
        || visit.startS() <= visit.task().window().lastChanceS() + PointVehicle.SAME_TIME_S;
  }
}
