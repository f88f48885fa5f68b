package org.lomoro.roads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lomoro.input.InputException;
import org.lomoro.input.InputFile;

/** Collects an OpenStreetMap file's roads in two passes, so that only their own nodes are kept. */
final class OsmRoads implements OsmSink {
  private record Way(long id, long[] nodes, Traits traits) {}

  private final List<Way> ways = new ArrayList<>();
  private final GeoLines lines;

  private OsmRoads(String source) {
    lines = new GeoLines(source);
  }

  static GeoLines read(InputFile file, Pass pass) throws IOException {
    OsmRoads roads = new OsmRoads(file.toString());
    pass.run(file, roads);
    if (roads.ways.stream().allMatch(way -> way.traits().outline())) {
      throw new InputException(
          file + " has no roads: no way has a highway tag. Export an area with roads in it.");
    }
    NodePlaces places = new NodePlaces(roads.ways.stream().map(Way::nodes));
    pass.run(file, places);
    roads.ways.forEach(way -> roads.addLines(way, places.of(way.nodes())));
    if (!roads.lines.hasRoads()) {
      throw new InputException(
          file
              + " has roads but not their nodes. Export the nodes too; in Overpass, end with 'out geom;' or '(._;>;); out;'.");
    }
    return roads.lines;
  }

  @Override
  public boolean wants(Element element) {
    return element == Element.WAY;
  }

  @Override
  public void way(long id, long[] nodes, Tags tags) {
    if (tags.has("highway")) {
      ways.add(new Way(id, nodes, lines.expect(nodes.length, Traits.of(tags))));
    }
  }

  @Override
  public void outdated(Tags tags) {
    if (tags.has("highway")) {
      lines.remark(
          "way", "Left out %s that the file marks as deleted, or has a later version of.", "");
    }
  }

  /** Adds each run of a way's nodes that the file has. */
  private void addLines(Way way, long[] found) {
    long[] nodes = way.nodes();
    boolean byPlace =
        IntStream.range(0, nodes.length)
            .anyMatch(i -> nodes[i] == OsmSink.idAt(GeoLine.unpack(found[i])));
    boolean used = false;
    int start = 0;
    for (int i = 0; i <= nodes.length; i++) {
      if (i == nodes.length || found[i] == NodePlaces.MISSING) {
        if (i - start > 1) {
          long[] ids = i - start == nodes.length ? nodes : Arrays.copyOfRange(nodes, start, i);
          long[] run = Arrays.copyOfRange(found, start, i);
          lines.add(new GeoLine(way.traits(), run, byPlace ? GeoLine.NO_NODES : ids));
          used = true;
        }
        start = i + 1;
      }
    }
    String which = "way " + way.id();
    if (!used) {
      lines.remark(
          "way", "Left out %s of which the file has no two nodes in a row, such as %s.", which);
    } else if (Arrays.stream(found).anyMatch(place -> place == NodePlaces.MISSING)) {
      lines.remark("way", "The file lacks nodes of %s; the rest of each is used.", which);
    }
  }
}
