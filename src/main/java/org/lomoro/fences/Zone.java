package org.lomoro.fences;

import java.util.List;
import java.util.Optional;
import org.lomoro.geo.GeoPoint;
import org.lomoro.input.Words;

/**
 * A piece of airspace, as a file states it.
 *
 * @param floor where it begins; empty if that is the ground, or is not known
 * @param top where it ends, if the file says
 * @param remarks what the file says of it that is not followed, each a clause about "it"
 */
record Zone(
    String name,
    ZoneSense sense,
    Outline outline,
    Optional<HeightLimit> floor,
    Optional<HeightLimit> top,
    List<String> remarks) {

  /** From the ground up, at all times. */
  Zone(String name, ZoneSense sense, Outline outline) {
    this(name, sense, outline, Optional.empty(), Optional.empty(), List.of());
  }

  /** A zone's shape on the Earth. */
  sealed interface Outline {
    /** One of its places. */
    GeoPoint anchor();
  }

  record Circle(GeoPoint anchor, double radiusM) implements Outline {
    /** The map's plane stretches a greater one by metres. */
    private static final double MOST_RADIUS_M = 100_000;

    Circle {
      if (!(radiusM > 0 && radiusM <= MOST_RADIUS_M)) {
        throw new BadZone("its radius is not a number of metres above 0 and at most 100 km");
      }
    }
  }

  /** The outer ring, and then the holes. A ring may repeat its first corner at its end. */
  record Rings(List<List<GeoPoint>> rings) implements Outline {
    Rings {
      if (rings.isEmpty()
          || rings.stream().anyMatch(ring -> ring.stream().distinct().limit(3).count() < 3)) {
        throw new BadZone("it has a ring with fewer than three corners");
      }
    }

    @Override
    public GeoPoint anchor() {
      return rings.get(0).get(0);
    }
  }

  static GeoPoint place(double latDeg, double lonDeg) {
    GeoPoint place = new GeoPoint(latDeg, lonDeg);
    if (!place.isValid()) {
      throw new BadZone(
          Words.format(
              "it has latitude %s and longitude %s, which is no place on Earth. Fences are in WGS84 degrees, so check their order and the file's CRS",
              latDeg, lonDeg));
    }
    return place;
  }
}
