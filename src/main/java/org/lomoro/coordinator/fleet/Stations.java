package org.lomoro.coordinator.fleet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.events.Triggers;
import org.lomoro.input.Internal;
import org.lomoro.mission.Event;
import org.lomoro.mission.StationReport;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/** Keeps the {@link SiteIndex} up to date, and tells when a station is withdrawn or restored. */
@Internal
public final class Stations {
  private final Scenario scenario;
  private final Journal journal;
  private final Triggers triggers;
  private final Map<String, RouteWatch> moving = new LinkedHashMap<>();
  private final Set<String> closed = new TreeSet<>();

  /** Those of whose withdrawal the operator has been told. */
  private final Set<String> told = new HashSet<>();

  private double firstReviewS = Double.POSITIVE_INFINITY;
  private Set<String> withdrawn;
  private SiteIndex index;

  Stations(Scenario scenario, Journal journal, Triggers triggers) {
    this.scenario = scenario;
    this.journal = journal;
    this.triggers = triggers;
    scenario
        .movingStations()
        .forEach(site -> moving.put(site.id(), new RouteWatch(site, scenario)));
    withdrawn = Set.copyOf(moving.keySet());
    reindex();
  }

  SiteIndex index() {
    return index;
  }

  /** The moving ones, by id. */
  public Map<String, RouteWatch> moving() {
    return Collections.unmodifiableMap(moving);
  }

  /** Takes a valid report of a moving station. */
  public void hear(StationReport report, double nowS) {
    moving.get(report.station()).hear(report, nowS);
  }

  /** Says whether that changed anything. */
  boolean setService(String station, boolean inService) {
    boolean changed = inService ? closed.remove(station) : closed.add(station);
    reindex();
    return changed;
  }

  /** Whether no vehicle may take off from this site, as it may drive on at any moment. */
  boolean maroons(Site site, double nowS) {
    return site.moves() && !scenario.isFlat() && moving.get(site.id()).state(nowS).withdrawn();
  }

  void review(Map<String, SwapQueue> queues, double nowS) {
    firstReviewS = Math.min(firstReviewS, nowS);
    Set<String> now = new HashSet<>();
    boolean shifted = false;
    for (Site site : index.all()) {
      String id = site.id();
      RouteWatch watch = moving.get(id);
      shifted |= watch != null && watch.route() != site.route().orElseThrow();
      if (watch != null && watch.state(nowS).withdrawn()) {
        now.add(id);
        if (watch.hasReported() || nowS > firstReviewS + watch.silenceS()) {
          tellWithdrawn(id, watch.doing(nowS), "until it keeps to its route again", nowS);
        }
      } else if (queues.containsKey(id) && queues.get(id).isOutOfPacks()) {
        now.add(id);
        tellWithdrawn(
            id, "has no charged pack left", "until it is put in service with its packs full", nowS);
      } else if (told.remove(id)) {
        journal.add(nowS, Event.Kind.STATION_RESTORED, id, "Station " + id + " is in use again");
      }
    }
    boolean changed = !now.equals(withdrawn);
    withdrawn = now;
    if (changed) {
      triggers.replan("a station was withdrawn or restored");
    }
    if (changed || shifted) {
      reindex();
    }
  }

  private void tellWithdrawn(String id, String why, String until, double nowS) {
    if (told.add(id)) {
      String news = "Station %s %s. Flights end on other pads %s".formatted(id, why, until);
      journal.add(nowS, Event.Kind.STATION_WITHDRAWN, id, news);
    }
  }

  private void reindex() {
    List<Site> sites = new ArrayList<>(scenario.sites());
    sites.replaceAll(site -> site.moves() ? site.withRoute(moving.get(site.id()).route()) : site);
    index = new SiteIndex(List.copyOf(sites), closed, withdrawn);
  }
}
