package org.lomoro.terrain;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lomoro.input.Internal;

/**
 * An elevation file, and what the user says of its heights.
 *
 * @param unit replaces the unit that the file states, or the metres that are assumed
 * @param geoidM how far sea level is above the ellipsoid here, if the heights are ellipsoidal
 */
@Internal
public record TerrainFile(Path path, Optional<Unit> unit, OptionalDouble geoidM) {
  /** The geoid is nowhere further than this from the ellipsoid. */
  public static final double MOST_GEOID_M = 110;

  /** A unit of height, by the name that a scenario gives it. */
  public enum Unit {
    M(1),
    FT(0.3048);

    private final double metres;

    Unit(double metres) {
      this.metres = metres;
    }

    double metres() {
      return metres;
    }
  }

  /** A file that is taken at its word. */
  public TerrainFile(Path path) {
    this(path, Optional.empty(), OptionalDouble.empty());
  }
}
