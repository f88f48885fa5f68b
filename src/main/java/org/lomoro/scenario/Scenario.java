package org.lomoro.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.RoadNetwork;

/**
 * A validated mission with nothing left implicit.
 *
 * @param origin where the map's (0, 0) lies on Earth
 * @param windMps the steady wind, towards which it blows; simulated, and unknown to the fleet
 */
public record Scenario(
    String name,
    long seed,
    double durationS,
    double monitorS,
    double traceStepS,
    RoadNetwork roads,
    GeoPoint origin,
    Site depot,
    List<Site> stations,
    List<VehicleSpec> vehicles,
    List<TargetSpec> targets,
    AirspaceSpec airspace,
    SensingSpec sensing,
    LinkSpec link,
    Vec2 windMps,
    PlannerSpec planner,
    List<Fault> faults) {

  public Scenario {
    stations = List.copyOf(stations);
    vehicles = List.copyOf(vehicles);
    targets = List.copyOf(targets);
    faults = List.copyOf(faults);
  }

  /** The stations, then the depot. */
  public List<Site> sites() {
    return Stream.concat(stations.stream(), Stream.of(depot)).toList();
  }

  public Optional<VehicleSpec> vehicle(String id) {
    return vehicles.stream().filter(vehicle -> vehicle.id().equals(id)).findFirst();
  }
}
