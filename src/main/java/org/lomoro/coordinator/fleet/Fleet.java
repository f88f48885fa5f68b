package org.lomoro.coordinator.fleet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.events.Triggers;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Event;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Health;
import org.lomoro.mission.Telemetry;
import org.lomoro.planner.Schedule;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** Keeps the vehicles and the sites up to date, and tells of the changes that call for a replan. */
@Internal
public final class Fleet {
  private final Scenario scenario;
  private final Airspace airspace;
  private final Journal journal;
  private final Triggers triggers;
  private final StrayAlerts strays;
  private final Map<String, FleetVehicle> vehicles = new LinkedHashMap<>();
  private final Map<String, DrainEstimate> drains = new HashMap<>();
  private SiteIndex sites;

  public Fleet(Scenario scenario, Airspace airspace, Journal journal, Triggers triggers) {
    this.scenario = scenario;
    this.airspace = airspace;
    this.journal = journal;
    this.triggers = triggers;
    strays = new StrayAlerts(scenario.airspace());
    sites = new SiteIndex(scenario.sites(), List.of());
    scenario.vehicles().forEach(spec -> enlist(spec, Hold.NONE, Optional.empty(), false, 1));
  }

  /** Enters a vehicle that is yet to report, with what is remembered of it. */
  public void enlist(
      VehicleSpec spec,
      Hold hold,
      Optional<SentPlans.Loans> loans,
      boolean flown,
      double drainFactor) {
    drains.put(spec.id(), new DrainEstimate(spec, drainFactor));
    FlightModel flight = new FlightModel(spec, airspace);
    Contact contact = Contact.none(spec, flown, drainFactor);
    SentPlans sent = SentPlans.none(spec.id(), loans);
    put(new FleetVehicle(spec, flight, contact, hold, sent, Optional.empty()));
  }

  public Collection<FleetVehicle> vehicles() {
    return Collections.unmodifiableCollection(vehicles.values());
  }

  public Optional<FleetVehicle> vehicle(String id) {
    return Optional.ofNullable(vehicles.get(id));
  }

  public List<String> recalledByName() {
    return vehicles().stream()
        .filter(one -> one.hold().byName())
        .map(FleetVehicle::id)
        .sorted()
        .toList();
  }

  public SiteIndex sites() {
    return sites;
  }

  public FleetSnapshot snapshot(boolean started, double nowS) {
    double[] factors =
        vehicles().stream()
            .filter(vehicle -> vehicle.contact().linked() && vehicle.airborne())
            .mapToDouble(vehicle -> vehicle.contact().drainFactor())
            .sorted()
            .toArray();
    double median = factors.length == 0 ? 1 : factors[(factors.length - 1) / 2];
    return new FleetSnapshot(nowS, started, List.copyOf(vehicles()), sites, airspace, median);
  }

  /** Says whether that changed anything. */
  public boolean setStationService(String station, boolean inService) {
    List<String> closed = new ArrayList<>(sites.closed());
    boolean changed = closed.remove(station) == inService;
    if (!inService) {
      closed.add(station);
    }
    sites = new SiteIndex(sites.all(), closed);
    return changed;
  }

  public void changeHold(String id, UnaryOperator<Hold> change) {
    FleetVehicle old = vehicles.get(id);
    Hold hold = change.apply(old.hold());
    put(
        new FleetVehicle(
            old.spec(), old.flight(), old.contact(), hold, old.sent(), old.schedule()));
  }

  /** Records the outcome of a pass for one vehicle. */
  public void commit(String id, Optional<Schedule> schedule, SentPlans sent) {
    FleetVehicle old = vehicles.get(id);
    put(new FleetVehicle(old.spec(), old.flight(), old.contact(), old.hold(), sent, schedule));
  }

  /** Takes a valid report, unless a later one has overtaken it. Gives the vehicle as it then is. */
  public FleetVehicle hear(Telemetry report, double nowS) {
    String id = report.vehicle();
    FleetVehicle old = vehicles.get(id);
    Contact before = old.contact();
    // A report stamped ahead of our clock must not make the true ones after it look old.
    if (report.timeS() < Math.min(before.report().timeS(), before.heardS())) {
      return old;
    }
    DrainEstimate drain = drains.get(id);
    drain.update(before.report(), report);
    Contact contact = before.hearing(report, drain.factor(), nowS);
    put(old.with(contact, old.sent().hearing(report.plan(), before, nowS)));
    if (!before.linked()) {
      triggers.replan(id + " is in contact");
      if (before.heard()) {
        journal.add(nowS, Event.Kind.LINK_RESTORED, id, id + " is in contact again");
      }
    }
    if (report.health() != before.report().health()
        && (before.heard() || report.health() != Health.READY)) {
      tellHealth(report, nowS);
    }
    strays.hear(report, nowS).ifPresent(journal::add);
    if (report.state() != before.report().state()) {
      triggers.review();
    }
    if (drain.takeNews()) {
      String news = Words.format("%s drains at %.2f times its model's rate", id, drain.factor());
      journal.add(
          new Event(nowS, Event.Kind.DRAIN_CHANGED, id, news, Map.of("factor", drain.factor())));
      triggers.review();
    }
    return vehicles.get(id);
  }

  private void tellHealth(Telemetry report, double nowS) {
    String what =
        report.vehicle()
            + switch (report.health()) {
              case READY -> " is ready";
              case RETURNING -> " is returning to keep its reserve";
              case UNREADY -> " cannot take off";
              case TAKEN_OVER -> " was taken over by a pilot or a failsafe";
              case FAILED -> " failed";
            };
    Event.Kind kind =
        switch (report.health()) {
          case READY -> Event.Kind.VEHICLE_READY;
          case RETURNING -> Event.Kind.RESERVE_GUARD;
          case UNREADY, TAKEN_OVER -> Event.Kind.VEHICLE_UNAVAILABLE;
          case FAILED -> Event.Kind.VEHICLE_FAILED;
        };
    String reason = report.reason();
    journal.add(nowS, kind, report.vehicle(), reason.isEmpty() ? what : what + ": " + reason);
    triggers.replan(what);
  }

  /** Notes the links that have fallen silent. Their vehicles keep their pads and layers. */
  public void checkLinks(double nowS) {
    for (FleetVehicle vehicle : vehicles.values()) {
      Contact contact = vehicle.contact();
      if (contact.linked() && nowS - contact.heardS() > scenario.link().timeoutS()) {
        put(vehicle.with(contact.silent(), vehicle.sent()));
        if (!contact.failed()) {
          String id = vehicle.id();
          String news = "No word from %s: its looks go to others, and its pad stays reserved";
          journal.add(nowS, Event.Kind.LINK_LOST, id, news.formatted(id));
          triggers.replan(id + " lost its link");
        }
      }
    }
  }

  private void put(FleetVehicle vehicle) {
    vehicles.put(vehicle.id(), vehicle);
  }
}
