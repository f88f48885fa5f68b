package org.lomoro.coordinator.rotation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.SiteIndex;
import org.lomoro.input.Words;
import org.lomoro.mission.Event;
import org.lomoro.planner.Energy;
import org.lomoro.planner.Origin;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/**
 * Calls one vehicle at a time in before its charge demands it, so that the spares are used while
 * they stand idle. It does so by raising what the vehicle must land with: the planner does the
 * rest.
 */
final class EarlyReliefs {
  private final double horizonS;
  private final double endS;
  private final Journal journal;
  private Optional<Call> call = Optional.empty();
  private double restsUntilS;

  /** A vehicle that is being relieved, and the charge that it must land with. */
  private record Call(String vehicle, double floor) {}

  EarlyReliefs(Scenario scenario, Journal journal) {
    horizonS = scenario.planner().triggerHorizonS();
    endS = scenario.durationS();
    this.journal = journal;
  }

  /** Ends a call whose vehicle is down, and says whether it has made a new one. */
  boolean update(List<Stint> stints, FleetSnapshot fleet) {
    Optional<Stint> called = stints.stream().filter(this::isCalled).findAny();
    call = call.filter(any -> called.filter(one -> one.vehicle().airborne()).isPresent());
    double nowS = fleet.nowS();
    if (called.filter(one -> !one.isSpare() && one.vehicle().airborne()).isPresent()
        || nowS < restsUntilS
        || stints.stream().noneMatch(Stint::isReady)) {
      return false;
    }
    List<Stint> steady =
        stints.stream()
            .filter(one -> one.isSteady() && nowS + one.leftS() < endS)
            .sorted(Comparator.comparingDouble(Stint::leftS))
            .toList();
    if (steady.isEmpty()) {
      return false;
    }
    Stint first = steady.get(0);
    double earlyS =
        forecast(first, stints, fleet.sites())
            .earlyS(steady.stream().mapToDouble(Stint::leftS).toArray());
    if (earlyS <= 0 || first.leftS() <= horizonS || first.leftS() - earlyS > horizonS) {
      return false;
    }
    call = Optional.of(new Call(first.id(), first.landsWith(horizonS)));
    String why = " is relieved early, as %s would otherwise run low together";
    journal.add(
        nowS,
        Event.Kind.RELIEF_CALLED,
        first.id(),
        first.id() + why.formatted(Words.count(steady.size(), "vehicle")));
    return true;
  }

  /** Gives the vehicle its charge back, since a look would be missed for want of it. */
  void callOff(double nowS) {
    restsUntilS = call.isPresent() ? nowS + horizonS : restsUntilS;
    call = Optional.empty();
  }

  Origin limit(Origin origin) {
    Energy energy = origin.energy();
    return call.filter(one -> origin.airborne() && one.vehicle.equals(origin.spec().id()))
        .map(one -> Math.max(0, one.floor - energy.floor()))
        .map(
            more ->
                origin.withEnergy(
                    energy.withFloors(energy.floor() + more, energy.lastFloor() + more)))
        .orElse(origin);
  }

  private boolean isCalled(Stint stint) {
    return call.filter(one -> one.vehicle.equals(stint.id())).isPresent();
  }

  private ReliefForecast forecast(Stint first, List<Stint> stints, SiteIndex sites) {
    double gain = first.worthwhile() - first.floor();
    double stayS = Double.POSITIVE_INFINITY;
    double servedPerS = 0;
    for (Site site : sites.all().stream().filter(sites::charges).toList()) {
      double hereS = site.replenishment().stayS(gain);
      stayS = Math.min(stayS, hereS);
      servedPerS += ReliefForecast.servers(site) / hereS;
    }
    int spares = servedPerS == 0 ? 0 : (int) stints.stream().filter(Stint::isSpare).count();
    return new ReliefForecast(
        spares, first.overheadS() + stayS + horizonS, Math.max(horizonS, 1 / servedPerS));
  }
}
