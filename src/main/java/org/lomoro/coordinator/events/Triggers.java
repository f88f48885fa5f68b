package org.lomoro.coordinator.events;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.lomoro.input.Internal;

/** Why the plans must be looked at again. */
@Internal
public final class Triggers {
  private final Set<String> reasons = new LinkedHashSet<>();
  private boolean stale = true;

  /** Something changed that may shift the plans' times. */
  public void review() {
    stale = true;
  }

  /** Something happened that calls for a replan (III-D). */
  public void replan(String reason) {
    stale = true;
    if (reasons.size() < 3) {
      reasons.add(reason);
    }
  }

  public boolean takeStale() {
    boolean was = stale;
    stale = false;
    return was;
  }

  public Optional<String> takeReason() {
    Optional<String> reason =
        reasons.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", reasons));
    reasons.clear();
    return reason;
  }
}
