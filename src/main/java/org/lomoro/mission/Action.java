package org.lomoro.mission;

import org.lomoro.geo.Vec2;

/** One step of a plan. Times are mission seconds, and finite. */
public sealed interface Action {
  double startS();

  double endS();

  /**
   * Fly to a place by a legal route, as fast as the vehicle can. On the ground, wait until {@code
   * startS} and take off first. If it arrives before the next action starts, it waits there.
   *
   * @param endS when it has arrived, or landed, at the latest
   * @param pad the pad to land on, which lies at {@code to}; empty to stay in the air
   */
  record Travel(double startS, double endS, Vec2 to, String pad) implements Action {
    public boolean lands() {
      return !pad.isEmpty();
    }
  }

  /**
   * Look at a target from {@code startS} to {@code endS}.
   *
   * @param track where the target is expected; it may run on past {@code endS}
   * @param path where the vehicle should be; where that is not legal, the nearest legal place
   */
  record Monitor(
      double startS, double endS, String target, Purpose purpose, Trajectory track, Trajectory path)
      implements Action {}

  /**
   * Charge on a pad. On a pad that does not charge, this is queueing for one that does.
   *
   * @param level the charge expected at {@code endS}
   */
  record Charge(double startS, double endS, String pad, double level) implements Action {}
}
