package org.lomoro.record;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lomoro.input.Internal;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Plan;
import org.lomoro.mission.TrackReport;

/** Is told what happens in a run, in order of time. */
public interface RunObserver {
  /** Ignores everything. */
  RunObserver NONE = new RunObserver() {};

  /** The true state of the world: once for every trace step, from time 0. */
  default void frame(Frame frame) {}

  /** A plan that the coordinator sent. Resends are harmless. */
  default void plan(Plan plan) {}

  default void event(Event event) {}

  /**
   * Offers what the patrol believes of its targets, by their ids. That takes work to put together,
   * so an observer asks only when it will use it.
   */
  default void patrol(double timeS, Supplier<Map<String, FleetStatus.PatrolView>> beliefs) {}

  /**
   * Offers the coordinator's tracks, to be scored against the latest frame. As for {@link #patrol},
   * an observer asks only when it will use them.
   */
  @Internal
  default void tracks(double timeS, Supplier<List<TrackReport>> tracks) {}

  /** Says that a target has no truth, so that its place in the frames comes from detections. */
  @Internal
  default void outside(String target) {}

  /** Tells each of these observers in turn. */
  static RunObserver all(RunObserver... observers) {
    List<RunObserver> each = List.of(observers);
    return new RunObserver() {
      @Override
      public void frame(Frame frame) {
        each.forEach(observer -> observer.frame(frame));
      }

      @Override
      public void plan(Plan plan) {
        each.forEach(observer -> observer.plan(plan));
      }

      @Override
      public void event(Event event) {
        each.forEach(observer -> observer.event(event));
      }

      @Override
      public void patrol(double timeS, Supplier<Map<String, FleetStatus.PatrolView>> beliefs) {
        each.forEach(observer -> observer.patrol(timeS, beliefs));
      }

      @Override
      public void tracks(double timeS, Supplier<List<TrackReport>> tracks) {
        each.forEach(observer -> observer.tracks(timeS, tracks));
      }

      @Override
      public void outside(String target) {
        each.forEach(observer -> observer.outside(target));
      }
    };
  }
}
