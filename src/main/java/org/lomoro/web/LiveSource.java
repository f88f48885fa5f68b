package org.lomoro.web;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lomoro.mission.Command;
import org.lomoro.mission.FleetStatus;
import org.lomoro.scenario.Fault;

/**
 * What the live page shows and steers. The server calls these only from {@link LiveServer#poll}, on
 * the caller's thread, so they need no locks.
 *
 * @param faults injects a fault; present only where the vehicles are simulated
 * @param pace present only where time can be paused and sped up
 */
public record LiveSource(
    Supplier<FleetStatus> status,
    Function<Command, Command.Reply> commands,
    Optional<Consumer<Fault>> faults,
    Optional<Pace> pace) {

  /** A coordinator of real vehicles. */
  public static LiveSource fleet(
      Supplier<FleetStatus> status, Function<Command, Command.Reply> commands) {
    return new LiveSource(status, commands, Optional.empty(), Optional.empty());
  }

  /** Lets the page crash a vehicle. */
  public LiveSource withFaults(Consumer<Fault> inject) {
    return new LiveSource(status, commands, Optional.of(inject), pace);
  }

  /** Lets the page pause the run and change its speed. */
  public LiveSource withPace(Pace clock) {
    return new LiveSource(status, commands, faults, Optional.of(clock));
  }
}
