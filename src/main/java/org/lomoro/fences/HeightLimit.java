package org.lomoro.fences;

import java.util.OptionalDouble;
import org.lomoro.input.Words;

/** A zone's floor or top. */
record HeightLimit(double metres, Datum datum) {
  static final double FOOT_M = 0.3048;

  /** Nowhere is sea level higher above the WGS84 ellipsoid. */
  private static final double HIGHEST_GEOID_M = 86;

  enum Datum {
    GROUND,
    SEA,
    ELLIPSOID
  }

  /**
   * The least that it can be above the ground.
   *
   * @param highestGroundM above sea level, if known
   * @return empty if that takes the ground's height, which is not known
   */
  OptionalDouble leastAboveGroundM(OptionalDouble highestGroundM) {
    if (datum == Datum.GROUND) {
      return OptionalDouble.of(metres);
    }
    double aboveSeaM = datum == Datum.SEA ? metres : metres - HIGHEST_GEOID_M;
    return highestGroundM.stream().map(groundM -> aboveSeaM - groundM).findAny();
  }

  @Override
  public String toString() {
    return Words.number(metres)
        + switch (datum) {
          case GROUND -> " m above the ground";
          case SEA -> " m above sea level";
          case ELLIPSOID -> " m above the ellipsoid";
        };
  }
}
