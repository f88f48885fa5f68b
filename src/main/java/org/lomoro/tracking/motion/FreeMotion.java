package org.lomoro.tracking.motion;

import org.ejml.data.DMatrix4;
import org.ejml.data.DMatrix4x4;
import org.ejml.dense.fixed.CommonOps_DDF4;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Covariance;

/**
 * A Kalman filter's estimate of a place and a nearly constant velocity, anywhere on the map. The
 * state is x, y and their rates. Immutable.
 */
@Internal
public final class FreeMotion {
  /** In this long, a velocity changes by about the top speed on each axis. */
  private static final double MEMORY_S = 30;

  /** Noise gives a squared miss this large once in a thousand times, so it is taken for a turn. */
  private static final double TURN_SQUARED_SIGMAS = 14;

  /**
   * Two places are of one target unless they are farther apart than this many times its top speed
   * allows, so many deviations, and this share of the range. The gate is only for impossible jumps.
   */
  private static final double JUMP_SPEED_FACTOR = 2;

  private static final double JUMP_DEVIATIONS = 6;
  private static final double JUMP_SHARE = 0.25;

  /** A heading is known once the velocity is so many deviations from none. */
  private static final double HEADING_DEVIATIONS = 3;

  private final double topMps;
  private final Observation newest;
  private final DMatrix4 state;
  private final DMatrix4x4 variance;

  private FreeMotion(double topMps, Observation newest, DMatrix4 state, DMatrix4x4 variance) {
    this.topMps = topMps;
    this.newest = newest;
    this.state = state;
    this.variance = variance;
  }

  /** From one place, at any velocity up to about {@code topMps}, which must be above 0. */
  public static FreeMotion from(Observation first, double topMps) {
    DMatrix4x4 variance = new DMatrix4x4();
    variance.a11 = first.error().xx();
    variance.a12 = first.error().xy();
    variance.a21 = first.error().xy();
    variance.a22 = first.error().yy();
    variance.a33 = unknownVelocityVar(topMps);
    variance.a44 = unknownVelocityVar(topMps);
    DMatrix4 state = new DMatrix4(first.position().x(), first.position().y(), 0, 0);
    return new FreeMotion(topMps, first, state, variance);
  }

  /** The variance on each axis of a velocity of which only the top speed is known. */
  private static double unknownVelocityVar(double topMps) {
    return topMps * topMps / 2;
  }

  /** The estimate after one more place. A late one is weighed against where the target was then. */
  public FreeMotion with(Observation seen) {
    double aheadS = seen.timeS() - timeS();
    if (aheadS > MEMORY_S / 2) {
      return from(seen, topMps);
    }
    Vec2 miss = seen.position().minus(positionAt(seen.timeS()));
    boolean turned =
        spreadAt(seen.timeS()).plus(seen.error()).squaredSigmas(miss) > TURN_SQUARED_SIGMAS;
    DMatrix4x4 before = variance.copy();
    if (turned) {
      before.a33 += unknownVelocityVar(topMps);
      before.a44 += unknownVelocityVar(topMps);
    }
    double stepS = Math.max(0, aheadS);
    DMatrix4 mean = new DMatrix4();
    CommonOps_DDF4.mult(transition(stepS), state, mean);
    FreeMotion next =
        new FreeMotion(topMps, aheadS < 0 ? newest : seen, mean, predicted(before, stepS));
    // Along x, and then along what is left of y once x is known, the two errors are independent.
    Covariance error = seen.error();
    double slope = error.xy() / error.xx();
    next.correct(new Vec2(1, 0), seen, error.xx());
    next.correct(new Vec2(-slope, 1), seen, error.yy() - slope * error.xy());
    return next;
  }

  /** Conditions an estimate that nobody has yet on one component of a place. */
  private void correct(Vec2 axis, Observation seen, double errorVar) {
    double lagS = seen.timeS() - timeS();
    DMatrix4 measure = new DMatrix4(axis.x(), axis.y(), axis.x() * lagS, axis.y() * lagS);
    DMatrix4 cross = new DMatrix4();
    CommonOps_DDF4.mult(variance, measure, cross);
    double missVar = CommonOps_DDF4.dot(measure, cross) + errorVar;
    double miss = axis.dot(seen.position()) - CommonOps_DDF4.dot(measure, state);
    CommonOps_DDF4.multAddOuter(1, variance, -1 / missVar, cross, cross, variance);
    CommonOps_DDF4.scale(miss / missVar, cross);
    CommonOps_DDF4.addEquals(state, cross);
  }

  private static DMatrix4x4 transition(double stepS) {
    return new DMatrix4x4(1, 0, stepS, 0, 0, 1, 0, stepS, 0, 0, 1, 0, 0, 0, 0, 1);
  }

  /** A variance after a step, which may be backwards, with white noise in the acceleration. */
  private DMatrix4x4 predicted(DMatrix4x4 before, double stepS) {
    double rate = topMps * topMps / MEMORY_S * Math.abs(stepS);
    double both = rate * stepS / 2;
    double place = rate * stepS * stepS / 3;
    DMatrix4x4 after =
        new DMatrix4x4(place, 0, both, 0, 0, place, 0, both, both, 0, rate, 0, 0, both, 0, rate);
    DMatrix4x4 step = transition(stepS);
    DMatrix4x4 half = new DMatrix4x4();
    CommonOps_DDF4.mult(step, before, half);
    CommonOps_DDF4.multAddTransB(half, step, after);
    return after;
  }

  public Observation newest() {
    return newest;
  }

  public double timeS() {
    return newest.timeS();
  }

  public Vec2 position() {
    return new Vec2(state.a1, state.a2);
  }

  public Vec2 velocity() {
    return new Vec2(state.a3, state.a4);
  }

  /** Its unit direction of travel; zero until the velocity stands out from the noise. */
  public Vec2 heading() {
    return velocitySpread().squaredSigmas(velocity()) > HEADING_DEVIATIONS * HEADING_DEVIATIONS
        ? velocity().unit()
        : Vec2.ZERO;
  }

  public Vec2 positionAt(double atS) {
    return position().plus(velocity().times(atS - timeS()));
  }

  /** The covariance of {@link #positionAt}. */
  public Covariance spreadAt(double atS) {
    DMatrix4x4 then = predicted(variance, atS - timeS());
    return new Covariance(then.a11, then.a12, then.a22);
  }

  public Covariance velocitySpread() {
    return new Covariance(variance.a33, variance.a34, variance.a44);
  }

  /**
   * How much likelier the places that it has taken make a velocity than one taken at random.
   *
   * @param slackMps the deviation of the velocity that is asked about
   */
  public double support(Vec2 velocity, double slackMps) {
    Covariance spread = velocitySpread().plus(Covariance.round(slackMps));
    double unknownVar = unknownVelocityVar(topMps) + slackMps * slackMps;
    return 2 * Math.PI * unknownVar * Observation.density(velocity.minus(velocity()), spread);
  }

  /** Whether the same target can be at this place, for sensors of this range. */
  public boolean canReach(Observation seen, double sightM) {
    return seen.position().distanceTo(newest.position())
        <= JUMP_SPEED_FACTOR * topMps * Math.abs(seen.timeS() - timeS())
            + JUMP_DEVIATIONS * seen.error().plus(newest.error()).widestM()
            + JUMP_SHARE * sightM;
  }
}
