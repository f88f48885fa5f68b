package org.lomoro.record;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Plan;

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
    };
  }
}
