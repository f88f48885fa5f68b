package org.lomoro.planner.router;

/**
 * What the router knows of time and energy. Nodes are the caller's numbers, and node 0 is the
 * start.
 *
 * <p>Leaving later never arrives sooner. For a task that moves, the router is exact only if waiting
 * costs what travelling does; for tasks that stay put, it is exact at any rates. That holds with
 * memory, if what a task records does not depend on its time, and with stations that move, over
 * their {@link Calls}.
 */
public interface Weighting {
  /**
   * When a vehicle that leaves {@code from} at {@code departS} can be at {@code to}; infinite if
   * never.
   */
  double arrivalS(int from, int to, double departS);

  /** At most the time from leaving {@code from} to arriving at task {@code to}, by any path. */
  double leastS(int from, int to);

  /**
   * When the vehicle is free again, having come from {@code from} and started the task at {@code
   * startS}.
   */
  double finishS(int from, int task, double startS);

  /** Whether the task simply goes on from {@code from}, so that its closing time does not apply. */
  default boolean continues(int from, int task) {
    return false;
  }

  double travelEnergyPerS();

  double waitEnergyPerS();

  double serviceEnergyPerS(int task);

  /** At most the energy needed to get from a task to a station. */
  double energyToStation(int task, double timeS);

  /** What each take-off drains beyond the rate of travel. */
  default double climbEnergy() {
    return 0;
  }

  /** What slopes drain beyond those rates: on an edge, and in the task at its end. */
  default double ascentEnergy(int from, int to, double departS, double startS, double finishS) {
    return 0;
  }

  /** The memory that a task fills, for a vehicle that was free at {@code from} at {@code leftS}. */
  default double recorded(int from, int task, double leftS, double startS, double finishS) {
    return 0;
  }

  /**
   * The flight, without any wait, from where {@code from} is at {@code fromS} to a landing on a
   * moving station that ends at {@code callS}; infinite if there is none.
   */
  default double flightS(int from, double fromS, int station, double callS) {
    return arrivalS(from, station, fromS) - fromS;
  }

  /** The energy that must be left after that landing, in case the station is not there. */
  default double keptEnergy(int station, double callS) {
    return 0;
  }
}
