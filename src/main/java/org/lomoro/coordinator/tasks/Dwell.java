package org.lomoro.coordinator.tasks;

import java.util.List;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.mission.Purpose;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Visit;

/**
 * Keeps a vehicle with its target instead of waiting at the next one. That sharpens a noisy
 * forecast and puts off the revisit, for no more flight. The look grows by short steps, so that the
 * vehicle is soon free if it is needed.
 */
final class Dwell {
  /** The wait ahead must hold this many steps, so that one more leaves some of it in hand. */
  private static final double STEPS_IN_HAND = 1.5;

  private Dwell() {}

  /** Until when the vehicle should stay with the target that it watches; {@code nowS} if not. */
  static double untilS(FleetVehicle vehicle, Margins margins, double nowS) {
    List<Visit> visits =
        vehicle.schedule().map(schedule -> schedule.sorties().get(0).visits()).orElse(List.of());
    if (visits.size() < 2 || !visits.get(0).joined() || visits.get(1).joined()) {
      return nowS;
    }
    Visit current = visits.get(0);
    if (!current.task().target().equals(vehicle.watching())) {
      return nowS;
    }
    double stepS = margins.lookS();
    double waitS = visits.get(1).startS() - visits.get(1).arriveS();
    if (current.endS() < nowS + stepS / 2 && waitS > STEPS_IN_HAND * stepS + margins.lagS()) {
      return current.endS() + stepS;
    }
    boolean staying =
        current.task().purpose() == Purpose.REVISIT && current.task().window().limitS() < nowS;
    return staying ? current.endS() : nowS;
  }
}
