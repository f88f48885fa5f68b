package org.lomoro.coordinator.tasks;

import java.util.List;
import org.lomoro.planner.Task;
import org.lomoro.roads.Lane;
import org.lomoro.tracking.Forecast;

/** The look that spans one target's next crossing, and the escort after it. */
final class CrossingTasks {
  private final Escort escort;
  private final LongLook longLook;

  /** The response time on which the escort after the crossing at this lane's end is booked. */
  private double responseS;

  private int responseLane = -1;

  CrossingTasks(Escort escort, LongLook longLook) {
    this.escort = escort;
    this.longLook = longLook;
  }

  /** The pieces in order, of which the first must also meet a revisit's deadline. */
  List<Task> of(LookContext look, double dueS) {
    return look.crossingInView().map(crossing -> pieces(look, crossing, dueS)).orElse(List.of());
  }

  /**
   * The response time for the escort after a crossing. It does not grow once the crossing is near:
   * a longer look might not fit its vehicle's plan, and no other could come in time for the
   * crossing.
   */
  double steadyResponseS(Lane lane, double reckonedS, boolean near) {
    responseS = near && lane.index() == responseLane ? Math.min(responseS, reckonedS) : reckonedS;
    responseLane = lane.index();
    return responseS;
  }

  private List<Task> pieces(LookContext look, Forecast.Crossing crossing, double dueS) {
    double sliceS = look.margins().sliceS();
    double fromS = LongLook.startS(look, dueS);
    double reckonedS =
        look.responses().responseS(crossing.lane().shape().end(), look.entry().maxSpeedMps());
    double reliefS = steadyResponseS(crossing.lane(), reckonedS, fromS < look.nowS() + reckonedS);
    double holdS =
        Math.max(escort.holdS(crossing, look.entry(), reliefS), Math.min(reliefS, look.learnS()));
    double heldS = LongLook.knownS(look) + holdS;
    // A relief can only take over where a piece starts, so an escort that waits for one ends there.
    double endS = holdS < reliefS ? heldS : Math.ceil(heldS / sliceS) * sliceS;
    return longLook.pieces(look, fromS, endS, holdS > 0, Double.NEGATIVE_INFINITY);
  }
}
