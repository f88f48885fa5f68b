package org.lomoro.roads;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.input.Words;

/** Counts the things that each remark on a map applies to, so that it is made once. */
final class MapRemarks {
  private record Remark(String noun, String sentence) {}

  private record Count(long count, String first) {}

  private final Map<Remark, Count> counts = new LinkedHashMap<>();

  /**
   * @param sentence has a first %s for the count with its noun, and may have a second for {@code
   *     which} of the first thing counted
   */
  void add(String noun, String sentence, String which) {
    counts.merge(
        new Remark(noun, sentence),
        new Count(1, which),
        (before, one) -> new Count(before.count() + 1, before.first()));
  }

  List<String> notes() {
    return counts.entrySet().stream().map(entry -> note(entry.getKey(), entry.getValue())).toList();
  }

  private static String note(Remark remark, Count count) {
    return remark.sentence().formatted(Words.count(count.count(), remark.noun()), count.first());
  }
}
