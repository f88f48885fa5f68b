package org.lomoro.mission;

import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.LegSearch.Leeway;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.VehicleSpec;

/**
 * How long one vehicle's manoeuvres take at most. Its executor flies the very courses that are
 * timed here. Immutable and safe to share between threads.
 */
public final class FlightModel {
  /** A climbing vehicle leaves its column once it is this near to its layer. */
  public static final double LEVEL_M = 0.3;

  /** Below this height a vehicle may be standing on the ground. */
  public static final double GROUND_M = 0.3;

  private static final int SWERVES = 18;

  /**
   * PX4 may start its descent late and crawl the last metres, so a landing can take this much more.
   */
  static final double SLOW_LANDING_S = 11;

  private final VehicleSpec vehicle;
  private final Airspace airspace;
  private final Pace pace;
  private final GustReserve reserve;
  private final FlightProfile profile;

  /** From the order to launch until the vehicle leaves the ground. */
  private final double liftOffS;

  public FlightModel(VehicleSpec vehicle, Airspace airspace) {
    this.vehicle = vehicle;
    this.airspace = airspace;
    pace = Pace.of(vehicle, airspace);
    reserve = new GustReserve(vehicle, airspace);
    profile = FlightProfile.of(vehicle);
    liftOffS =
        profile.lags().spoolUpS() + (airspace.spec().isFenced() ? AutopilotModel.FENCE_LOAD_S : 0);
  }

  public Pace pace() {
    return pace;
  }

  @Internal
  public FlightProfile profile() {
    return profile;
  }

  /** The height at which it cruises in a layer. */
  @Internal
  public double heightM(int layer) {
    return airspace.altitudeM(vehicle, layer);
  }

  /** How far it surely sees from a layer. */
  @Internal
  public double sightM(int layer) {
    return airspace.sightM(vehicle, layer);
  }

  @Internal
  public GustReserve reserve() {
    return reserve;
  }

  /**
   * From rest to rest over a straight distance in the open. Continuous, rising, and 0 for no
   * distance.
   */
  public double straightS(double distanceM) {
    double rampS = pace.speedMps() / pace.accelMps2();
    double cruiseS = distanceM / pace.speedMps();
    return cruiseS >= rampS ? cruiseS + rampS : 2 * Math.sqrt(cruiseS * rampS);
  }

  /** From rest to rest by the legal route. */
  public double travelS(Vec2 from, Vec2 to) {
    Vec2 start = airspace.nearestLegal(from);
    Vec2 goal = airspace.nearestLegal(to);
    if (airspace.isClear(start, goal)) {
      double share = reserve.shareAt(goal);
      double lengthM = start.distanceTo(goal);
      return share == 1 ? straightS(lengthM) : pace.straightS(lengthM, 0, 0, share);
    }
    List<Vec2> route = airspace.waypoints(start, goal);
    return new SpeedProfile(pace, reserve, route.subList(1, route.size())).timeS(start, 0);
  }

  /** To rest by the legal route, from a vehicle that is already moving. */
  public double travelS(Vec2 from, Vec2 velocityMps, Vec2 to) {
    if (velocityMps.norm() == 0) {
      return travelS(from, to);
    }
    Vec2 goal = airspace.nearestLegal(to);
    double brakeS = velocityMps.norm() / (reserve.shareAt(goal) * pace.accelMps2());
    Vec2 stop = from.plus(velocityMps.times(brakeS / 2));
    if (stop.distanceTo(goal) <= pace.arrivalM()) {
      return brakeS;
    }
    return search(from, velocityMps, to, Leeway.FORGIVING).timeS();
  }

  /** The course that {@link #travelS} times; empty if this start has none in safe airspace. */
  public Optional<Course> course(Vec2 from, Vec2 velocityMps, Vec2 to) {
    LegSearch usual = search(from, velocityMps, to, Leeway.NONE);
    double promisedS = search(from, velocityMps, to, Leeway.FORGIVING).bestS();
    if (!(promisedS < usual.bestS() - pace.arrivalS() / 2)) {
      return usual.course();
    }
    // Hurrying leaves the tracker less to correct with, so it is done only to keep the time.
    LegSearch hurried = search(from, velocityMps, to, Leeway.HURRIED);
    return (hurried.bestS() < usual.bestS() ? hurried : usual).course();
  }

  /** The {@link #course} if there is one, or else the {@link #recovery}. */
  @Internal
  public Course flown(Vec2 from, Vec2 velocityMps, Vec2 to) {
    return course(from, velocityMps, to).orElseGet(() -> recovery(from, velocityMps, to));
  }

  /** A course for any start: it brakes, regains legal airspace if need be, and flies on. */
  public Course recovery(Vec2 from, Vec2 velocityMps, Vec2 to) {
    return search(from, velocityMps, to, Leeway.NONE).stopFirst();
  }

  /** Brakes hard: in a straight line if that is safe, or else with the least swerve that is. */
  public Course stop(Vec2 from, Vec2 velocityMps) {
    Vec2 leftMps = new Vec2(-velocityMps.y(), velocityMps.x());
    double brakeMps2 = pace.hardBrakeMps2();
    for (int i = 1; i <= 2 * SWERVES; i++) {
      int steps = i % 2 == 0 ? i / 2 : -(i / 2);
      double angle = Math.PI / 2 * steps / SWERVES;
      Vec2 turnedMps = velocityMps.times(Math.cos(angle)).plus(leftMps.times(Math.sin(angle)));
      Vec2 swervedMps = turnedMps.times(Math.cos(angle));
      Course course =
          new Course.Builder(from, velocityMps)
              .reach(swervedMps, swervedMps.distanceTo(velocityMps) / brakeMps2)
              .brake(brakeMps2)
              .build();
      if (course.keepsTo(airspace::isTolerated, airspace.sagM())) {
        return course;
      }
    }
    return new Course.Builder(from, velocityMps).brake(brakeMps2).build();
  }

  /** Brakes, then flies straight to a place, legal or not: the way between a pad and its gate. */
  public Course straightCourse(Vec2 from, Vec2 velocityMps, Vec2 to) {
    Course.Builder course =
        new Course.Builder(from, velocityMps).brake(reserve.shareAt(to) * pace.accelMps2());
    return new SpeedProfile(pace, reserve, List.of(to)).addTo(course, 0).build();
  }

  /** From disarmed on a pad to rest at its gate in a layer; 0 in a flat world. */
  public double takeoffS(Pad pad, int layer) {
    return takeoffLeftS(pad, layer, pad.position().atHeight(0));
  }

  /** What the climb from a height to a layer costs, beyond a hover for as long. */
  @Internal
  public double climbEnergy(double fromHeightM, int layer) {
    return vehicle.climbEnergy(heightM(layer) - fromHeightM);
  }

  /** From rest at a pad's gate in a layer to disarmed on the pad; 0 in a flat world. */
  public double landingS(Pad pad, int layer) {
    return landingLeftS(pad, layer, airspace.gate(pad).atHeight(heightM(layer)));
  }

  /**
   * What is left of a take-off from this pad, for a vehicle that has got to {@code position}. It
   * does not fall while the vehicle spools up, which no position shows.
   */
  public double takeoffLeftS(Pad pad, int layer, Vec3 position) {
    return profile.climbLeftS(vehicle, position.z(), heightM(layer), liftOffS)
        + wayLeftS(pad.position(), airspace.gate(pad), position.xy());
  }

  /**
   * What is left of a take-off that began {@code elapsedS} ago. The end that this predicts stays
   * where it is unless the vehicle falls behind.
   */
  public double takeoffLeftS(Pad pad, int layer, Vec3 position, double elapsedS) {
    double unseenS = position.z() < GROUND_M ? liftOffS : 0;
    return left(takeoffS(pad, layer) - elapsedS, takeoffLeftS(pad, layer, position) - unseenS);
  }

  /**
   * What is left of a landing on this pad, for a vehicle that has got to {@code position}. It does
   * not fall while the vehicle stands and waits to disarm, which no position shows.
   */
  public double landingLeftS(Pad pad, int layer, Vec3 position) {
    double wayS = wayLeftS(airspace.gate(pad), pad.position(), position.xy());
    return profile.landingLeftS(vehicle, position.z(), heightM(layer), wayS);
  }

  /**
   * What is left of a landing that passed the gate {@code elapsedS} ago. The end that this predicts
   * stays where it is unless the vehicle falls behind.
   */
  public double landingLeftS(Pad pad, int layer, Vec3 position, double elapsedS) {
    double unseenS = position.z() < GROUND_M ? AutopilotModel.DISARM_S : SLOW_LANDING_S;
    return left(landingS(pad, layer) - elapsedS, landingLeftS(pad, layer, position) - unseenS);
  }

  private LegSearch search(Vec2 from, Vec2 velocityMps, Vec2 to, Leeway leeway) {
    return new LegSearch(pace, reserve, airspace, from, velocityMps, to, leeway);
  }

  /** Goes by the clock, unless the position shows that more is left. */
  private double left(double byClockS, double byPositionS) {
    return Math.max(0, Math.max(byClockS, byPositionS - 2 * profile.lags().settleS()));
  }

  /** The time left on the way between a pad and its gate, flown from rest to rest. */
  private double wayLeftS(Vec2 start, Vec2 end, Vec2 position) {
    double wayM = start.distanceTo(end);
    double leftM = Math.min(wayM, position.distanceTo(end));
    double share = wayM == 0 ? 1 : reserve.shareAt(end);
    double speedMps =
        Math.min(pace.speedMps(), pace.gainedMps(0, Math.min(share * leftM, wayM - leftM)));
    return pace.straightS(leftM, speedMps, 0, share);
  }
}
