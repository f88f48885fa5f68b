package org.lomoro.executor;

import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.AutopilotModel;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.FlightSurface;
import org.lomoro.scenario.VehicleSpec;

/**
 * Keeps the vehicle at a height above the flight surface. It goes by the surface where the vehicle
 * is, and not where its course has it, so one that is blown aside is still in its layer.
 */
final class HeightHold {
  private static final double LEAD_M = 1;

  /** The time constant with which an autopilot gives the rate of climb that is asked of it. */
  static final double CLIMB_LAG_S = 0.25;

  private final VehicleSpec spec;
  private final FlightSurface surface;
  private final ClimbTrim trim = new ClimbTrim();
  private Vec3 position = Vec3.ZERO;
  private double wantedM;
  private double sinkMps;
  private boolean level;

  /** The vertical part of a setpoint. */
  record Order(double z, double upMps) {}

  HeightHold(VehicleSpec spec, FlightSurface surface) {
    this.spec = spec;
    this.surface = surface;
  }

  /** How far a point is above the surface. Layers' heights are counted so. */
  double of(Vec3 point) {
    return point.z() - surface.z(point.xy());
  }

  /** Starts afresh, and holds the height that the vehicle has. */
  void restart(VehicleStatus status) {
    position = status.position();
    hold(of(position));
    level = false;
    trim.reset(status);
  }

  /** Takes in a status that came {@code dtS} after the last. */
  void observe(VehicleStatus status, double dtS) {
    position = status.position();
    trim.observe(status, dtS);
    level |= sinkMps == 0 && Math.abs(wantedM - of(position)) <= FlightModel.LEVEL_M;
  }

  void hold(double heightM) {
    level &= heightM == wantedM;
    wantedM = heightM;
    sinkMps = 0;
  }

  /** Goes down at a rate above 0, to no height in particular, until it is told to hold one. */
  void sink(double rateMps) {
    sinkMps = rateMps;
    level = false;
  }

  /** How far the vehicle is from the height that it holds; 0 until it has reached that height. */
  double offM() {
    return level ? Math.abs(wantedM - of(position)) : 0;
  }

  /**
   * The order for the next {@code stepS}.
   *
   * @param ahead where the vehicle will be once that order has taken effect
   * @param aheadMps and its velocity then
   */
  Order order(Vec2 ahead, Vec2 aheadMps, double stepS) {
    double gain = AutopilotModel.HEIGHT_GAIN_PER_S;
    double riseMps = surface.slope(ahead).dot(aheadMps);
    // PX4 takes a touchdown for one only while the velocity that it is sent points down.
    double toClimbM = sinkMps > 0 ? 0 : wantedM - of(position);
    double leadM = Guidance.clamp(toClimbM, Math.min(LEAD_M, spec.descentMps() / gain));
    double wantedMps = gain * toClimbM + riseMps - sinkMps;
    double upMps = Math.max(-spec.descentMps(), Math.min(spec.climbMps(), wantedMps));
    return new Order(position.z() + leadM, upMps - gain * (leadM - upMps * stepS / 2) + trim.mps());
  }
}
