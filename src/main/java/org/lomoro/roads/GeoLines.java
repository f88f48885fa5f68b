package org.lomoro.roads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The lines that a reader finds in a map, held to the limits, and its account of the rest. */
final class GeoLines {
  private final String source;
  private final List<GeoLine> lines = new ArrayList<>();
  private final Map<Traits, Traits> shared = new HashMap<>();
  private final MapRemarks remarks = new MapRemarks();
  private final List<String> notes = new ArrayList<>();
  private int expected;
  private long points;

  GeoLines(String source) {
    this.source = source;
  }

  /** Counts a line that will be added, and gives the one copy of its traits that is kept. */
  Traits expect(int pointCount, Traits traits) {
    points += pointCount;
    GeoLine.checkCounts(source, ++expected, points);
    return shared.computeIfAbsent(traits, unused -> traits);
  }

  void add(GeoLine line) {
    lines.add(line);
  }

  /** Counts something that is not used; the sentence is as {@link MapRemarks#add}'s. */
  void remark(String noun, String sentence, String which) {
    remarks.add(noun, sentence, which);
  }

  void note(String note) {
    notes.add(note);
  }

  boolean hasRoads() {
    return lines.stream().anyMatch(line -> !line.traits().outline());
  }

  List<GeoLine> all() {
    return lines;
  }

  List<String> notes() {
    return Stream.concat(remarks.notes().stream(), notes.stream()).toList();
  }
}
