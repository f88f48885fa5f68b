package org.lomoro.gis;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.lomoro.input.InputException;
import org.lomoro.input.InputFile;
import org.lomoro.input.Internal;
import org.lomoro.input.Unpacked;
import org.lomoro.input.Words;
import org.lomoro.input.XmlCursor;

/**
 * Streams the edges of a GraphML file as lines, as OSMnx writes it: nodes have an x and a y, and an
 * edge that bends has its geometry as WKT. Each line runs the way that its edge does. A directed
 * edge with no oneway of its own is given oneway=yes.
 */
@Internal
public final class GraphMl {
  private static final int MOST_NODES = 1_000_000;
  private static final int MOST_KEYS = 1000;
  private static final int LONGEST_ID = 100;

  private final InputFile file;
  private final Consumer<Feature> sink;
  private final Map<String, String> keys = new HashMap<>();
  private final Map<String, String> defaults = new HashMap<>();
  private final Map<String, Coordinate> nodes = new HashMap<>();
  private final WKTReader wkt = new WKTReader();
  private XmlCursor xml;
  private boolean wantsEdges;
  private String crs = "";

  private GraphMl(InputFile file, Consumer<Feature> sink) {
    this.file = file;
    this.sink = sink;
  }

  /** Reads the file twice, since an edge may come before its nodes. */
  public static Contents read(InputFile file, Consumer<Feature> sink) throws IOException {
    GraphMl reader = new GraphMl(file, sink);
    reader.pass();
    reader.wantsEdges = true;
    reader.pass();
    return new Contents(reader.crs, List.of());
  }

  private void pass() throws IOException {
    try (Unpacked in = file.open()) {
      xml = new XmlCursor(in);
      graph(true);
      xml.finish();
    }
  }

  private void graph(boolean directed) throws IOException {
    while (xml.child()) {
      String element = xml.name();
      if (element.equals("graph")) {
        graph(!"undirected".equals(xml.attribute("edgedefault")));
      } else if (element.equals("hyperedge")) {
        throw xml.error("a hyperedge, which is no road. Save the graph with OSMnx's save_graphml.");
      } else if (element.equals("edge") && wantsEdges) {
        edge(directed);
      } else if (element.equals("key") && !wantsEdges) {
        key();
      } else if (element.equals("node") && !wantsEdges) {
        node();
      } else if (element.equals("data") && nameOf(xml.attribute("key")).equals("crs")) {
        crs = xml.text();
      } else {
        xml.skip();
      }
    }
  }

  private void key() throws IOException {
    String id = id("id");
    String name = Words.reason(Objects.toString(xml.attribute("attr.name"), id));
    String domain = Words.reason(Objects.toString(xml.attribute("for"), "all"));
    String otherwise = "";
    while (xml.child()) {
      boolean isDefault = xml.name().equals("default");
      String text = xml.text();
      otherwise = isDefault ? Words.reason(text) : otherwise;
    }
    keys.put(id, name);
    if (keys.size() > MOST_KEYS) {
      throw xml.error("more than " + MOST_KEYS + " keys. Check that it is the right file.");
    }
    if (!otherwise.isEmpty() && List.of("edge", "all").contains(domain)) {
      defaults.put(name, otherwise);
    }
  }

  private String nameOf(String key) {
    return keys.getOrDefault(key, Objects.toString(key, ""));
  }

  private Attributes data() throws IOException {
    Attributes data = new Attributes(xml::error);
    while (xml.child()) {
      if (xml.name().equals("graph")) {
        throw xml.error("a graph inside a node or an edge. Save the roads as one flat graph.");
      }
      String name = nameOf(xml.attribute("key"));
      data.add(name, xml.text());
    }
    return data;
  }

  private void node() throws IOException {
    String id = id("id");
    Attributes data = data();
    Coordinate place = new Coordinate(number(id, data, "x", "lon"), number(id, data, "y", "lat"));
    Coordinate before = nodes.put(id, place);
    if (before != null && !before.equals2D(place)) {
      throw xml.error(
          "node %s is there twice, at two places. Keep one.".formatted(Words.quote(id)));
    }
    if (nodes.size() > MOST_NODES) {
      throw xml.error(
          "more than %d nodes, which is the limit. Cut out your area first.".formatted(MOST_NODES));
    }
  }

  private double number(String node, Attributes data, String key, String otherKey) {
    String text =
        first(data, key)
            .or(() -> first(data, otherKey))
            .orElseThrow(
                () ->
                    xml.error(
                        "node %s has no %s, so it has no place. Save the graph with OSMnx's save_graphml."
                            .formatted(Words.quote(node), key)));
    if (!text.matches("[-+]?\\d{1,20}(\\.\\d{0,30})?([eE][-+]?\\d{1,2})?")) {
      throw xml.error(
          "the %s of node %s is %s, but must be a number with a decimal point."
              .formatted(key, Words.quote(node), Words.quote(text)));
    }
    return Double.parseDouble(text);
  }

  private void edge(boolean directedByDefault) throws IOException {
    String where = "line " + xml.line();
    Coordinate source = place(id("source"));
    Coordinate target = place(id("target"));
    String stated = xml.attribute("directed");
    boolean directed = stated == null ? directedByDefault : stated.matches("(?i)true|1");
    Attributes data = data();
    defaults.forEach((name, value) -> data.add(name, first(data, name).isEmpty() ? value : ""));
    data.add("oneway", directed && first(data, "oneway").isEmpty() ? "yes" : "");
    // An undirected graph has its ends in any order, so OSMnx notes where the traffic comes from.
    boolean backwards = !directed && first(data, "from").map(nodes::get).orElse(source) != source;
    Coordinate start = backwards ? target : source;
    Coordinate end = backwards ? source : target;
    Coordinate[] line =
        first(data, "geometry").map(this::line).orElse(new Coordinate[] {start, end});
    if (line[0].distance(start) > line[line.length - 1].distance(start)) {
      CoordinateArrays.reverse(line);
    }
    // WKT may be rounded, and the graph says that the edge meets others exactly at its nodes.
    line[0] = start;
    line[line.length - 1] = end;
    double[] xy = Arrays.stream(line).flatMapToDouble(at -> DoubleStream.of(at.x, at.y)).toArray();
    sink.accept(
        new Feature(where, "", "", Shape.of(Shape.Kind.LINE, List.of(xy), Double.NaN), data.all()));
  }

  private Coordinate[] line(String text) {
    if (!text.regionMatches(true, 0, "LINESTRING", 0, "LINESTRING".length())) {
      throw notALine(text);
    }
    try {
      Coordinate[] line = wkt.read(text).getCoordinates();
      if (line.length < 2 || !Arrays.stream(line).allMatch(Coordinate::isValid)) {
        throw notALine(text);
      }
      return line;
    } catch (ParseException | IllegalArgumentException wrong) {
      throw notALine(text);
    }
  }

  private InputException notALine(String text) {
    return xml.error(
        "an edge's geometry is %s, but must be a LINESTRING in WKT.".formatted(Words.quote(text)));
  }

  private Coordinate place(String node) {
    if (!nodes.containsKey(node)) {
      throw xml.error(
          "an edge ends at node %s, which the file lacks. Export it again."
              .formatted(Words.quote(node)));
    }
    return nodes.get(node);
  }

  private String id(String attribute) {
    String id = xml.attribute(attribute);
    if (id == null || id.length() > LONGEST_ID) {
      throw xml.error(
          "<%s> needs its %s, of at most %d characters."
              .formatted(xml.name(), attribute, LONGEST_ID));
    }
    return id;
  }

  private static Optional<String> first(Attributes data, String key) {
    return Optional.ofNullable(data.all().get(key)).map(values -> values.get(0));
  }
}
