package org.lomoro.planner.patrol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Pace;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Meeting;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Ride;
import org.lomoro.scenario.StationRoute;
import org.lomoro.scenario.StationRoute.Spell;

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

  /** A stand is made for with this in hand, since missing it means a wait for the next. */
  private static final double STAND_SPARE_S = 10;

  /** Of the stands within the charge, so many of the last are tried. */
  private static final int STANDS = 3;

  /** No route lasts so long, so a meeting this late is as good as any later one. */
  private static final double FAR_S = 1_800;

  /** Over hills, the way home is taken to be so much of a climb at the steepest. */
  private static final double CLIMBING_SHARE = 0.5;

  /** A gate, and the last time at which the vehicle may be there. */
  private record Way(Vec2 gate, double byS) {}

  private final Origin origin;
  private final Detours detours;
  private final List<Way> ways = new ArrayList<>();

  Homing(Origin origin, Detours detours) {
    this.origin = origin;
    this.detours = detours;
    for (Landing pad : preferred(origin)) {
      if (!pad.moves()) {
        ways.add(way(pad, landedByS(origin, pad.onwardEnergy())));
      } else if (origin.spec().isFlat()) {
        lastMeeting(pad, pad.ride().orElseThrow()).ifPresent(ways::add);
      } else {
        ways.addAll(lastStands(pad, pad.ride().orElseThrow()));
      }
    }
  }

  /** A moving station that the charge does not reach leaves the choice to the other pads. */
  static List<Landing> preferred(Origin origin) {
    Underway start = Underway.of(origin);
    List<Landing> pads =
        origin.landings().stream()
            .filter(pad -> !pad.moves() || isPaidFor(origin, meet(origin, pad, start)))
            .toList();
    double leastS = pads.stream().mapToDouble(Landing::penaltyS).min().orElse(0);
    return pads.stream().filter(pad -> pad.penaltyS() <= leastS + LAST_RESORT_S).toList();
  }

  private static Meeting meet(Origin origin, Landing pad, Underway from) {
    return pad.meet(origin, from.position(), from.velocityMps(), from.timeS());
  }

  private static boolean isPaidFor(Origin origin, Meeting meeting) {
    return meeting.landedS() <= landedByS(origin, meeting.keptEnergy());
  }

  /** When its charge is down to so much above its floor. */
  static double landedByS(Origin origin, double keptEnergy) {
    double spare =
        origin.energy().battery() - origin.energy().floor() - keptEnergy - climbEnergy(origin);
    return origin.travelDrainPerS() > 0
        ? origin.timeS() + spare / origin.travelDrainPerS()
        : Double.POSITIVE_INFINITY;
  }

  /** What the take-off that it is yet to make costs beyond level flight. */
  static double climbEnergy(Origin origin) {
    return origin.airborne() ? 0 : origin.climbEnergy();
  }

  private Way way(Landing pad, double landedS) {
    return new Way(
        pad.gate(), beforeClimbsS(landedS) - origin.flight().landingS(pad.pad(), origin.layer()));
  }

  /** A time by the level drain, brought forward as if it climbed for half of the way. */
  private double beforeClimbsS(double levelS) {
    double climbsPerS =
        CLIMBING_SHARE * origin.flight().mostAscentPerS() * origin.energy().drainFactor();
    return climbsPerS == 0 || Double.isInfinite(levelS)
        ? levelS
        : origin.timeS()
            + (levelS - origin.timeS())
                * origin.travelDrainPerS()
                / (origin.travelDrainPerS() + climbsPerS);
  }

  /** The last time at which it can land there and still have the charge for a fixed pad. */
  private double lastLandingS(Landing there, Ride ride) {
    return landedByS(
        origin, Math.max(there.onwardEnergy(), ride.fallbackEnergy(origin, there.gate())));
  }

  /** A vehicle that could make an earlier meeting could follow the station to this one. */
  private Optional<Way> lastMeeting(Landing pad, Ride ride) {
    for (double timeS = searchFromS(pad, ride);
        timeS > origin.timeS();
        timeS -= ride.stepS(origin)) {
      Landing there = pad.at(timeS);
      if (timeS <= lastLandingS(there, ride)) {
        return Optional.of(way(there, timeS));
      }
    }
    return Optional.empty();
  }

  private List<Way> lastStands(Landing pad, Ride ride) {
    List<Way> stands = new ArrayList<>();
    StationRoute timetable = ride.timetable();
    double endS = searchFromS(pad, ride);
    for (Spell spell = timetable.spellFrom(origin.timeS());
        spell.fromS() < endS;
        spell = timetable.next(spell)) {
      Landing there = pad.at(spell.fromS());
      double byS = Math.min(spell.untilS(), lastLandingS(there, ride));
      if (ride.landingFromS(origin, pad, spell.fromS()) <= byS) {
        stands.add(way(there, byS - STAND_SPARE_S));
      }
    }
    return stands.subList(Math.max(0, stands.size() - STANDS), stands.size());
  }

  /** The end of the charge, unless that is too far off to matter to a route. */
  private double searchFromS(Landing pad, Ride ride) {
    double farS = origin.timeS() + Math.max(FAR_S, ride.timetable().periodS());
    return Math.min(farS, landedByS(origin, pad.onwardEnergy()));
  }

  /** Roughly, and allowing for a turn about. The plan itself is timed exactly. */
  boolean canReturnFrom(Underway state) {
    Pace pace = origin.flight().pace();
    for (Way way : ways) {
      double wayM =
          state.position().distanceTo(way.gate) + detours.extraM(state.position(), way.gate);
      double levelS =
          state.timeS() + wayM / pace.speedMps() + RAMPS * pace.speedMps() / pace.accelMps2();
      if (levelS <= way.byS && fitsOverSlopes(state.position(), way, way.byS - levelS, wayM)) {
        return true;
      }
    }
    return false;
  }

  /** The slopes are looked at only if the slowest of them could use up the time that is spare. */
  private boolean fitsOverSlopes(Vec2 from, Way way, double spareS, double wayM) {
    FlightModel flight = origin.flight();
    return wayM / flight.slopes().slowestMps() <= spareS
        || detours.slopesS(flight, from, way.gate) <= spareS;
  }
}
