package org.lomoro.mission;

import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.VehicleSpec;

/** How long one vehicle's manoeuvres take at most, as its executor flies them. */
public final class FlightModel {
  private final VehicleSpec vehicle;
  private final Airspace airspace;

  public FlightModel(VehicleSpec vehicle, Airspace airspace) {
    this.vehicle = vehicle;
    this.airspace = airspace;
  }

  /** From rest to rest over a straight distance. Continuous, rising, and 0 for no distance. */
  public double straightS(double distanceM) {
    double rampS = vehicle.maxSpeedMps() / (0.7 * vehicle.maxAccelMps2());
    double cruiseS = distanceM / vehicle.maxSpeedMps();
    return cruiseS >= rampS ? cruiseS + rampS : 2 * Math.sqrt(cruiseS * rampS);
  }

  /** From rest to rest by the legal route. */
  public double travelS(Vec2 from, Vec2 to) {
    return straightS(airspace.route(from, to).lengthM());
  }

  /** To rest by the legal route, from a vehicle that is already moving. */
  public double travelS(Vec2 from, Vec2 velocityMps, Vec2 to) {
    return travelS(from, to) + velocityMps.norm() / vehicle.maxAccelMps2();
  }

  /** From disarmed on a pad to rest at its gate in a layer; 0 in a flat world. */
  public double takeoffS(Pad pad, int layer) {
    return vehicle.altitudeM() == 0
        ? 0
        : 5.4
            + airspace.altitudeM(vehicle, layer) / vehicle.climbMps()
            + straightS(airspace.gate(pad).distanceTo(pad.position()));
  }

  /** From rest at a pad's gate in a layer to disarmed on the pad; 0 in a flat world. */
  public double landingS(Pad pad, int layer) {
    return vehicle.altitudeM() == 0
        ? 0
        : 14.7
            + airspace.altitudeM(vehicle, layer) / vehicle.descentMps()
            + straightS(airspace.gate(pad).distanceTo(pad.position()));
  }

  /** What is left of a take-off from this pad, for a vehicle that has got to {@code position}. */
  public double takeoffLeftS(Pad pad, int layer, Vec3 position) {
    return Math.max(0, takeoffS(pad, layer) - position.z() / vehicle.climbMps());
  }

  /** What is left of a landing on this pad, for a vehicle that has got to {@code position}. */
  public double landingLeftS(Pad pad, int layer, Vec3 position) {
    return Math.max(
        0,
        landingS(pad, layer)
            - (airspace.altitudeM(vehicle, layer) - position.z()) / vehicle.descentMps());
  }
}
