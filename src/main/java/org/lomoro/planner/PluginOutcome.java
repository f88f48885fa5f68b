package org.lomoro.planner;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lomoro.input.Internal;

/**
 * How much of an answer is a plug-in's own work, so that no other planner's is taken for it.
 *
 * @param alerts what the operator must be told of the plug-in
 */
@Internal
public record PluginOutcome(Credit credit, List<String> alerts) {
  /** Of a replan in which no plug-in had anything to plan. */
  public static final PluginOutcome NONE = new PluginOutcome(Credit.NOT_ASKED, List.of());

  /** Whose the answer is, from the least help to the most. */
  public enum Credit {
    NOT_ASKED,
    /** The plug-in's routes are flown as they are. */
    OWN,
    /** They are flown with a due look that it had left out. */
    REPAIRED,
    /** A built-in planner answered in its place. */
    FALLBACK
  }

  /** For a replan that asked twice. */
  public PluginOutcome and(PluginOutcome other) {
    return new PluginOutcome(
        credit.compareTo(other.credit) > 0 ? credit : other.credit,
        Stream.concat(alerts.stream(), other.alerts.stream()).toList());
  }

  /** A replan's figures, with those that say whose it was. */
  public Map<String, Double> addedTo(Map<String, Double> figures) {
    if (credit == Credit.NOT_ASKED) {
      return figures;
    }
    Map<String, Double> all = new HashMap<>(figures);
    all.put("plugin_plans", credit == Credit.FALLBACK ? 0.0 : 1.0);
    all.put("plugin_repairs", credit == Credit.REPAIRED ? 1.0 : 0.0);
    all.put("plugin_fallbacks", credit == Credit.FALLBACK ? 1.0 : 0.0);
    return all;
  }
}
