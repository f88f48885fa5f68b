package org.lomoro.sim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.StationReport;
import org.lomoro.record.Frame;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Replenishment;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/** Where the stations and the depot truly are, whether they work, and what they report. */
final class TrueSites {
  /** As an RTK receiver on a van gives fixes. */
  private static final double REPORTS_HZ = 10;

  private final Scenario scenario;
  private final FaultSchedule faults;
  private final Map<String, StationMotion> moving = new LinkedHashMap<>();
  private List<StationReport> reports = List.of();
  private long lastSample = -1;

  TrueSites(Scenario scenario, FaultSchedule faults) {
    this.scenario = scenario;
    this.faults = faults;
    for (Site site : scenario.stations()) {
      site.route().ifPresent(route -> moving.put(site.id(), new StationMotion(route)));
    }
  }

  void advanceTo(double nowS) {
    long sample = Sensors.sampleAt(nowS, REPORTS_HZ);
    List<StationReport> made = new ArrayList<>();
    moving.forEach(
        (id, motion) -> {
          motion.advanceTo(
              nowS,
              faults.affects(Fault.Kind.STATION_STALL, id),
              faults.amounts(Fault.Kind.STATION_ASTRAY, id).sum());
          if (sample > lastSample && !faults.affects(Fault.Kind.STATION_SILENT, id)) {
            made.add(new StationReport(id, nowS, motion.position()));
          }
        });
    lastSample = sample;
    reports = List.copyOf(made);
  }

  /** Those made at the latest step. */
  List<StationReport> reports() {
    return reports;
  }

  List<Frame.StationTruth> truths() {
    return moving.entrySet().stream()
        .map(each -> new Frame.StationTruth(each.getKey(), each.getValue().position()))
        .toList();
  }

  Vec2 centre(Site site) {
    return site.moves() ? moving.get(site.id()).position() : site.position();
  }

  boolean works(Site station) {
    return !faults.affects(Fault.Kind.STATION_OUTAGE, station.id());
  }

  Replenishment offer(Site station) {
    return works(station) ? station.replenishment() : Replenishment.NONE;
  }

  /**
   * Of the stations that cover a point, that with the nearest pad, unless the depot has a nearer.
   */
  Optional<Site> stationAt(Vec2 point) {
    Site nearest = null;
    double leastM = Double.POSITIVE_INFINITY;
    for (Site station : scenario.stations()) {
      if (centre(station).distanceTo(point) <= station.radiusM()) {
        double distanceM = toPadM(station, point);
        if (distanceM < leastM) {
          leastM = distanceM;
          nearest = station;
        }
      }
    }
    return nearest == null || toPadM(scenario.depot(), point) < leastM
        ? Optional.empty()
        : Optional.of(nearest);
  }

  private double toPadM(Site site, Vec2 point) {
    Vec2 atStart = point.minus(centre(site).minus(site.position()));
    double leastM = Double.POSITIVE_INFINITY;
    for (Pad pad : site.pads()) {
      leastM = Math.min(leastM, pad.position().distanceTo(atStart));
    }
    return leastM;
  }
}
