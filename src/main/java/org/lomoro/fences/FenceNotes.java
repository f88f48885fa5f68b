package org.lomoro.fences;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lomoro.input.Words;

/** Gathers what there is to say of one file, with all the zones that share a fate in one note. */
final class FenceNotes {
  /** A country's file has thousands of zones. */
  private static final int MOST_NAMES = 20;

  private final String file;
  private final Map<FenceNote, Set<String>> zones = new LinkedHashMap<>();

  FenceNotes(String file) {
    this.file = file;
  }

  /** Says something of a zone, in a clause about "it". */
  void note(String zone, String clause) {
    namesFor(new FenceNote(false, clause)).add(zone);
  }

  void warn(String zone, String clause) {
    namesFor(new FenceNote(true, clause)).add(zone);
  }

  /** Says something of the whole file. */
  void add(boolean warning, String clause) {
    namesFor(new FenceNote(warning, clause));
  }

  List<FenceNote> list() {
    return zones.entrySet().stream()
        .map(
            entry ->
                new FenceNote(
                    entry.getKey().warning(),
                    file + listed(entry.getValue()) + ": " + entry.getKey().text() + "."))
        .toList();
  }

  private Set<String> namesFor(FenceNote fate) {
    return zones.computeIfAbsent(fate, unused -> new LinkedHashSet<>());
  }

  private static String listed(Set<String> names) {
    String shown =
        names.stream()
            .limit(MOST_NAMES)
            .map(name -> ", " + Words.quote(name))
            .collect(Collectors.joining());
    return names.size() > MOST_NAMES
        ? shown + " and " + (names.size() - MOST_NAMES) + " more"
        : shown;
  }
}
