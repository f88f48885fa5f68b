package org.lomoro.executor;

import java.util.Objects;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;

/**
 * What an executor needs after a restart in flight, to land on its own pad with no link.
 *
 * @param plan the newest plan received
 * @param action the index of its action in progress
 * @param layer the layer of the flight, or {@link Plan#NO_LAYER} on the ground
 * @param landingPad where the flight ends; empty on the ground
 * @param pad the pad whose column or way it is in; otherwise empty
 * @param landing whether it is on its way down that column, not up
 * @param returning whether the reserve guard has ended its plan
 * @param takenOverS when a pilot or a failsafe took it, or -1 if none has it
 * @param drainFactor its real drain over the model's, to a tenth
 */
public record ExecutorMemory(
    PlanId plan,
    int action,
    int layer,
    String landingPad,
    String pad,
    boolean landing,
    boolean returning,
    double takenOverS,
    double drainFactor) {
  public static final ExecutorMemory BLANK = onGround(1);

  public ExecutorMemory {
    Objects.requireNonNull(plan, "plan");
    Objects.requireNonNull(landingPad, "landingPad");
    Objects.requireNonNull(pad, "pad");
  }

  static ExecutorMemory onGround(double drainFactor) {
    return new ExecutorMemory(PlanId.NONE, 0, Plan.NO_LAYER, "", "", false, false, -1, drainFactor);
  }
}
