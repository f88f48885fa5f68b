package org.lomoro.mission;

import java.util.List;
import java.util.Optional;

/**
 * All that one vehicle is to do. It replaces any earlier plan, and always ends on a pad.
 *
 * @param layer the cruising layer lent to this vehicle, or {@link #NO_LAYER} if it does not fly
 * @param resumedS when the operator last resumed this vehicle, or -1; only a resume later than a
 *     pilot's takeover lets the executor take the vehicle back
 * @param actions empty to stay on the ground
 */
public record Plan(
    String vehicle, PlanId id, double issuedS, int layer, double resumedS, List<Action> actions) {
  public static final int NO_LAYER = -1;

  public Plan {
    actions = List.copyOf(actions);
  }

  /** The pad of the last landing, if the plan flies at all. */
  public Optional<String> finalPad() {
    for (int i = actions.size() - 1; i >= 0; i--) {
      if (actions.get(i) instanceof Action.Travel travel && travel.lands()) {
        return Optional.of(travel.pad());
      }
    }
    return Optional.empty();
  }
}
