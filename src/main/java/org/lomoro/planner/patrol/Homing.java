package org.lomoro.planner.patrol;

import java.util.List;
import org.lomoro.mission.Pace;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;

/** The pads that one vehicle's patrol may end on, and by when it must be on each. */
final class Homing {
  /**
   * A pad with a penalty so much above the least is a last resort, which a patrol does not plan on.
   */
  private static final double LAST_RESORT_S = 100;

  /**
   * A turn about and the final stop take this many changes of speed, beyond the straight flight.
   */
  private static final double RAMPS = 3;

  private final Origin origin;
  private final Detours detours;
  private final List<Landing> landings;
  private final double[] atGatesByS;

  Homing(Origin origin, Detours detours) {
    this.origin = origin;
    this.detours = detours;
    landings = preferred(origin);
    atGatesByS =
        landings.stream()
            .mapToDouble(
                pad -> landedByS(origin, pad) - origin.flight().landingS(pad.pad(), origin.layer()))
            .toArray();
  }

  static List<Landing> preferred(Origin origin) {
    double leastS = origin.landings().stream().mapToDouble(Landing::penaltyS).min().orElse(0);
    return origin.landings().stream()
        .filter(pad -> pad.penaltyS() <= leastS + LAST_RESORT_S)
        .toList();
  }

  /** When its charge is down to what it must land with. */
  static double landedByS(Origin origin, Landing pad) {
    double spare = origin.energy().battery() - origin.energy().floor() - pad.onwardEnergy();
    return origin.travelDrainPerS() > 0
        ? origin.timeS() + spare / origin.travelDrainPerS()
        : Double.POSITIVE_INFINITY;
  }

  /** Roughly, and allowing for a turn about. The plan itself is timed exactly. */
  boolean canReturnFrom(Underway state) {
    Pace pace = origin.flight().pace();
    for (int i = 0; i < atGatesByS.length; i++) {
      double wayM =
          state.position().distanceTo(landings.get(i).gate())
              + detours.extraM(state.position(), landings.get(i).gate());
      if (state.timeS() + wayM / pace.speedMps() + RAMPS * pace.speedMps() / pace.accelMps2()
          <= atGatesByS[i]) {
        return true;
      }
    }
    return false;
  }
}
