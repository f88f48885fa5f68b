package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.geo.TimedPath;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.scenario.Motion;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/** What a user should know of the recorded tracks before a run. */
@Internal
public final class TargetNotes {
  /** A logger's noise makes a few steps too fast, but not this share of the track's time. */
  private static final double TOO_FAST_SHARE = 0.1;

  private TargetNotes() {}

  /** Whole sentences, each of which names its target. */
  public static List<String> of(Scenario scenario) {
    List<String> notes = new ArrayList<>();
    for (TargetSpec target : scenario.targets()) {
      if (target.motion() instanceof Motion.Replay replay) {
        String subject = "The track of " + Words.quote(target.id());
        replay.notes().forEach(note -> notes.add(subject + " has " + note));
        TimedPath path = replay.path();
        double tooFastS = 0;
        for (int i = 0; i + 1 < path.points().size(); i++) {
          tooFastS +=
              path.speedMps(i) > target.maxSpeedMps() ? path.timeS(i + 1) - path.timeS(i) : 0;
        }
        if (tooFastS > TOO_FAST_SHARE * path.endS()) {
          notes.add(
              Words.format(
                  "%s is faster than %s m/s for %.0f%% of its time. The coordinator goes by speed_mps, so raise that, or time_scale.",
                  subject, Words.number(target.maxSpeedMps()), 100 * tooFastS / path.endS()));
        }
        double endS = target.enterS() + path.endS();
        if (endS < Math.min(target.leaveS(), scenario.durationS())) {
          notes.add(
              Words.format(
                  "%s ends at %.0f s, and the target then stands still. To take it away, set leave_s.",
                  subject, endS));
        }
      }
    }
    return notes;
  }
}
