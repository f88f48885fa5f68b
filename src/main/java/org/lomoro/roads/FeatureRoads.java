package org.lomoro.roads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lomoro.gis.Contents;
import org.lomoro.gis.Feature;
import org.lomoro.gis.Shape;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;
import org.lomoro.roads.Georeferencing.Trace;

/** Picks the roads out of a GIS file's features, and accounts for those that are not used. */
final class FeatureRoads {
  private static final Pattern ROAD_LAYER =
      Pattern.compile(
          "(?i)(?<!rail.?)road|street|highway|edges|stra(ss|\u00DF)e|wege|voirie|calle|strad[ae]");
  private static final int MOST_LAYERS_NAMED = 5;

  private record Found(Trace trace, String layer, Traits traits) {}

  private final String source;
  private final GeoLines lines;
  private final List<Found> found = new ArrayList<>();
  private int plainPolygons;

  private FeatureRoads(String source) {
    this.source = source;
    lines = new GeoLines(source);
  }

  /** Reads a file; a {@code stated} system overrides the file's own. */
  static GeoLines read(String source, FeatureSource features, Optional<Crs> stated)
      throws IOException {
    FeatureRoads roads = new FeatureRoads(source);
    Contents contents = features.read(roads::take);
    contents.notes().forEach(roads.lines::note);
    Georeferencing earth = new Georeferencing(source, stated, contents.crs());
    roads.place(earth);
    earth.warning().ifPresent(roads.lines::note);
    return roads.lines;
  }

  private void take(Feature feature) {
    Tags tags = Tags.of(feature);
    if (feature.shapes().isEmpty()) {
      lines.remark(
          "feature", "Left out %s with no geometry, such as the one at %s.", feature.where());
    }
    for (Shape shape : feature.shapes()) {
      double[] first = shape.parts().get(0);
      if (shape.kind() == Shape.Kind.LINE) {
        add(feature, first, Traits.of(tags));
      } else if (shape.kind() == Shape.Kind.POLYGON && Traits.mayRing(tags)) {
        add(feature, first, Traits.ofPolygon(tags, shape.parts().size() > 1));
      } else if (shape.kind() == Shape.Kind.POLYGON
          && !FeatureBuildings.isBuilding(feature, tags, true)) {
        plainPolygons++;
      }
    }
  }

  private void add(Feature feature, double[] coordinates, Traits traits) {
    if (coordinates.length > 2) {
      Trace trace = new Trace(feature.where(), feature.crs(), coordinates);
      found.add(new Found(trace, feature.layer(), lines.expect(coordinates.length / 2, traits)));
    } else {
      lines.remark(
          "line", "Left out %s with only one point, such as the one at %s.", feature.where());
    }
  }

  private void place(Georeferencing earth) {
    List<Found> roads = found.stream().filter(line -> !line.traits().outline()).toList();
    if (roads.isEmpty()) {
      throw new InputException(
          source
              + " has no roads: no LineString or MultiLineString. Export the roads as lines."
              + lines.notes().stream().map(note -> " " + note).collect(Collectors.joining()));
    }
    earth.checkUnits(roads.stream().map(Found::trace).toList());
    boolean tagged = roads.stream().anyMatch(line -> !line.traits().kinds().isEmpty());
    TreeSet<String> layers =
        roads.stream().map(Found::layer).collect(Collectors.toCollection(TreeSet::new));
    // With no tags, only its layer's name tells a road from a river or a contour.
    List<String> named = layers.stream().filter(ROAD_LAYER.asPredicate()).toList();
    TreeSet<String> others = new TreeSet<>(tagged || named.isEmpty() ? List.of() : layers);
    named.forEach(others::remove);
    double othersM = 0;
    for (Found line : found) {
      long[] places = new long[line.trace().coordinates().length / 2];
      Arrays.setAll(places, i -> GeoLine.pack(earth.place(line.trace(), i)));
      GeoLine placed = new GeoLine(line.traits(), places, GeoLine.NO_NODES);
      if (others.contains(line.layer())) {
        othersM += placed.lengthM();
      } else {
        lines.add(placed);
      }
    }
    if (!others.isEmpty()) {
      lines.note(
          "Left out %s of lines in %s, since %s is named for roads. To use them, put them in that layer."
              .formatted(Words.distance(othersM), listed(others), Words.quote(named.get(0))));
    } else if (!tagged && layers.size() > 1) {
      lines.note(
          "Every line in " + listed(layers) + " is taken as a road, since none has a highway tag.");
    }
    if (!tagged && plainPolygons > 0) {
      lines.note(
          "Left out %s. A ring road must be a line, or have a highway tag."
              .formatted(Words.count(plainPolygons, "polygon")));
    }
  }

  private static String listed(TreeSet<String> layers) {
    return (layers.size() == 1 ? "the layer " : "the layers ")
        + layers.stream()
            .limit(MOST_LAYERS_NAMED)
            .map(Words::quote)
            .collect(Collectors.joining(", "))
        + (layers.size() > MOST_LAYERS_NAMED ? " and others" : "");
  }
}
