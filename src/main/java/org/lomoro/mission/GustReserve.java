package org.lomoro.mission;

import java.util.function.DoubleFunction;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.VehicleSpec;

/**
 * The braking that one vehicle keeps in hand near fences and columns, for the stated gust.
 *
 * <p>A gust gives a vehicle some speed u before its tracker has learnt the new wind. If its course
 * leaves an acceleration s unused, shedding that speed takes it u² / 2s off the course. So a course
 * brakes and turns at the share of its pace for which that overrun fits the room that is there.
 * Immutable and safe to share between threads.
 */
@Internal
public final class GustReserve {
  // The next four bound what the tracker does with the simulated quadrotor; GustTest flies it.

  /** For how long a gust's push adds speed, in effect, before the tracker has made up for it. */
  private static final double UNANSWERED_S = 0.42;

  /** The speed that a vehicle carries into a turn or a stop in any case, as it tilts late. */
  private static final double LAG_MPS = 0.3;

  /** How far a push of 1 m/s² moves a vehicle that has all its acceleration to spare. */
  private static final double YIELD_S2 = 0.4;

  /** The same for a vehicle that its autopilot lands by itself. */
  private static final double LANDING_YIELD_S2 = 0.75;

  /** A gentler pace than this frees little more, and stops would take minutes. */
  private static final double LEAST_SHARE = 0.25;

  /** The least step by which a course is searched for its nearest approach. */
  private static final double STEP_M = 0.25;

  private final Airspace airspace;
  private final Pace pace;
  private final double mostAccelMps2;
  private final double pushMps2;
  private final double driftM;

  /** The overrun times the acceleration to spare: u² / 2. */
  private final double sheddingM2ps2;

  /** The overrun that the margins beyond legal airspace have room for. */
  private final double roomM;

  /** Beyond this distance from every fence and keep-out, the full pace has enough in hand. */
  private final double nearM;

  public GustReserve(VehicleSpec vehicle, Airspace airspace) {
    this.airspace = airspace;
    pace = Pace.of(vehicle, airspace);
    mostAccelMps2 = vehicle.maxAccelMps2();
    pushMps2 =
        AutopilotModel.DRAG_PER_S * FlightProfile.of(vehicle).clearances(airspace.spec()).gustMps();
    driftM = YIELD_S2 * pushMps2;
    sheddingM2ps2 = Math.pow(LAG_MPS + UNANSWERED_S * pushMps2, 2) / 2;
    // An allowance above the default is for the vehicle's own errors, which a gust adds to.
    double allowanceM = airspace.spec().horizontalAllowanceM();
    roomM = Math.min(allowanceM, Math.max(AirspaceSpec.DEFAULT_ALLOWANCE_M, driftM));
    boolean needed = pushMps2 > 0 && !airspace.isOpen();
    nearM = needed ? Math.max(0, overrunM(1) - roomM) : 0;
  }

  /** The least horizontal allowance within which this vehicle can be held against the gust. */
  public double leastAllowanceM() {
    // A column keeps a metre more than the allowance from every fence.
    double descentM = LANDING_YIELD_S2 * pushMps2 - Areas.TOLERATED_SLACKS * airspace.slackM();
    return Math.max(Math.max(driftM, descentM), overrunM(LEAST_SHARE));
  }

  /** The share of its pace at which a course may brake or turn right beside an obstacle. */
  public double leastShare() {
    return shareWith(0);
  }

  /** The share of its pace at which a course may brake to rest at a place. */
  double shareAt(Vec2 place) {
    return nearM == 0 ? 1 : shareWith(airspace.clearanceM(place, nearM));
  }

  /**
   * The course at the full pace if that stays far from every obstacle, and otherwise at the least.
   *
   * @param atShare makes a course from {@code start}, at a share of the pace
   */
  public Course briskest(Vec2 start, DoubleFunction<Course> atShare) {
    if (nearM == 0 || airspace.clearanceM(start, nearM) >= nearM) {
      Course brisk = atShare.apply(1);
      if (isRoomy(brisk)) {
        return brisk;
      }
    }
    return atShare.apply(leastShare());
  }

  /** Whether a course stays so far from every obstacle that it may use the full pace. */
  boolean isRoomy(Course course) {
    double timeS = 0;
    while (nearM > 0) {
      double leftS = course.durationS() - timeS;
      double fastestMps = Math.max(pace.topSpeedMps(), course.velocityAt(0).norm());
      double wantedM = nearM + leftS * fastestMps;
      double clearM = airspace.clearanceM(course.at(timeS), wantedM);
      if (clearM < nearM || clearM >= wantedM) {
        return clearM >= nearM;
      }
      timeS = Math.min(course.durationS(), timeS + (clearM - nearM + STEP_M) / fastestMps);
    }
    return true;
  }

  private double shareWith(double clearM) {
    if (clearM >= nearM) {
      return 1;
    }
    double spareMps2 = sheddingM2ps2 / (roomM + clearM);
    return Math.max(LEAST_SHARE, (mostAccelMps2 - spareMps2) / pace.hardBrakeMps2());
  }

  private double overrunM(double share) {
    return sheddingM2ps2 / (mostAccelMps2 - share * pace.hardBrakeMps2());
  }
}
