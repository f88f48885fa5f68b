package org.lomoro.geo;

/** A WGS84 position. */
public record GeoPoint(double latDeg, double lonDeg) {
  private static final double MEAN_RADIUS_M = 6_371_009;

  /** Whether both angles are in range. */
  public boolean isValid() {
    return Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 180;
  }

  /** The point that was meant if latitude and longitude were given the wrong way round. */
  public GeoPoint swapped() {
    return new GeoPoint(lonDeg, latDeg);
  }

  /** The great-circle distance: good to 0.6% anywhere. {@link LocalFrame} is exact nearby. */
  public double distanceM(GeoPoint other) {
    double north = Math.sin(Math.toRadians(other.latDeg - latDeg) / 2);
    double east = Math.sin(Math.toRadians(other.lonDeg - lonDeg) / 2);
    double shrink = Math.cos(Math.toRadians(latDeg)) * Math.cos(Math.toRadians(other.latDeg));
    return 2
        * MEAN_RADIUS_M
        * Math.asin(Math.min(1, Math.sqrt(north * north + shrink * east * east)));
  }
}
