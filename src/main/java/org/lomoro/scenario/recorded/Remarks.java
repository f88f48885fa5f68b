package org.lomoro.scenario.recorded;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.input.Words;

/** Counts what is odd in a track by kind, so that a thousand like points make one sentence. */
final class Remarks {
  private record Count(long firstLine, long count) {}

  /** What is counted, and the rest of the sentence about it. */
  private record Kind(String noun, String rest) {}

  private final Map<Kind, Count> counts = new LinkedHashMap<>();

  void leftOut(long line, String why) {
    add(line, "point", "left out for " + why);
  }

  void add(long line, String noun, String rest) {
    counts.merge(
        new Kind(noun, rest),
        new Count(line, 1),
        (earlier, one) -> new Count(Math.min(earlier.firstLine(), line), earlier.count() + 1));
  }

  List<String> sentences() {
    return counts.entrySet().stream()
        .map(each -> sentence(each.getKey(), each.getValue()))
        .toList();
  }

  private static String sentence(Kind kind, Count count) {
    return "%s %s (%sline %s)."
        .formatted(
            Words.count(count.count(), kind.noun()),
            kind.rest(),
            count.count() == 1 ? "" : "first at ",
            count.firstLine());
  }
}
