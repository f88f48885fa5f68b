package org.lomoro.sim;

import org.lomoro.geo.Vec2;
import org.lomoro.mission.StatedStarts;
import org.lomoro.scenario.Motion;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/** One true target: where its {@link Movement}, or another simulator, has it. */
final class TargetMotion {
  private final TargetSpec spec;
  private final Movement movement;
  private Vec2 position;

  TargetMotion(Scenario scenario, StatedStarts.Start start) {
    spec = start.target();
    if (spec.motion() instanceof Motion.Replay replay) {
      movement = new TrackReplay(scenario, replay.path(), spec.enterS());
    } else if (spec.motion() instanceof Motion.OnRoads onRoads) {
      movement = new RoadWalk(scenario, start, onRoads.behaviour());
    } else {
      throw new IllegalArgumentException(spec.id() + " is outside, and has no simulated twin");
    }
    position = start.entry().position();
  }

  TargetSpec spec() {
    return spec;
  }

  Vec2 position() {
    return position;
  }

  /** Until its next step, it is where another simulator has it. */
  void placeAt(Vec2 actual) {
    movement.drivenOffBy(actual.minus(position));
    position = actual;
  }

  boolean isPresent(double nowS) {
    return nowS >= spec.enterS() && nowS < spec.leaveS();
  }

  String takeCrossing() {
    return movement.takeCrossing();
  }

  void advanceTo(double timeS) {
    position = movement.advanceTo(timeS);
  }

  void stop(double fromS, double untilS) {
    movement.stop(fromS, untilS);
  }
}
