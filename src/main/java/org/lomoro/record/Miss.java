package org.lomoro.record;

/**
 * One breach of a rule. A breach that lasts counts once.
 *
 * @param subject the target for a revisit or a crossing; otherwise the vehicle
 * @param timeS when the look was due, or the breach began
 * @param cause why, in words
 */
public record Miss(Rule rule, String subject, double timeS, String cause) {
  /** The breach in one line, without its time. */
  public String describe() {
    return subject + " broke the " + rule.label() + " rule: " + cause;
  }
}
