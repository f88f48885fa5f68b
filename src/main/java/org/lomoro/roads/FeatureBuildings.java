package org.lomoro.roads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.lomoro.geo.Vec2;
import org.lomoro.gis.Contents;
import org.lomoro.gis.Feature;
import org.lomoro.gis.Shape;
import org.lomoro.input.Words;
import org.lomoro.roads.Georeferencing.Trace;

/** Picks the buildings out of a GIS file's features. */
final class FeatureBuildings {
  private static final Pattern BUILDING_LAYER =
      Pattern.compile("(?i)building|footprint|geb(\u00E4|ae|a)ude|b[a\u00E2]timent|edifici");

  private final BuildingSurvey survey;

  /** The layers in which some feature has a building tag, so that those without one are not. */
  private final Set<String> taggedLayers = new HashSet<>();

  private final boolean ownFile;
  private Georeferencing earth;

  private FeatureBuildings(BuildingSurvey survey, boolean ownFile) {
    this.survey = survey;
    this.ownFile = ownFile;
  }

  /**
   * Reads the file twice, since its tags and its coordinate system may show only at its end.
   *
   * @param ownFile whether the user named it as a file of buildings, so that polygons need no tag
   */
  static void read(
      String source,
      FeatureSource features,
      Optional<Crs> stated,
      boolean ownFile,
      BuildingSurvey survey)
      throws IOException {
    FeatureBuildings buildings = new FeatureBuildings(survey, ownFile);
    Contents contents = features.read(buildings::noteTags);
    buildings.earth = new Georeferencing(source, stated, contents.crs());
    features.read(buildings::take);
    if (ownFile) {
      contents.notes().forEach(survey::note);
      buildings.earth.warning().ifPresent(survey::note);
    }
  }

  /**
   * Whether a polygon is a building: by its tag, by the name of its layer or, where the layer has
   * no building tags to go by, by having a height.
   */
  static boolean isBuilding(Feature feature, Tags tags, boolean untaggedLayer) {
    BuildingTags building = new BuildingTags(tags);
    return building.isBuilding()
        || !tags.has("building")
            && (BUILDING_LAYER.matcher(feature.layer()).find()
                || untaggedLayer && building.givesHeight());
  }

  private void noteTags(Feature feature) {
    if (taggedLayers.size() < GeoLine.MOST_LINES && Tags.of(feature).has("building")) {
      taggedLayers.add(feature.layer());
    }
  }

  private void take(Feature feature) {
    Tags tags = Tags.of(feature);
    boolean untagged = !taggedLayers.contains(feature.layer());
    boolean raised =
        feature.property("altitudeMode").filter("relativeToGround"::equals).isPresent();
    if (raised) {
      // Google Earth draws a building as its roof, at its height above the ground.
      feature.shapes().stream()
          .filter(shape -> shape.kind() == Shape.Kind.POLYGON && shape.topZ() > 0)
          .mapToDouble(Shape::topZ)
          .max()
          .ifPresent(heightM -> tags.put("height", Words.number(heightM)));
    }
    BuildingTags building = new BuildingTags(tags);
    boolean polygonIs =
        isBuilding(feature, tags, untagged) || ownFile && untagged && !building.isShore();
    List<BuildingSurvey.Edges> parts = new ArrayList<>();
    for (Shape shape : feature.shapes()) {
      if (building.isShore()) {
        shape.parts().forEach(part -> survey.addShore(ring(feature, shape, part)));
      }
      // Some exporters leave a closed way as a line.
      if (shape.kind() == Shape.Kind.POLYGON
          ? polygonIs
          : building.isBuilding() && !tags.has("highway")) {
        List<List<Vec2>> rings =
            shape.parts().stream().map(part -> ring(feature, shape, part)).toList();
        parts.add(new BuildingSurvey.Edges(rings.subList(0, 1), rings.subList(1, rings.size())));
      } else if (shape.kind() == Shape.Kind.POLYGON
          && taggedLayers.isEmpty()
          && !tags.has("fclass")
          && !tags.has("highway")
          && !building.isShore()) {
        survey.remark(
            "polygon",
            "Left out %s with no building tag and no height, such as the one at %s. If they are buildings, name the file as map.buildings_file too.",
            feature.where());
      }
    }
    survey.add(feature.where(), parts, building);
  }

  private List<Vec2> ring(Feature feature, Shape shape, double[] coordinates) {
    Trace trace = new Trace(feature.where(), feature.crs(), coordinates);
    List<Vec2> ring = new ArrayList<>();
    for (int i = 0; i < coordinates.length / 2; i++) {
      ring.add(survey.local(earth.place(trace, i)));
    }
    if (shape.kind() == Shape.Kind.POLYGON && !ring.get(0).equals(ring.get(ring.size() - 1))) {
      ring.add(ring.get(0));
    }
    return ring;
  }
}
