package org.lomoro.bench;

import java.util.List;
import org.lomoro.record.Summary;

/**
 * How many of some runs' replans were a plug-in's own, so that no table passes others off as its.
 */
record PluginShare(long plans, long repairs, long fallbacks) {
  static PluginShare of(List<Summary> runs) {
    return new PluginShare(
        runs.stream().mapToLong(run -> run.incidents().pluginPlans()).sum(),
        runs.stream().mapToLong(run -> run.incidents().pluginRepairs()).sum(),
        runs.stream().mapToLong(run -> run.incidents().pluginFallbacks()).sum());
  }

  PluginShare plus(PluginShare other) {
    return new PluginShare(
        plans + other.plans, repairs + other.repairs, fallbacks + other.fallbacks);
  }

  /** Whether any replan was put to a plug-in. */
  boolean isAny() {
    return plans + fallbacks > 0;
  }

  /** To follow a figure in a table's cell; empty if no plug-in had a part in it. */
  String remark() {
    return isAny() ? " (" + this + ")" : "";
  }

  @Override
  public String toString() {
    return isAny()
        ? "%d own, %d repaired, %d fell back".formatted(plans - repairs, repairs, fallbacks)
        : "-";
  }
}
