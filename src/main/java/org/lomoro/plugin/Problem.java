package org.lomoro.plugin;

import java.util.List;

/**
 * One replan. Times are seconds of the mission, and places are metres east and north. No number is
 * infinite: a time that never comes is {@link #NEVER_S}.
 *
 * @param horizonS T_h. A task that closes within this time is due, and should be in a route
 * @param budgetS the wall time in which to answer; 0 if there is none, and the search should be
 *     bounded by counted work, so that the run repeats
 * @param effort the scenario's {@code planner.effort}, by which to scale that work
 * @param seed for random choices; it differs at each replan, and is never negative
 * @param tasks both those in the vehicles' routes and those that are open, soonest to close first
 */
public record Problem(
    double nowS,
    double horizonS,
    double budgetS,
    double effort,
    int seed,
    List<VehicleInfo> vehicles,
    List<TaskInfo> tasks,
    List<StationInfo> stations) {
  public static final double NEVER_S = 1e9;

  public Problem {
    vehicles = List.copyOf(vehicles);
    tasks = List.copyOf(tasks);
    stations = List.copyOf(stations);
  }

  /** The tasks that no route holds, soonest to close first. */
  public List<TaskInfo> openTasks() {
    return tasks.stream().filter(task -> task.vehicle().isEmpty()).toList();
  }

  /**
   * A vehicle, at the first moment at which a new route can change what it does.
   *
   * @param readyS that moment or, if it is on a pad, the first at which it can take off
   * @param fresh whether it has never flown
   * @param battery its charge, in the unit of {@code fullBattery} and {@code floorBattery}
   * @param floorBattery what a route must leave: the reserve and a margin
   * @param drainPerS the most that it drains in flight
   * @param sightM how far it sees, and so how far from a target it may look
   * @param launchS what a take-off and a landing add to a sortie
   * @param stations those at which it may stop
   * @param route what it is to do as things stand; this always fits
   */
  public record VehicleInfo(
      String id,
      double readyS,
      double x,
      double y,
      boolean airborne,
      boolean fresh,
      double battery,
      double fullBattery,
      double floorBattery,
      double drainPerS,
      double speedMps,
      double sightM,
      double launchS,
      List<String> stations,
      List<String> route) {
    public VehicleInfo {
      stations = List.copyOf(stations);
      route = List.copyOf(route);
    }
  }

  /**
   * A look that some vehicle must make. It starts between {@code openS} and {@code closeS}, lasts
   * at least {@code durationS}, and does not end before {@code untilS}.
   *
   * @param id the same from one replan to the next, while the times and the place are revised
   * @param purpose {@code revisit}, {@code crossing}, {@code escort} or {@code search}
   * @param optional whether it should give way to the others
   * @param vehicle the one whose route holds it; empty if it is open
   * @param locked whether it is under way, and must stay with that vehicle
   * @param follows the task that this goes on from without a break, as the pieces of a long look
   *     do; empty if there is none. One vehicle can make both, or a relief can take over
   * @param x where the target is at {@code closeS}
   * @param endX where it is at the end of a look that starts then
   * @param speedMps the target's
   */
  public record TaskInfo(
      String id,
      String target,
      String purpose,
      boolean optional,
      String vehicle,
      boolean locked,
      String follows,
      double openS,
      double closeS,
      double durationS,
      double untilS,
      double x,
      double y,
      double endX,
      double endY,
      double speedMps) {}

  /**
   * A place at which a route may land, be replenished and fly on. One that moves is where it is
   * now.
   *
   * @param chargePerS for a swap station, a battery over the time of a swap
   */
  public record StationInfo(String id, double x, double y, double chargePerS) {}
}
