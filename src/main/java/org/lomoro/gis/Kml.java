package org.lomoro.gis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.lomoro.input.InputException;
import org.lomoro.input.InputFile;
import org.lomoro.input.Internal;
import org.lomoro.input.Unpacked;
import org.lomoro.input.Words;
import org.lomoro.input.XmlCursor;

/**
 * Streams the placemarks out of KML, or out of every KML file in a KMZ. It follows no link. A
 * placemark's properties are its name, description, altitudeMode, extrude and extended data, and
 * the rows of the table that ArcGIS puts in its description.
 */
@Internal
public final class Kml {
  private static final Pattern TABLE_ROW =
      Pattern.compile(
          "(?i)<t[dh][^<>]{0,200}>([\\w:]{1,40})</t[dh]>\\s{0,80}<td[^<>]{0,200}>([^<]{1,400})</td>");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,20}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

  private final List<InputFile> files;
  private final Consumer<Feature> sink;
  private XmlCursor xml;
  private String within;
  private int links;
  private int unreadShapes;
  private int positions;
  private int parts;
  private double topZ;

  private Kml(List<InputFile> files, Consumer<Feature> sink) {
    this.files = files;
    this.sink = sink;
  }

  public static Contents read(Path file, String role, Consumer<Feature> sink) throws IOException {
    return read(new InputFile(file, role), sink);
  }

  public static Contents read(InputFile file, Consumer<Feature> sink) throws IOException {
    List<InputFile> files =
        file.isZip()
            ? file.entries().stream().filter(entry -> entry.is(".kml")).toList()
            : List.of(file);
    if (files.isEmpty()) {
      throw new InputException(
          file + " is an archive with no KML file in it. Export it again as KMZ or KML.");
    }
    Kml reader = new Kml(files, sink);
    for (InputFile each : files) {
      try (Unpacked in = each.open()) {
        reader.xml = new XmlCursor(in);
        reader.within = files.size() > 1 ? " of " + Words.quote(each.name()) : "";
        reader.element("");
        reader.xml.finish();
      }
    }
    return new Contents("", reader.notes());
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (links > 0) {
      notes.add(
          "Left out %s to other files, which are never fetched. In Google Earth, save the linked places themselves."
              .formatted(Words.count(links, "network link")));
    }
    if (unreadShapes > 0) {
      notes.add(
          "Left out %s: recorded tracks and 3D models are not read."
              .formatted(Words.count(unreadShapes, "shape")));
    }
    return notes;
  }

  private void element(String folder) throws IOException {
    switch (xml.name()) {
      case "Placemark" -> placemark(folder);
      case "NetworkLink" -> link();
      case "kml", "Document", "Folder" -> {
        String name = folder;
        while (xml.child()) {
          if (xml.name().equals("name")) {
            name = Words.reason(xml.text());
          } else {
            element(name);
          }
        }
      }
      default -> xml.skip();
    }
  }

  /** Counts a link, unless it leads to another file of the same archive, as GDAL's do. */
  private void link() throws IOException {
    String text = xml.text();
    boolean inside =
        files.size() > 1
            && !text.contains("://")
            && files.stream().anyMatch(file -> text.contains(file.name()));
    links += inside ? 0 : 1;
  }

  private void placemark(String folder) throws IOException {
    String where = "line " + xml.line() + within;
    Attributes properties = new Attributes(xml::error);
    List<Shape> shapes = new ArrayList<>();
    positions = 0;
    parts = 0;
    while (xml.child()) {
      switch (xml.name()) {
        case "name" -> properties.add("name", xml.text());
        case "description" -> description(properties);
        case "ExtendedData" -> data(properties);
        default -> geometry(shapes, properties);
      }
    }
    sink.accept(new Feature(where, folder, "", shapes, properties.all()));
  }

  private void description(Attributes properties) throws IOException {
    String text = xml.text();
    properties.add("description", text);
    for (Matcher row = TABLE_ROW.matcher(text); row.find(); ) {
      properties.add(row.group(1), row.group(2).replace("&lt;Null&gt;", ""));
    }
  }

  private void data(Attributes properties) throws IOException {
    while (xml.child()) {
      String key = Objects.toString(xml.attribute("name"), xml.name());
      switch (xml.name()) {
        case "SchemaData" -> data(properties);
        case "Data" -> {
          while (xml.child()) {
            boolean value = xml.name().equals("value");
            String text = xml.text();
            properties.add(key, value ? text : "");
          }
        }
        default -> properties.add(key, xml.text());
      }
    }
  }

  private void geometry(List<Shape> shapes, Attributes properties) throws IOException {
    switch (xml.name()) {
      case "Point" -> shape(Shape.Kind.POINT, shapes, properties);
      case "LineString", "LinearRing" -> shape(Shape.Kind.LINE, shapes, properties);
      case "Polygon" -> shape(Shape.Kind.POLYGON, shapes, properties);
      case "MultiGeometry" -> {
        while (xml.child()) {
          geometry(shapes, properties);
        }
      }
      case "Track", "MultiTrack", "Model" -> {
        unreadShapes++;
        xml.skip();
      }
      default -> xml.skip();
    }
  }

  private void shape(Shape.Kind kind, List<Shape> shapes, Attributes properties)
      throws IOException {
    List<double[]> outer = new ArrayList<>();
    List<double[]> inner = new ArrayList<>();
    topZ = Double.NaN;
    rings(outer, inner, properties);
    for (double[] outline : outer) {
      List<double[]> rings = new ArrayList<>(List.of(outline));
      rings.addAll(kind == Shape.Kind.POLYGON && outer.size() == 1 ? inner : List.of());
      shapes.addAll(Shape.of(kind, rings, topZ));
    }
  }

  private void rings(List<double[]> outer, List<double[]> inner, Attributes properties)
      throws IOException {
    while (xml.child()) {
      switch (xml.name()) {
        case "coordinates" -> outer.add(coordinates());
        case "altitudeMode", "extrude" -> properties.add(xml.name(), xml.text());
        case "innerBoundaryIs" -> rings(inner, inner, properties);
        default -> rings(outer, inner, properties);
      }
    }
  }

  private double[] coordinates() throws IOException {
    DoubleStream.Builder xy = DoubleStream.builder();
    // People put spaces beside the commas, and Google Earth lets them.
    String text = xml.text().replaceAll("[\\s\\h]+", " ").replaceAll(" ?, ?", ",");
    parts++;
    for (StringTokenizer tuples = new StringTokenizer(text); tuples.hasMoreTokens(); positions++) {
      String tuple = tuples.nextToken();
      String[] values = tuple.split(",", 4);
      if (values.length < 2 || values.length > 3) {
        throw unreadable(tuple);
      }
      xy.add(number(values[0], tuple)).add(number(values[1], tuple));
      topZ = values.length == 3 ? Shape.higher(topZ, number(values[2], tuple)) : topZ;
    }
    if (positions > Shape.MOST_POSITIONS || parts > Shape.MOST_PARTS) {
      throw xml.error(Shape.TOO_LARGE);
    }
    return xy.build().toArray();
  }

  private double number(String text, String tuple) {
    if (!NUMBER.matcher(text).matches()) {
      throw unreadable(tuple);
    }
    return Double.parseDouble(text);
  }

  private InputException unreadable(String tuple) {
    return xml.error(
        "coordinates has %s. Write each position as longitude,latitude or longitude,latitude,altitude, with decimal points, and put spaces between positions."
            .formatted(Words.quote(tuple)));
  }
}
