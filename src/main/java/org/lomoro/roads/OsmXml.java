package org.lomoro.roads;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.lomoro.geo.GeoPoint;
import org.lomoro.input.InputFile;
import org.lomoro.input.Unpacked;
import org.lomoro.input.Words;
import org.lomoro.input.XmlCursor;
import org.lomoro.roads.OsmSink.Element;

/** One pass over OpenStreetMap XML. */
final class OsmXml {
  private final OsmSink sink;
  private final XmlCursor xml;
  private final OsmElements elements;

  private OsmXml(InputFile file, OsmSink sink, XmlCursor xml) {
    this.sink = sink;
    this.xml = xml;
    elements = new OsmElements(file, sink);
  }

  static void read(InputFile file, OsmSink sink) throws IOException {
    try (Unpacked in = file.open()) {
      new OsmXml(file, sink, new XmlCursor(in)).root();
    }
  }

  private void root() throws IOException {
    while (xml.child()) {
      switch (xml.name()) {
        case "node" -> node();
        case "way" -> group(Element.WAY);
        case "relation" -> group(Element.RELATION);
        case "remark", "error" -> elements.remark(xml.text());
        case "action" ->
            throw xml.error("this is a list of changes, not a map. Export the area itself.");
        default -> xml.skip();
      }
    }
    xml.finish();
    elements.finish();
  }

  private void node() throws IOException {
    if (sink.wants(Element.NODE)) {
      OsmElements.Draft node = draft(Element.NODE, whole("id"));
      if (!isDeleted()) {
        node.place(place());
      }
      elements.add(node);
    }
    xml.skip();
  }

  /** Reads a way or a relation, in any pass, since either may carry the places of its nodes. */
  private void group(Element type) throws IOException {
    OsmElements.Draft group = draft(type, optionalWhole("id").orElse(0));
    while (xml.child()) {
      if (xml.name().equals("nd")) {
        reference(group.nodes());
      } else if (xml.name().equals("member") && "way".equals(xml.attribute("type"))) {
        member(group);
      } else {
        if (xml.name().equals("tag") && sink.wants(type)) {
          group.tags().put(text("k"), text("v"));
        }
        xml.skip();
      }
    }
    elements.add(group);
  }

  private void member(OsmElements.Draft relation) throws IOException {
    long way = whole("ref");
    String role = text("role");
    OsmElements.Chain geometry = elements.chain();
    while (xml.child()) {
      reference(geometry);
    }
    relation.member(way, role, geometry);
  }

  private void reference(OsmElements.Chain chain) throws IOException {
    chain.add(
        optionalWhole("ref"),
        xml.attribute("lat") == null ? Optional.empty() : Optional.of(place()));
    xml.skip();
  }

  private OsmElements.Draft draft(Element type, long id) {
    OsmElements.Draft draft = elements.draft();
    draft.identify(type, id, OsmElements.version(text("version")), isDeleted());
    return draft;
  }

  private boolean isDeleted() {
    return text("action").equals("delete") || text("visible").equals("false");
  }

  private GeoPoint place() {
    GeoPoint place = new GeoPoint(degrees("lat"), degrees("lon"));
    if (!place.isValid()) {
      throw xml.error(
          "lat %s, lon %s %s"
              .formatted(
                  Words.quote(text("lat")), Words.quote(text("lon")), OsmElements.offEarth(place)));
    }
    return place;
  }

  private double degrees(String name) {
    try {
      return Double.parseDouble(required(name));
    } catch (NumberFormatException wrong) {
      throw xml.error(
          name + " is " + Words.quote(text(name)) + ", but must be degrees, such as 52.5163.");
    }
  }

  private OptionalLong optionalWhole(String name) {
    return xml.attribute(name) == null ? OptionalLong.empty() : OptionalLong.of(whole(name));
  }

  private long whole(String name) {
    try {
      return Long.parseLong(required(name).strip());
    } catch (NumberFormatException wrong) {
      throw xml.error(name + " is " + Words.quote(text(name)) + ", but must be a whole number.");
    }
  }

  private String required(String name) {
    String value = xml.attribute(name);
    if (value == null) {
      throw xml.error(
          "<%s> lacks %s. Export the map again, with its geometry.".formatted(xml.name(), name));
    }
    return value;
  }

  private String text(String name) {
    return Objects.toString(xml.attribute(name), "");
  }
}
