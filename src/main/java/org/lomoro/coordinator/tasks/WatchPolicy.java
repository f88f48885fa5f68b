package org.lomoro.coordinator.tasks;

import java.util.OptionalDouble;
import org.lomoro.coordinator.targets.WatchedTarget;
import org.lomoro.input.Internal;
import org.lomoro.mission.Look;

/**
 * Decides what looks one target needs. Each target has its own, for as long as it is under watch.
 *
 * <p>If every task starts within its window and lasts its time, the target's rule is kept, as far
 * as its forecast holds. A look that is asked for again has the same id, which is how it stays with
 * its vehicle. A policy chooses no vehicle, and changes nothing but its own memory of earlier
 * passes. That memory is not saved, so it must do without it after a restart.
 */
@Internal
public interface WatchPolicy {
  /** What the target needs now. It is asked once in each pass. */
  Needs needs(WatchedTarget target, Commitments commitments, ResponseTimes responses, double nowS);

  /**
   * Until when a reported look is meant to go on without a detection, so that the tracker does not
   * yet take the target for lost; empty if it should have one by now.
   */
  OptionalDouble blindUntilS(WatchedTarget target, Look look, double lastSeenS);
}
