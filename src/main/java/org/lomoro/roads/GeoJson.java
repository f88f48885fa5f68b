package org.lomoro.roads;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Unpacked;
import org.lomoro.input.Words;
import org.lomoro.input.Yaml;

/** Streams the lines out of GeoJSON, or a sequence of it, with members in any order. */
final class GeoJson {
  private static final int MOST_KEYS = 10_000;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Yaml.MOST_DEPTH).build())
          .build();

  /** A line as the file has it: east, north, east, north and so on. */
  record Shape(int fileLine, double[] coordinates, boolean outline, Traits traits) {
    Shape(int fileLine, double[] coordinates, boolean outline) {
      this(fileLine, coordinates, outline, Traits.of(new Tags()));
    }

    Shape tagged(Tags tags) {
      // Some exporters turn every closed way into a polygon, roundabouts too.
      Traits own = outline ? Traits.ofPolygon(tags, false) : Traits.of(tags);
      return new Shape(fileLine, coordinates, own.outline(), own);
    }
  }

  private final Path file;
  private final Unpacked in;
  private final JsonParser json;
  private final List<Shape> shapes = new ArrayList<>();
  private Optional<Crs> crs;
  private long points;

  private GeoJson(Path file, Unpacked in, JsonParser json, Optional<Crs> crs) {
    this.file = file;
    this.in = in;
    this.json = json;
    this.crs = crs;
  }

  /** Reads a file; a {@code stated} system overrides the file's own. */
  static GeoMap read(Path file, Optional<Crs> stated) throws IOException {
    try (Unpacked in = Unpacked.open(file, "map");
        JsonParser json = JSON.createParser(in.text())) {
      GeoJson reader = new GeoJson(file, in, json, stated);
      try {
        while (reader.next() != null) {
          reader.objects();
        }
      } catch (JsonProcessingException wrong) {
        throw reader.error(explain(wrong));
      }
      return new Georeferencing(file.toString(), reader.crs.orElse(Crs.DEGREES)).map(reader.shapes);
    }
  }

  private static String explain(JsonProcessingException wrong) {
    String internals = "(?s),? ?(\\(start marker|\\(for |from `|: enable `).*";
    String reason = Words.reason(wrong.getOriginalMessage().replaceFirst(internals, ""));
    if (reason.startsWith("Duplicate field")) {
      return reason.replace("Duplicate field", "duplicate key") + ". Keep one of them.";
    }
    return wrong instanceof StreamConstraintsException
        ? "past a limit: " + reason + "). Check that it is the right file."
        : "not valid JSON (%s). If the file was cut short, or is in an encoding such as Shift-JIS, export it again as UTF-8."
            .formatted(reason);
  }

  private JsonToken next() throws IOException {
    in.endOfValue();
    JsonToken token = json.nextToken();
    if (token == JsonToken.FIELD_NAME && json.getParsingContext().getEntryCount() > MOST_KEYS) {
      throw error(
          "an object has more than " + MOST_KEYS + " keys. Check that it is the right file.");
    }
    return token;
  }

  private void skip() throws IOException {
    for (int open = json.currentToken().isStructStart() ? 1 : 0; open > 0; ) {
      JsonToken token = next();
      open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    }
  }

  /** Reads an object, or a list of them. */
  private void objects() throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      object();
    } else if (json.currentToken() == JsonToken.START_ARRAY) {
      while (next() != JsonToken.END_ARRAY) {
        objects();
      }
    }
  }

  private void object() throws IOException {
    int first = shapes.size();
    String type = "";
    Tags tags = new Tags();
    while (next() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      next();
      switch (key) {
        case "features", "geometry", "geometries" -> objects();
        case "coordinates" -> coordinates(type);
        case "properties" -> properties(tags);
        case "crs" -> crs();
        case "elements", "arcs" ->
            throw error(
                "this is Overpass JSON or TopoJSON. Export it as GeoJSON or OpenStreetMap XML.");
        case "type" -> {
          type = json.getText();
          skip();
        }
        default -> skip();
      }
    }
    List<Shape> own = shapes.subList(first, shapes.size());
    if (type.endsWith("Point")) {
      own.clear();
    } else if (type.endsWith("Polygon")) {
      own.replaceAll(shape -> new Shape(shape.fileLine(), shape.coordinates(), true));
    } else if (type.equals("Feature")) {
      own.replaceAll(shape -> shape.tagged(tags));
    }
    if (type.equals("Feature") && own.stream().anyMatch(Shape::outline)) {
      own.stream()
          .filter(Shape::outline)
          .forEach(shape -> points -= shape.coordinates().length / 2);
      own.removeIf(Shape::outline);
    }
  }

  private void coordinates(String type) throws IOException {
    if (type.endsWith("Point") || json.currentToken() != JsonToken.START_ARRAY) {
      skip();
    } else {
      array();
    }
  }

  /** Reads nested arrays. Returns a position if this is one, and keeps each list of positions. */
  private Optional<Vec2> array() throws IOException {
    int fileLine = json.currentTokenLocation().getLineNr();
    if (next() != JsonToken.START_ARRAY) {
      return json.currentToken() == JsonToken.END_ARRAY
          ? Optional.empty()
          : Optional.of(position());
    }
    DoubleStream.Builder line = DoubleStream.builder();
    do {
      if (json.currentToken() != JsonToken.START_ARRAY) {
        throw error(
            "coordinates has %s among its positions. Each must be [east, north]."
                .formatted(Words.quote(json.getText())));
      }
      Optional<Vec2> position = array();
      if (position.isPresent()) {
        GeoLine.checkCounts(file.toString(), shapes.size(), ++points);
        line.add(position.get().x()).add(position.get().y());
      }
    } while (next() != JsonToken.END_ARRAY);
    double[] coordinates = line.build().toArray();
    if (coordinates.length > 2) {
      shapes.add(new Shape(fileLine, coordinates, false));
    }
    return Optional.empty();
  }

  private Vec2 position() throws IOException {
    double east = number();
    next();
    Vec2 position = new Vec2(east, number());
    for (int more = 0; next() != JsonToken.END_ARRAY; more++) {
      if (more == 2 || json.currentToken().isStructStart()) {
        throw error(
            "a position has more than four values. Write each as [east, north], with decimal points.");
      }
    }
    return position;
  }

  private double number() throws IOException {
    String text = json.getText();
    boolean quoted =
        json.currentToken() == JsonToken.VALUE_STRING && text.matches("-?\\d{1,20}(\\.\\d{1,30})?");
    double number =
        quoted
            ? Double.parseDouble(text)
            : json.currentToken().isNumeric() ? json.getDoubleValue() : Double.NaN;
    if (!Double.isFinite(number)) {
      throw error(
          "coordinates has %s where a number belongs. Each position must be [east, north]."
              .formatted(Words.quote(text)));
    }
    return number;
  }

  private void properties(Tags tags) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      skip();
      return;
    }
    while (next() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      next();
      if (json.currentToken() == JsonToken.START_OBJECT && key.endsWith("tags")) {
        properties(tags);
      } else if (json.currentToken() == JsonToken.START_ARRAY) {
        // OSMnx lists the values of the ways that it has merged.
        while (next() != JsonToken.END_ARRAY) {
          scalar(key, tags);
        }
      } else {
        scalar(key, tags);
      }
    }
  }

  private void scalar(String key, Tags tags) throws IOException {
    if (json.currentToken().isScalarValue() && json.currentToken() != JsonToken.VALUE_NULL) {
      tags.put(key, json.getText());
    }
    skip();
  }

  private void crs() throws IOException {
    String name = json.currentToken() == JsonToken.VALUE_STRING ? json.getText() : "";
    for (int open = json.currentToken().isStructStart() ? 1 : 0; open > 0; ) {
      JsonToken token = next();
      open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token.isScalarValue()
          && List.of("name", "code", "href").contains(Objects.toString(json.currentName()))) {
        name = json.getText();
      }
    }
    if (crs.isEmpty() && !name.isEmpty()) {
      crs = Crs.named(name);
      if (crs.isEmpty()) {
        throw error(
            "crs is %s, which is unknown. Export the map in EPSG:4326, or state its code as map.crs (for init, --crs)."
                .formatted(Words.quote(name)));
      }
    }
  }

  private InputException error(String problem) {
    return new InputException(
        file + ", line " + json.currentLocation().getLineNr() + ": " + problem);
  }
}
