package org.lomoro.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.input.InputException;
import org.lomoro.input.InputFile;
import org.lomoro.input.Words;
import org.lomoro.roads.OsmSink.Element;
import org.lomoro.roads.OsmSink.Member;

/**
 * Hands a sink the elements of OpenStreetMap's text formats, XML and JSON. Of a history, in which
 * an element's versions follow each other, it hands over only the latest.
 */
final class OsmElements {
  private final InputFile file;
  private final OsmSink sink;
  private Draft held;

  OsmElements(InputFile file, OsmSink sink) {
    this.file = file;
    this.sink = sink;
  }

  /** The nodes of a way, or of a relation's member, as they are read. */
  final class Chain {
    private final LongStream.Builder ids = LongStream.builder();
    private int length;

    /** Overpass's "out geom" gives a node's place here, and its "out tags" gives no id. */
    void add(OptionalLong ref, Optional<GeoPoint> place) {
      GeoLine.checkCounts(file.toString(), 1, ++length);
      long id = ref.orElse(place.map(OsmSink::idAt).orElse(OsmSink.UNKNOWN_NODE));
      ids.add(id);
      if (place.isPresent() && sink.wants(Element.NODE)) {
        sink.node(id, place.get());
      }
    }
  }

  /** An element as it is read. */
  final class Draft {
    private final Tags tags = new Tags();
    private final Chain nodes = new Chain();
    private final List<Member> members = new ArrayList<>();
    private Element type;
    private long id;
    private long version;
    private boolean deleted;
    private Optional<GeoPoint> place = Optional.empty();

    Tags tags() {
      return tags;
    }

    Chain nodes() {
      return nodes;
    }

    /** The version is 0 if the file gives none. */
    void identify(Element newType, long newId, long newVersion, boolean isDeleted) {
      type = newType;
      id = newId;
      version = newVersion;
      deleted = isDeleted;
    }

    void place(GeoPoint newPlace) {
      place = Optional.of(newPlace);
    }

    /** Adds a way to a relation, with the nodes that "out geom" gives for it, if any. */
    void member(long way, String role, Chain geometry) {
      GeoLine.checkCounts(file.toString(), members.size() + 1, 0);
      members.add(new Member(way, role.equals("inner")));
      if (geometry.length > 0 && sink.wants(Element.WAY)) {
        sink.way(way, geometry.ids.build().toArray(), new Tags());
      }
    }
  }

  Draft draft() {
    return new Draft();
  }

  Chain chain() {
    return new Chain();
  }

  void add(Draft next) {
    boolean revises =
        held != null
            && held.type == next.type
            && held.id == next.id
            && held.version != next.version;
    if (revises && Math.min(held.version, next.version) > 0) {
      outdate(held.version < next.version ? held : next);
      held = held.version < next.version ? next : held;
    } else {
      finish();
      held = next;
    }
  }

  /** Hands over the last element. */
  void finish() {
    Draft last = held;
    held = null;
    if (last == null || !sink.wants(last.type)) {
      return;
    }
    if (last.deleted) {
      outdate(last);
    } else if (last.type == Element.NODE) {
      last.place.ifPresent(place -> sink.node(last.id, place));
    } else if (last.type == Element.WAY) {
      sink.way(last.id, last.nodes.ids.build().toArray(), last.tags);
    } else {
      sink.relation(last.id, last.members, last.tags);
    }
  }

  private void outdate(Draft old) {
    if (old.type == Element.WAY && sink.wants(Element.WAY)) {
      sink.outdated(old.tags);
    }
  }

  /** Refuses a file whose server says that it stopped early. Its other remarks are harmless. */
  void remark(String text) {
    if (text.matches("(?is).*(error|timed? ?out|out of (time|memory)|limit|abort).*")) {
      throw new InputException(
          "%s is incomplete, as the server that wrote it says: \"%s\". Export it again, with a smaller area or a longer timeout."
              .formatted(file, Words.reason(text)));
    }
  }

  /** The number of a version, or 0 if the text is none. */
  static long version(String text) {
    boolean numbered =
        !text.isEmpty() && text.length() < 10 && text.chars().allMatch(Character::isDigit);
    return numbered ? Long.parseLong(text) : 0;
  }

  /** What is wrong with a place that is not valid, to follow its two numbers in a message. */
  static String offEarth(GeoPoint place) {
    return "is no place on Earth. "
        + (place.swapped().isValid()
            ? "Latitude and longitude look swapped: exchange them."
            : "Give WGS84 degrees.");
  }
}
