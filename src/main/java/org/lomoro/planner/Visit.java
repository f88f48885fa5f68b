package org.lomoro.planner;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.geo.Vec2;

/**
 * A task with its times and the vehicle's positions.
 *
 * @param arriveS when the vehicle is at {@code entry} at the latest
 * @param startS when the task itself starts
 * @param joined whether the vehicle comes straight from a look at the same target, and so monitors
 *     from {@code arriveS}
 * @param settledS when it has moved to the side of the target on which it leaves
 */
public record Visit(
    Task task,
    double arriveS,
    double startS,
    double settledS,
    double endS,
    Vec2 entry,
    Vec2 exit,
    boolean joined) {
  /** A look's path is read at this spacing, under which the flight surface is all but even. */
  private static final double OUTLINE_M = 15;

  /** When the vehicle begins to monitor. */
  double beginS() {
    return joined ? arriveS : startS;
  }

  /** The share of its move round the target that the vehicle has made by a time. */
  double shiftedBy(double timeS) {
    double shiftS = settledS - beginS();
    return shiftS > 0 ? Math.min(1, (timeS - beginS()) / shiftS) : 1;
  }

  /** A few places along the vehicle's path in the look, from its entry to its exit. */
  List<Vec2> outline() {
    Whereabouts where = task.where();
    double beginS = beginS();
    Vec2 offsetIn = entry.minus(where.at(beginS, beginS));
    Vec2 offsetOut = exit.minus(where.at(endS, beginS));
    double lastsS = Math.max(0, endS - beginS);
    int steps = 1 + (int) (where.speedMps() * lastsS / OUTLINE_M);
    List<Vec2> places = new ArrayList<>(steps + 2);
    places.add(entry);
    for (int step = 1; step < steps; step++) {
      double timeS = beginS + lastsS * step / steps;
      places.add(where.at(timeS, beginS).plus(offsetIn.lerp(offsetOut, shiftedBy(timeS))));
    }
    places.add(exit);
    return places;
  }
}
