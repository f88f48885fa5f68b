package org.lomoro.coordinator.fleet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.events.Triggers;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.mission.Event;
import org.lomoro.mission.Health;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.LinkSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.SwapStock;

/**
 * Follows each battery swap by its vehicle's reports, keeps the releases that are on their way, and
 * reckons each station's packs. The hold itself is the executor's.
 */
@Internal
public final class SwapDesk {
  /** A gauge creeps up by some percent as a pack rests, so a new pack shows by a larger rise. */
  private static final double NEW_PACK_RISE = 0.15;

  /** A pack that reads less than this share was not fully charged. */
  private static final double CHARGED_SHARE = 0.9;

  /** A swap is overdue once it is late by this share of its stated time, and by the least. */
  private static final double GRACE_SHARE = 0.25;

  private static final double LEAST_GRACE_S = 10;

  /** For a report and its answer, beyond the link's own timeout and delays. */
  private static final double ANSWER_S = 2;

  /** A vehicle's charge when it took its release, and the time. It has not flown since. */
  private record Served(double battery, double timeS) {}

  private final Journal journal;
  private final Triggers triggers;
  private final double confirmS;
  private final Map<String, Site> swapPads = new HashMap<>();
  private final Map<String, SwapStock> stocks = new LinkedHashMap<>();
  private final Map<String, SwapStop> stops = new TreeMap<>();
  private final Map<String, Served> served = new HashMap<>();
  private final Set<String> overdue = new HashSet<>();

  /** The vehicles whose present swap has had its alert. */
  private final Set<String> told = new HashSet<>();

  SwapDesk(Scenario scenario, Journal journal, Triggers triggers) {
    this.journal = journal;
    this.triggers = triggers;
    LinkSpec link = scenario.link();
    confirmS = link.timeoutS() + 2 * link.delayS() + ANSWER_S;
    for (Site site : scenario.stations().stream().filter(Site::swaps).toList()) {
      stocks.put(site.id(), SwapStock.of(site.swap().orElseThrow()));
      site.pads().forEach(pad -> swapPads.put(pad.id(), site));
    }
  }

  /** How long a release is repeated. It must not take effect long after the crew gave it. */
  public double confirmS() {
    return confirmS;
  }

  public List<SwapStop> stops() {
    return List.copyOf(stops.values());
  }

  /** By station, its crew and packs after the swaps that are finished. */
  public Map<String, SwapStock.Times> stocks() {
    Map<String, SwapStock.Times> times = new TreeMap<>();
    stocks.forEach((station, stock) -> times.put(station, stock.times()));
    return times;
  }

  /** Goes on from a saved state. */
  public void restore(List<SwapStop> saved, Map<String, SwapStock.Times> times) {
    saved.forEach(stop -> stops.put(stop.vehicle(), stop));
    times.forEach(
        (station, its) ->
            stocks.computeIfPresent(station, (id, old) -> SwapStock.restored(old.spec(), its)));
  }

  /** Fills every pack of a station that has none left to charge, and says whether it had none. */
  boolean restock(String station) {
    SwapStock stock = stocks.get(station);
    boolean empty = stock != null && Double.isInfinite(stock.packFullS());
    if (empty) {
      stocks.put(station, SwapStock.of(stock.spec()));
    }
    return empty;
  }

  /** By station. */
  Map<String, SwapQueue> queues(double nowS) {
    Map<String, SwapQueue> queues = new LinkedHashMap<>();
    stocks.forEach(
        (station, stock) -> {
          List<SwapStop> there =
              stops.values().stream().filter(stop -> station.equals(stationOf(stop))).toList();
          queues.put(station, new SwapQueue(stock, there, nowS));
        });
    return queues;
  }

  /** Gives a held vehicle its release, for the very stop that it reports. */
  void release(FleetVehicle vehicle, double nowS) {
    stops.computeIfPresent(
        vehicle.id(), (id, stop) -> stop.releasing(vehicle.report().heldStop(), nowS));
  }

  /** What each heartbeat must carry. */
  public Map<String, Long> releases() {
    Map<String, Long> releases = new HashMap<>();
    stops.values().stream()
        .filter(SwapStop::isReleased)
        .forEach(stop -> releases.put(stop.vehicle(), stop.released()));
    return releases;
  }

  /**
   * Takes a vehicle's newest report.
   *
   * @param before the one before it
   */
  void hear(FleetVehicle vehicle, Telemetry before, double nowS) {
    Telemetry report = vehicle.report();
    SwapStop stop = stops.get(vehicle.id());
    if (report.held() && !vehicle.contact().failed()) {
      SwapStop known = stop == null ? begin(vehicle, before, nowS) : stop;
      stops.put(vehicle.id(), advanced(known, vehicle));
    } else if (stop != null && !hasLostItsPlace(stop, report)) {
      end(stop, vehicle, nowS);
    }
    if (vehicle.airborne()) {
      served.remove(vehicle.id());
    }
  }

  /** An executor that has lost its file does not know that it is held until it has a fix. */
  private static boolean hasLostItsPlace(SwapStop stop, Telemetry report) {
    return report.health() == Health.UNREADY
        && !report.pad().equals(stop.pad())
        && !stop.isReleased();
  }

  private SwapStop begin(FleetVehicle vehicle, Telemetry before, double nowS) {
    Telemetry report = vehicle.report();
    String id = vehicle.id();
    double read = Double.isNaN(report.battery()) ? before.battery() : report.battery();
    // If it was not heard landing, its pack may have been changed already.
    double old = before.state().airborne() && before.battery() < read ? before.battery() : read;
    double share = Double.isNaN(old) ? 0 : Math.min(1, old / vehicle.spec().battery());
    SwapStop stop = SwapStop.landing(id, report.pad(), report.timeS(), share);
    Served last = served.remove(id);
    boolean needsOnlyRelease =
        !swapPads.containsKey(report.pad()) || last != null && last.battery >= vehicle.lowCharge();
    String news =
        needsOnlyRelease
            ? id + " has restarted, and is held until it is released"
            : Words.format(
                "%s is held on %s for a battery swap, with %.0f%% left",
                id, report.pad(), 100 * share);
    journal.add(new Event(nowS, Event.Kind.SWAP_BEGUN, id, news, Map.of("share", share)));
    triggers.review();
    return needsOnlyRelease ? stop.changed(report.timeS()) : stop;
  }

  private SwapStop advanced(SwapStop known, FleetVehicle vehicle) {
    Telemetry report = vehicle.report();
    // A vehicle that restarts names its stop anew, and a release from before then is void.
    SwapStop stop = known.released() == report.heldStop() ? known : known.withoutRelease();
    if (stop.hasNewPack()) {
      return stop;
    }
    double share = report.battery() / vehicle.spec().battery();
    if (share >= stop.oldShare() + NEW_PACK_RISE
        || share >= CHARGED_SHARE && stop.oldShare() < CHARGED_SHARE - NEW_PACK_RISE / 2) {
      book(stop, report.timeS());
      triggers.review();
      return stop.changed(report.timeS());
    }
    return !stop.hasBegun() && report.state() == VehicleState.CHARGE
        ? stop.begun(report.timeS())
        : stop;
  }

  private void book(SwapStop stop, double endS) {
    stocks.computeIfPresent(
        stationOf(stop), (id, stock) -> stock.begun().ended(endS, stop.oldShare()));
  }

  private void end(SwapStop stop, FleetVehicle vehicle, double nowS) {
    String id = vehicle.id();
    stops.remove(id);
    overdue.remove(id);
    told.remove(id);
    if (vehicle.contact().failed()) {
      return;
    }
    if (!stop.hasNewPack()) {
      book(stop, nowS);
    }
    double battery = vehicle.report().battery();
    served.put(id, new Served(battery, nowS));
    triggers.replan(id + " was released");
    if (Double.isNaN(battery)) {
      return;
    }
    double percent = 100 * battery / vehicle.spec().battery();
    Map<String, Double> figures = Map.of("battery", battery, "stay_s", nowS - stop.landedS());
    String news = Words.format("%s is released, and its pack reads %.0f%%", id, percent);
    journal.add(new Event(nowS, Event.Kind.SWAP_DONE, id, news, figures));
    if (percent < 100 * CHARGED_SHARE) {
      String outcome =
          battery < vehicle.lowCharge()
              ? "That is not worth a flight, so it will be held for another"
              : "Its next flight is planned to be that much shorter";
      String warning = Words.format("%s has a pack of only %.0f%%. %s", id, percent, outcome);
      journal.add(new Event(nowS, Event.Kind.PACK_LOW, id, warning, figures));
    }
  }

  /** Lets unconfirmed releases lapse, and notes the swaps that are overdue. */
  void review(Map<String, SwapQueue> queues, double nowS) {
    for (SwapStop stop : stops()) {
      String id = stop.vehicle();
      if (stop.isReleased() && nowS > stop.releasedS() + confirmS) {
        stops.put(id, stop.withoutRelease());
        String news = id + " did not confirm its release. Release it again once it is in contact";
        journal.add(nowS, Event.Kind.VEHICLE_UNAVAILABLE, id, news);
      }
      Optional<SwapQueue> queue = Optional.ofNullable(queues.get(stationOf(stop)));
      double readyS =
          queue.flatMap(its -> its.turn(id)).map(SwapQueue.Turn::readyS).orElse(stop.changedS());
      double graceS =
          Math.max(LEAST_GRACE_S, queue.map(its -> GRACE_SHARE * its.spec().swapS()).orElse(0.0));
      boolean late = !stop.isReleased() && (nowS > readyS + graceS || Double.isInfinite(readyS));
      if (late ? overdue.add(id) : overdue.remove(id)) {
        triggers.replan(id + (late ? "'s swap is overdue" : "'s swap is nearly done"));
      }
      if (late && told.add(id)) {
        journal.add(nowS, Event.Kind.SWAP_OVERDUE, id, lateness(stop, nowS - readyS));
      }
    }
  }

  private static String lateness(SwapStop stop, double lateS) {
    String what =
        Double.isInfinite(lateS)
            ? "has no charged pack to wait for"
            : Words.format(
                stop.hasNewPack()
                    ? "has waited %.0f s for its release"
                    : "should have had its new pack %.0f s ago",
                lateS);
    return "%s %s, on %s. The plans go on without it until it is released"
        .formatted(stop.vehicle(), what, stop.pad());
  }

  Berth berth(FleetVehicle vehicle, boolean marooned, double nowS) {
    Served last = served.get(vehicle.id());
    Optional<SwapStop> stop = Optional.ofNullable(stops.get(vehicle.id()));
    // The executor ignores a call for another swap that may have been sent before its release.
    boolean wantsPack =
        stop.isEmpty()
            && !vehicle.airborne()
            && swapPads.containsKey(vehicle.report().pad())
            && vehicle.report().battery() < vehicle.lowCharge()
            && (last == null || nowS > last.timeS + confirmS);
    return new Berth(stop, overdue.contains(vehicle.id()), wantsPack, marooned);
  }

  /** Empty if it is held away from every swap station. */
  private String stationOf(SwapStop stop) {
    Site site = swapPads.get(stop.pad());
    return site == null ? "" : site.id();
  }
}
