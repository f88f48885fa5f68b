package org.lomoro.gis;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.lomoro.input.InputException;
import org.lomoro.input.InputFile;
import org.lomoro.input.Internal;
import org.lomoro.input.JsonCursor;
import org.lomoro.input.Unpacked;
import org.lomoro.input.Words;

/** Streams the features out of GeoJSON, or a sequence of it, with members in any order. */
@Internal
public final class GeoJson {
  /** A position, a list of them, or a list of deeper things, read before their type is known. */
  private record Nest(int depth, double[] positions, List<Nest> deeper) {}

  private static final double[] NO_POSITIONS = {};

  private final JsonCursor json;
  private final Consumer<Feature> sink;
  private String crs = "";
  private int positions;
  private int parts;
  private double topZ;

  private GeoJson(JsonCursor json, Consumer<Feature> sink) {
    this.json = json;
    this.sink = sink;
  }

  /** Hands over each feature. A bare geometry is a feature with no properties. */
  public static Contents read(Path file, String role, Consumer<Feature> sink) throws IOException {
    return read(new InputFile(file, role), sink);
  }

  public static Contents read(InputFile file, Consumer<Feature> sink) throws IOException {
    try (Unpacked in = file.open()) {
      GeoJson reader = new GeoJson(new JsonCursor(in), sink);
      while (reader.json.next() != null) {
        reader.features();
      }
      return new Contents(reader.crs, List.of());
    }
  }

  /** Reads a feature, a collection, or a list of those. */
  private void features() throws IOException {
    if (json.atObject()) {
      positions = 0;
      parts = 0;
      String where = "line " + json.line();
      Attributes properties = new Attributes(json::error);
      List<Shape> shapes = new ArrayList<>();
      if (object(shapes, properties).equalsIgnoreCase("Feature") || !shapes.isEmpty()) {
        sink.accept(new Feature(where, "", "", shapes, properties.all()));
      }
    } else if (json.atArray()) {
      while (json.item()) {
        features();
      }
    }
  }

  private void geometries(List<Shape> shapes, Attributes properties) throws IOException {
    if (json.atObject()) {
      object(shapes, properties);
    } else if (json.atArray()) {
      while (json.item()) {
        geometries(shapes, properties);
      }
    }
  }

  /** Reads an object, and gives its type. */
  private String object(List<Shape> shapes, Attributes properties) throws IOException {
    String type = "";
    Nest coordinates = new Nest(0, NO_POSITIONS, List.of());
    double ownTopZ = Double.NaN;
    while (json.member()) {
      switch (json.key()) {
        case "type" -> type = json.scalar();
        case "features" -> features();
        case "geometry", "geometries" -> geometries(shapes, properties);
        case "coordinates" -> {
          if (json.atArray()) {
            topZ = Double.NaN;
            coordinates = type.equals("Point") ? point() : array();
            ownTopZ = topZ;
          } else if (json.token() != JsonToken.VALUE_NULL) {
            throw json.error(
                "coordinates is %s, but must be a list.".formatted(Words.quote(json.text())));
          }
        }
        case "properties" -> members("", properties);
        case "crs" -> crs();
        case "arcs" -> throw json.error("this is TopoJSON. Export it as GeoJSON.");
        case "geometryType" -> {
          if (json.scalar().startsWith("esri")) {
            throw json.error(
                "this is Esri JSON. Export it as GeoJSON; in a query, with f=geojson.");
          }
        }
        default -> json.skip();
      }
    }
    addShapes(kind(type), coordinates, ownTopZ, shapes);
    return type;
  }

  private static Shape.Kind kind(String type) {
    if (type.matches("(?is).*Point.*")) {
      return Shape.Kind.POINT;
    }
    return type.matches("(?is).*Polygon.*") ? Shape.Kind.POLYGON : Shape.Kind.LINE;
  }

  private static void addShapes(Shape.Kind kind, Nest nest, double topZ, List<Shape> shapes) {
    if (kind == Shape.Kind.POLYGON && nest.depth() == 3) {
      shapes.addAll(Shape.of(kind, nest.deeper().stream().map(Nest::positions).toList(), topZ));
    } else if (nest.depth() > 2) {
      nest.deeper().forEach(deeper -> addShapes(kind, deeper, topZ, shapes));
    } else if (kind == Shape.Kind.POINT) {
      double[] xy = nest.positions();
      for (int i = 0; i < xy.length; i += 2) {
        shapes.add(new Shape(kind, List.of(new double[] {xy[i], xy[i + 1]}), topZ));
      }
    } else {
      shapes.addAll(Shape.of(kind, List.of(nest.positions()), topZ));
    }
  }

  /** Tables give a point that has no place as nulls or NaNs, which makes it no shape. */
  private Nest point() throws IOException {
    List<Double> values = new ArrayList<>();
    while (json.item()) {
      if (values.size() == 4) {
        throw tooManyValues();
      }
      values.add(json.number());
      json.skip();
    }
    if (values.size() < 2 || !Double.isFinite(values.get(0) + values.get(1))) {
      return new Nest(0, NO_POSITIONS, List.of());
    }
    topZ = values.size() > 2 ? values.get(2) : Double.NaN;
    return new Nest(1, new double[] {values.get(0), values.get(1)}, List.of());
  }

  private Nest array() throws IOException {
    if (!json.item()) {
      return new Nest(0, NO_POSITIONS, List.of());
    }
    if (!json.atArray()) {
      return new Nest(1, position(), List.of());
    }
    parts++;
    DoubleStream.Builder line = DoubleStream.builder();
    List<Nest> deeper = new ArrayList<>();
    int depth = 0;
    do {
      if (!json.atArray()) {
        throw json.error(
            "coordinates has %s among its positions. Each must be [east, north]."
                .formatted(Words.quote(json.text())));
      }
      Nest item = array();
      if (item.depth() > 0 && depth > 0 && item.depth() != depth) {
        throw json.error("coordinates mixes positions with lists of them. Check its brackets.");
      }
      depth = Math.max(depth, item.depth());
      if (item.depth() == 1) {
        line.add(item.positions()[0]).add(item.positions()[1]);
      } else if (item.depth() > 1) {
        deeper.add(item);
      }
      if (positions > Shape.MOST_POSITIONS || parts > Shape.MOST_PARTS) {
        throw json.error(Shape.TOO_LARGE);
      }
    } while (json.item());
    return new Nest(depth == 0 ? 0 : depth + 1, line.build().toArray(), deeper);
  }

  private double[] position() throws IOException {
    positions++;
    double east = number();
    json.next();
    double[] position = {east, number()};
    for (int more = 0; json.item(); more++) {
      if (more == 2 || json.token().isStructStart()) {
        throw tooManyValues();
      }
      topZ = more == 0 ? Shape.higher(topZ, json.number()) : topZ;
    }
    return position;
  }

  private InputException tooManyValues() {
    return json.error(
        "a position has more than four values. Write each as [east, north], with decimal points.");
  }

  private double number() throws IOException {
    double number = json.number();
    if (!Double.isFinite(number)) {
      throw json.error(
          "coordinates has %s where a number belongs. Each position must be [east, north]."
              .formatted(Words.quote(json.text())));
    }
    return number;
  }

  private void members(String prefix, Attributes properties) throws IOException {
    if (!json.atObject()) {
      json.skip();
      return;
    }
    while (json.member()) {
      value(prefix + json.key(), properties);
    }
  }

  private void value(String key, Attributes properties) throws IOException {
    if (json.atObject()) {
      members(key + ".", properties);
    } else if (json.atArray()) {
      while (json.item()) {
        value(key, properties);
      }
    } else {
      properties.add(key, json.scalar());
    }
  }

  private void crs() throws IOException {
    Attributes stated = new Attributes(json::error);
    value("name", stated);
    for (String key : stated.all().keySet()) {
      if (crs.isEmpty() && key.matches("(.*\\.)?(name|code|href)")) {
        crs = stated.all().get(key).get(0);
      }
    }
  }
}
