package org.lomoro.mission;

import org.lomoro.input.Internal;

/** When a vehicle's memory fills. */
@Internal
public final class Looking {
  private Looking() {}

  /**
   * It fills while the vehicle monitors a target, and while it cruises with a patrolled target in
   * sight. Several targets at once fill it no faster than one.
   */
  public static boolean fillsMemory(VehicleState state, boolean patrolledInSight) {
    return state == VehicleState.MONITOR || state.cruising() && patrolledInSight;
  }
}
