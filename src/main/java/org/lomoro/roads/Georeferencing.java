package org.lomoro.roads;

import java.util.List;
import org.lomoro.geo.GeoPoint;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** Puts GeoJSON's lines on the Earth, and names the usual mix-ups of axes and units. */
record Georeferencing(String source, Crs crs) {
  /** No real road is straight for so long, but metres that are read as degrees are. */
  private static final double IMPLAUSIBLE_PIECE_M = 50_000;

  private static final String STATE_CRS =
      "state their system as map.crs (for init, --crs), such as EPSG:27700.";

  GeoMap map(List<GeoJson.Shape> all) {
    List<GeoJson.Shape> shapes = all.stream().filter(shape -> !shape.outline()).toList();
    if (shapes.isEmpty()) {
      throw new InputException(
          source + " has no roads: no LineString or MultiLineString. Export the roads as lines.");
    }
    if (crs.isProjected() && shapes.stream().allMatch(Georeferencing::looksLikeDegrees)) {
      String fix = ". Remove the crs, or set map.crs (for init, --crs) to EPSG:4326.";
      throw error(shapes.get(0), 0, "looks like degrees, but the crs is " + crs.name() + fix);
    }
    List<GeoLine> lines = shapes.stream().map(this::line).toList();
    long implausible =
        lines.stream()
            .filter(line -> line.point(0).distanceM(line.point(1)) > IMPLAUSIBLE_PIECE_M)
            .count();
    if (implausible * 2 > lines.size()) {
      throw error(
          shapes.get(0),
          0,
          "is read as %s, which makes most roads over %s long. If these are metres, draw the map in YAML, or %s"
              .formatted(crs.name(), Words.distance(IMPLAUSIBLE_PIECE_M), STATE_CRS));
    }
    GeoLines found = new GeoLines(source);
    lines.forEach(found::add);
    return new GeoMap(source, found, survey -> {});
  }

  private static boolean looksLikeDegrees(GeoJson.Shape shape) {
    double[] xy = shape.coordinates();
    return new GeoPoint(xy[1], xy[0]).isValid() && Math.hypot(xy[2] - xy[0], xy[3] - xy[1]) < 0.5;
  }

  private GeoLine line(GeoJson.Shape shape) {
    double[] xy = shape.coordinates();
    long[] places = new long[xy.length / 2];
    for (int i = 0; i < xy.length; i += 2) {
      GeoPoint place = crs.place(xy[i], xy[i + 1]);
      if (place.isValid()) {
        places[i / 2] = GeoLine.pack(place);
      } else if (crs.isProjected()) {
        throw error(shape, i, "is outside " + crs.name() + ". Check the crs.");
      } else if (place.swapped().isValid()) {
        throw error(
            shape, i, "has latitude and longitude swapped. GeoJSON puts the longitude first.");
      } else {
        String problem = "is not a longitude and a latitude. If the coordinates are projected, ";
        throw error(shape, i, problem + STATE_CRS);
      }
    }
    return new GeoLine(shape.traits(), places, new long[0]);
  }

  private InputException error(GeoJson.Shape shape, int at, String problem) {
    double[] xy = shape.coordinates();
    return new InputException(
        "%s, line %d: the position [%s, %s] %s"
            .formatted(source, shape.fileLine(), xy[at], xy[at + 1], problem));
  }
}
