package org.lomoro.coordinator.targets;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.lomoro.mission.Measurement;
import org.lomoro.tracking.belief.BeliefModel;

/**
 * The measurements that their targets have just refused. The first few from off the roads look like
 * bad input until more bear them out, so none is reported as dropped before it has had that chance.
 */
final class Misfits {
  /** A misfit waits for this many silences, in which the detections that bear it out would come. */
  private static final double SILENCES = 2;

  /** One that was taken bears it out from within this share of the range. */
  private static final double NEAR_SHARE = 0.25;

  private record Misfit(String target, Measurement seen, String cause, double untilS) {}

  private final BeliefModel model;
  private final Deque<Misfit> held = new ArrayDeque<>();

  Misfits(BeliefModel model) {
    this.model = model;
  }

  void hold(String target, Measurement seen, String cause, double nowS) {
    held.add(new Misfit(target, seen, cause, nowS + SILENCES * model.silenceS()));
  }

  /** Forgets those that a measurement which their target has taken bears out. */
  void excuse(String target, Measurement taken) {
    held.removeIf(
        one ->
            one.target.equals(target)
                && one.seen.position().distanceTo(taken.position()) < NEAR_SHARE * model.sightM());
  }

  /** Gives the cause of each that nothing has borne out. */
  void advance(Consumer<String> dropped, double nowS) {
    while (!held.isEmpty() && held.peek().untilS <= nowS) {
      dropped.accept(held.poll().cause);
    }
  }
}
