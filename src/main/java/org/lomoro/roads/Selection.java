package org.lomoro.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** Which of a map's lines the options take as roads, and how much they leave out for each cause. */
final class Selection {
  private static final int MOST_KINDS_NAMED = 5;

  private enum Fate {
    USED(""),
    OTHER_KIND(
        "Left out %s of ways of other kinds (%s). To use them, list every kind that you want in map.highways (for init, --highways)."),
    UNTAGGED("Left out %s of lines with no highway tag, since other lines have one."),
    OUTLINE("Left out %s round the edges of areas, such as squares and car parks."),
    CLOSED("Left out %s of road that is closed to traffic, as map.skip_closed_roads asks."),
    CLOSED_BUT_USED(
        "Targets use %s of road that the map marks as closed or private. To leave it out, set map.skip_closed_roads: true (for init, --skip-closed-roads).");

    private final String note;

    Fate(String note) {
      this.note = note;
    }
  }

  private final String source;
  private final Set<Traits> present;
  private final Set<String> kinds = new TreeSet<>();
  private final MapOptions options;
  private final Set<String> chosen;

  /** Takes the traits of every line. If any has a highway tag, those without one are not roads. */
  Selection(String source, Set<Traits> traits, MapOptions options) {
    this.source = source;
    this.options = options;
    present = traits.stream().filter(line -> !line.outline()).collect(Collectors.toSet());
    present.forEach(line -> kinds.addAll(line.kinds()));
    chosen = Set.copyOf(options.highways().isEmpty() ? usual() : listed());
    if (present.stream().noneMatch(this::uses)) {
      throw new InputException(
          source
              + " has only roads that are closed to traffic. Leave map.skip_closed_roads out (for init, --skip-closed-roads).");
    }
  }

  boolean isTagged() {
    return !kinds.isEmpty();
  }

  boolean uses(Traits line) {
    Fate fate = fate(line);
    return fate == Fate.USED || fate == Fate.CLOSED_BUT_USED;
  }

  /** The account of these lines, each of which is measured inside the working area. */
  List<String> notes(List<GeoLine> lines, ToDoubleFunction<GeoLine> lengthM) {
    Map<Fate, Double> byFate = new EnumMap<>(Fate.class);
    Map<String, Double> byKind = new TreeMap<>();
    for (GeoLine line : lines) {
      Fate fate = fate(line.traits());
      double insideM = fate == Fate.USED ? 0 : lengthM.applyAsDouble(line);
      if (insideM > 0) {
        byFate.merge(fate, insideM, Double::sum);
        if (fate == Fate.OTHER_KIND) {
          byKind.merge(line.traits().kinds().get(0), insideM, Double::sum);
        }
      }
    }
    List<String> notes = new ArrayList<>();
    if (isTagged() && options.highways().isEmpty() && !has(Traits.ROADS)) {
      notes.add("The map has no roads for cars, so its other ways are used.");
    }
    byFate.forEach(
        (fate, sumM) -> notes.add(fate.note.formatted(Words.distance(sumM), longest(byKind))));
    return notes;
  }

  private static String longest(Map<String, Double> lengthsM) {
    return lengthsM.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MOST_KINDS_NAMED)
            .map(kind -> Words.reason(kind.getKey()) + " " + Words.distance(kind.getValue()))
            .collect(Collectors.joining(", "))
        + (lengthsM.size() > MOST_KINDS_NAMED ? ", ..." : "");
  }

  private Fate fate(Traits line) {
    if (line.outline()) {
      return Fate.OUTLINE;
    }
    if (isTagged() && !line.isAnyOf(chosen)) {
      return line.kinds().isEmpty() ? Fate.UNTAGGED : Fate.OTHER_KIND;
    }
    if (line.closed()) {
      return options.skipClosedRoads() ? Fate.CLOSED : Fate.CLOSED_BUT_USED;
    }
    return Fate.USED;
  }

  private boolean has(List<String> wanted) {
    return present.stream().anyMatch(line -> line.isAnyOf(wanted));
  }

  private List<String> usual() {
    return has(Traits.ROADS) ? Traits.ROADS : has(Traits.PATHS) ? Traits.PATHS : List.copyOf(kinds);
  }

  private List<String> listed() {
    options.highways().forEach(this::checkKnown);
    if (!has(options.highways())) {
      String fix =
          isTagged()
              ? Words.suggest("", kinds)
              : "Its lines have no highway tag, so leave the list out.";
      throw new InputException(source + " has none of the listed highways. " + fix);
    }
    return options.highways();
  }

  private void checkKnown(String highway) {
    if (isTagged()
        && !kinds.contains(highway)
        && !Traits.ROADS.contains(highway)
        && !Traits.PATHS.contains(highway)) {
      throw new InputException(
          "%s has no highway of the kind %s. %s"
              .formatted(source, Words.quote(highway), Words.suggest(highway, kinds)));
    }
  }
}
