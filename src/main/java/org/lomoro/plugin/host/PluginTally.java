package org.lomoro.plugin.host;

import java.util.EnumMap;
import java.util.Map;
import org.lomoro.input.Words;
import org.lomoro.planner.Planners;
import org.lomoro.planner.PluginOutcome.Credit;

/** How a plug-in has fared over all the runs of one command. Safe for several threads. */
final class PluginTally {
  private final String name;
  private final Map<Credit, Long> counts = new EnumMap<>(Credit.class);
  private boolean toldOfPatrol;

  PluginTally(String name) {
    this.name = name;
  }

  synchronized void add(Credit credit) {
    counts.merge(credit, 1L, Long::sum);
  }

  /** True only the first time, so that a campaign says it once. */
  synchronized boolean shouldTellOfPatrol() {
    boolean first = !toldOfPatrol;
    toldOfPatrol = true;
    return first;
  }

  /** A sentence to stand under the command's tables. */
  synchronized String account() {
    long repaired = counts.getOrDefault(Credit.REPAIRED, 0L);
    long plans = counts.getOrDefault(Credit.OWN, 0L) + repaired;
    long fallbacks = counts.getOrDefault(Credit.FALLBACK, 0L);
    String verdict =
        plans == 0
            ? " None of the figures above is its own."
            : fallbacks > 0 ? " The figures above are not its own alone." : "";
    return "Plug-in %s, over all runs: %s of its own (%d repaired), %s to %s.%s"
        .formatted(
            name,
            Words.count(plans, "plan"),
            repaired,
            Words.count(fallbacks, "fallback"),
            Planners.DEFAULT,
            verdict);
  }
}
