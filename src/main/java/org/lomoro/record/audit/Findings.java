package org.lomoro.record.audit;

import org.lomoro.input.Internal;

/** Hears what the audit finds of looks and targets, as soon as it is certain. */
@Internal
public interface Findings {
  Findings NONE = new Findings() {};

  /** The revisit interval of a target has become known after it first appeared. */
  default void intervalStated(String target, double revisitS) {}

  /** A look has lasted long enough to count. */
  default void lookBegan(String target, String vehicle, double startS) {}

  /** A look that counts is over. */
  default void lookEnded(String target, String vehicle, double endS) {}
}
