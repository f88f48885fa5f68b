package org.lomoro.sim;

import java.util.function.Consumer;
import org.lomoro.mission.Command;
import org.lomoro.mission.Detection;
import org.lomoro.mission.FleetStatus;
import org.lomoro.scenario.Fault;

/** A fleet and its world under one model. {@link Simulation} keeps its time. */
interface Engine {
  /**
   * Moves on to a moment, and tells the run's observer what happened.
   *
   * @param passedS the time since the last moment; 0 at the first
   * @param framed whether the observer is also due a frame
   */
  void step(double nowS, double passedS, boolean framed);

  Command.Reply command(Command command);

  void inject(Fault fault);

  FleetStatus status();

  /** Ends whatever its planner has started. May be repeated. */
  void close();

  /** Tells a listener of each detection that reaches the ground, if the model has any. */
  default void onDetection(Consumer<Detection> listener) {}
}
