package org.lomoro.sim;

import java.util.Optional;
import java.util.OptionalDouble;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Command;
import org.lomoro.scenario.Fault;

/**
 * A simulator outside this process that moves the vehicles: its clock, and where they truly are. No
 * method blocks.
 */
public interface PoseSource extends AutoCloseable {
  /** The simulator's own time. It is empty until that runs, and stands still in a pause. */
  OptionalDouble timeS();

  /**
   * A vehicle's true position in the map's frame, at a simulator time shortly before {@link
   * #timeS}. It is empty until the vehicle has appeared.
   */
  Optional<Vec3> position(String vehicle, double timeS);

  /** Likewise for a target. It is empty unless the simulator shows that target. */
  default Optional<Vec2> targetPosition(String target, double timeS) {
    return Optional.empty();
  }

  /** Why the simulator can no longer be used. */
  Optional<String> failure();

  /** Called at every step of the mission, with the simulator's time at which that began. */
  default void missionRuns(double startS) {}

  /** Says how far the slowest node's answer is behind the world's step. */
  default void nodesLag(double lagS) {}

  /** Follows a command that the coordinator has accepted, where the simulator shows targets. */
  default void follow(Command command, double missionS) {}

  /** Learns of a fault that is not among the scenario's own. */
  default void inject(Fault fault, double missionS) {}

  /** Makes a vehicle fall, where the simulator can. */
  default void crash(String vehicle) {}

  /** Sets the wind, where the simulator has any. */
  default void setWind(Vec2 windMps) {}

  @Override
  void close();
}
