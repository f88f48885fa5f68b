package org.lomoro.roads;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** Puts a GIS file's coordinates on the Earth, and names the usual mix-ups of axes and units. */
final class Georeferencing {
  /** No real road is straight for so long, but metres that are read as degrees are. */
  private static final double IMPLAUSIBLE_PIECE_M = 50_000;

  private static final String STATE_CRS =
      "state their system as map.crs (for init, --crs), such as EPSG:27700.";

  /**
   * A line or a ring as the file has it: east, north, east, north and so on.
   *
   * @param crs as its layer states it; empty if it states none
   */
  record Trace(String where, String crs, double[] coordinates) {}

  private final String source;
  private final Optional<Crs> stated;
  private final String fileCrs;
  private final Map<String, Crs> systems = new HashMap<>(Map.of("", Crs.DEGREES));

  /**
   * @param stated the scenario's system, which overrides the file's
   * @param fileCrs for the layers that state none; empty for degrees
   */
  Georeferencing(String source, Optional<Crs> stated, String fileCrs) {
    this.source = source;
    this.stated = stated;
    this.fileCrs = fileCrs;
  }

  /** Refuses lines, of two points or more, that are plainly not in the system they are read in. */
  void checkUnits(List<Trace> lines) {
    Trace first = lines.get(0);
    if (lines.stream().allMatch(line -> crs(line).isProjected() && looksLikeDegrees(line))) {
      String fix = ". Remove the crs, or set map.crs (for init, --crs) to EPSG:4326.";
      throw error(first, 0, "looks like degrees, but the crs is " + crs(first).name() + fix);
    }
    long implausible =
        lines.stream()
            .filter(line -> place(line, 0).distanceM(place(line, 1)) > IMPLAUSIBLE_PIECE_M)
            .count();
    if (implausible * 2 > lines.size()) {
      throw error(
          first,
          0,
          "is read as %s, which makes most roads over %s long. If these are metres, draw the map in YAML, or %s"
              .formatted(crs(first).name(), Words.distance(IMPLAUSIBLE_PIECE_M), STATE_CRS));
    }
  }

  /** A warning if any of the coordinates that were placed may be far from true. */
  Optional<String> warning() {
    return stated
        .map(Stream::of)
        .orElseGet(() -> systems.values().stream())
        .filter(Crs::isOnOldDatum)
        .map(Crs::name)
        .sorted()
        .findFirst()
        .map(
            name ->
                "The datum of %s is shifted to WGS84 by formula, which can be some metres out, and on old datums such as NAD27 100 m. For a real flight, export the map in EPSG:4326."
                    .formatted(name));
  }

  GeoPoint place(Trace trace, int index) {
    Crs crs = crs(trace);
    GeoPoint place = crs.place(trace.coordinates()[2 * index], trace.coordinates()[2 * index + 1]);
    if (place.isValid()) {
      return place;
    }
    if (crs.isProjected()) {
      throw error(trace, index, "is outside " + crs.name() + ". Check the crs.");
    }
    throw error(
        trace,
        index,
        place.swapped().isValid()
            ? "has latitude and longitude swapped. The longitude must come first."
            : "is not a longitude and a latitude. If the coordinates are projected, " + STATE_CRS);
  }

  private Crs crs(Trace trace) {
    return stated.orElseGet(
        () ->
            systems.computeIfAbsent(trace.crs().isEmpty() ? fileCrs : trace.crs(), this::declared));
  }

  private Crs declared(String text) {
    return DeclaredCrs.of(text)
        .orElseThrow(
            () ->
                new InputException(
                    "%s: its crs is %s, which is unknown. Export the map in EPSG:4326, or state its code as map.crs (for init, --crs)."
                        .formatted(source, Words.quote(text))));
  }

  private static boolean looksLikeDegrees(Trace line) {
    double[] xy = line.coordinates();
    return new GeoPoint(xy[1], xy[0]).isValid() && Math.hypot(xy[2] - xy[0], xy[3] - xy[1]) < 0.5;
  }

  private InputException error(Trace trace, int index, String problem) {
    double[] xy = trace.coordinates();
    return new InputException(
        "%s, %s: the position [%s, %s] %s"
            .formatted(source, trace.where(), xy[2 * index], xy[2 * index + 1], problem));
  }
}
