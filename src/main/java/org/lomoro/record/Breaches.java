package org.lomoro.record;

/** Hears of the breaches of one rule. A breach that lasts is told once. */
interface Breaches {
  /** {@code timeS} is when the look was due, or the breach began. */
  void add(String subject, double timeS, String cause);
}
