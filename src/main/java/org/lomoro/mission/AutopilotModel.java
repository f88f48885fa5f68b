package org.lomoro.mission;

import org.lomoro.scenario.VehicleSpec;

/**
 * How a quadrotor under PX4's default gains answers its setpoints. The tracker predicts with it,
 * the flight model times take-offs and landings by it, and the simulated vehicle obeys it.
 */
public final class AutopilotModel {
  /** The velocity that the autopilot adds to its setpoint for each metre of position error. */
  public static final double POSITION_GAIN_PER_S = 0.95;

  /** The time constant of the horizontal velocity loop. */
  public static final double VELOCITY_LAG_S = 0.67;

  /** The rate at which that loop's integrator turns velocity error into acceleration. */
  public static final double INTEGRAL_GAIN_PER_S2 = 0.33;

  /** The time constant with which the airframe tilts to give the acceleration asked of it. */
  public static final double TILT_LAG_S = 0.12;

  /** Deceleration for each metre per second of airspeed. */
  public static final double DRAG_PER_S = 0.2;

  /** The vertical counterpart of {@link #POSITION_GAIN_PER_S}. */
  public static final double HEIGHT_GAIN_PER_S = 1;

  /** From the order to launch until the vehicle leaves the ground. */
  public static final double SPOOL_UP_S = 4.2;

  /** The longest that an executor waits before arming, for PX4 to load and judge a fence. */
  public static final double FENCE_LOAD_S = 1.5;

  /** From touching the ground until the autopilot has noticed it and disarmed. */
  public static final double DISARM_S = 9;

  private static final double SLOWING_FROM_M = 10;
  private static final double SLOW_BELOW_M = 5;
  private static final double TOUCHDOWN_MPS = 0.7;

  private AutopilotModel() {}

  /** The speed of a landing at a height: it slows as the ground comes near. */
  public static double descentMps(VehicleSpec vehicle, double heightM) {
    double slowMps = Math.min(TOUCHDOWN_MPS, vehicle.descentMps());
    double share = (heightM - SLOW_BELOW_M) / (SLOWING_FROM_M - SLOW_BELOW_M);
    return slowMps + (vehicle.descentMps() - slowMps) * Math.max(0, Math.min(1, share));
  }

  /** The time to the ground from a height, at {@link #descentMps}. */
  public static double descentS(VehicleSpec vehicle, double heightM) {
    double slowMps = descentMps(vehicle, 0);
    double slowingM = Math.max(0, Math.min(heightM, SLOWING_FROM_M) - SLOW_BELOW_M);
    double gainMps = descentMps(vehicle, heightM) - slowMps;
    double slowingS =
        gainMps > 0 ? slowingM * Math.log1p(gainMps / slowMps) / gainMps : slowingM / slowMps;
    return Math.max(0, Math.min(heightM, SLOW_BELOW_M)) / slowMps
        + slowingS
        + Math.max(0, heightM - SLOWING_FROM_M) / vehicle.descentMps();
  }
}
