package org.lomoro.executor;

import java.util.Objects;
import java.util.Optional;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.scenario.Pad;

/**
 * What an executor needs after a restart in flight, to land on its own pad with no link, and after
 * a power cut in a swap, to stay down.
 *
 * @param plan the newest plan received
 * @param action the index of its action in progress
 * @param layer the layer of the flight, or {@link Plan#NO_LAYER} on the ground
 * @param landingPad where the flight ends; empty on the ground
 * @param pad the pad whose column or way it is in, or on which it is held or rides; otherwise empty
 * @param landing whether it is on its way down that column, not up
 * @param returning whether the reserve guard has ended its plan
 * @param takenOverS when a pilot or a failsafe took it, or -1 if none has it
 * @param drainFactor its real drain over the model's, to a tenth
 * @param held whether it is coming down for a swap, or is down and has not been released
 * @param memoryUsed how much its looks have filled, rounded up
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
    double drainFactor,
    boolean held,
    double memoryUsed) {
  public static final ExecutorMemory BLANK = onGround("", 1, false, 0);

  public ExecutorMemory {
    Objects.requireNonNull(plan, "plan");
    Objects.requireNonNull(landingPad, "landingPad");
    Objects.requireNonNull(pad, "pad");
  }

  /** The memory of a vehicle that is not held, and has recorded nothing. */
  public ExecutorMemory(
      PlanId plan,
      int action,
      int layer,
      String landingPad,
      String pad,
      boolean landing,
      boolean returning,
      double takenOverS,
      double drainFactor) {
    this(
        plan,
        action,
        layer,
        landingPad,
        pad,
        landing,
        returning,
        takenOverS,
        drainFactor,
        false,
        0);
  }

  /** The last write before a power cut may be lost, so a flight to a swap counts as arrived. */
  boolean showsHold(Pads pads) {
    boolean takingOff = !pad.isEmpty() && !landing;
    return held || !takingOff && pads.named(landingPad).filter(pads::swaps).isPresent();
  }

  /** The pad to go by until the autopilot has a position again, if the vehicle was held or rode. */
  Optional<Pad> standingPad(Pads pads) {
    return pads.named(pad).filter(last -> held || pads.moves(last));
  }

  static ExecutorMemory onGround(String pad, double drainFactor, boolean held, double memoryUsed) {
    return new ExecutorMemory(
        PlanId.NONE, 0, Plan.NO_LAYER, "", pad, false, false, -1, drainFactor, held, memoryUsed);
  }
}
