package org.lomoro.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What the fleet owes a target. */
public enum WatchRule {
  /** The paper's rule: a look within every revisit interval, and at every junction crossing. */
  CROSSINGS,
  /** A look within every revisit interval, by any cruising vehicle. Crossings may go unseen. */
  PATROL;

  /** The word for it in scenarios, flags and records. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static List<String> labels() {
    return Arrays.stream(values()).map(WatchRule::label).toList();
  }

  /** The rule with this label, if there is one. */
  public static Optional<WatchRule> named(String label) {
    return Arrays.stream(values()).filter(rule -> rule.label().equals(label)).findFirst();
  }
}
