package org.lomoro.coordinator.tasks;

import java.util.Optional;
import org.lomoro.coordinator.targets.WatchedTarget;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.Trajectory;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Task;
import org.lomoro.planner.Whereabouts;
import org.lomoro.planner.Window;
import org.lomoro.tracking.Forecast;

/**
 * One tracked target in one pass, with what its tasks have in common.
 *
 * @param lookedS when the last look ended, or the one in progress will have counted
 * @param inSight whether a look at it is in progress, and detections are coming
 * @param aim where to look for it
 * @param concealment when it is expected to be out of view
 */
record LookContext(
    LookRules rules,
    WatchedTarget target,
    ResponseTimes responses,
    double lookedS,
    boolean inSight,
    Trajectory aim,
    Concealment concealment,
    double nowS) {
  /** After a crossing, a look goes on for up to this long to learn the target's new speed. */
  private static final double LEARN_S = 12;

  /** It is learnt once the error at the next look would be this share of the sensor's range. */
  private static final double LEARNT_SHARE = 0.4;

  LookContext aimedAt(Trajectory track) {
    return new LookContext(rules, target, responses, lookedS, inSight, track, concealment, nowS);
  }

  Margins margins() {
    return rules.margins();
  }

  TargetEntry entry() {
    return target.entry();
  }

  Forecast forecast() {
    return target.forecast();
  }

  /** A look that is due just before its target leaves must start sooner, to be long enough. */
  double beforeLeaving(double dueS) {
    return dueS < target.leavesS() ? Math.min(dueS, target.leavesS() - margins().lookS()) : dueS;
  }

  /** The deadline of the next revisit. */
  double dueS() {
    return RevisitsInView.dueS(this, beforeLeaving(lookedS + entry().revisitS()));
  }

  /** When the look at its next crossing must start; infinite if it has none that can be seen. */
  double crossingCloseS() {
    return crossingInView()
        .map(one -> beforeLeaving(one.earliestS()) - margins().leadS())
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Its next crossing, unless that is deep under cover. */
  Optional<Forecast.Crossing> crossingInView() {
    return concealment.endsHidden() ? Optional.empty() : forecast().crossing();
  }

  /** The longest that it pays to stay after a crossing, to learn a noisy target's new speed. */
  double learnS() {
    return rules.noisy() && entry().minSpeedMps() < entry().maxSpeedMps() ? LEARN_S : 0;
  }

  /** Until when the look in progress should go on, for the forecast to last until the next. */
  double learntS() {
    double nextS =
        Math.min(
            forecast().timeS() + entry().revisitS(),
            forecast()
                .crossing()
                .map(Forecast.Crossing::expectedS)
                .orElse(Double.POSITIVE_INFINITY));
    return forecast().errorAt(nextS) > LEARNT_SHARE * rules.sweep().rangeM()
        ? target.roadKnownS() + learnS()
        : Double.NEGATIVE_INFINITY;
  }

  /** How far from its aim the target may be, allowing for the lag there and back. */
  double errorM(double timeS) {
    return forecast().errorAt(timeS) + 2 * entry().maxSpeedMps() * margins().lagS();
  }

  /** Along its aim, in a look that is over by a time. */
  Whereabouts whereUntil(double timeS) {
    return Whereabouts.along(aim, entry().maxSpeedMps(), errorM(timeS));
  }

  Task task(Purpose purpose, Window window, double untilS, Whereabouts where) {
    boolean optional = !target.sightings().confirmed();
    return new Task(target.id(), purpose, window, margins().lookS(), untilS, where, optional);
  }
}
