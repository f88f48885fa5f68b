package org.lomoro.planner.refine;

import java.util.Arrays;
import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Task;
import org.lomoro.planner.Window;

/**
 * A route with its cost and the bounds that rule out most insertions in constant time. Immutable.
 */
final class BoundedRoute {
  final Route route;
  final double costS;

  /**
   * Before each position: the earliest that the vehicle is free, and the latest that the rest can
   * start.
   */
  private final double[] freeS;

  private final double[] dueS;

  /**
   * Of the sortie around each position: the latest that it can start, and the earliest that it can
   * end.
   */
  private final double[] leavesByS;

  private final double[] endsAfterS;

  private final double enduranceS;

  BoundedRoute(Route route, double costS) {
    this.route = route;
    this.costS = costS;
    Origin origin = route.origin();
    List<Stop> stops = route.stops();
    int count = stops.size();
    freeS = new double[count + 1];
    dueS = new double[count + 1];
    leavesByS = new double[count + 1];
    endsAfterS = new double[count + 1];
    enduranceS =
        (origin.spec().battery() - origin.energy().floor())
            / Math.min(
                origin.waitDrainPerS(),
                origin.spec().leastDrainPerS() * origin.energy().drainFactor());
    freeS[0] = Math.max(origin.timeS(), origin.heldUntilS());
    double leavesS =
        origin.airborne()
            ? origin.timeS() - enduranceS * (1 - share(origin))
            : Double.POSITIVE_INFINITY;
    int first = 0;
    for (int i = 0; i <= count; i++) {
      Stop stop = i < count ? stops.get(i) : null;
      if (stop instanceof Task task) {
        freeS[i + 1] =
            Math.max(task.untilS(), freeS[i] + leastS(i == 0 ? null : stops.get(i - 1), task));
        leavesS = Math.min(leavesS, task.window().limitS());
      } else {
        Arrays.fill(leavesByS, first, i + 1, leavesS);
        Arrays.fill(endsAfterS, first, i + 1, i > first ? freeS[i] : Double.NEGATIVE_INFINITY);
        first = i + 1;
        leavesS = Double.POSITIVE_INFINITY;
        if (stop != null) {
          freeS[i + 1] = freeS[i] + leastS(i == 0 ? null : stops.get(i - 1), stop);
        }
      }
    }
    dueS[count] = Double.POSITIVE_INFINITY;
    for (int i = count - 1; i >= 0; i--) {
      boolean last = i + 1 == count;
      double onwardS =
          last ? Double.POSITIVE_INFINITY : dueS[i + 1] - leastS(stops.get(i), stops.get(i + 1));
      boolean joinedOn = !last && joins(stops.get(i), stops.get(i + 1));
      dueS[i] =
          stops.get(i) instanceof Task task
              ? Math.min(task.window().limitS(), joinedOn ? Double.POSITIVE_INFINITY : onwardS)
              : onwardS;
    }
  }

  private static double share(Origin origin) {
    return (origin.energy().battery() - origin.energy().floor())
        / (origin.spec().battery() - origin.energy().floor());
  }

  /** False only if the task cannot go before this position, even with a landing on either side. */
  boolean mayFit(Task task, int position) {
    List<Stop> stops = route.stops();
    Stop before = position == 0 ? null : stops.get(position - 1);
    double startS = freeS[position];
    if (!joins(before, task)) {
      if (startS > task.window().limitS()) {
        return false;
      }
      startS += leastS(before, task);
      if (startS > task.window().limitS()) {
        return false;
      }
    }
    if (position == stops.size() || joins(task, stops.get(position))) {
      return true;
    }
    double endS = Math.max(startS, task.untilS());
    return endS <= dueS[position] && endS + leastS(task, stops.get(position)) <= dueS[position];
  }

  /** False only if the sortie around this position would outlast a battery with the task in it. */
  boolean mayLast(Task task, int position) {
    double limitS = Math.max(task.window().limitS(), route.origin().timeS());
    return Math.max(endsAfterS[position], task.untilS()) - Math.min(leavesByS[position], limitS)
        <= enduranceS + task.durationS();
  }

  private boolean joins(Stop before, Stop after) {
    return after instanceof Task task
        && (before == null
            ? route.origin().watching().equals(task.target())
            : before instanceof Task other && task.continues(other));
  }

  /** At most the flight between two stops, of which the first is null for the origin. */
  private double leastS(Stop before, Stop after) {
    if (joins(before, after) || rides(before) || rides(after)) {
      return 0;
    }
    Vec2 from = before == null ? route.origin().position() : placeOf(before);
    return Math.max(0, from.distanceTo(placeOf(after)) - slopM(before) - slopM(after))
        / route.origin().spec().maxSpeedMps();
  }

  /**
   * Whether a stop, or the origin if it is null, is on a moving station, and so at no one place.
   */
  private boolean rides(Stop stop) {
    Stop at = stop == null ? route.origin().ground().orElse(null) : stop;
    return at instanceof Landing landing && landing.moves();
  }

  static Vec2 placeOf(Stop stop) {
    return stop instanceof Task task ? task.place() : ((Landing) stop).gate();
  }

  /** How far from its place the vehicle may be at a stop. */
  private double slopM(Stop stop) {
    if (stop instanceof Task task) {
      Window window = task.window();
      double spanS =
          Math.max(
              window.closeS() - Math.max(window.openS(), route.origin().timeS()),
              task.endS(window.limitS()) - window.closeS());
      return route.origin().sightM() + task.where().speedMps() * Math.min(spanS, 1e6);
    }
    return 0;
  }
}
