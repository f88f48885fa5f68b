package org.lomoro.coordinator.patrol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.coordinator.Yard;
import org.lomoro.mission.Event;
import org.lomoro.mission.Event.Kind;
import org.lomoro.mission.FleetStatus.SwapStage;
import org.lomoro.mission.FleetStatus.SwapView;
import org.lomoro.record.Audit;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.sim.Simulation;

/** Patrols that outlast their batteries, at each kind of station. */
class PatrolStationsTest {
  private static final String PLANNER = "planner:";

  private final List<Event> events = new ArrayList<>();
  private final List<SwapView> listed = new ArrayList<>();

  private Summary fly(Scenario scenario, double durationS) {
    Scenario timed = scenario.withDuration(durationS);
    Audit audit = new Audit(timed);
    RunObserver log =
        new RunObserver() {
          @Override
          public void event(Event event) {
            events.add(event);
          }
        };
    Simulation simulation = new Simulation(timed, RunObserver.all(audit, log));
    for (int step = 0; !simulation.finished(); step++) {
      simulation.step();
      if (step % 100 == 0) {
        listed.addAll(simulation.status().swaps());
      }
    }
    Summary run = audit.summary();
    assertThat(run.misses()).isEmpty();
    assertThat(run.incidents().plansRejected()).isZero();
    assertThat(events(Kind.RESERVE_GUARD)).isEmpty();
    return run;
  }

  private List<Event> events(Kind kind) {
    return events.stream().filter(event -> event.kind() == kind).toList();
  }

  @Test
  void oneHandOnOnePadKeepsThePatrolUpAndSwapsNoNearlyFullPack() {
    fly(Yard.with("swap_s: 60, crew: 1, pads: 1"), 550);
    assertThat(events(Kind.SWAP_DONE)).isNotEmpty();
    assertThat(events(Kind.SWAP_BEGUN)).allMatch(swap -> swap.figures().get("share") < 0.7);
    assertThat(listed).extracting(SwapView::stage).contains(SwapStage.COMING, SwapStage.SWAPPING);
  }

  @Test
  void aStalledStationIsLeftAndTakenUpAgain() {
    String stall = "faults: [{at_s: 150, station_stall: base, for_s: 60}]\n";
    Summary run = fly(Yard.with("charge_per_s: 1, " + Yard.ROUTE, PLANNER, stall + PLANNER), 450);
    assertThat(events(Kind.STATION_WITHDRAWN)).hasSize(1);
    assertThat(events(Kind.STATION_RESTORED)).hasSize(1);
    assertThat(run.sorties()).isGreaterThan(1);
  }

  @Test
  void inTheFlatWorldItLandsOnAStationThatNeverStops() {
    Scenario flat =
        Yard.with(
            "charge_per_s: 1, " + Yard.ROUTE,
            "stop_s: 50",
            "stop_s: 0",
            "altitude_m: 10",
            "altitude_m: 0",
            "airspace: {separation_m: 3}\n",
            "",
            "drain_per_s: 0.25",
            "drain_per_s: 0.8");
    assertThat(fly(flat, 400).sorties()).isGreaterThan(2);
  }

  @Test
  void aSmallMemoryAndACostlyClimbEndFlightsInTime() {
    Scenario scenario =
        Yard.with(
            "charge_per_s: 1, offload_per_s: 2",
            "max_targets: 4",
            "max_targets: 4, memory: 40, memory_per_s: 1",
            "drain_per_s: 0.25",
            "drain_per_s: {table: [[0, 0.25], [10, 0.2]], climb: 1}");
    assertThat(fly(scenario, 500).sorties()).isGreaterThan(2);
    assertThat(events(Kind.DRAIN_CHANGED)).isEmpty();
  }
}
