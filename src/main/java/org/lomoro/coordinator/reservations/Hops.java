package org.lomoro.coordinator.reservations;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.fleet.SiteIndex;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.planner.LegTimes;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Site;

/** What a vehicle must keep, on a pad that does not charge, to get to a station later. */
record Hops(FleetSnapshot fleet) {
  /** A hop may be flown much later, in another wind and from a higher layer. */
  private static final double SAFETY_FACTOR = 1.3;

  /** More than the hop to a moving station's nearest stop is kept up to this share of a flight. */
  private static final double ROAMING_SHARE = 0.25;

  /** A hop to a withdrawn station is given up if it would take more than this share of a flight. */
  private static final double WITHDRAWN_SHARE = 0.5;

  /**
   * The energy to the nearest working station, with some spare; 0 if none works. If all are
   * withdrawn they still count, or a vehicle could not get to one that comes back.
   */
  double energy(FleetVehicle vehicle, Pad from, int layer) {
    SiteIndex sites = fleet.sites();
    List<Site> open = sites.all().stream().filter(sites::isOpen).toList();
    double least =
        (open.isEmpty() ? sites.all().stream().filter(sites::charges) : open.stream())
            .mapToDouble(to -> energy(vehicle, from, to, layer))
            .min()
            .orElse(0);
    return open.isEmpty() && least > WITHDRAWN_SHARE * usable(vehicle) ? 0 : least;
  }

  /**
   * A station may be at its nearest stop for only a moment, so the mean over its stops is kept
   * where that can be afforded.
   */
  private double energy(FleetVehicle vehicle, Pad from, Site to, int layer) {
    DoubleSummaryStatistics each =
        to.stops().stream()
            .mapToDouble(stop -> energy(vehicle, from, to, stop, layer))
            .summaryStatistics();
    return Math.max(each.getMin(), Math.min(each.getAverage(), ROAMING_SHARE * usable(vehicle)));
  }

  /** A flight to a moving station needs enough to come back, too. */
  private double energy(FleetVehicle vehicle, Pad from, Site to, Vec2 stop, int layer) {
    Airspace airspace = fleet.airspace();
    FlightModel flight = vehicle.flight();
    Pad pad = to.padAt(to.pads().get(0), stop);
    double wayS = LegTimes.travelS(flight, airspace.gate(from), Vec2.ZERO, airspace.gate(pad));
    double backS = to.moves() ? wayS + flight.landingS(from, layer) : 0;
    double hopS = flight.takeoffS(from, layer) + wayS + flight.landingS(pad, layer) + backS;
    double climbs =
        flight.climbEnergy(from, layer)
            + LegTimes.ascentEnergy(flight, airspace.gate(from), airspace.gate(pad));
    if (to.moves()) {
      climbs +=
          flight.climbEnergy(pad, layer)
              + LegTimes.ascentEnergy(flight, airspace.gate(pad), airspace.gate(from));
    }
    double factor = fleet.nextDrainFactor(vehicle);
    return SAFETY_FACTOR * hopS * vehicle.spec().mostDrainPerS() * factor + climbs * factor;
  }

  private static double usable(FleetVehicle vehicle) {
    return vehicle.spec().battery() - vehicle.spec().reserve();
  }
}
