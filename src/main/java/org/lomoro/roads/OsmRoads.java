package org.lomoro.roads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** Collects an OpenStreetMap file's roads in two passes, so that only their own nodes are kept. */
final class OsmRoads implements OsmSink {
  private static final long MISSING = Long.MIN_VALUE;

  /** One reading of the file. */
  interface Pass {
    void run(Path file, OsmSink sink) throws IOException;
  }

  private record Way(long[] nodes, String highway, int direction) {}

  private final String source;
  private final List<Way> ways = new ArrayList<>();
  private final List<GeoLine> lines = new ArrayList<>();
  private long points;
  private long[] wanted = {};
  private long[] places = {};

  private OsmRoads(String source) {
    this.source = source;
  }

  static GeoMap read(Path file, Pass pass) throws IOException {
    OsmRoads roads = new OsmRoads(file.toString());
    pass.run(file, roads);
    if (roads.ways.isEmpty()) {
      throw new InputException(
          file + " has no roads: no way has a highway tag. Export an area with roads in it.");
    }
    roads.listWantedNodes();
    pass.run(file, roads);
    return roads.map();
  }

  @Override
  public boolean wantsNodes() {
    return wanted.length > 0;
  }

  @Override
  public void way(long[] nodes, Tags tags) {
    if (nodes.length > 1 && !tags.highway().isEmpty() && !tags.isArea()) {
      points += nodes.length;
      ways.add(new Way(nodes, tags.highway().intern(), tags.direction()));
      GeoLine.checkCounts(source, ways.size(), points);
    }
  }

  @Override
  public void node(long id, GeoPoint place) {
    int index = Arrays.binarySearch(wanted, id);
    if (index >= 0) {
      places[index] = GeoLine.pack(place);
    }
  }

  private void listWantedNodes() {
    long[] all = ways.stream().flatMapToLong(way -> Arrays.stream(way.nodes())).sorted().toArray();
    wanted =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || all[i] != all[i - 1])
            .mapToLong(i -> all[i])
            .toArray();
    places = new long[wanted.length];
    Arrays.fill(places, MISSING);
  }

  private GeoMap map() {
    int broken = 0;
    for (Way way : ways) {
      broken += addLines(way) ? 0 : 1;
    }
    if (lines.isEmpty()) {
      throw new InputException(
          source
              + " has roads but not their nodes. Export the nodes too; in Overpass, end with '(._;>;); out;'.");
    }
    String note =
        "The file lacks nodes of " + Words.count(broken, "way") + "; the rest of each is used.";
    return new GeoMap(source, lines, broken == 0 ? List.of() : List.of(note));
  }

  /** Adds each run of a way's nodes that the file has, and tells whether it has them all. */
  private boolean addLines(Way way) {
    long[] nodes = way.nodes();
    long[] found =
        Arrays.stream(nodes).map(id -> places[Arrays.binarySearch(wanted, id)]).toArray();
    int start = 0;
    for (int i = 0; i <= nodes.length; i++) {
      if (i == nodes.length || found[i] == MISSING) {
        if (i - start > 1) {
          long[] ids = i - start == nodes.length ? nodes : Arrays.copyOfRange(nodes, start, i);
          long[] run = Arrays.copyOfRange(found, start, i);
          lines.add(new GeoLine(way.highway(), way.direction(), run, ids));
        }
        start = i + 1;
      }
    }
    return Arrays.stream(found).noneMatch(place -> place == MISSING);
  }
}
