package org.lomoro.cli.setup;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Vantages;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;

/** How long one type of vehicle takes between the sites and the roads, by legal routes. */
final class Reach {
  /** Routes are found only to this many sites, the nearest as the crow flies. */
  private static final int NEAREST = 3;

  /**
   * A flight between a site and a place on the roads.
   *
   * @param outS from disarmed on the pad to the place
   * @param backS from the place to disarmed on the pad
   * @param climbsS what its climbs cost beyond a take-off from home, as a time of flight at the
   *     greatest drain
   */
  record Trip(Site site, Vec2 place, double outS, double backS, double climbsS) {
    double roundS() {
      return outS + backS;
    }

    /** The charge that it takes, as a time of flight at the greatest drain. */
    double drainS() {
      return roundS() + climbsS;
    }
  }

  private final VehicleSpec vehicle;
  private final Airspace airspace;
  private final FlightModel flight;

  Reach(VehicleSpec vehicle, Airspace airspace) {
    this.vehicle = vehicle;
    this.airspace = airspace;
    flight = new FlightModel(vehicle, airspace);
  }

  Airspace airspace() {
    return airspace;
  }

  VehicleSpec vehicle() {
    return vehicle;
  }

  /** How long a full battery lasts at its greatest drain, down to the reserve, after a climb. */
  double enduranceS() {
    return (vehicle.battery() - vehicle.reserve() - climbEnergy()) / vehicle.mostDrainPerS();
  }

  /** The charge that a plan may use of a full battery, in the steady wind. */
  double plannedCharge(Margins margins) {
    double full = vehicle.battery();
    return full - margins.energy(vehicle, full, full, 1).floor() - climbEnergy();
  }

  /** The drain while it follows the fastest of these targets. */
  double watchDrainPerS(List<TargetSpec> targets) {
    return vehicle.mostDrainPerS(
        targets.stream().mapToDouble(TargetSpec::maxSpeedMps).max().orElse(0));
  }

  double cruiseMps() {
    return flight.pace().speedMps();
  }

  /** Its speed on the slope that slows it most. */
  double slowestMps() {
    return flight.slopes().slowestMps();
  }

  /** Its mean speed on straight lines between these places, up and down the slopes. */
  double cruiseMps(List<RoadSample> places) {
    double lengthM = 0;
    double timeS = 0;
    for (int i = 0; !flight.slopes().isGentle() && i < places.size(); i++) {
      Vec2 from = places.get(i).position();
      Vec2 to = places.get((i + places.size() / 2) % places.size()).position();
      lengthM += from.distanceTo(to);
      timeS += flight.slopes().cruiseS(from, to);
    }
    return timeS > 0 ? lengthM / timeS : cruiseMps();
  }

  /** The least sensor range that keeps a target in sight as it turns. */
  double leastRangeM(double targetMps) {
    return Vantages.slipM(vehicle, flight, airspace, targetMps);
  }

  /** The layer that this vehicle gets when so many others are in the air already. */
  int layer(int others) {
    return Math.min(airspace.highestLayer(vehicle), airspace.lowestLayer(vehicle) + others);
  }

  /** The quickest trip to a place from any of these sites, each at whichever stop suits. */
  Trip trip(List<Site> sites, Vec2 place, int layer) {
    return sites.stream()
        .flatMap(site -> site.stops().stream().map(stop -> Map.entry(site, stop)))
        .sorted(Comparator.comparingDouble(stand -> stand.getValue().distanceTo(place)))
        .limit(NEAREST)
        .map(stand -> trip(stand.getKey(), stand.getValue(), place, layer))
        .min(Comparator.comparingDouble(Trip::outS))
        .orElseThrow();
  }

  /** From disarmed on a site to disarmed on the nearest of these. */
  double hopS(List<Site> sites, Site from, int layer) {
    return flight.takeoffS(from.pads().get(0), layer) + trip(sites, from.position(), layer).backS();
  }

  /** The trip to each of these places. */
  List<Trip> trips(List<Site> sites, List<RoadSample> places, int layer) {
    return places.stream().map(sample -> trip(sites, sample.position(), layer)).toList();
  }

  static Trip longest(List<Trip> trips) {
    return Collections.max(trips, Comparator.comparingDouble(Trip::outS));
  }

  /** The trip that takes the most charge. On the level, that is the longest way out. */
  Trip dearest(List<Trip> trips) {
    return airspace.surface().isLevel()
        ? longest(trips)
        : Collections.max(trips, Comparator.comparingDouble(Trip::drainS));
  }

  /** The longer of a landing on a site and a take-off from it. */
  double columnS(Site site, int layer) {
    return site.standingPads().stream()
        .mapToDouble(pad -> Math.max(flight.landingS(pad, layer), flight.takeoffS(pad, layer)))
        .max()
        .orElseThrow();
  }

  /** The flight between two places, from rest to rest. */
  double travelS(Vec2 from, Vec2 to) {
    return flight.travelS(from, to);
  }

  private double climbEnergy() {
    return flight.climbEnergy(vehicle.home(), layer(0));
  }

  /** The trip to a place from a site that is at one of its stops. */
  Trip trip(Site site, Vec2 stop, Vec2 place, int layer) {
    Pad pad = site.padAt(site.pads().get(0), stop);
    Vec2 gate = airspace.gate(pad);
    double outS = flight.travelS(gate, place);
    boolean level = airspace.surface().isLevel();
    double backS = level ? outS : flight.travelS(place, gate);
    double climbs =
        level
            ? 0
            : flight.climbEnergy(pad, layer)
                - climbEnergy()
                + flight.ascentEnergy(gate, place)
                + flight.ascentEnergy(place, gate);
    return new Trip(
        site,
        place,
        flight.takeoffS(pad, layer) + outS,
        backS + flight.landingS(pad, layer),
        climbs / vehicle.mostDrainPerS());
  }
}
