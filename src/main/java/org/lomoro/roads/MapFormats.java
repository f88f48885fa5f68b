package org.lomoro.roads;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lomoro.gis.GeoJson;
import org.lomoro.gis.GeoPackage;
import org.lomoro.gis.GraphMl;
import org.lomoro.gis.Kml;
import org.lomoro.gis.Shapefile;
import org.lomoro.input.InputException;
import org.lomoro.input.InputFile;
import org.lomoro.input.TextFile;
import org.lomoro.input.Unpacked;
import org.lomoro.input.Words;
import org.lomoro.input.XmlCursor;

/** Tells a map's format by its content, and names those that are not read. */
final class MapFormats {
  static final String USE =
      "Use OpenStreetMap XML, PBF or Overpass JSON, GeoJSON, a Shapefile, a GeoPackage, KML, GraphML or YAML.";

  private static final String CONVERT = "Convert it with QGIS, or with: ogr2ogr roads.geojson FILE";
  private static final Pattern JSON =
      Pattern.compile(
          "(?s)\\u001E?\\s*\\[?\\s*\\{\\s*\"(?!(nodes|roads)\"|version\"\\s*:\\s*1\\s*,\\s*\"(nodes|roads)\").*");

  /** The first of these keys that a JSON file has tells whose it is. */
  private static final Pattern TELLING_KEY =
      Pattern.compile("\"(elements|osm3s|features|geometry|properties|coordinates)\"\\s*:");

  private static final Pattern ARCHIVE =
      Pattern.compile(
          "(?s)(PK\\x03\\x04|\\xFD7zXZ|7z\\xBC|Rar!|\\x28\\xB5\\x2F\\xFD|\\x1F\\x8B|BZh\\d|.{257}ustar).*");

  /** Formats that tools export maps in, by their first bytes. */
  private static final Map<String, String> UNREAD =
      Map.of("fgb\3", "FlatGeobuf", "PAR1", "Parquet", "\u00FF\u00E0\4o5m", "o5m");

  private static final List<String> SHAPEFILE_PARTS = List.of(".dbf", ".shx", ".prj", ".cpg");
  private static final String MAP_NAME = "(?is).*\\.(osm|osh|pbf|geojson\\w*|gpkg|graphml)";

  /** These may be maps too, but beside one they are its metadata. */
  private static final String MAYBE_MAP_NAME = "(?is).*\\.(json|xml|ya?ml)";

  private final InputFile file;
  private final Optional<Crs> crs;

  private MapFormats(InputFile file, Optional<Crs> crs) {
    this.file = file;
    this.crs = crs;
  }

  /** A {@code crs} overrides the file's own, in the formats that can have one. */
  static MapContent of(InputFile file, Optional<Crs> crs) throws IOException {
    MapFormats formats = new MapFormats(file, crs);
    return file.isZip() ? formats.zipped() : formats.single();
  }

  private MapContent zipped() throws IOException {
    List<InputFile> entries = file.entries();
    List<InputFile> layers = entries.stream().filter(entry -> entry.is(".shp")).toList();
    if (!layers.isEmpty()) {
      return gis(sink -> Shapefile.read(layers, sink));
    }
    if (entries.stream().anyMatch(entry -> entry.is(".kml"))) {
      return kml();
    }
    String names =
        entries.stream().anyMatch(entry -> entry.name().matches(MAP_NAME))
            ? MAP_NAME
            : MAYBE_MAP_NAME;
    List<InputFile> maps = entries.stream().filter(entry -> entry.name().matches(names)).toList();
    if (maps.size() != 1) {
      throw new InputException(
          "%s is an archive with %s in it. Unpack it, and name the map inside. %s"
              .formatted(file, Words.count(maps.size(), "map"), USE));
    }
    return new MapFormats(maps.get(0), crs).single();
  }

  private MapContent single() throws IOException {
    if (SHAPEFILE_PARTS.stream().anyMatch(file::is)) {
      InputFile shapes =
          file.sibling(".shp")
              .orElseThrow(
                  () ->
                      new InputException(
                          file
                              + " is part of a Shapefile, and its .shp file is not beside it. Keep them together."));
      return gis(sink -> Shapefile.read(List.of(shapes), sink));
    }
    byte[] head;
    try (Unpacked in = file.open()) {
      head = in.head();
    }
    String bytes = new String(head, StandardCharsets.ISO_8859_1);
    String text =
        new String(head, TextFile.wideCharset(head).orElse(StandardCharsets.UTF_8))
            .replace("\uFEFF", "")
            .stripLeading();
    if (JSON.matcher(text.replaceFirst("^(//.*\\s+){1,50}", "")).matches()) {
      String key =
          TELLING_KEY.matcher(text).results().map(found -> found.group(1)).findFirst().orElse("");
      return key.matches("elements|osm3s")
          ? osm(OverpassJson::read)
          : gis(sink -> GeoJson.read(file, sink));
    }
    if (Shapefile.matches(head)) {
      return gis(sink -> Shapefile.read(List.of(file), sink));
    }
    if (GeoPackage.matches(head)) {
      return gis(sink -> GeoPackage.read(file, sink));
    }
    if (bytes.startsWith("\n\tOSMHeader", Integer.BYTES)) {
      return osm(OsmPbf::read);
    }
    if (text.startsWith("<")) {
      return xml(text);
    }
    checkText(bytes, text);
    checkNoCrs();
    return new MapContent.Drawn(file);
  }

  private MapContent xml(String start) throws IOException {
    if (start.toLowerCase(Locale.ROOT).matches("(?s)(<\\?xml[^>]*>\\s*)?<(!doctype )?html.*")) {
      throw new InputException(
          file + " is a web page, perhaps a server's error message. Download the map again.");
    }
    try (Unpacked in = file.open()) {
      XmlCursor root = new XmlCursor(in);
      return switch (root.name()) {
        case "osm" -> osm(OsmXml::read);
        case "kml", "Document", "Folder" -> kml();
        case "graphml" -> gis(sink -> GraphMl.read(file, sink));
        case "gpx" ->
            throw new InputException(
                file
                    + " is GPX, which holds recorded tracks and no road network. Export the site's roads from openstreetmap.org,"
                    + " and replay this file as a target's track. To take its tracks as the roads, convert them with:"
                    + " ogr2ogr roads.geojson FILE tracks");
        case "FeatureCollection" ->
            throw new InputException(file + " is GML, which is not read. " + CONVERT);
        case "osmChange" ->
            throw new InputException(
                file + " is a list of changes, not a map. Export the area itself.");
        default -> throw root.error("the root element is " + Words.quote(root.name()) + ". " + USE);
      };
    }
  }

  private void checkText(String bytes, String text) {
    UNREAD.forEach(
        (start, format) -> {
          if (bytes.startsWith(start)) {
            String fix =
                format.equals("o5m") ? "Convert it with: osmium cat FILE -o map.pbf" : CONVERT;
            throw new InputException(file + " is " + format + ", which is not read. " + fix);
          }
        });
    if (ARCHIVE.matcher(bytes).matches()) {
      throw new InputException(file + " is an archive. Unpack it, and name the map inside. " + USE);
    }
    if (text.chars().anyMatch(c -> c < '\t')) {
      throw new InputException(file + " is in no known format, or is damaged. " + USE);
    }
  }

  private MapContent gis(FeatureSource features) {
    return new MapContent.Gis(file, features, crs);
  }

  private MapContent kml() {
    checkNoCrs();
    return gis(sink -> Kml.read(file, sink));
  }

  private MapContent osm(OsmSink.Pass pass) {
    checkNoCrs();
    return new MapContent.Osm(file, pass);
  }

  private void checkNoCrs() {
    if (crs.isPresent()) {
      throw new InputException(
          file
              + " is not GeoJSON, a Shapefile, a GeoPackage or GraphML, so a crs does not apply. Leave it out.");
    }
  }
}
