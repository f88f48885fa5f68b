package org.lomoro.record.audit;

import org.lomoro.input.Internal;

/** Hears of the breaches of one rule. A breach that lasts is told once. */
@Internal
public interface Breaches {
  /** {@code timeS} is when the look was due, or the breach began. */
  void add(String subject, double timeS, String cause);
}
