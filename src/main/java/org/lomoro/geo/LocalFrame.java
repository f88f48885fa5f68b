package org.lomoro.geo;

/**
 * Metres east and north of an origin, on the plane that touches the WGS84 ellipsoid there (ENU).
 * Lengths are true to 1 part in 30,000 within 50 km. Immutable and safe to share between threads.
 */
public final class LocalFrame {
  private static final double EQUATOR_RADIUS_M = 6_378_137;
  private static final double FLATTENING = 1 / 298.257223563;
  private static final double POLAR_SQUASH = (1 - FLATTENING) * (1 - FLATTENING);

  private final GeoPoint origin;
  private final Vec3 centre;
  private final Vec3 east;
  private final Vec3 north;
  private final Vec3 up;

  public LocalFrame(GeoPoint origin) {
    if (!origin.isValid()) {
      throw new IllegalArgumentException("not a place on Earth: " + origin);
    }
    this.origin = origin;
    double lat = Math.toRadians(origin.latDeg());
    double lon = Math.toRadians(origin.lonDeg());
    centre = earthCentred(origin);
    east = new Vec3(-Math.sin(lon), Math.cos(lon), 0);
    north = new Vec3(-Math.sin(lat) * Math.cos(lon), -Math.sin(lat) * Math.sin(lon), Math.cos(lat));
    up = new Vec3(Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat));
  }

  public GeoPoint origin() {
    return origin;
  }

  /** Where a point lies on the plane. The far side of the Earth stays far away. */
  public Vec2 toLocal(GeoPoint point) {
    Vec3 offset = earthCentred(point).minus(centre);
    Vec2 local = new Vec2(dot(offset, east), dot(offset, north));
    if (dot(offset, up) > -EQUATOR_RADIUS_M) {
      return local;
    }
    return (local.norm() == 0 ? new Vec2(1, 0) : local.unit()).times(offset.norm());
  }

  /** The point on the ellipsoid under a point of the plane; the inverse of {@link #toLocal}. */
  public GeoPoint toGeo(Vec2 point) {
    Vec3 above = centre.plus(east.times(point.x())).plus(north.times(point.y()));
    double a = stretchedDot(up, up);
    double b = stretchedDot(above, up);
    double c = stretchedDot(above, above) - EQUATOR_RADIUS_M * EQUATOR_RADIUS_M;
    Vec3 ground = above.plus(up.times(-c / (b + Math.sqrt(Math.max(0, b * b - a * c)))));
    return new GeoPoint(
        Math.toDegrees(Math.atan2(ground.z(), POLAR_SQUASH * Math.hypot(ground.x(), ground.y()))),
        Math.toDegrees(Math.atan2(ground.y(), ground.x())));
  }

  private static Vec3 earthCentred(GeoPoint point) {
    double lat = Math.toRadians(point.latDeg());
    double lon = Math.toRadians(point.lonDeg());
    double sinLat = Math.sin(lat);
    double normalM = EQUATOR_RADIUS_M / Math.sqrt(1 - (1 - POLAR_SQUASH) * sinLat * sinLat);
    double axisM = normalM * Math.cos(lat);
    return new Vec3(axisM * Math.cos(lon), axisM * Math.sin(lon), normalM * POLAR_SQUASH * sinLat);
  }

  private static double dot(Vec3 a, Vec3 b) {
    return a.x() * b.x() + a.y() * b.y() + a.z() * b.z();
  }

  /** The dot product in the space where the ellipsoid is a sphere. */
  private static double stretchedDot(Vec3 a, Vec3 b) {
    return a.x() * b.x() + a.y() * b.y() + a.z() * b.z() / POLAR_SQUASH;
  }
}
