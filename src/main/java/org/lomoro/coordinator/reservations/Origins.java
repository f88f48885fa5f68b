package org.lomoro.coordinator.reservations;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lomoro.coordinator.fleet.Contact;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Origin;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Replenishment;
import org.lomoro.scenario.VehicleSpec;

/** Works out where, when and with what charge each vehicle's next plan starts. */
@Internal
public record Origins(FleetSnapshot fleet, Reservations reservations, Margins margins) {

  /**
   * The vehicle's origin; empty if it is nowhere that a plan can start from.
   *
   * @param lookDoneS when its look in progress will have lasted long enough
   */
  public Optional<Origin> of(FleetVehicle vehicle, double lookDoneS) {
    Telemetry report = vehicle.report();
    VehicleSpec spec = vehicle.spec();
    Optional<Pad> pad = fleet.sites().pad(report.pad());
    OptionalInt layer = reservations.leases().likelyLayer(vehicle);
    if (vehicle.airborne() ? layer.isEmpty() : pad.isEmpty()) {
      return Optional.empty();
    }
    boolean climbs = pad.isPresent() && report.state() == VehicleState.TAKEOFF;
    boolean descends = pad.isPresent() && report.state() == VehicleState.LAND;
    boolean grounded = descends || !vehicle.airborne();
    List<Landing> landings =
        layer.isEmpty() ? List.of() : reservations.landings(vehicle, layer.getAsInt());
    if (!grounded && landings.isEmpty()) {
      return Optional.empty();
    }
    double timeS =
        fleet.nowS() + (climbs || descends ? columnLeftS(vehicle, pad.get(), layer.getAsInt()) : 0);
    Vec2 aloft =
        climbs ? fleet.airspace().gate(pad.get()) : vehicle.contact().positionAt(fleet.nowS());
    Optional<Landing> ground = pad.filter(any -> grounded).map(reservations::standingOn);
    double drainFactor =
        vehicle.airborne() && report.state() != VehicleState.TAKEOFF
            ? vehicle.contact().drainFactor()
            : fleet.nextDrainFactor(vehicle);
    double battery = batteryAt(timeS, vehicle, drainFactor, ground);
    return Optional.of(
        new Origin(
            spec,
            vehicle.flight(),
            timeS,
            grounded ? pad.get().position() : aloft,
            grounded || climbs ? Vec2.ZERO : report.velocity().xy(),
            margins.energy(spec, battery, grounded ? spec.battery() : battery, drainFactor),
            ground,
            layer.orElse(0),
            vehicle.watching(),
            lookDoneS,
            landings,
            !vehicle.contact().flown()));
  }

  /** What is left of a take-off or a landing, which no plan can change. */
  private double columnLeftS(FleetVehicle vehicle, Pad pad, int layer) {
    Telemetry report = vehicle.report();
    double inStateS = vehicle.contact().inStateS();
    double leftS =
        report.state() == VehicleState.TAKEOFF
            ? vehicle.flight().takeoffLeftS(pad, layer, report.position(), inStateS)
            : vehicle.flight().landingLeftS(pad, layer, report.position(), inStateS);
    return Math.max(0, leftS - vehicle.contact().ageS(fleet.nowS()));
  }

  private double batteryAt(
      double timeS, FleetVehicle vehicle, double drainFactor, Optional<Landing> ground) {
    Telemetry report = vehicle.report();
    VehicleSpec spec = vehicle.spec();
    double nowS = fleet.nowS();
    double battery = Double.isNaN(report.battery()) ? spec.reserve() : report.battery();
    if (vehicle.airborne()) {
      return battery
          - drainFactor
              * ((nowS - report.timeS()) * spec.drainPerS(report.velocity().xy().norm())
                  + (timeS - nowS) * Math.max(spec.hoverDrainPerS(), spec.cruiseDrainPerS()));
    }
    if (report.state() != VehicleState.CHARGE) {
      return battery;
    }
    Contact contact = vehicle.contact();
    Replenishment stop = ground.orElseThrow().replenishment();
    return Math.min(
        spec.battery(),
        stop.chargeAfter(battery, spec.battery(), contact.inStateS(), contact.ageS(nowS)));
  }
}
