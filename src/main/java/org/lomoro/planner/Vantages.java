package org.lomoro.planner;

import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.FlightProfile;
import org.lomoro.mission.Look;
import org.lomoro.mission.Purpose;
import org.lomoro.scenario.VehicleSpec;

/**
 * Where a vehicle may look from. It stands off only within a circle that holds no fence or
 * keep-out: on the far side of one, it would lose its target while it flew round. Among buildings
 * and hills the circle is also one from all of which the target is in view. Immutable.
 */
public final class Vantages {
  /** The least distance between the points at which a target's way is tested, in sensor ranges. */
  private static final double STEP_SHARE = 0.125;

  /**
   * The vehicle is still moving the old way, and on short roads has not caught up since the last
   * turn. The coverage campaign has seen 1.6 times the distance of a start from rest.
   */
  private static final double TURN_FACTOR = 1.8;

  /** An executor may notice this much too late that a look can begin. */
  private static final double EXECUTOR_STEP_S = 0.1;

  /** The share of a place's open sky that is used, since the target is only near that place. */
  private static final double OPEN_SHARE = 0.7;

  private final Airspace airspace;
  private final boolean standsOff;

  Vantages(Airspace airspace, boolean standsOff) {
    this.airspace = airspace;
    this.standsOff = standsOff;
  }

  boolean standsOff() {
    return standsOff;
  }

  /** How far from the expected position of a task's target this vehicle may look, in the open. */
  public double reachM(Origin origin, Task task) {
    if (!standsOff || task.purpose() == Purpose.SEARCH) {
      return 0;
    }
    double slipM = slipM(origin.spec(), origin.flight(), airspace, task.where().speedMps());
    double sightM = origin.sightM();
    return Math.max(0, Math.min(usableM(origin, sightM) - task.where().errorM(), sightM - slipM));
  }

  /**
   * How far a vehicle can fall behind a target that turns away from it at this speed, before it has
   * learnt of the turn and made up the speed. A sensor with less range loses sight of the target.
   */
  @Internal
  public static double slipM(
      VehicleSpec spec, FlightModel flight, Airspace airspace, double targetMps) {
    double makeUpM = TURN_FACTOR * targetMps * targetMps / (2 * flight.pace().accelMps2());
    FlightProfile profile = flight.profile();
    return makeUpM
        + profile.lags().reactionS() * targetMps
        + profile.clearances(airspace.spec()).offCourseM();
  }

  /** The same for a look that follows the target from one time to another. */
  double reachM(Origin origin, Task task, double fromS, double toS) {
    double reachM = reachM(origin, task);
    Whereabouts where = task.where();
    boolean hides = !airspace.lookouts().isOpen();
    if (airspace.isOpen() && !hides) {
      return reachM;
    }
    double stepM = STEP_SHARE * origin.sightM();
    for (double timeS = fromS; reachM > 0 && timeS < toS; ) {
      Vec2 place = where.at(timeS, fromS);
      double clearM = hides ? freeM(place, reachM) : airspace.clearanceM(place);
      reachM = Math.min(reachM, clearM);
      timeS += Math.max(stepM, clearM - reachM) / where.speedMps();
    }
    return reachM;
  }

  /**
   * The point within reach of {@code centre} that is nearest to {@code towards}; the nearest legal
   * one that has it in view if the centre is not legal.
   */
  Vec2 towards(Vec2 centre, Vec2 towards, double reachM) {
    double freeM = reachM == 0 ? 0 : freeM(centre, reachM);
    return freeM == 0
        ? airspace.lookouts().vantage(centre)
        : centre.plus(towards.minus(centre).limitedTo(freeM));
  }

  private double freeM(Vec2 centre, double mostM) {
    double openM = Math.min(mostM, OPEN_SHARE * airspace.lookouts().openM(centre));
    return openM == 0 ? 0 : airspace.clearanceM(centre, openM);
  }

  /**
   * The least time by which a look begins before the vehicle is at its vantage: it brakes within
   * range, as the target comes to meet it.
   */
  @Internal
  public double headStartS(Origin origin, Task task) {
    double spareM = Math.max(0, origin.sightM() - task.where().errorM() - reachM(origin, task));
    double accelMps2 = origin.spec().maxAccelMps2();
    double targetMps = task.where().speedMps();
    double brakingS =
        (Math.sqrt(targetMps * targetMps + 2 * accelMps2 * spareM) - targetMps) / accelMps2;
    return Math.min(Look.earlyS(origin.spec()) - EXECUTOR_STEP_S, brakingS);
  }

  /** The head start that a vehicle on its way can hope for: half its range, at full speed. */
  @Internal
  public double likelyHeadStartS(Origin origin) {
    return origin.sightM() / origin.spec().maxSpeedMps() / 2;
  }

  /** Whether a look that cannot wait for a better place may start from this one. */
  boolean suffices(Origin origin, Vec2 place, Vec2 centre) {
    return place.distanceTo(centre) <= usableM(origin, origin.sightM())
        && airspace.lookouts().eye(origin.spec(), origin.layer()).sees(place, centre)
        && airspace.isLegal(place);
  }

  /**
   * Whether a wait before a look is used to get to the far side of the range. A vehicle that takes
   * time to settle is better left still, and its looks are long enough for that.
   */
  boolean movesWhileWaiting(Origin origin) {
    return airspace.isOpen()
        && airspace.lookouts().isOpen()
        && origin.flight().profile().lags().settleS() == 0;
  }

  /** The sensor's range, less what the vehicle may be off its course. */
  private double usableM(Origin origin, double sightM) {
    return origin.flight().profile().clearances(airspace.spec()).usableM(sightM);
  }
}
