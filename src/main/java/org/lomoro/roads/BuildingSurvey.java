package org.lomoro.roads;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;
import org.lomoro.geo.Box;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** Gathers a map's buildings about the area that is flown, and says how each height is known. */
final class BuildingSurvey {
  static final int MOST_BUILDINGS = 100_000;
  static final int MOST_CORNERS = 1_000_000;

  /** No real outline has more, and the time to check one grows with the square of its corners. */
  static final int MOST_CORNERS_EACH = 20_000;

  /** The edges of a building or of one of its parts, as {@link GroundPlan#of} takes them. */
  record Edges(List<List<Vec2>> outer, List<List<Vec2>> inner) {
    List<Vec2> outerPoints() {
      return outer.stream().flatMap(List::stream).toList();
    }
  }

  private final String source;
  private final LocalFrame frame;
  private final Box reach;
  private final double defaultHeightM;
  private final List<Building> found = new ArrayList<>();
  private final Map<Building.Height, Integer> counts = new EnumMap<>(Building.Height.class);
  private final MapRemarks remarks = new MapRemarks();
  private final List<String> notes = new ArrayList<>();
  private final List<Polyline> shores = new ArrayList<>();
  private long corners;
  private int showingUnit;
  private int likeFeet;

  BuildingSurvey(String source, LocalFrame frame, Box flown, double defaultHeightM) {
    this.source = source;
    this.frame = frame;
    this.defaultHeightM = defaultHeightM;
    reach = flown.grownBy(Buildings.MARGIN_M);
  }

  Vec2 local(GeoPoint place) {
    return frame.toLocal(place);
  }

  /** Whether something with these corners may reach into the surveyed area. */
  boolean reaches(List<Vec2> points) {
    return reach.overlaps(Box.round(points));
  }

  /**
   * Counts a polygon or a building that is not used; the sentence is as {@link MapRemarks#add}'s.
   */
  void remark(String noun, String sentence, String which) {
    remarks.add(noun, sentence, which);
  }

  void note(String note) {
    notes.add(note);
  }

  /** Adds a building of any number of parts, less those that are far off. */
  void add(String id, List<Edges> parts, BuildingTags tags) {
    List<Edges> near = parts.stream().filter(part -> reaches(part.outerPoints())).toList();
    if (near.isEmpty()) {
      return;
    }
    if (tags.isUnderground()) {
      remark("building", "Left out %s under the ground, such as the one at %s.", id);
      return;
    }
    near.forEach(
        part ->
            count(
                id, part.outerPoints().size() + part.inner().stream().mapToInt(List::size).sum()));
    List<GroundPlan> plans =
        near.stream().map(part -> GroundPlan.of(part.outer(), part.inner())).toList();
    List<Polygon> polygons = plans.stream().flatMap(plan -> plan.parts().stream()).toList();
    if (polygons.isEmpty()) {
      remark(
          "building",
          "Left out %s with too few corners to enclose any ground, such as the one at %s.",
          id);
      return;
    }
    if (plans.stream().anyMatch(GroundPlan::mended)) {
      remark(
          "building",
          "The outline of %s, such as the one at %s, is open, lacks nodes or crosses itself, so the hull of its corners is used.",
          id);
    }
    OptionalDouble statedM = tags.statedM();
    OptionalDouble levelsM = tags.fromLevelsM();
    Building.Height height =
        statedM.isPresent()
            ? Building.Height.STATED
            : levelsM.isPresent() ? Building.Height.LEVELS : Building.Height.DEFAULT;
    counts.merge(height, 1, Integer::sum);
    judgeHeight(id, tags);
    for (Polygon part : polygons) {
      List<List<Vec2>> holes =
          IntStream.range(0, part.getNumInteriorRing())
              .mapToObj(i -> GroundPlan.corners(part.getInteriorRingN(i)))
              .toList();
      double heightM = statedM.orElse(levelsM.orElse(defaultHeightM));
      found.add(
          new Building(id, GroundPlan.corners(part.getExteriorRing()), holes, heightM, height));
    }
  }

  void add(String id, List<List<Vec2>> outer, List<List<Vec2>> inner, BuildingTags tags) {
    add(id, List.of(new Edges(outer, inner)), tags);
  }

  /** Adds a line along the edge of some water, unless it is far off. */
  void addShore(List<Vec2> line) {
    if (line.size() > 1 && reaches(line)) {
      corners += line.size();
      checkCounts(found.size(), corners);
      shores.add(new Polyline(line));
    }
  }

  private void count(String id, int more) {
    if (more > MOST_CORNERS_EACH) {
      throw new InputException(
          "%s: the building at %s has more than %d corners, which is the limit. Simplify it."
              .formatted(source, id, MOST_CORNERS_EACH));
    }
    corners += more;
    checkCounts(found.size() + 1, corners);
  }

  void checkCounts(int buildings, long allCorners) {
    if (buildings > MOST_BUILDINGS || allCorners > MOST_CORNERS) {
      String limit =
          buildings > MOST_BUILDINGS
              ? MOST_BUILDINGS + " buildings"
              : MOST_CORNERS + " corners of buildings and shores";
      throw new InputException(
          "%s has more than %s about the working area, which is the limit. State a smaller map.area (for init, --width)."
              .formatted(source, limit));
    }
  }

  private void judgeHeight(String id, BuildingTags tags) {
    showingUnit += tags.showsUnit() ? 1 : 0;
    likeFeet += tags.looksLikeFeet() ? 1 : 0;
    if (tags.givesHeight() && tags.statedM().isEmpty()) {
      String text = tags.heightText();
      if (!text.isEmpty()) {
        remark(
            "building",
            "The height of %s cannot be read, such as %s, so the levels or the default stand for it.",
            Words.quote(text) + " at " + id);
      } else if (tags.fromLevelsM().isEmpty()) {
        remark(
            "building",
            "The levels of %s give no height, such as %s, so the default stands for them.",
            Words.quote(tags.tags().first("building_levels")) + " at " + id);
      }
    }
  }

  Buildings result() {
    List<String> all = new ArrayList<>(List.of(summary()));
    if (likeFeet * 2 > showingUnit) {
      all.add(
          "The buildings' heights look like feet, to judge by their levels, but are read as metres."
              + " If they are feet, write each as '40 ft', or name the column height_ft.");
    }
    all.addAll(remarks.notes());
    all.addAll(notes);
    return new Buildings(found, all, shores);
  }

  private String summary() {
    int total = counts.values().stream().mapToInt(Integer::intValue).sum();
    if (total == 0) {
      return "The map has no building within %s of the roads and sites. If there are some, export them too, or name their file as map.buildings_file."
          .formatted(Words.distance(Buildings.MARGIN_M));
    }
    int unknown = counts.getOrDefault(Building.Height.DEFAULT, 0);
    String rest =
        unknown == 0
            ? ""
            : " The other %d are taken to be %s m tall: set map.building_height_m to the tallest of them."
                .formatted(unknown, Words.number(defaultHeightM));
    return "Of %s within %s of the roads and sites, the map gives the height of %d and the levels of %d."
            .formatted(
                Words.count(total, "building"),
                Words.distance(Buildings.MARGIN_M),
                counts.getOrDefault(Building.Height.STATED, 0),
                counts.getOrDefault(Building.Height.LEVELS, 0))
        + rest;
  }
}
