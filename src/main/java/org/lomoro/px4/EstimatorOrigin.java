package org.lomoro.px4;

import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Vec2;

/**
 * Where one autopilot's estimator started, which is neither its home nor the map's origin. PX4 lays
 * its local frame out from there by an azimuthal equidistant projection of a sphere, so its metres
 * differ from the map's by up to 0.5%.
 *
 * @param altitudeM above mean sea level
 */
public record EstimatorOrigin(GeoPoint place, double altitudeM) {
  private static final double EARTH_RADIUS_M = 6_371_000;

  /** The offset of a point in PX4's frame, with east in x and north in y. */
  public Vec2 project(GeoPoint point) {
    double lat0 = Math.toRadians(place.latDeg());
    double lat = Math.toRadians(point.latDeg());
    double dLon = Math.toRadians(point.lonDeg() - place.lonDeg());
    Vec2 bearing =
        new Vec2(
            Math.cos(lat) * Math.sin(dLon),
            Math.cos(lat0) * Math.sin(lat) - Math.sin(lat0) * Math.cos(lat) * Math.cos(dLon));
    double along = Math.sin(lat0) * Math.sin(lat) + Math.cos(lat0) * Math.cos(lat) * Math.cos(dLon);
    return bearing.unit().times(EARTH_RADIUS_M * Math.atan2(bearing.norm(), along));
  }

  /** The inverse of {@link #project}. */
  public GeoPoint reproject(Vec2 eastNorthM) {
    double lat0 = Math.toRadians(place.latDeg());
    double angle = eastNorthM.norm() / EARTH_RADIUS_M;
    Vec2 bearing = eastNorthM.unit().times(Math.sin(angle));
    double lat = Math.asin(Math.cos(angle) * Math.sin(lat0) + bearing.y() * Math.cos(lat0));
    double dLon =
        Math.atan2(bearing.x(), Math.cos(lat0) * Math.cos(angle) - bearing.y() * Math.sin(lat0));
    return new GeoPoint(
        Math.toDegrees(lat), Math.IEEEremainder(place.lonDeg() + Math.toDegrees(dLon), 360));
  }
}
