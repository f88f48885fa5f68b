package org.lomoro.roads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.InputFile;

/**
 * Collects an OpenStreetMap file's buildings in three passes, so that a region's need not fit in
 * memory: the nodes of the area and the multipolygons, the ways that those name, and their places.
 */
final class OsmBuildings implements OsmSink {
  private record Outline(long id, long[] nodes, BuildingTags tags) {}

  private record Multipolygon(List<Member> ways, BuildingTags tags) {}

  private static final long[] ABSENT = {UNKNOWN_NODE};

  private final InputFile file;
  private final BuildingSurvey survey;
  private final LongStream.Builder nearby = LongStream.builder();
  private final Map<Long, Multipolygon> multipolygons = new LinkedHashMap<>();
  private final Map<Long, long[]> members = new HashMap<>();
  private final List<Outline> outlines = new ArrayList<>();
  private final Set<Long> shoreMembers = new HashSet<>();
  private final List<long[]> shores = new ArrayList<>();
  private long[] nearbyIds;
  private long held;
  private long corners;

  private OsmBuildings(InputFile file, BuildingSurvey survey) {
    this.file = file;
    this.survey = survey;
  }

  static void read(InputFile file, Pass pass, BuildingSurvey survey) throws IOException {
    OsmBuildings buildings = new OsmBuildings(file, survey);
    pass.run(file, buildings);
    buildings.nearbyIds = buildings.nearby.build().sorted().toArray();
    pass.run(file, buildings);
    NodePlaces places =
        new NodePlaces(
            Stream.of(
                    buildings.outlines.stream().map(Outline::nodes),
                    buildings.members.values().stream(),
                    buildings.shores.stream())
                .flatMap(ways -> ways));
    pass.run(file, places);
    buildings.addAll(places);
  }

  @Override
  public boolean wants(Element element) {
    return element == Element.WAY == (nearbyIds != null);
  }

  @Override
  public void node(long id, GeoPoint place) {
    if (survey.reaches(List.of(survey.local(place)))) {
      hold(1);
      nearby.add(id);
    }
  }

  @Override
  public void relation(long id, List<Member> ways, Tags tags) {
    BuildingTags building = new BuildingTags(tags);
    // A relation of type=building only groups ways that are tagged themselves.
    if (building.isBuilding() && !tags.first("type").equals("building")) {
      hold(ways.size() + 1);
      multipolygons.put(id, new Multipolygon(ways, building));
      ways.forEach(member -> members.put(member.way(), ABSENT));
    } else if (building.isShore()) {
      ways.forEach(member -> shoreMembers.add(member.way()));
    }
    checkHeld(members.size() + multipolygons.size() + shoreMembers.size() <= GeoLine.MOST_LINES);
  }

  @Override
  public void way(long id, long[] nodes, Tags tags) {
    // Overpass may give a way both by itself and, with no ids, inside its relation.
    if (members.get(id) == ABSENT && nodes.length > 0) {
      hold(nodes.length);
      members.put(id, nodes);
    }
    BuildingTags building = new BuildingTags(tags);
    if ((building.isShore() || shoreMembers.contains(id))
        && Arrays.stream(nodes).anyMatch(this::isNearby)) {
      hold(nodes.length);
      shores.add(nodes);
    }
    if (building.isBuilding() && nodes.length == 0) {
      survey.remark(
          "building", "Left out %s for which the file has no nodes, such as %s.", "way " + id);
    } else if (building.isBuilding() && Arrays.stream(nodes).anyMatch(this::isNearby)) {
      corners += nodes.length;
      outlines.add(new Outline(id, nodes, building));
      survey.checkCounts(outlines.size(), corners);
    }
  }

  private boolean isNearby(long node) {
    return Arrays.binarySearch(nearbyIds, node) >= 0;
  }

  private void hold(int count) {
    held += count;
    checkHeld(held <= GeoLine.MOST_POINTS);
  }

  private void checkHeld(boolean within) {
    if (!within) {
      throw new InputException(
          "%s has too many nodes and relations to find its buildings: the limits are %d and %d. Cut out your area first, for example with 'osmium extract'."
              .formatted(file, GeoLine.MOST_POINTS, GeoLine.MOST_LINES));
    }
  }

  private void addAll(NodePlaces places) {
    shores.forEach(way -> runs(places.of(way)).forEach(survey::addShore));
    for (Outline way : outlines) {
      survey.add("way " + way.id(), runs(places.of(way.nodes())), List.of(), way.tags());
    }
    multipolygons.forEach(
        (id, relation) -> {
          List<List<Vec2>> outer = new ArrayList<>();
          List<List<Vec2>> inner = new ArrayList<>();
          for (Member member : relation.ways().stream().distinct().toList()) {
            (member.inner() ? inner : outer).addAll(runs(places.of(members.get(member.way()))));
          }
          if (outer.isEmpty()) {
            survey.remark(
                "building",
                "Left out %s whose outline the file lacks, such as %s.",
                "relation " + id);
          } else {
            survey.add("relation " + id, outer, inner, relation.tags());
          }
        });
  }

  /** A way's line, in pieces where the file lacks a node. */
  private List<List<Vec2>> runs(long[] places) {
    List<List<Vec2>> runs = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      if (places[i] != NodePlaces.MISSING) {
        if (i == 0 || places[i - 1] == NodePlaces.MISSING) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(survey.local(GeoLine.unpack(places[i])));
      }
    }
    return runs;
  }
}
