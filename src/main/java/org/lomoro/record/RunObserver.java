package org.lomoro.record;

import java.util.List;
import org.lomoro.mission.Event;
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
    };
  }
}
