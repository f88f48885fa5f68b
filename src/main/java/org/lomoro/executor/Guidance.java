package org.lomoro.executor;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Course;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Footing;
import org.lomoro.mission.Pace;
import org.lomoro.scenario.VehicleSpec;

/**
 * Keeps the course that the vehicle is to fly, and turns it into setpoints. Each course starts from
 * the state that the last one had reached, and ends at rest in safe airspace. So a new order causes
 * no jump in velocity, and one that cannot be obeyed safely yet leaves the old course in force.
 */
final class Guidance {
  /** A route to a moving point stands until that has moved by one part in so many of the way. */
  private static final double REROUTE_PARTS = 20;

  /** Braking covers half of speed times its time; a little more leaves pursuit a margin. */
  private static final double PREVIEW_BRAKING_SHARE = 0.6;

  /** The course waits for a vehicle that is this far behind, so that it cuts no corner. */
  private static final double LEASH_M = 1.5;

  /** A vehicle this far beyond its allowance gets a new course from where it is. */
  private static final double ADRIFT_M = 3.75;

  private static final double WORTH_CHANGING_S = 0.1;
  private static final double USUAL_STEP_S = 0.1;
  private static final double LONGEST_STEP_S = 0.5;
  private static final double YAW_RAD_PER_S = 0.8;
  private static final double FACING_BEYOND_M = 3;

  private final Airspace airspace;
  private final FlightModel model;
  private final Pace pace;
  private final Nmpc nmpc;
  private final VelocityLoop loop;
  private final Footing footing;
  private final HeightHold height;

  private Course course = Course.resting(Vec2.ZERO);
  private double courseS;
  private Optional<Vec2> goal = Optional.empty();
  private Vec3 position = Vec3.ZERO;
  private Vec2 velocityMps = Vec2.ZERO;
  private double lastS;
  private double stepS = USUAL_STEP_S;
  private double yawRad;
  private double offCourseM;

  Guidance(VehicleSpec spec, Airspace airspace, FlightModel model, Footing footing) {
    this.airspace = airspace;
    this.model = model;
    this.footing = footing;
    height = new HeightHold(spec, airspace.surface());
    pace = model.pace();
    loop = new VelocityLoop(spec, model.profile().lags().tiltS());
    nmpc = new Nmpc(pace.topSpeedMps(), spec.maxAccelMps2());
  }

  /** Starts afresh from the vehicle's own state: it brakes, and holds its height. */
  void restart(VehicleStatus status, double nowS) {
    position = status.position();
    velocityMps = status.velocityMps().xy();
    offCourseM = 0;
    lastS = nowS;
    loop.reset(velocityMps);
    height.restart(status);
    brakeFromVehicle();
  }

  /** Moves on to a new step. */
  void observe(VehicleStatus status, double nowS) {
    double dtS = nowS - lastS;
    if (dtS <= 0) {
      return;
    }
    lastS = nowS;
    position = status.position();
    velocityMps = status.velocityMps().xy();
    if (dtS > LONGEST_STEP_S || !isAloft(position)) {
      loop.reset(velocityMps);
    } else {
      loop.observe(velocityMps, dtS);
    }
    height.observe(status, dtS);
    stepS = Math.min(dtS, LONGEST_STEP_S);
    Vec2 ahead = course.at(courseS + dtS).minus(position.xy());
    Vec2 movingMps = course.velocityAt(courseS + dtS);
    double overM = ahead.dot(movingMps.unit()) - LEASH_M;
    courseS += overM > 0 ? Math.max(0, dtS - overM / movingMps.norm()) : dtS;
    offCourseM = errorM();
    if (offCourseM > allowanceM() + ADRIFT_M) {
      brakeFromVehicle();
    }
  }

  /** Flies by a legal route to rest at the legal point nearest to a place. */
  void goTo(Vec2 place) {
    goNear(place, 0);
  }

  /** Takes a faster course to its goal if one has opened up, as a new plan may count on that. */
  void reconsider() {
    if (restedS() < 0 && goal.isPresent()) {
      model
          .course(reference(), course.velocityAt(courseS), goal.get())
          .filter(other -> other.durationS() < -restedS() - WORTH_CHANGING_S)
          .ifPresent(other -> start(other, goal.get()));
    }
  }

  /** Flies straight to a place, whatever is legal. */
  void goStraightTo(Vec2 place) {
    if (!isHeadingFor(place, 0)) {
      start(model.straightCourse(reference(), course.velocityAt(courseS), place), place);
    }
  }

  /** Follows a moving point, given by the time from now; by a route if it is out of sight. */
  void follow(DoubleFunction<Vec2> path) {
    double previewS = previewS(course.velocityAt(courseS), pace.accelMps2());
    Vec2 aim = airspace.nearestLegal(path.apply(previewS));
    if (airspace.isSafe(reference(), aim)) {
      Course pursuit =
          model.reserve().briskest(reference(), share -> pursuit(path, share * pace.accelMps2()));
      if (pursuit.isSafeIn(airspace) && model.slopes().allows(pursuit)) {
        start(pursuit, null);
        return;
      }
    }
    goNear(aim, pace.arrivalM() + reference().distanceTo(aim) / REROUTE_PARTS);
  }

  /** Comes to rest at the legal point nearest to where the course ends. */
  void hold() {
    goTo(course.end());
  }

  /** Stops as soon as it can. */
  void brake() {
    start(model.stop(reference(), course.velocityAt(courseS)), null);
  }

  HeightHold height() {
    return height;
  }

  /** Whether a flying vehicle here is clear of whatever it would stand on. */
  boolean isAloft(Vec3 at) {
    return model.profile().isAbove(footing.heightM(at), FlightModel.GROUND_M);
  }

  /** Turns a step's worth towards a place, unless the vehicle is almost over it. */
  void face(Vec2 place) {
    Vec2 towards = place.minus(position.xy());
    if (towards.norm() > FACING_BEYOND_M) {
      double offRad = Math.IEEEremainder(towards.heading() - yawRad, 2 * Math.PI);
      yawRad = Math.IEEEremainder(yawRad + clamp(offRad, YAW_RAD_PER_S * stepS), 2 * Math.PI);
    }
  }

  /** Whether the vehicle has come to its goal and all but stopped. */
  boolean hasArrived() {
    return goal.isPresent()
        && position.xy().distanceTo(goal.get()) <= pace.arrivalM()
        && velocityMps.dot(velocityMps) <= 2 * pace.hardBrakeMps2() * pace.arrivalM();
  }

  /** Whether it has arrived, and at the legal point nearest to this place. */
  boolean isAt(Vec2 place) {
    return hasArrived() && isHeadingFor(airspace.nearestLegal(place), 0);
  }

  /** Whether its course to this legal place is over, and it is as near as tracking allows. */
  boolean isRoughlyAt(Vec2 place) {
    return isHeadingFor(place, 0) && restedS() >= 0 && errorM() <= allowanceM();
  }

  /** The time since the course came to its end; negative before then. */
  double restedS() {
    return courseS - course.durationS();
  }

  double errorM() {
    return reference().distanceTo(position.xy());
  }

  /** How far the vehicle was from its course when last observed, before any new one was made. */
  double offCourseM() {
    return offCourseM;
  }

  /** How far the vehicle may be off its course. */
  double allowanceM() {
    return airspace.spec().horizontalAllowanceM();
  }

  Vec2 reference() {
    return course.at(courseS);
  }

  double stepS() {
    return stepS;
  }

  /** Where the vehicle will be at the next step, if it keeps to its course. */
  Vec2 nextPosition() {
    return position.xy().plus(course.at(courseS + stepS).minus(reference()));
  }

  Vec2 nextVelocityMps() {
    return course.velocityAt(courseS + stepS);
  }

  /** Solves for this step's setpoint. Call it once a step. */
  Setpoint setpoint() {
    // The tracker works one tilt lag ahead, where what it commands now takes effect.
    double lagS = loop.tiltLagS();
    Vec2 ahead = position.xy().plus(velocityMps.times(lagS));
    Vec2 aheadMps = velocityMps.plus(loop.pendingMps());
    Vec2 accelMps2 = nmpc.solve(ahead, aheadMps, course, courseS + lagS, stepS);
    Vec2 acrossMps =
        loop.setpointMps(accelMps2, velocityMps, reference().minus(position.xy()), stepS);
    double leadS = HeightHold.CLIMB_LAG_S + stepS / 2;
    HeightHold.Order up =
        height.order(
            position.xy().plus(velocityMps.times(leadS)),
            aheadMps.plus(accelMps2.times(leadS - lagS)),
            stepS);
    return new Setpoint(reference().atHeight(up.z()), acrossMps.atHeight(up.upMps()), yawRad);
  }

  private void goNear(Vec2 place, double toleranceM) {
    Vec2 legal = airspace.nearestLegal(place);
    if (isHeadingFor(legal, toleranceM)) {
      return;
    }
    Optional<Course> found = model.course(reference(), course.velocityAt(courseS), legal);
    if (found.isPresent()) {
      start(found.get(), legal);
    } else if (restedS() >= 0) {
      start(model.recovery(reference(), Vec2.ZERO, legal), legal);
    } else {
      goal = Optional.empty();
    }
  }

  /** Steers at each step for where the path will be a preview later, and brakes at the horizon. */
  private Course pursuit(DoubleFunction<Vec2> path, double mostMps2) {
    Course.Builder pursuit = new Course.Builder(reference(), course.velocityAt(courseS));
    for (int k = 0; k < Nmpc.STEPS; k++) {
      Vec2 nowMps = pursuit.velocityMps();
      double previewS = previewS(nowMps, mostMps2);
      Vec2 aim = airspace.nearestLegal(path.apply(k * Nmpc.STEP_S + previewS));
      Vec2 wantedMps = aim.minus(pursuit.position()).times(1 / previewS);
      Vec2 accelMps2 = wantedMps.minus(nowMps).times(2 / previewS).limitedTo(mostMps2);
      Vec2 nextMps = nowMps.plus(accelMps2.times(Nmpc.STEP_S));
      double allowedMps = model.slopes().approachMps(pursuit.position(), nextMps.unit());
      double limitMps = Math.max(allowedMps, nowMps.norm() - mostMps2 * Nmpc.STEP_S);
      pursuit.reach(nextMps.limitedTo(limitMps), Nmpc.STEP_S);
    }
    return pursuit.brake(mostMps2).build();
  }

  /** Longer than it takes to brake over the distance previewed, so that pursuit can always stop. */
  private double previewS(Vec2 movingMps, double brakeMps2) {
    return model.profile().lags().previewS() + PREVIEW_BRAKING_SHARE * movingMps.norm() / brakeMps2;
  }

  private boolean isHeadingFor(Vec2 place, double toleranceM) {
    return goal.isPresent() && goal.get().distanceTo(place) <= toleranceM + 1e-6;
  }

  private void brakeFromVehicle() {
    start(model.stop(position.xy(), velocityMps), null);
  }

  private void start(Course next, Vec2 nextGoal) {
    course = next;
    courseS = 0;
    goal = Optional.ofNullable(nextGoal);
  }

  /** The value, held within plus and minus a limit. */
  static double clamp(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }
}
