package org.lomoro.planner;

import java.util.List;
import org.lomoro.input.Internal;
import org.lomoro.mission.Action;

/**
 * The places that a vehicle on patrol is to pass, before it lands.
 *
 * @param legs the flight to each of the first turnpoints, which is as much as the vehicle is sent
 */
@Internal
public record PatrolRoute(List<Turnpoint> turnpoints, List<Action.Travel> legs) {
  public static final PatrolRoute NONE = new PatrolRoute(List.of(), List.of());

  public boolean isEmpty() {
    return legs.isEmpty();
  }

  /** What is left of it at a time. */
  public PatrolRoute from(double timeS) {
    int flown = (int) legs.stream().takeWhile(leg -> leg.endS() <= timeS).count();
    return new PatrolRoute(
        turnpoints.subList(flown, turnpoints.size()), legs.subList(flown, legs.size()));
  }
}
