package org.lomoro.roads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.input.InputFile;
import org.lomoro.input.JsonCursor;
import org.lomoro.input.Unpacked;
import org.lomoro.input.Words;
import org.lomoro.roads.OsmSink.Element;

/** One pass over the JSON of Overpass or of OpenStreetMap's API, with members in any order. */
final class OverpassJson {
  private final InputFile file;
  private final JsonCursor json;
  private final OsmElements elements;

  private OverpassJson(InputFile file, OsmSink sink, JsonCursor json) {
    this.file = file;
    this.json = json;
    elements = new OsmElements(file, sink);
  }

  static void read(InputFile file, OsmSink sink) throws IOException {
    try (Unpacked in = file.open()) {
      OverpassJson pass = new OverpassJson(file, sink, new JsonCursor(in));
      while (pass.json.next() != null) {
        pass.answers();
      }
      pass.elements.finish();
    }
  }

  /** Reads an answer, or a list of them. */
  private void answers() throws IOException {
    if (json.atArray()) {
      while (json.item()) {
        answers();
      }
    } else if (json.atObject()) {
      while (json.member()) {
        if (json.key().equals("elements")) {
          requireList("elements");
          while (json.item()) {
            element();
          }
        } else if (List.of("remark", "error").contains(json.key())) {
          elements.remark(json.scalar());
        } else {
          json.skip();
        }
      }
    }
  }

  private void element() throws IOException {
    OsmElements.Draft draft = elements.draft();
    String type = "";
    long id = 0;
    long version = 0;
    boolean deleted = false;
    double[] degrees = {Double.NaN, Double.NaN};
    long[] nodes = {};
    List<Optional<GeoPoint>> geometry = List.of();
    requireObject("an element");
    while (json.member()) {
      switch (json.key()) {
        case "type" -> type = json.scalar();
        case "id" -> id = whole("id");
        case "version" -> version = OsmElements.version(json.scalar());
        case "visible" -> deleted = json.scalar().equals("false");
        case "tags" -> tags(draft.tags());
        case "nodes" -> nodes = nodes();
        case "geometry" -> geometry = geometry();
        case "members" -> members(draft);
        default -> angle(degrees);
      }
    }
    link(draft.nodes(), nodes, geometry);
    switch (type) {
      case "node" -> {
        if (!deleted) {
          draft.place(place(degrees));
        }
        draft.identify(Element.NODE, id, version, deleted);
      }
      case "way" -> draft.identify(Element.WAY, id, version, deleted);
      case "relation" -> draft.identify(Element.RELATION, id, version, deleted);
      case "area", "count", "timeline" -> {
        return;
      }
      default ->
          throw json.error(
              "an element's type is %s, not node, way or relation. Export the map with a plain 'out'."
                  .formatted(Words.quote(type)));
    }
    elements.add(draft);
  }

  private void link(OsmElements.Chain chain, long[] nodes, List<Optional<GeoPoint>> geometry) {
    if (nodes.length > 0 && !geometry.isEmpty() && nodes.length != geometry.size()) {
      throw json.error("a way's nodes and its geometry differ in length. Export the map again.");
    }
    for (int i = 0; i < Math.max(nodes.length, geometry.size()); i++) {
      chain.add(
          nodes.length == 0 ? OptionalLong.empty() : OptionalLong.of(nodes[i]),
          geometry.isEmpty() ? Optional.empty() : geometry.get(i));
    }
  }

  private void tags(Tags tags) throws IOException {
    if (!json.atObject()) {
      json.skip();
      return;
    }
    while (json.member()) {
      tags.put(json.key(), json.scalar());
    }
  }

  private long[] nodes() throws IOException {
    LongStream.Builder ids = LongStream.builder();
    requireList("nodes");
    for (int count = 1; json.item(); count++) {
      GeoLine.checkCounts(file.toString(), 1, count);
      ids.add(whole("a node of a way"));
    }
    return ids.build().toArray();
  }

  /** The places of a way's nodes. Those outside the box that was asked for are null. */
  private List<Optional<GeoPoint>> geometry() throws IOException {
    List<Optional<GeoPoint>> places = new ArrayList<>();
    requireList("geometry");
    while (json.item()) {
      GeoLine.checkCounts(file.toString(), 1, places.size() + 1);
      if (json.atScalar() || json.atArray()) {
        requireObject("a place of a way");
      }
      double[] degrees = {Double.NaN, Double.NaN};
      boolean given = json.atObject();
      while (given && json.member()) {
        angle(degrees);
      }
      places.add(given ? Optional.of(place(degrees)) : Optional.empty());
    }
    return places;
  }

  private void members(OsmElements.Draft relation) throws IOException {
    requireList("members");
    while (json.item()) {
      requireObject("a member");
      String type = "";
      String role = "";
      long ref = 0;
      OsmElements.Chain chain = elements.chain();
      while (json.member()) {
        switch (json.key()) {
          case "type" -> type = json.scalar();
          case "role" -> role = json.scalar();
          case "ref" -> ref = whole("ref");
          case "geometry" -> link(chain, GeoLine.NO_NODES, geometry());
          default -> json.skip();
        }
      }
      if (type.equals("way")) {
        relation.member(ref, role, chain);
      }
    }
  }

  /** Takes this member as the latitude or the longitude if it is one, and skips it if not. */
  private void angle(double[] degrees) throws IOException {
    int index = List.of("lat", "lon").indexOf(json.key());
    if (index >= 0) {
      degrees[index] = json.number();
      if (Double.isNaN(degrees[index])) {
        throw json.error(
            "%s is %s, but must be degrees, such as 52.5163."
                .formatted(json.key(), Words.quote(json.text())));
      }
    }
    json.skip();
  }

  private GeoPoint place(double[] degrees) {
    GeoPoint place = new GeoPoint(degrees[0], degrees[1]);
    if (Double.isNaN(degrees[0] + degrees[1])) {
      throw json.error("a node lacks lat or lon. Export the map again, with its geometry.");
    }
    if (!place.isValid()) {
      throw json.error(
          "lat %s, lon %s %s".formatted(degrees[0], degrees[1], OsmElements.offEarth(place)));
    }
    return place;
  }

  private long whole(String what) throws IOException {
    try {
      // Tools that keep every number as a float write 12.0.
      String text = json.text().strip();
      return Long.parseLong(text.endsWith(".0") ? text.substring(0, text.length() - 2) : text);
    } catch (NumberFormatException wrong) {
      throw json.error(what + " is " + Words.quote(json.text()) + ", but must be a whole number.");
    }
  }

  private void requireObject(String what) throws IOException {
    if (!json.atObject()) {
      throw json.error(what + " is " + Words.quote(json.text()) + ", but must be an object.");
    }
  }

  private void requireList(String key) throws IOException {
    if (!json.atArray()) {
      throw json.error(key + " is " + Words.quote(json.text()) + ", but must be a list.");
    }
  }
}
