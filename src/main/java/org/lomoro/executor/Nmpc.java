package org.lomoro.executor;

import org.lomoro.geo.Vec2;
import org.lomoro.mission.Course;

/**
 * The receding-horizon tracker (the paper's section III-C cites one). Over the horizon it minimises
 * position error, velocity error and effort against a moving reference, with the norms of velocity
 * and acceleration bounded.
 *
 * <p>The vehicle is a point mass with velocity lag and drag. Its command maps one to one to its net
 * acceleration ({@link VelocityLoop}), so that is the decision variable. The solver is ADMM: a
 * Riccati pass with gains worked out once, then a projection on the two discs, warm-started from
 * the last solution. It allocates nothing while it iterates.
 */
final class Nmpc {
  static final int STEPS = 15;
  static final double STEP_S = 0.1;

  // With an effort weight of 1, these give feedback close to the autopilot's own, so that the
  // command hardly depends on measurements that have crossed a radio link.
  static final double POSITION_WEIGHT = 2.8;
  static final double VELOCITY_WEIGHT = 0.8;
  static final double TERMINAL_FACTOR = 8;

  private static final double ACCEL_PENALTY = 1;
  private static final double SPEED_PENALTY = 4;
  private static final int MOST_ITERATIONS = 12;
  private static final double CONVERGED = 2e-3;
  private static final double HALF_STEP_SQUARED = STEP_S * STEP_S / 2;

  private final double maxSpeedMps;
  private final double maxAccelMps2;
  private final AxisHorizon east = new AxisHorizon();
  private final AxisHorizon north = new AxisHorizon();
  private final double[] positionGains = new double[STEPS];
  private final double[] velocityGains = new double[STEPS];
  private final double[] curvatures = new double[STEPS];
  private double unshiftedS;

  Nmpc(double maxSpeedMps, double maxAccelMps2) {
    this.maxSpeedMps = maxSpeedMps;
    this.maxAccelMps2 = maxAccelMps2;
    double pp = TERMINAL_FACTOR * POSITION_WEIGHT;
    double pv = 0;
    double vv = TERMINAL_FACTOR * VELOCITY_WEIGHT + SPEED_PENALTY;
    for (int k = STEPS - 1; k >= 0; k--) {
      double onPosition = pp * HALF_STEP_SQUARED + pv * STEP_S;
      double carried = pv * HALF_STEP_SQUARED + vv * STEP_S;
      double onVelocity = onPosition * STEP_S + carried;
      curvatures[k] = 1 + ACCEL_PENALTY + onPosition * HALF_STEP_SQUARED + carried * STEP_S;
      positionGains[k] = onPosition / curvatures[k];
      velocityGains[k] = onVelocity / curvatures[k];
      vv += VELOCITY_WEIGHT + SPEED_PENALTY + (pp * STEP_S + 2 * pv) * STEP_S;
      vv -= onVelocity * velocityGains[k];
      pv += pp * STEP_S - onPosition * velocityGains[k];
      pp += POSITION_WEIGHT - onPosition * positionGains[k];
    }
  }

  /**
   * Finds the acceleration to hold now.
   *
   * @param courseS the time on the course that is now
   * @param sinceLastS the time since the last solution, by which the warm start is shifted
   */
  Vec2 solve(Vec2 position, Vec2 velocityMps, Course course, double courseS, double sinceLastS) {
    unshiftedS = Math.min(unshiftedS + sinceLastS, STEPS * STEP_S);
    for (; unshiftedS > STEP_S - 1e-6; unshiftedS -= STEP_S) {
      east.shift();
      north.shift();
    }
    for (int k = 0; k <= STEPS; k++) {
      Vec2 at = course.at(courseS + k * STEP_S);
      Vec2 moving = course.velocityAt(courseS + k * STEP_S);
      east.refer(k, at.x() - position.x(), moving.x());
      north.refer(k, at.y() - position.y(), moving.y());
    }
    // A vehicle that is too fast already is allowed the time that it needs to slow down.
    double excessMps = velocityMps.norm() - maxSpeedMps;
    double residual = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_ITERATIONS && residual > CONVERGED; i++) {
      east.minimise(velocityMps.x());
      north.minimise(velocityMps.y());
      residual = 0;
      for (int k = 0; k < STEPS; k++) {
        double limitMps = maxSpeedMps + Math.max(0, excessMps - maxAccelMps2 * STEP_S * (k + 1));
        residual = Math.max(residual, project(east.accel, north.accel, k, maxAccelMps2));
        residual = Math.max(residual, project(east.speed, north.speed, k, limitMps));
      }
    }
    Vec2 firstMps2 = new Vec2(east.accel.free[0], north.accel.free[0]).limitedTo(maxAccelMps2);
    Vec2 nextMps = velocityMps.plus(firstMps2.times(STEP_S)).limitedTo(maxSpeedMps);
    return nextMps.minus(velocityMps).times(1 / STEP_S).limitedTo(maxAccelMps2);
  }

  /** Projects one step's pair on a disc, updates its multipliers, and returns what still moves. */
  private static double project(Bounded x, Bounded y, int k, double radius) {
    double wantedX = x.free[k] + x.multipliers[k];
    double wantedY = y.free[k] + y.multipliers[k];
    double squared = wantedX * wantedX + wantedY * wantedY;
    double scale = squared > radius * radius ? radius / Math.sqrt(squared) : 1;
    return Math.max(x.settle(k, wantedX, scale), y.settle(k, wantedY, scale));
  }

  /** A bounded quantity along one axis. Its copy within the bound is kept as an offset. */
  private static final class Bounded {
    private final double[] reference = new double[STEPS];
    private final double[] free = new double[STEPS];
    private final double[] offsets = new double[STEPS];
    private final double[] multipliers = new double[STEPS];

    double pull(int k) {
      return reference[k] + offsets[k] - multipliers[k];
    }

    double settle(int k, double wanted, double scale) {
      double bounded = wanted * scale;
      double moved = Math.abs(bounded - reference[k] - offsets[k]);
      offsets[k] = bounded - reference[k];
      multipliers[k] = wanted - bounded;
      return Math.max(moved, Math.abs(bounded - free[k]));
    }

    void shift() {
      System.arraycopy(offsets, 1, offsets, 0, STEPS - 1);
      System.arraycopy(multipliers, 1, multipliers, 0, STEPS - 1);
    }
  }

  /** One horizontal axis. Entry k holds the acceleration over step k, and the state after it. */
  private final class AxisHorizon {
    private final Bounded accel = new Bounded();
    private final Bounded speed = new Bounded();
    private final double[] referenceM = new double[STEPS];
    private final double[] feedforward = new double[STEPS];
    private double lastReferenceMps;

    void refer(int knot, double offsetM, double referenceMps) {
      if (knot > 0) {
        referenceM[knot - 1] = offsetM;
        speed.reference[knot - 1] = referenceMps;
        accel.reference[knot - 1] = (referenceMps - lastReferenceMps) / STEP_S;
      }
      lastReferenceMps = referenceMps;
    }

    void shift() {
      accel.shift();
      speed.shift();
    }

    /** Solves the unbounded problem, pulled towards the bounded copies. */
    void minimise(double startMps) {
      double onPosition = 0;
      double onVelocity = 0;
      for (int k = STEPS - 1; k >= 0; k--) {
        double weight = k == STEPS - 1 ? TERMINAL_FACTOR : 1;
        onPosition += weight * POSITION_WEIGHT * referenceM[k];
        onVelocity += weight * VELOCITY_WEIGHT * speed.reference[k] + SPEED_PENALTY * speed.pull(k);
        double drive =
            accel.reference[k]
                + ACCEL_PENALTY * accel.pull(k)
                + onPosition * HALF_STEP_SQUARED
                + onVelocity * STEP_S;
        feedforward[k] = drive / curvatures[k];
        onVelocity += onPosition * STEP_S - velocityGains[k] * drive;
        onPosition -= positionGains[k] * drive;
      }
      double offsetM = 0;
      double speedMps = startMps;
      for (int k = 0; k < STEPS; k++) {
        accel.free[k] = feedforward[k] - positionGains[k] * offsetM - velocityGains[k] * speedMps;
        offsetM += speedMps * STEP_S + accel.free[k] * HALF_STEP_SQUARED;
        speedMps += accel.free[k] * STEP_S;
        speed.free[k] = speedMps;
      }
    }
  }
}
