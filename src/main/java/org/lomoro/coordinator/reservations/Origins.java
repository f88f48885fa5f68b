package org.lomoro.coordinator.reservations;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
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
import org.lomoro.scenario.MemorySpec;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Replenishment;
import org.lomoro.scenario.VehicleSpec;

/**
 * Works out where, when and with what charge and memory each vehicle's next plan starts.
 *
 * @param limits narrows each origin
 */
@Internal
public record Origins(
    FleetSnapshot fleet, Reservations reservations, Margins margins, UnaryOperator<Origin> limits) {
  public Origins(FleetSnapshot fleet, Reservations reservations, Margins margins) {
    this(fleet, reservations, margins, UnaryOperator.identity());
  }

  /** The same, with each origin narrowed so. */
  public Origins limitedBy(UnaryOperator<Origin> newLimits) {
    return new Origins(fleet, reservations, margins, newLimits);
  }

  /**
   * The vehicle's origin; empty if it is nowhere that a plan can start from.
   *
   * @param lookDoneS when its look in progress will have lasted long enough
   */
  public Optional<Origin> of(FleetVehicle vehicle, double lookDoneS) {
    Telemetry report = vehicle.report();
    VehicleSpec spec = vehicle.spec();
    Optional<Pad> pad = fleet.sites().pad(report.pad()).map(this::whereItIs);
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
    Optional<Landing> ground =
        pad.filter(any -> grounded).map(own -> reservations.standingOn(vehicle, own).at(timeS));
    double drainFactor =
        vehicle.airborne() && report.state() != VehicleState.TAKEOFF
            ? vehicle.contact().drainFactor()
            : fleet.nextDrainFactor(vehicle);
    double battery = batteryAt(timeS, vehicle, layer.orElse(0), drainFactor, ground);
    Origin origin =
        new Origin(
            spec,
            vehicle.flight(),
            timeS,
            ground.map(own -> own.pad().position()).orElse(aloft),
            grounded || climbs ? Vec2.ZERO : report.velocity().xy(),
            margins.energy(spec, battery, grounded ? spec.battery() : battery, drainFactor),
            ground,
            layer.orElse(0),
            vehicle.watching(),
            lookDoneS,
            landings,
            !vehicle.contact().flown(),
            margins.memory(spec, storedNow(vehicle, ground)),
            grounded ? reservations.heldUntilS(vehicle, timeS) : Double.NEGATIVE_INFINITY);
    return Optional.of(limits.apply(origin));
  }

  private Pad whereItIs(Pad pad) {
    return fleet.sites().of(pad).padAt(pad, fleet.nowS());
  }

  /** The memory in use, carried on from its report. */
  private double storedNow(FleetVehicle vehicle, Optional<Landing> ground) {
    double used = vehicle.report().memoryUsed();
    double ageS = vehicle.contact().ageS(fleet.nowS());
    if (vehicle.airborne()) {
      return vehicle.spec().memory().after(used, vehicle.watching().isEmpty() ? 0 : ageS);
    }
    return MemorySpec.offloaded(used, ground.orElseThrow().service().offloadPerS(), ageS);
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
      double timeS, FleetVehicle vehicle, int layer, double drainFactor, Optional<Landing> ground) {
    Telemetry report = vehicle.report();
    VehicleSpec spec = vehicle.spec();
    double nowS = fleet.nowS();
    double battery = Double.isNaN(report.battery()) ? spec.reserve() : report.battery();
    if (vehicle.airborne()) {
      double climb =
          report.state() == VehicleState.TAKEOFF
              ? vehicle.flight().climbEnergy(report.position(), layer)
              : 0;
      return battery
          - drainFactor
              * ((nowS - report.timeS()) * spec.drainPerS(report.velocity().xy().norm())
                  + (timeS - nowS) * spec.mostDrainPerS()
                  + climb);
    }
    // A new pack's charge is read, and never reckoned.
    if (report.state() != VehicleState.CHARGE || ground.orElseThrow().swaps()) {
      return battery;
    }
    Contact contact = vehicle.contact();
    Replenishment stop = ground.orElseThrow().replenishment();
    return Math.min(
        spec.battery(),
        stop.chargeAfter(battery, spec.battery(), contact.inStateS(), contact.ageS(nowS)));
  }
}
