package org.lomoro.coordinator.fleet;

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
  private final Stations stations;
  private final SwapDesk swaps;

  public Fleet(Scenario scenario, Airspace airspace, Journal journal, Triggers triggers) {
    this.scenario = scenario;
    this.airspace = airspace;
    this.journal = journal;
    this.triggers = triggers;
    strays = new StrayAlerts(scenario.airspace());
    stations = new Stations(scenario, journal, triggers);
    swaps = new SwapDesk(scenario, journal, triggers);
    scenario.vehicles().forEach(spec -> enlist(spec, Hold.NONE, Optional.empty(), false, 1));
  }

  /** Enters a vehicle that is yet to report, with what is remembered of it. */
  public void enlist(
      VehicleSpec spec,
      Hold hold,
      Optional<SentPlans.Loans> loans,
      boolean flown,
      double drainFactor) {
    drains.put(spec.id(), new DrainEstimate(spec, airspace, drainFactor));
    FlightModel flight = new FlightModel(spec, airspace);
    Contact contact = Contact.none(spec, flown, drainFactor);
    SentPlans sent = SentPlans.none(spec.id(), loans);
    double low = LowCharge.of(spec, flight, scenario);
    put(new FleetVehicle(spec, flight, contact, hold, sent, Optional.empty(), Berth.FREE, low));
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
    return stations.index();
  }

  public Stations stations() {
    return stations;
  }

  public SwapDesk swaps() {
    return swaps;
  }

  public FleetSnapshot snapshot(boolean started, double nowS) {
    double[] factors =
        vehicles().stream()
            .filter(vehicle -> vehicle.contact().linked() && vehicle.airborne())
            .mapToDouble(vehicle -> vehicle.contact().drainFactor())
            .sorted()
            .toArray();
    double median = factors.length == 0 ? 1 : factors[(factors.length - 1) / 2];
    return new FleetSnapshot(
        nowS, started, List.copyOf(vehicles()), sites(), airspace, median, swaps.queues(nowS));
  }

  /**
   * Says whether that changed anything. A station that had run out of packs is put in service with
   * all of them full.
   */
  public boolean setStationService(String station, boolean inService) {
    boolean restocked = inService && swaps.restock(station);
    return stations.setService(station, inService) || restocked;
  }

  public void changeHold(String id, UnaryOperator<Hold> change) {
    FleetVehicle old = vehicles.get(id);
    put(old.with(change.apply(old.hold())));
  }

  /** Lets a vehicle that is held for a swap arm again. */
  public void release(String id, double nowS) {
    swaps.release(vehicles.get(id), nowS);
    berth(vehicles.get(id), nowS);
  }

  /** Records the outcome of a pass for one vehicle. */
  public void commit(String id, Optional<Schedule> schedule, SentPlans sent) {
    put(vehicles.get(id).with(sent, schedule));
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
    swaps.hear(vehicles.get(id), before.report(), nowS);
    berth(vehicles.get(id), nowS);
    if (!before.linked()) {
      triggers.replan(id + " is in contact");
      if (before.heard() && !before.report().held()) {
        journal.add(nowS, Event.Kind.LINK_RESTORED, id, id + " is in contact again");
      }
    }
    if (healthToTell(report) != healthToTell(before.report())
        && (before.heard() || healthToTell(report) != Health.READY)) {
      tellHealth(report, nowS);
    }
    if (vehicles.get(id).isMemoryFull() && !old.isMemoryFull() && old.hasLooksToMake()) {
      String news = id + " has filled its memory, and cannot look until a station empties it";
      journal.add(nowS, Event.Kind.MEMORY_FULL, id, news);
      triggers.replan(id + " has filled its memory");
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

  /** An autopilot is off during a swap, so that is news only if it lasts beyond the release. */
  private static Health healthToTell(Telemetry report) {
    return report.held() && report.health() == Health.UNREADY ? Health.READY : report.health();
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

  /** Notes what has changed by the mere passing of time: silences, and what is overdue. */
  public void review(double nowS) {
    checkLinks(nowS);
    Map<String, SwapQueue> queues = swaps.queues(nowS);
    swaps.review(queues, nowS);
    stations.review(queues, nowS);
    vehicles.values().forEach(vehicle -> berth(vehicle, nowS));
  }

  private void berth(FleetVehicle vehicle, double nowS) {
    boolean marooned =
        !vehicle.airborne()
            && sites()
                .pad(vehicle.report().pad())
                .filter(pad -> stations.maroons(sites().of(pad), nowS))
                .isPresent();
    Berth berth = swaps.berth(vehicle, marooned, nowS);
    if (!berth.equals(vehicle.berth())) {
      put(vehicle.with(berth));
    }
  }

  /** A silent vehicle keeps its pads and layers. One that is held is expected to be silent. */
  private void checkLinks(double nowS) {
    for (FleetVehicle vehicle : vehicles.values()) {
      Contact contact = vehicle.contact();
      if (contact.linked() && nowS - contact.heardS() > scenario.link().timeoutS()) {
        put(vehicle.with(contact.silent(), vehicle.sent()));
        if (!contact.failed() && !contact.report().held()) {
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
