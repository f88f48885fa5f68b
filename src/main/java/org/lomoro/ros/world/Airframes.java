package org.lomoro.ros.world;

import java.util.Optional;
import java.util.function.Function;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.VehicleState;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.sim.PoseSource;
import org.lomoro.sim.Turnarounds;
import org.lomoro.sim.World;

/** What moves the world node's vehicles, and so sets the pace of its clock. */
interface Airframes extends AutoCloseable {
  /** The longest step that suits it. */
  double longestStepS();

  /** Whether time moves only when the world node says, so that it can wait for nodes and pause. */
  boolean isStepped();

  /** Why the mission cannot begin yet. */
  Optional<String> waitingFor();

  /** Mission time 0 is now. */
  void begin();

  /**
   * How much real time must pass before this mission time has come; zero or less once it has.
   *
   * @throws InputException if the simulator has failed
   */
  double secondsUntil(double timeS);

  /** Takes an executor's answer to a step. */
  void obey(Lomoro.SimAnswer answer);

  /**
   * Moves on to a mission time.
   *
   * @param claimed the state that a vehicle's executor reports; empty if it is not running
   */
  void advance(
      double timeS, double stepS, World world, Function<String, Optional<VehicleState>> claimed);

  /**
   * Lets the station under a vehicle, if there is one, carry it, charge it or swap its battery.
   *
   * @param held whether its executor last said that it waits for a release
   */
  Turnarounds.Care serve(String vehicle, Turnarounds turnarounds, boolean held);

  /** A vehicle's true state. */
  VehicleStatus truth(String vehicle);

  /** Where the simulator has a target at a mission time; empty unless it shows that target. */
  default Optional<Vec2> targetPosition(String target, double timeS) {
    return Optional.empty();
  }

  void crash(String vehicle);

  /** The simulator outside this process, if there is one. */
  Optional<PoseSource> source();

  @Override
  default void close() {
    source().ifPresent(PoseSource::close);
  }
}
