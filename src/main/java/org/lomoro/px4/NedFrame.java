package org.lomoro.px4;

import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;

/**
 * Converts between the map's frame and one autopilot's, through latitude and longitude.
 *
 * @param groundM the altitude, in this autopilot's reckoning, at which the map's z is 0
 */
public record NedFrame(LocalFrame map, EstimatorOrigin origin, double groundM) {
  private static final double NUDGE_DEG = 1e-5;

  public Vec3 position(Ned position) {
    return map.toLocal(origin.reproject(position.eastNorth()))
        .atHeight(origin.altitudeM() - position.down() - groundM);
  }

  public Ned position(Vec3 position) {
    Vec2 offsetM = origin.project(map.toGeo(position.xy()));
    return new Ned(offsetM.y(), offsetM.x(), origin.altitudeM() - groundM - position.z());
  }

  /** Converts the velocity of a vehicle at a place on the map. */
  public Vec3 velocity(Ned velocityMps, Vec2 at) {
    Vec2 north = northAt(at);
    return north
        .times(velocityMps.north())
        .plus(eastOf(north).times(velocityMps.east()))
        .atHeight(-velocityMps.down());
  }

  public Ned velocity(Vec3 velocityMps, Vec2 at) {
    Vec2 north = northAt(at);
    return new Ned(
        velocityMps.xy().dot(north), velocityMps.xy().dot(eastOf(north)), -velocityMps.z());
  }

  /** From radians anticlockwise from the map's east, to degrees clockwise from true north. */
  public double headingDeg(double yawRad, Vec2 at) {
    return Math.IEEEremainder(Math.toDegrees(northAt(at).heading() - yawRad), 360);
  }

  /** True north, which leans away from the map's y to the east and west of the map's origin. */
  private Vec2 northAt(Vec2 at) {
    GeoPoint here = map.toGeo(at);
    return map.toLocal(new GeoPoint(here.latDeg() + NUDGE_DEG, here.lonDeg()))
        .minus(map.toLocal(here))
        .unit();
  }

  private static Vec2 eastOf(Vec2 north) {
    return new Vec2(north.y(), -north.x());
  }
}
