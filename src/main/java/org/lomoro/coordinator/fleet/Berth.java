package org.lomoro.coordinator.fleet;

import java.util.Optional;
import org.lomoro.input.Internal;

/**
 * What its station means for a vehicle on the ground.
 *
 * @param swap the swap for which it is held
 * @param overdue whether that is so late that no plan counts on the vehicle
 * @param wantsPack whether it was released with too little charge to fly, and must be held again
 * @param marooned whether it rides a station that cannot be trusted to stand for a take-off
 */
@Internal
public record Berth(Optional<SwapStop> swap, boolean overdue, boolean wantsPack, boolean marooned) {
  static final Berth FREE = new Berth(Optional.empty(), false, false, false);

  /** Whether it is held, and expected back: switched off or not, it can be planned for. */
  boolean isExpected() {
    return swap.isPresent() && !overdue;
  }
}
