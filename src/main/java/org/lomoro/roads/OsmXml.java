package org.lomoro.roads;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.lomoro.geo.GeoPoint;
import org.lomoro.input.InputException;
import org.lomoro.input.Unpacked;
import org.lomoro.input.Words;
import org.lomoro.input.Xml;
import org.lomoro.input.Yaml;

/** One pass over OpenStreetMap XML. It reads no DTD and resolves no entity. */
final class OsmXml {
  private static final int MOST_NAMES = 1000;

  private final Path file;
  private final OsmSink sink;
  private final XMLStreamReader xml;
  private final int skippedLines;
  private final Set<String> names = new HashSet<>();
  private int depth;
  private LongStream.Builder wayNodes;
  private int wayLength;
  private Tags wayTags;

  private OsmXml(Path file, OsmSink sink, XMLStreamReader xml, int skippedLines) {
    this.file = file;
    this.sink = sink;
    this.xml = xml;
    this.skippedLines = skippedLines;
  }

  static void read(Path file, OsmSink sink) throws IOException {
    int skippedLines = 0;
    try (Unpacked in = Unpacked.open(file, "map")) {
      Reader text = in.text();
      skippedLines = skipBlankLines(text);
      OsmXml pass = new OsmXml(file, sink, Xml.reader(text), skippedLines);
      while (pass.xml.hasNext()) {
        pass.take(pass.xml.next());
        in.endOfValue();
      }
    } catch (XMLStreamException wrong) {
      if (wrong.getNestedException() instanceof IOException damaged) {
        throw damaged;
      }
      throw Xml.invalid(file, wrong, skippedLines, "If the file was cut short, download it again.");
    }
  }

  /** XML forbids anything before its declaration, but pasted text often has it. */
  private static int skipBlankLines(Reader text) throws IOException {
    int lines = 0;
    int next;
    do {
      text.mark(1);
      next = text.read();
      lines += next == '\n' ? 1 : 0;
    } while (Character.isWhitespace(next));
    text.reset();
    return lines;
  }

  private void take(int event) {
    if (event == XMLStreamConstants.DTD || event == XMLStreamConstants.ENTITY_REFERENCE) {
      throw error(
          "a DOCTYPE or an entity, which is never resolved and which no OpenStreetMap file needs. Remove it.");
    } else if (event == XMLStreamConstants.START_ELEMENT) {
      start(xml.getLocalName());
    } else if (event == XMLStreamConstants.END_ELEMENT && --depth == 1 && wayNodes != null) {
      sink.way(wayNodes.build().toArray(), wayTags);
      wayNodes = null;
    }
  }

  private void start(String element) {
    checkLimits(element);
    if (depth == 1 && !element.equals("osm")) {
      throw error(
          "the root element is %s, not 'osm'. Use OpenStreetMap XML, PBF or GeoJSON."
              .formatted(Words.quote(element)));
    }
    if (depth == 2
        && ("delete".equals(attribute("action")) || "false".equals(attribute("visible")))) {
      return;
    }
    if (sink.wantsNodes()) {
      // Overpass's "out geom" puts each node's place on the way's reference to it.
      if (element.equals("node") && depth == 2) {
        sink.node(id("id"), place());
      } else if (element.equals("nd") && attribute("lat") != null && attribute("ref") != null) {
        sink.node(id("ref"), place());
      }
    } else if (depth == 2 && element.equals("way")) {
      wayNodes = LongStream.builder();
      wayLength = 0;
      wayTags = new Tags();
    } else if (wayNodes != null && element.equals("nd")) {
      GeoLine.checkCounts(file.toString(), 1, ++wayLength);
      wayNodes.add(id("ref"));
    } else if (wayNodes != null && element.equals("tag")) {
      wayTags.put(Objects.toString(attribute("k"), ""), Objects.toString(attribute("v"), ""));
    }
  }

  private void checkLimits(String element) {
    if (++depth > Yaml.MOST_DEPTH) {
      throw error(
          "nested more than " + Yaml.MOST_DEPTH + " deep. Check that it is the right file.");
    }
    names.add(element);
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      names.add(xml.getAttributeLocalName(i));
    }
    if (names.size() > MOST_NAMES) {
      throw error(
          "more than %s names of elements and attributes. Check that it is the right file."
              .formatted(MOST_NAMES));
    }
  }

  private GeoPoint place() {
    GeoPoint place = new GeoPoint(degrees("lat"), degrees("lon"));
    if (!place.isValid()) {
      throw error(
          "lat %s, lon %s is no place on Earth. %s"
              .formatted(
                  Words.quote(attribute("lat")),
                  Words.quote(attribute("lon")),
                  place.swapped().isValid()
                      ? "Latitude and longitude look swapped: exchange them."
                      : "Give WGS84 degrees."));
    }
    return place;
  }

  private double degrees(String name) {
    try {
      return Double.parseDouble(required(name));
    } catch (NumberFormatException wrong) {
      throw error(
          name + " is " + Words.quote(attribute(name)) + ", but must be degrees, such as 52.5163.");
    }
  }

  private long id(String name) {
    try {
      return Long.parseLong(required(name).strip());
    } catch (NumberFormatException wrong) {
      throw error(name + " is " + Words.quote(attribute(name)) + ", but must be a whole number.");
    }
  }

  private String required(String name) {
    String value = attribute(name);
    if (value == null) {
      throw error(
          "<%s> lacks %s. Export the map again, with its geometry."
              .formatted(xml.getLocalName(), name));
    }
    return value;
  }

  private String attribute(String name) {
    return xml.getAttributeValue(null, name);
  }

  private InputException error(String problem) {
    return new InputException(
        file + ", line " + (xml.getLocation().getLineNumber() + skippedLines) + ": " + problem);
  }
}
