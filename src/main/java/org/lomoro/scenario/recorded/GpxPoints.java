package org.lomoro.scenario.recorded;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;
import org.lomoro.input.Xml;

/**
 * One pass over GPX 1.0 or 1.1. A track's segments are joined. Routes count only in a file without
 * tracks, and waypoints only in one with neither.
 */
final class GpxPoints {
  private static final List<String> POINT_KINDS = List.of("trkpt", "rtept", "wpt");
  private static final int DEEPEST = 100;

  private final Path file;
  private final XMLStreamReader xml;
  private final int skippedLines;
  private final List<Logbook> books;
  private final Deque<String> open = new ArrayDeque<>();
  private final List<Logbook.Point> points = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private int count;
  private String name = "";
  private long pointLine;
  private double latDeg;
  private double lonDeg;
  private String time = "";
  private boolean noFix;

  private GpxPoints(Path file, XMLStreamReader xml, int skippedLines) {
    this.file = file;
    this.xml = xml;
    this.skippedLines = skippedLines;
    books =
        POINT_KINDS.stream()
            .map(kind -> new Logbook(file, Logbook.Axes.DEGREES, Double.NaN))
            .toList();
  }

  static Logbook read(String content, Path file) {
    // XML forbids anything before its declaration, but pasted text often has it.
    String bare = content.stripLeading();
    int skippedLines =
        (int)
            content.chars().limit(content.length() - bare.length()).filter(c -> c == '\n').count();
    try {
      return new GpxPoints(file, Xml.reader(new StringReader(bare)), skippedLines).read();
    } catch (XMLStreamException wrong) {
      throw Xml.invalid(file, wrong, skippedLines, "If the file was cut short, export it again.");
    }
  }

  private Logbook read() throws XMLStreamException {
    while (xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> begin(elementName());
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
        case XMLStreamConstants.END_ELEMENT -> end(open.pop());
        default -> {}
      }
    }
    return books.stream().filter(book -> book.points() > 0).findFirst().orElse(books.get(0));
  }

  private String elementName() {
    String whole = xml.getLocalName();
    return whole.substring(whole.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }

  private void begin(String element) {
    if (open.isEmpty() && !element.equals("gpx")) {
      throw new InputException(
          "%s is XML of the kind %s, not GPX. Export the track as GPX or CSV."
              .formatted(file, Words.quote(element)));
    }
    if (open.size() >= DEEPEST) {
      throw new InputException(
          "%s nests more than %s elements, which no GPX file does. Check that it is the right file."
              .formatted(file, DEEPEST));
    }
    open.push(element);
    text.setLength(0);
    if (POINT_KINDS.contains(element)) {
      pointLine = xml.getLocation().getLineNumber() + skippedLines;
      latDeg = Degrees.of(attribute("lat"));
      lonDeg = Degrees.of(attribute("lon"));
      time = "";
      noFix = false;
    }
  }

  private String attribute(String key) {
    String value = xml.getAttributeValue(null, key);
    return value == null ? "" : value;
  }

  private void end(String element) {
    String parent = open.isEmpty() ? "" : open.peek();
    String content = text.toString().strip();
    text.setLength(0);
    if (POINT_KINDS.contains(parent)) {
      time = element.equals("time") ? content : time;
      noFix |= element.equals("fix") && content.equals("none");
      return;
    }
    switch (element) {
      case "name" -> name = parent.equals("trk") || parent.equals("rte") ? content : name;
      case "trkpt", "rtept" -> points.add(point());
      case "wpt" -> books.get(POINT_KINDS.indexOf(element)).add("", point());
      case "trk", "rte" -> endTrack(books.get(POINT_KINDS.indexOf(element + "pt")));
      default -> {}
    }
  }

  private Logbook.Point point() {
    return new Logbook.Point(pointLine, time, lonDeg, latDeg, noFix);
  }

  /** A track without a name goes by its number in the file. */
  private void endTrack(Logbook book) {
    count++;
    String track = name.isEmpty() ? Integer.toString(count) : name;
    points.forEach(point -> book.add(track, point));
    points.clear();
    name = "";
  }
}
