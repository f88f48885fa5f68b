package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.reservations.Leases;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Telemetry;
import org.lomoro.planner.Margins;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** How soon a vehicle could be brought to a place, as the fleet stands at one moment. */
@Internal
public final class ResponseTimes {
  /** How many spare vehicles must be in reach, since other targets may call on the nearest. */
  private static final int SPARES = 2;

  /** A vehicle with this share of its battery is worth launching. */
  private static final double READY_SHARE = 0.8;

  /** A way round fences or pads' columns is taken to be this much longer, to save routing each. */
  private static final double DETOUR_FACTOR = 1.15;

  /** The time to notice the need: two passes. */
  private static final double NOTICE_S = 1;

  /** A target seldom runs straight away, so it is taken to at most double the chase. */
  private static final double MOST_ESCAPE_SHARE = 0.5;

  private final double horizonS;
  private final double leadS;
  private final double slowestMps;
  private final double detourFactor;
  private final List<Base> bases = new ArrayList<>();
  private final List<FleetVehicle> flying = new ArrayList<>();

  /** A site's spare vehicles, with the time for one of them to be at its gate. */
  private record Base(Vec2 gate, FlightModel flight, double takeoffS, int spares) {}

  ResponseTimes(Scenario scenario, Margins margins, FleetSnapshot fleet, Leases leases) {
    horizonS = scenario.planner().triggerHorizonS();
    leadS = margins.leadS();
    slowestMps =
        scenario.vehicles().stream().mapToDouble(VehicleSpec::maxSpeedMps).min().orElseThrow();
    detourFactor = fleet.airspace().isOpen() ? 1 : DETOUR_FACTOR;
    Map<String, List<FleetVehicle>> spares = new LinkedHashMap<>();
    for (FleetVehicle vehicle :
        fleet.vehicles().stream().filter(FleetVehicle::available).toList()) {
      Telemetry report = vehicle.report();
      if (vehicle.airborne() && report.pad().isEmpty()) {
        flying.add(vehicle);
      } else if (!vehicle.airborne()
          && vehicle.schedule().isEmpty()
          && vehicle.berth().swap().isEmpty()
          && !vehicle.isMemoryFull()
          && report.battery() >= READY_SHARE * vehicle.spec().battery()) {
        fleet
            .sites()
            .pad(report.pad())
            .ifPresent(
                pad -> spares.computeIfAbsent(pad.site(), site -> new ArrayList<>()).add(vehicle));
      }
    }
    for (List<FleetVehicle> group : spares.values()) {
      FlightModel flight = group.get(0).flight();
      Pad pad = fleet.sites().pad(group.get(0).report().pad()).orElseThrow();
      leases
          .likelyLayer(group.get(0))
          .ifPresent(
              layer ->
                  bases.add(
                      new Base(
                          fleet.airspace().gate(pad),
                          flight,
                          flight.takeoffS(pad, layer),
                          group.size())));
    }
  }

  /** The time to bring a spare vehicle to a target that starts from a place; at most T_h. */
  double responseS(Vec2 place, double targetMps) {
    double nearestS = horizonS;
    double enoughS = horizonS;
    for (Base base : bases) {
      double seconds = base.takeoffS + flightS(base.flight, base.gate, place);
      enoughS = Math.min(enoughS, base.spares >= SPARES ? seconds : Math.max(seconds, nearestS));
      nearestS = Math.min(nearestS, seconds);
    }
    double escapeShare = Math.min(MOST_ESCAPE_SHARE, targetMps / slowestMps);
    return Math.min(horizonS, (enoughS + leadS + NOTICE_S) / (1 - escapeShare));
  }

  /** How soon the nearest vehicle, spare or in the air, could be at a place; at most T_h. */
  double arrivalS(Vec2 place) {
    double leastS = horizonS;
    for (Base base : bases) {
      leastS = Math.min(leastS, base.takeoffS + flightS(base.flight, base.gate, place));
    }
    for (FleetVehicle vehicle : flying) {
      leastS = Math.min(leastS, flightS(vehicle.flight(), vehicle.report().position().xy(), place));
    }
    return leastS;
  }

  private double flightS(FlightModel flight, Vec2 from, Vec2 to) {
    return flight.directS(from, to) * detourFactor;
  }
}
