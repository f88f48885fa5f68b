package org.lomoro.mission;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.VehicleSpec;

/**
 * How fast one vehicle may fly along the flight surface. It keeps within its rates of climb and
 * descent, and is slow enough that a stop at a constant height, as an autopilot makes by itself,
 * ends within its layer's band. Immutable and safe to share between threads.
 */
@Internal
public final class Slopes {
  /** The surface is read at this spacing: half the reach over which it is smoothed. */
  static final double STEP_M = 10;

  /** A steep surface bends more, so speeds are set at least once in this much of its rise. */
  private static final double STATION_RISE_M = 4;

  /** The rest of each rate is the tracker's, to regain its layer with. */
  private static final double RATE_SHARE = 0.9;

  /** A course may pass a limit by this much between readings, and is then still within its rate. */
  private static final double TOLERANCE = 1.06;

  /** A course is tested at steps of this length, which is half a spacing at a field pace. */
  private static final double TEST_STEP_S = 0.4;

  private final FlightSurface surface;
  private final Pace pace;
  private final double upMps;
  private final double downMps;

  /** The most of slope times squared speed: a stop takes v² / 2a, and the layer moves meanwhile. */
  private final double stoppingM2ps2;

  /** It slows for a slope as gently as beside an obstacle, since there may be one. */
  private final double brakeMps2;

  private final double slowestMps;

  /** No rise or fall under these slows it, which spares most readings a division. */
  private final double freeRise;

  private final double freeFall;

  Slopes(VehicleSpec vehicle, Airspace airspace, Pace pace, GustReserve reserve) {
    this.pace = pace;
    surface = airspace.surface();
    upMps = RATE_SHARE * vehicle.climbMps();
    downMps = RATE_SHARE * vehicle.descentMps();
    stoppingM2ps2 = 2 * pace.hardBrakeMps2() * airspace.bandM();
    brakeMps2 = reserve.leastShare() * pace.accelMps2();
    double freeToStop = stoppingM2ps2 / (pace.speedMps() * pace.speedMps());
    freeRise = Math.min(freeToStop, upMps / pace.speedMps());
    freeFall = Math.min(freeToStop, downMps / pace.speedMps());
    double steepest = surface.steepest();
    slowestMps = Math.min(pace.speedMps(), Math.sqrt(Math.min(limit(steepest), limit(-steepest))));
  }

  /** Whether no slope is steep enough to slow this vehicle. */
  public boolean isGentle() {
    return slowestMps == pace.speedMps();
  }

  /** It may cruise this fast anywhere, on any heading. */
  public double slowestMps() {
    return slowestMps;
  }

  /** It may fly this fast along every road that is not barred, either way. */
  public double slowestMps(RoadNetwork roads) {
    double least = pace.speedMps() * pace.speedMps();
    for (Road road : isGentle() ? List.<Road>of() : roads.roads()) {
      for (double alongM = 0; alongM < road.shape().lengthM(); alongM += STEP_M) {
        Vec2 at = road.shape().at(alongM);
        double rise = surface.rise(at.x(), at.y(), road.shape().directionAt(alongM));
        double slower = Math.min(limit(rise), limit(-rise));
        least = slower < least && surface.barrierAt(at).isEmpty() ? slower : least;
      }
    }
    return Math.sqrt(least);
  }

  /** The cruising speed at a place, on a unit heading. */
  public double speedMps(Vec2 at, Vec2 heading) {
    return isGentle() ? slowestMps : Math.sqrt(squaredAt(at, heading, 0));
  }

  /** The same, but no faster than leaves room to slow for the slopes straight ahead. */
  public double approachMps(Vec2 at, Vec2 heading) {
    return approachMps(at, heading, 0, Double.POSITIVE_INFINITY);
  }

  /** The time to fly through a straight at its cruising speeds, with no start or stop. */
  public double cruiseS(Vec2 from, Vec2 to) {
    double lengthM = from.distanceTo(to);
    if (isGentle() || lengthM == 0) {
      return lengthM / pace.speedMps();
    }
    Vec2 heading = to.minus(from).unit();
    int steps = 1 + (int) (lengthM / STEP_M);
    double sum = 0;
    for (int step = 0; step < steps; step++) {
      sum += 1 / Math.sqrt(squaredAt(from, heading, lengthM * (step + 0.5) / steps));
    }
    return sum * lengthM / steps;
  }

  /** Whether a course keeps to the limits, or passes them by no more than at its start. */
  public boolean allows(Course course) {
    if (isGentle()) {
      return true;
    }
    double most = Math.max(TOLERANCE * TOLERANCE, strain(course, 0));
    for (double timeS = TEST_STEP_S; timeS < course.durationS(); timeS += TEST_STEP_S) {
      if (strain(course, timeS) > most) {
        return false;
      }
    }
    return true;
  }

  /** Whether a vehicle at this speed can keep to the limits on a straight of this length. */
  boolean admits(Vec2 from, Vec2 heading, double lengthM, double speedMps) {
    return isGentle() || speedMps <= TOLERANCE * approachMps(from, heading, 0, lengthM);
  }

  /** The greatest speed that can be held for a time from a place, and then slowed from in time. */
  double approachMps(Vec2 at, Vec2 heading, double holdS, double lengthM) {
    return nearMps(at, heading, 1, holdS, lengthM);
  }

  /** The greatest speed that can be gained after the slopes behind, and held for a time. */
  double arrivalMps(Vec2 at, Vec2 heading, double holdS, double lengthM) {
    return nearMps(at, heading, -1, holdS, lengthM);
  }

  /** As {@link Pace#straightS}, for the straight that starts at a place. */
  double straightS(
      Vec2 from, Vec2 heading, double lengthM, double fromMps, double toMps, double share) {
    return isLevelFor(lengthM, fromMps, toMps, share)
        ? pace.straightS(lengthM, fromMps, toMps, share)
        : new SlopedStraight(this, from, heading, lengthM, fromMps, toMps, share).fly(null);
  }

  /** Adds the straight that {@link #straightS} times, from where the course has got to. */
  void addStraight(
      Course.Builder course,
      Vec2 heading,
      double lengthM,
      double fromMps,
      double toMps,
      double share) {
    if (isLevelFor(lengthM, fromMps, toMps, share)) {
      pace.addStraight(course, heading, lengthM, fromMps, toMps, share);
    } else {
      new SlopedStraight(this, course.position(), heading, lengthM, fromMps, toMps, share)
          .fly(course.reach(heading.times(fromMps), 0));
    }
  }

  /** The square of the cruising speed, so far along a heading from a place. */
  double squaredAt(Vec2 from, Vec2 heading, double alongM) {
    double rise =
        surface.rise(from.x() + alongM * heading.x(), from.y() + alongM * heading.y(), heading);
    double level = pace.speedMps() * pace.speedMps();
    double limit = rise < freeRise && -rise < freeFall ? level : limit(rise);
    return limit < level ? limit : level;
  }

  /** The spacing at which a straight's speeds are set. */
  double stationsM() {
    return Math.min(STEP_M, STATION_RISE_M / surface.steepest());
  }

  double accelMps2() {
    return pace.accelMps2();
  }

  double brakeMps2() {
    return brakeMps2;
  }

  /** A straight that is all braking has no speed to choose. */
  private boolean isLevelFor(double lengthM, double fromMps, double toMps, double share) {
    return isGentle()
        || lengthM == 0
        || fromMps * fromMps - toMps * toMps >= 2 * share * pace.accelMps2() * lengthM;
  }

  private double nearMps(Vec2 at, Vec2 heading, int sense, double holdS, double lengthM) {
    double mostMps = pace.speedMps();
    double lagMps = brakeMps2 * holdS;
    for (double awayM = 0; !isGentle() && awayM <= lengthM; awayM += STEP_M / 2) {
      double shed = lagMps * lagMps + 2 * brakeMps2 * awayM;
      if (shed + slowestMps * slowestMps >= (mostMps + lagMps) * (mostMps + lagMps)) {
        break;
      }
      double there = squaredAt(at, heading, sense * awayM);
      if (there < mostMps * mostMps) {
        mostMps = Math.min(mostMps, Math.max(Math.sqrt(there), Math.sqrt(shed + there) - lagMps));
      }
    }
    return mostMps;
  }

  /** A course's squared speed over its limit. */
  private double strain(Course course, double timeS) {
    Vec2 at = course.at(timeS);
    Vec2 velocityMps = course.velocityAt(timeS);
    return velocityMps.dot(velocityMps) / limit(surface.rise(at.x(), at.y(), velocityMps.unit()));
  }

  /** The squared speed that a rise allows; infinite on the level. */
  private double limit(double rise) {
    if (rise == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double perRise = 1 / Math.abs(rise);
    double ratedMps = (rise > 0 ? upMps : downMps) * perRise;
    double stopping = stoppingM2ps2 * perRise;
    return ratedMps * ratedMps < stopping ? ratedMps * ratedMps : stopping;
  }
}
