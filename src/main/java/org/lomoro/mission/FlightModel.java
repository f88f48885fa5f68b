package org.lomoro.mission;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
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

  /** Below this height above the ground a vehicle may be standing on it. */
  public static final double GROUND_M = 0.3;

  private static final int SWERVES = 18;

  /** A moving pad is another pad at each place, so the landings that are kept need a limit. */
  private static final int MOST_REMEMBERED = 4096;

  /**
   * PX4 may start its descent late and crawl the last metres, so a landing can take this much more.
   */
  static final double SLOW_LANDING_S = 11;

  private final VehicleSpec vehicle;
  private final Airspace airspace;
  private final Pace pace;
  private final GustReserve reserve;
  private final Slopes slopes;
  private final Ascents ascents;
  private final FlightProfile profile;

  /** What each metre of height costs, beyond level flight for as long. */
  private final double energyPerM;

  /** How far it sees from each layer, as the bits of a double; 0 until that is asked. */
  private final AtomicLongArray sightsM;

  /** From the order to launch until the vehicle leaves the ground. */
  private final double liftOffS;

  private final Map<Descent, Double> landingsS = new ConcurrentHashMap<>();

  private record Descent(Pad pad, int layer) {}

  public FlightModel(VehicleSpec vehicle, Airspace airspace) {
    this.vehicle = vehicle;
    this.airspace = airspace;
    pace = Pace.of(vehicle, airspace);
    reserve = new GustReserve(vehicle, airspace);
    slopes = new Slopes(vehicle, airspace, pace, reserve);
    ascents = new Ascents(airspace.surface());
    energyPerM = airspace.surface().steepest() > 0 ? vehicle.climbEnergy(1) : 0;
    sightsM = new AtomicLongArray(airspace.surface().isLevel() ? 0 : airspace.layers());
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

  /** The height above the flight surface at which it cruises in a layer. */
  @Internal
  public double heightM(int layer) {
    return airspace.altitudeM(vehicle, layer);
  }

  /** The z of a layer over a place. */
  @Internal
  public double layerZ(int layer, Vec2 place) {
    return airspace.layerZ(vehicle, layer, place);
  }

  /** Where it is when it cruises over a place. */
  @Internal
  public Vec3 pose(int layer, Vec2 place) {
    return place.atHeight(layerZ(layer, place));
  }

  /** The airspace that it flies in. */
  @Internal
  public Airspace airspace() {
    return airspace;
  }

  @Internal
  public Slopes slopes() {
    return slopes;
  }

  /** How far it surely sees from a layer, if nothing is in the way. */
  @Internal
  public double sightM(int layer) {
    if (layer < 0 || layer >= sightsM.length()) {
      return airspace.sightM(vehicle, layer);
    }
    if (sightsM.get(layer) == 0) {
      sightsM.set(layer, Double.doubleToRawLongBits(airspace.sightM(vehicle, layer)));
    }
    return Double.longBitsToDouble(sightsM.get(layer));
  }

  @Internal
  public GustReserve reserve() {
    return reserve;
  }

  /**
   * From rest to rest over a straight distance, in the open and on the level. Continuous, rising,
   * and 0 for no distance.
   */
  public double straightS(double distanceM) {
    return restToRestS(distanceM, pace.speedMps());
  }

  /** The same, if all of it is on the slope that slows the vehicle most. */
  @Internal
  public double slowestS(double distanceM) {
    return restToRestS(distanceM, slopes.slowestMps());
  }

  /** About the time there and back, where the way is not known: one leg level, and one slowest. */
  @Internal
  public double roundTripS(double distanceM) {
    return straightS(distanceM) + slowestS(distanceM);
  }

  /** From rest to rest in a straight line, on its slopes, whatever is in the way. */
  @Internal
  public double directS(Vec2 from, Vec2 to) {
    double lengthM = from.distanceTo(to);
    return slopes.isGentle()
        ? straightS(lengthM)
        : slopes.straightS(from, to.minus(from).unit(), lengthM, 0, 0, 1);
  }

  /** From rest to rest by the legal route. */
  public double travelS(Vec2 from, Vec2 to) {
    Vec2 start = airspace.nearestLegal(from);
    Vec2 goal = airspace.nearestLegal(to);
    if (airspace.isClear(start, goal)) {
      double share = reserve.shareAt(goal);
      return share == 1
          ? directS(start, goal)
          : slopes.straightS(start, goal.minus(start).unit(), start.distanceTo(goal), 0, 0, share);
    }
    List<Vec2> route = airspace.waypoints(start, goal);
    return new SpeedProfile(pace, reserve, slopes, route.subList(1, route.size())).timeS(start, 0);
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
    return new SpeedProfile(pace, reserve, slopes, List.of(to)).addTo(course, 0).build();
  }

  /** From disarmed on a pad to rest at its gate in a layer; 0 in a flat world. */
  public double takeoffS(Pad pad, int layer) {
    return takeoffLeftS(pad, layer, pad.point());
  }

  /** What the climb from a height above the surface to a layer costs, beyond a hover as long. */
  @Internal
  public double climbEnergy(double fromHeightM, int layer) {
    return vehicle.climbEnergy(heightM(layer) - fromHeightM);
  }

  /** What the climb straight up from a point to a layer costs, beyond a hover for as long. */
  @Internal
  public double climbEnergy(Vec3 from, int layer) {
    return vehicle.climbEnergy(layerZ(layer, from.xy()) - from.z());
  }

  /** What a take-off costs beyond level flight: the column, and any rise on the way to the gate. */
  @Internal
  public double climbEnergy(Pad pad, int layer) {
    return climbEnergy(pad.point(), layer)
        + (paysForSlopes() ? ascentEnergy(List.of(pad.position(), airspace.gate(pad))) : 0);
  }

  /** Whether cruising can cost more than on the level. If not, every ascent's energy is 0. */
  @Internal
  public boolean paysForSlopes() {
    return energyPerM > 0;
  }

  /** What the climbs on the legal route cost, beyond level flight for as long. */
  @Internal
  public double ascentEnergy(Vec2 from, Vec2 to) {
    return paysForSlopes()
        ? ascentEnergy(airspace.waypoints(airspace.nearestLegal(from), airspace.nearestLegal(to)))
        : 0;
  }

  /** The same along straight lines through these points. */
  @Internal
  public double ascentEnergy(List<Vec2> points) {
    return paysForSlopes() ? energyPerM * ascents.alongM(points) : 0;
  }

  /** The same for a course, up to a time. */
  @Internal
  public double ascentEnergy(Course course, double untilS) {
    return paysForSlopes() ? energyPerM * ascents.alongM(course, untilS) : 0;
  }

  /** No way of this length costs more in climbs. */
  @Internal
  public double mostAscentEnergy(double distanceM) {
    return energyPerM * airspace.surface().steepest() * distanceM;
  }

  /** No second of cruising costs more in climbs. */
  @Internal
  public double mostAscentPerS() {
    return Math.min(energyPerM * vehicle.climbMps(), mostAscentEnergy(pace.topSpeedMps()));
  }

  /** From rest at a pad's gate in a layer to disarmed on the pad; 0 in a flat world. */
  public double landingS(Pad pad, int layer) {
    // A planner asks this for every sortie that it tries, and a sloped way is slow to time.
    return slopes.isGentle() || landingsS.size() >= MOST_REMEMBERED
        ? timedLandingS(pad, layer)
        : landingsS.computeIfAbsent(new Descent(pad, layer), key -> timedLandingS(pad, layer));
  }

  /**
   * What is left of a take-off from this pad, for a vehicle that has got to {@code position}. It
   * does not fall while the vehicle spools up, which no position shows.
   */
  public double takeoffLeftS(Pad pad, int layer, Vec3 position) {
    return profile.climbLeftS(vehicle, upM(pad, layer, position), columnM(pad, layer), liftOffS)
        + wayLeftS(pad.position(), airspace.gate(pad), position.xy());
  }

  /**
   * What is left of a take-off that began {@code elapsedS} ago. The end that this predicts stays
   * where it is unless the vehicle falls behind.
   */
  public double takeoffLeftS(Pad pad, int layer, Vec3 position, double elapsedS) {
    double unseenS = position.z() - pad.z() < GROUND_M ? liftOffS : 0;
    return left(takeoffS(pad, layer) - elapsedS, takeoffLeftS(pad, layer, position) - unseenS);
  }

  /**
   * What is left of a landing on this pad, for a vehicle that has got to {@code position}. It does
   * not fall while the vehicle stands and waits to disarm, which no position shows.
   */
  public double landingLeftS(Pad pad, int layer, Vec3 position) {
    double wayS = wayLeftS(airspace.gate(pad), pad.position(), position.xy());
    return profile.landingLeftS(vehicle, upM(pad, layer, position), columnM(pad, layer), wayS);
  }

  /**
   * What is left of a landing that passed the gate {@code elapsedS} ago. The end that this predicts
   * stays where it is unless the vehicle falls behind.
   */
  public double landingLeftS(Pad pad, int layer, Vec3 position, double elapsedS) {
    double unseenS = position.z() - pad.z() < GROUND_M ? AutopilotModel.DISARM_S : SLOW_LANDING_S;
    return left(landingS(pad, layer) - elapsedS, landingLeftS(pad, layer, position) - unseenS);
  }

  private LegSearch search(Vec2 from, Vec2 velocityMps, Vec2 to, Leeway leeway) {
    return new LegSearch(this, airspace, from, velocityMps, to, leeway);
  }

  private double timedLandingS(Pad pad, int layer) {
    return landingLeftS(pad, layer, pose(layer, airspace.gate(pad)));
  }

  private double restToRestS(double distanceM, double speedMps) {
    double rampS = speedMps / pace.accelMps2();
    double cruiseS = distanceM / speedMps;
    return cruiseS >= rampS ? cruiseS + rampS : 2 * Math.sqrt(cruiseS * rampS);
  }

  /** The height of a layer above a pad. */
  private double columnM(Pad pad, int layer) {
    return layerZ(layer, pad.position()) - pad.z();
  }

  /** How far up a pad's column a vehicle is. On the way to the gate, its slope does not count. */
  private double upM(Pad pad, int layer, Vec3 position) {
    double underM = layerZ(layer, position.xy()) - position.z();
    double slopeM = airspace.surface().z(position.xy()) - airspace.surface().z(pad.position());
    return position.z() - pad.z() - (underM < heightM(layer) / 2 ? slopeM : 0);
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
    Vec2 heading = end.minus(start).unit();
    Vec2 from = end.minus(heading.times(leftM));
    double speedMps =
        Math.min(
            slopes.speedMps(from, heading),
            pace.gainedMps(0, Math.min(share * leftM, wayM - leftM)));
    return slopes.straightS(from, heading, leftM, speedMps, 0, share);
  }
}
