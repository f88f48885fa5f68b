package org.lomoro.mission;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.lomoro.geo.Vec2;

/**
 * Finds the fastest safe course from a moving start to rest at a goal: one turn at constant
 * acceleration that ends heading for a waypoint, then the route's speed profile. What is left of
 * such a course is again such a course, so a search in mid-leg never finds a later arrival.
 */
final class LegSearch {
  /** Of the error in velocity that is let pass, one part in so many may be along the way. */
  private static final double DRIFT_PARTS = 3;

  private static final int TURNS_TRIED = 10;
  private static final int REFINEMENTS = 7;
  private static final double COURSE_DRIFT_MPS = 0.05;

  /** A start near a corner may be past the point of turning for it, and must aim beyond it. */
  private static final int WAYPOINTS_AIMED_AT = 3;

  /** What a search may take beyond the usual pace and safe airspace. */
  enum Leeway {
    NONE,
    /** Its first turn and braking may be hard, and may pass a usual tracking error nearer. */
    HURRIED,
    /**
     * For timing a vehicle from its measured state, and never flown: it overlooks a usual tracking
     * error, in the start's velocity and in the nearness of obstacles.
     */
    FORGIVING
  }

  private final Pace pace;
  private final GustReserve reserve;
  private final Slopes slopes;
  private final Airspace airspace;
  private final Vec2 from;
  private final Vec2 velocityMps;
  private final Vec2 goal;
  private final boolean forgiving;
  private final BiPredicate<Vec2, Vec2> allowed;

  /** A velocity this near to a waypoint's bearing needs no turn. */
  private final double driftMps;

  /** How many times the usual acceleration the first turn may use. */
  private final double haste;

  /** Whether a turn was refused only because it would leave too little in hand for a gust. */
  private boolean cramped;

  private double bestS = Double.POSITIVE_INFINITY;
  private Supplier<Course> best;

  /** Searches at once. */
  LegSearch(
      FlightModel model, Airspace airspace, Vec2 from, Vec2 velocityMps, Vec2 to, Leeway leeway) {
    reserve = model.reserve();
    pace = model.pace();
    slopes = model.slopes();
    this.airspace = airspace;
    this.from = from;
    this.velocityMps = velocityMps;
    forgiving = leeway == Leeway.FORGIVING;
    driftMps = forgiving ? Math.sqrt(pace.accelMps2() * pace.arrivalM()) : COURSE_DRIFT_MPS;
    allowed = leeway == Leeway.NONE ? airspace::isSafe : airspace::isTolerated;
    haste = leeway == Leeway.HURRIED ? pace.hardBrakeMps2() / pace.accelMps2() : 1;
    goal = airspace.nearestLegal(to);
    List<Vec2> route = airspace.waypoints(airspace.nearestLegal(from), goal);
    for (int aim = 1; aim < route.size() && aim <= WAYPOINTS_AIMED_AT; aim++) {
      SpeedProfile profile =
          new SpeedProfile(pace, reserve, slopes, route.subList(aim, route.size()));
      boolean onCourse = tryStraightOn(profile);
      if (velocityMps.norm() > 0) {
        cramped = false;
        tryTurns(profile, 1);
        if (cramped) {
          tryTurns(profile, reserve.leastShare());
        }
      }
      if (onCourse) {
        return;
      }
    }
    if (!airspace.isOpen() && isAllowed(braking())) {
      Course stopped = stopFirst();
      offer(stopped.durationS(), () -> stopped);
    }
  }

  /** Empty if every course would leave safe airspace. */
  Optional<Course> course() {
    return Optional.ofNullable(best).map(Supplier::get);
  }

  /** Infinite if there is no course. */
  double bestS() {
    return bestS;
  }

  /** The time of the best course, or else of {@link #stopFirst}. */
  double timeS() {
    return best == null ? stopFirst().durationS() : bestS;
  }

  /** Brakes in a straight line, safe or not, regains legal airspace, and flies on from rest. */
  Course stopFirst() {
    Course.Builder course = braking();
    List<Vec2> route = airspace.waypoints(airspace.nearestLegal(course.position()), goal);
    if (!airspace.isSafe(course.position(), route.get(1))) {
      new SpeedProfile(pace, reserve, slopes, route.subList(0, 1)).addTo(course, 0);
    }
    return new SpeedProfile(pace, reserve, slopes, route.subList(1, route.size()))
        .addTo(course, 0)
        .build();
  }

  /** A straight stop, with braking in hand for a gust unless that would carry it too far. */
  private Course.Builder braking() {
    Course.Builder brisk = new Course.Builder(from, velocityMps).brake(pace.accelMps2());
    if (reserve.shareAt(brisk.position()) == 1) {
      return brisk;
    }
    Course.Builder wary =
        new Course.Builder(from, velocityMps).brake(reserve.leastShare() * pace.accelMps2());
    return isAllowed(wary) ? wary : brisk;
  }

  private boolean isAllowed(Course.Builder course) {
    Course built = course.build();
    return built.keepsTo(allowed, airspace.sagM()) && slopes.allows(built);
  }

  /** Says whether the start is on course for the profile's first waypoint, and slow enough. */
  private boolean tryStraightOn(SpeedProfile profile) {
    Vec2 heading = profile.aim().minus(from).unit();
    double alongMps = Math.max(0, velocityMps.dot(heading));
    double offMps = velocityMps.distanceTo(heading.times(alongMps));
    boolean tooFast = !forgiving && alongMps > pace.speedMps() + driftMps / DRIFT_PARTS;
    if (offMps > driftMps || tooFast || !allowed.test(from, profile.aim())) {
      return false;
    }
    double cruiseMps = Math.min(alongMps, pace.speedMps());
    if (!forgiving && !slopes.admits(from, heading, from.distanceTo(profile.aim()), cruiseMps)) {
      return false;
    }
    double speedMps =
        Double.isFinite(profile.timeS(from, cruiseMps))
            ? cruiseMps
            : Math.max(0, cruiseMps - driftMps / DRIFT_PARTS);
    double totalS = profile.timeS(from, speedMps) + offMps * offMps / (driftMps * pace.accelMps2());
    offer(totalS, () -> profile.addTo(new Course.Builder(from, velocityMps), speedMps).build());
    return Double.isFinite(totalS);
  }

  /** Tries turns at a share of the pace. */
  private void tryTurns(SpeedProfile profile, double share) {
    double accelMps2 = haste * share * pace.accelMps2();
    double stepS = (velocityMps.norm() + pace.speedMps()) / accelMps2 / TURNS_TRIED;
    double turnS = velocityMps.norm() / accelMps2;
    double leastS = tryTurn(profile, share, turnS, Double.POSITIVE_INFINITY);
    for (int i = 1; i <= TURNS_TRIED + 2 * REFINEMENTS; i++) {
      boolean refining = i > TURNS_TRIED;
      stepS /= refining && i % 2 == 1 ? 2 : 1;
      double triedS = refining ? turnS + (i % 2 == 1 ? -stepS : stepS) : i * stepS;
      double totalS = triedS > 0 ? tryTurn(profile, share, triedS, leastS) : leastS;
      if (totalS < leastS) {
        leastS = totalS;
        turnS = triedS;
      }
    }
  }

  /**
   * A turn of time T to velocity u ends at from + (v + u) T / 2. So it heads for the waypoint if u
   * points there from the pivot, from + v T / 2, whatever its speed: take the greatest allowed.
   *
   * @return the whole leg's time; infinite if the turn is impossible, unsafe or not under the bound
   */
  private double tryTurn(SpeedProfile profile, double share, double turnS, double boundS) {
    Vec2 pivot = from.plus(velocityMps.times(turnS / 2));
    Vec2 heading = profile.aim().minus(pivot).unit();
    double alongMps = velocityMps.dot(heading);
    double changeMps = haste * share * pace.accelMps2() * turnS;
    double spare = changeMps * changeMps + alongMps * alongMps - velocityMps.dot(velocityMps);
    if (spare < -1e-9) {
      return Double.POSITIVE_INFINITY;
    }
    double spareMps = Math.sqrt(Math.max(0, spare));
    double speedMps = Math.min(alongMps + spareMps, profile.entryLimitMps(pivot, turnS / 2, haste));
    if (speedMps < Math.max(0, alongMps - spareMps) - 1e-6) {
      return Double.POSITIVE_INFINITY;
    }
    double exitMps = Math.max(0, speedMps);
    Vec2 exit = pivot.plus(heading.times(exitMps * turnS / 2));
    double totalS = turnS + profile.timeS(exit, exitMps);
    if (!(totalS < boundS)) {
      return Double.POSITIVE_INFINITY;
    }
    Supplier<Course.Builder> turn =
        () -> new Course.Builder(from, velocityMps).reach(heading.times(exitMps), turnS);
    if (!airspace.isOpen() && !(allowed.test(exit, profile.aim()) && isAllowed(turn.get()))) {
      return Double.POSITIVE_INFINITY;
    }
    if (share > reserve.leastShare() && !reserve.isRoomy(turn.get().build())) {
      cramped = true;
      return Double.POSITIVE_INFINITY;
    }
    offer(totalS, () -> profile.addTo(turn.get(), exitMps).build());
    return totalS;
  }

  private void offer(double timeS, Supplier<Course> course) {
    if (timeS < bestS) {
      bestS = timeS;
      best = course;
    }
  }
}
