package org.lomoro.planner;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Purpose;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.PlannerSpec;

/**
 * The edges of the node network as Eq. 7 has them: straight flights from over one node to over the
 * next, which leave at once.
 *
 * @param intercepts whether a flight is to where its target is on arrival, and not at departure
 * @param levels N_s
 */
@Internal
public record EdgeCosts(boolean intercepts, int levels) {
  /** Far less than any step of a trace. */
  private static final double MEETING_TOLERANCE_S = 1e-4;

  /** Empty if routes are timed to leave just in time. */
  static Optional<EdgeCosts> of(PlannerSpec spec) {
    return spec.model().has(Assumption.TIMING_JUST_IN_TIME)
        ? Optional.empty()
        : Optional.of(
            new EdgeCosts(spec.model().has(Assumption.TIMING_INTERCEPT), spec.chargeLevels()));
  }

  /** A node's position p(t): a junction node stays put, and a target node moves with its target. */
  public static Vec2 placeOf(Task task, double timeS) {
    return task.purpose() == Purpose.CROSSING ? task.place() : task.where().at(timeS, timeS);
  }

  public static double flightS(Origin origin, Vec2 from, Vec2 to) {
    return origin.flight().straightS(from.distanceTo(to));
  }

  /** The end of the edge to a task. */
  public double arrivalS(Origin origin, Vec2 from, double departS, Task task) {
    return intercepts && task.purpose() != Purpose.CROSSING
        ? meetingS(origin, from, departS, task, 0)
        : departS + flightS(origin, from, placeOf(task, Math.max(departS, task.window().openS())));
  }

  /** When a vehicle can be within a reach of where the target is at the start of the look. */
  public static double meetingS(
      Origin origin, Vec2 from, double departS, Task task, double reachM) {
    double openS = task.window().openS();
    return Intercept.arrivalS(
        Math.max(departS, openS),
        openS,
        MEETING_TOLERANCE_S,
        atS -> {
          double apartM = from.distanceTo(task.where().at(atS, atS));
          return departS + origin.flight().straightS(Math.max(0, apartM - reachM));
        });
  }
}
