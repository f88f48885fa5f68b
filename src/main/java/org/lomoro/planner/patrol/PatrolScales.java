package org.lomoro.planner.patrol;

import java.util.List;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * The times and lengths of one mission, in which the patrol's tuning values are stated, so that
 * they serve a table top as well as a town.
 *
 * @param horizonS how far a route looks ahead: long enough to take off and reach any road
 * @param lookS how long a target must stay in view for detections to show that it had its look
 * @param lagS how long it can take for a detection to become a plan on a vehicle
 * @param speedMps the slowest vehicle's cruising speed, on average over the map's slopes
 * @param sightM the shortest sensor range
 * @param takeoffS the longest take-off to a vehicle's lowest layer
 */
@Internal
public record PatrolScales(
    double horizonS, double lookS, double lagS, double speedMps, double sightM, double takeoffS) {
  /** The horizon holds a take-off and this share of the flight from corner to corner. */
  private static final double CROSSING_SHARE = 0.9;

  /** On a small map it still holds so many turns about, or flights across the sensor's view. */
  private static final double LEAST_TURNS = 6;

  /** Looks are valued to this many horizons ahead, since a route's last leg runs past the first. */
  private static final double VALUED_HORIZONS = 1.25;

  /** A target's paths serve for this share of the horizon, unless something is learnt of it. */
  private static final double PATHS_LAST_SHARE = 0.08;

  /** A path has a point for about each such share of the sensor's range that its target goes. */
  private static final double STEP_SHARE = 0.3;

  /** Bounds on those points, which the work of a replan follows. */
  private static final int LEAST_STEPS = 8;

  private static final int MOST_STEPS = 64;

  public static PatrolScales of(Scenario scenario, Airspace airspace, double lookS, double lagS) {
    double speedMps = Double.POSITIVE_INFINITY;
    double turnS = 0;
    double takeoffS = 0;
    for (VehicleSpec vehicle : scenario.vehicles()) {
      FlightModel flight = new FlightModel(vehicle, airspace);
      speedMps = Math.min(speedMps, meanMps(flight, scenario.roads().bounds()));
      turnS = Math.max(turnS, 2 * flight.pace().speedMps() / flight.pace().accelMps2());
      takeoffS = Math.max(takeoffS, flight.takeoffS(vehicle.home(), airspace.lowestLayer(vehicle)));
    }
    double sightM = scenario.shortestSightM();
    Vec2 depot = scenario.depot().position();
    double acrossM =
        Math.max(
            scenario.roads().bounds().size().norm(), scenario.roads().bounds().farthestM(depot));
    double flightS =
        Math.max(
            CROSSING_SHARE * acrossM / speedMps,
            LEAST_TURNS * Math.max(turnS, 2 * sightM / speedMps));
    return new PatrolScales(takeoffS + flightS + lookS, lookS, lagS, speedMps, sightM, takeoffS);
  }

  /** Along both diagonals of the map, there and back. */
  private static double meanMps(FlightModel flight, Box map) {
    if (flight.airspace().surface().isLevel()) {
      return flight.pace().speedMps();
    }
    Vec2 northWest = new Vec2(map.low().x(), map.high().y());
    Vec2 southEast = new Vec2(map.high().x(), map.low().y());
    List<Vec2> corners = List.of(map.low(), northWest, map.high(), southEast);
    double seconds = 0;
    for (int i = 0; i < corners.size(); i++) {
      seconds += flight.slopes().cruiseS(corners.get(i), corners.get((i + 2) % corners.size()));
    }
    return corners.size() * map.size().norm() / seconds;
  }

  /** For how long from now a look has a value. */
  double valuedS() {
    return VALUED_HORIZONS * horizonS;
  }

  /** For how long a target's paths serve. */
  public double pathsLastS() {
    return PATHS_LAST_SHARE * horizonS;
  }

  /** The time that a target's paths must span. */
  public double pathsSpanS() {
    return valuedS() + pathsLastS();
  }

  /** The number of points on each path of a target with this top speed. */
  public int pathSteps(double targetMps) {
    double wanted = pathsSpanS() * targetMps / (STEP_SHARE * sightM);
    return (int) Math.max(LEAST_STEPS, Math.min(MOST_STEPS, wanted));
  }
}
