package org.lomoro.coordinator.rotation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lomoro.coordinator.assignment.Assignments;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.coordinator.fleet.FleetSnapshot;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.reservations.Origins;
import org.lomoro.coordinator.tasks.Needs;
import org.lomoro.geo.Box;
import org.lomoro.input.Internal;
import org.lomoro.mission.Event;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Task;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/**
 * Looks a whole battery ahead, where the planner looks only as far as the next junctions. It
 * narrows what the planner is given, and makes no plan itself.
 */
@Internal
public final class Rotation {
  /** A look that no vehicle has by this share of T_h before it is due is as good as missed. */
  private static final double MISSED_SHARE = 0.5;

  private final Margins margins;
  private final double horizonS;
  private final double transitM;
  private final Journal journal;
  private final EarlyReliefs reliefs;
  private final Triage triage;
  private final Map<String, FlightTally> tallies = new HashMap<>();

  /** The vehicles that have run low, and have not had a worthwhile charge since. */
  private final Set<String> spent = new HashSet<>();

  private List<Stint> stints = List.of();
  private double shortUntilS = Double.NEGATIVE_INFINITY;

  public Rotation(Scenario scenario, Margins margins, Journal journal) {
    this.margins = margins;
    this.journal = journal;
    horizonS = scenario.planner().triggerHorizonS();
    Box roads = scenario.roads().bounds();
    transitM =
        scenario.sites().stream()
            .filter(Site::charges)
            .mapToDouble(site -> roads.farthestM(site.position()) / 2)
            .min()
            .orElse(0);
    reliefs = new EarlyReliefs(scenario, journal);
    triage = new Triage(scenario, journal);
  }

  /** The origins, with the charge that each vehicle must leave a pad with, and land with. */
  public Origins limit(Origins origins) {
    FleetSnapshot fleet = origins.fleet();
    takeStock(fleet, origins.reservations().wants().swapsOnly());
    if (reliefs.update(stints, fleet)) {
      staysShort(fleet.nowS());
    }
    Map<String, Double> launches = new HashMap<>();
    for (Stint stint : stints) {
      if (fleet.nowS() < shortUntilS && spent.contains(stint.id())) {
        launches.put(stint.id(), stint.worthwhile());
      }
    }
    return origins.limitedBy(
        origin -> {
          Double launch = launches.get(origin.spec().id());
          return reliefs.limit(
              launch == null ? origin : origin.withEnergy(origin.energy().withLaunch(launch)));
        });
  }

  /** The needs that the fleet tries to meet. */
  public List<Needs> choose(List<Needs> needs) {
    return triage.kept(needs);
  }

  /** Learns from what the planner left open whether the fleet is short. */
  public void review(Assignments planned, double nowS) {
    List<Task> missed =
        planned.open().stream()
            .filter(
                task ->
                    !task.optional() && task.window().closeS() <= nowS + MISSED_SHARE * horizonS)
            .toList();
    boolean spare = stints.stream().anyMatch(Stint::isReady);
    if (missed.isEmpty()) {
      if (spare) {
        triage.takeUp(nowS);
      }
      return;
    }
    reliefs.callOff(nowS);
    if (!spare && !stints.isEmpty()) {
      if (nowS >= shortUntilS) {
        journal.add(
            nowS,
            Event.Kind.FLEET_SHORT,
            "",
            "The fleet is short. Targets in hand keep their vehicles unless another has a higher priority,"
                + " and a vehicle that runs low takes a real charge before it flies again");
      }
      staysShort(nowS);
      triage.makeRoom(missed, planned, nowS);
    }
  }

  private void takeStock(FleetSnapshot fleet, boolean swapsOnly) {
    List<Stint> all = new ArrayList<>();
    for (FleetVehicle vehicle : fleet.vehicles()) {
      FlightTally tally =
          tallies.getOrDefault(vehicle.id(), FlightTally.NONE).after(vehicle, fleet.nowS());
      tallies.put(vehicle.id(), tally);
      if (vehicle.available() && fleet.started()) {
        Stint stint = Stint.of(vehicle, margins, transitM, tally, swapsOnly);
        all.add(stint);
        if (stint.isLow()) {
          spent.add(stint.id());
        } else if (stint.battery() >= stint.worthwhile()) {
          spent.remove(stint.id());
        }
      }
    }
    stints = all;
  }

  /** It takes a round of batteries to see whether a shortage has passed. */
  private void staysShort(double nowS) {
    shortUntilS =
        nowS
            + stints.stream()
                .mapToDouble(one -> Margins.enduranceS(one.vehicle().spec()))
                .max()
                .orElse(0);
  }
}
