package org.lomoro.planner.router;

/**
 * What the router knows of time and energy. Nodes are the caller's numbers, and node 0 is the
 * start.
 *
 * <p>Leaving later never arrives sooner. For a task that moves, the router is exact only if waiting
 * costs what travelling does; for tasks that stay put, it is exact at any rates.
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
}
