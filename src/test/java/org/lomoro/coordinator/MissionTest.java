package org.lomoro.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.mission.Action;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.sim.Simulation;
import org.lomoro.sim.World;

/** Whole missions in closed loop, judged by the audit. */
class MissionTest {
  /** Blocks of 30 m, so a target is never 20 s from a junction, and batteries of five minutes. */
  private static final String DENSE =
      """
      version: 1
      name: Dense
      seed: 1
      duration_s: 900
      monitor_s: 2
      map:
        nodes: {a: [0, 0], b: [30, 0], c: [60, 0], d: [0, 30], e: [30, 30], f: [60, 30], g: [0, 60], h: [30, 60], i: [60, 60]}
        roads: [[a, b, c], [d, e, f], [g, h, i], [a, d, g], [b, e, h], [c, f, i]]
      depot: {x: -40, y: 30}
      stations:
        - {id: east, x: 100, y: 30, charge_per_s: 1, pads: %d}
        - {id: north, x: 30, y: 100, charge_per_s: 1, pads: %<d}
      fleet:
        - {count: 5, max_speed_mps: 10, max_accel_mps2: 3, altitude_m: 10, battery: 100,
           drain_per_s: {hover: 0.28, cruise: 0.3}, reserve: 10, sensor_range_m: 25, max_targets: 2}
      targets:
        - {count: 1, speed_mps: [1.5, 2], revisit_s: 90}
      airspace: {separation_m: 3}
      sensing: {noise_m: 0.5}
      planner: {trigger_horizon_s: 55, charge_levels: 5}
      faults: [%s]
      """;

  private static Scenario dense(int pads, String faults) {
    return ScenarioReader.parse(DENSE.formatted(pads, faults), Path.of(""));
  }

  private static Summary clean(Scenario scenario) {
    Summary summary = Simulation.audit(scenario);
    assertThat(summary.misses())
        .as("%s, %s, seed %d", scenario.name(), scenario.planner().name(), scenario.seed())
        .isEmpty();
    assertThat(summary.success()).isTrue();
    assertThat(summary.incidents().plansRejected()).isZero();
    assertThat(summary.safety().reserveDips()).isZero();
    return summary;
  }

  @Test
  void refinedKeepsItsFigureAFifthBelowPaperWithNoMoreVehicles() {
    double[] active = new double[2];
    for (long seed = 1; seed <= 3; seed++) {
      Scenario scenario = Scenarios.load("paper-fig1").withSeed(seed);
      Summary refined = clean(scenario.withPlanner("refined"));
      Summary paper = clean(scenario.withPlanner("paper"));
      assertThat(refined.vehiclesUsed()).isLessThanOrEqualTo(paper.vehiclesUsed());
      active[0] += refined.meanActiveSettled();
      active[1] += paper.meanActiveSettled();
    }
    assertThat(active[0] / 3).isCloseTo(4.84, withinPercentage(2));
    assertThat(active[0]).isLessThan(0.8 * active[1]);
  }

  @ParameterizedTest
  @CsvSource({
    "paper-fig3,paper",
    "paper-membership,paper",
    "paper-membership,refined",
    "paper-crash,paper",
    "paper-crash,refined"
  })
  void thePapersOtherCasesSucceed(String name, String planner) {
    assertThat(clean(Scenarios.load(name).withPlanner(planner)).junctionCrossings())
        .isGreaterThan(20);
  }

  /** On each of these seeds, a target crosses a junction in the last second before it leaves. */
  @ParameterizedTest
  @ValueSource(longs = {24, 29, 70})
  void aLookIsLongEnoughBeforeItsTargetLeaves(long seed) {
    Scenario scenario = Scenarios.load("paper-membership").withSeed(seed);

    assertThat(crossingsInATargetsLastSecond(scenario)).isNotEmpty();
    clean(scenario);
  }

  /** Their times. A target's path depends on the seed alone, so no fleet need fly. */
  private static List<Double> crossingsInATargetsLastSecond(Scenario scenario) {
    Map<String, Double> leavesS =
        scenario.targets().stream().collect(Collectors.toMap(TargetSpec::id, TargetSpec::leaveS));
    World world = new World(scenario);
    List<Double> timesS = new ArrayList<>();
    for (int step = 0; step <= 10 * scenario.durationS(); step++) {
      double nowS = step / 10.0;
      world.advanceTo(nowS);
      for (Frame.TargetTruth target : world.frame(List.of()).targets()) {
        if (!target.junction().isEmpty() && nowS >= leavesS.get(target.id()) - 1) {
          timesS.add(nowS);
        }
      }
    }
    return timesS;
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "refined"})
  void mixedFleetsAndIntervalsWorkWithinEachVehiclesCapacity(String planner) {
    Scenario scenario =
        ScenarioReader.parse(
                """
        version: 1
        name: Mixed
        seed: 2
        duration_s: 300
        monitor_s: 2
        map: {file: paper-50x50.yaml}
        depot: {x: 25, y: 25}
        stations: [{id: west, x: 10, y: 25, charge_per_s: 0.2}, {id: east, x: 40, y: 25, charge_per_s: 0.5}]
        fleet:
          - {count: 8, max_speed_mps: 1.5, max_accel_mps2: 4, altitude_m: 0, battery: 12,
             drain_per_s: {hover: 0.15, cruise: 0.2}, reserve: 1, sensor_range_m: 3, max_targets: 2}
          - {count: 4, max_speed_mps: 3, max_accel_mps2: 2, altitude_m: 0, battery: 20,
             drain_per_s: {hover: 0.3, cruise: 0.5}, reserve: 2, sensor_range_m: 5, max_targets: 1}
        targets:
          - {count: 2, speed_mps: 0.2, revisit_s: 25}
          - {count: 4, speed_mps: [0.2, 0.3], revisit_s: 100}
        planner: {trigger_horizon_s: 30, charge_levels: 5}
        """,
                Path.of("config", "scenarios"))
            .withPlanner(planner);
    clean(scenario);
    assertThat(plansOf(scenario))
        .allSatisfy(
            plan ->
                assertThat(
                        plan.actions().stream()
                            .filter(Action.Monitor.class::isInstance)
                            .map(action -> ((Action.Monitor) action).target())
                            .distinct())
                    .hasSizeLessThanOrEqualTo(
                        scenario.vehicle(plan.vehicle()).orElseThrow().maxTargets()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "refined"})
  void anEscortIsRelievedBeforeItsReserve(String planner) {
    Summary summary = clean(dense(3, "").withPlanner(planner));
    assertThat(summary.junctionCrossings()).isGreaterThan(25);
    assertThat(summary.vehiclesUsed()).isGreaterThan(1);
    assertThat(summary.incidents().reserveGuards()).isZero();
  }

  @Test
  void onePadAtEachStationIsEnoughBecauseFullVehiclesMakeRoom() {
    assertThat(clean(dense(1, "").withDuration(2400)).junctionCrossings()).isGreaterThan(70);
  }

  @Test
  void theMissionGoesOnWithAStationClosed() {
    assertThat(
            clean(dense(2, "{at_s: 150, station_outage: east}").withDuration(1500))
                .incidents()
                .stationClosures())
        .isEqualTo(1);
  }

  @Test
  void aWeakBatteryIsLearntInTimeForARelief() {
    Summary summary = clean(dense(3, "{at_s: 60, weak_battery: all, factor: 1.3}"));
    assertThat(summary.incidents().drainChanges()).isPositive();
    assertThat(summary.incidents().reserveGuards()).isZero();
  }

  @Test
  void aRestartOfTheCoordinatorMissesNothing() {
    assertThat(
            clean(dense(3, "{at_s: 200, for_s: 2, restart_coordinator: true}").withDuration(500))
                .incidents()
                .restarts())
        .isEqualTo(1);
  }

  @Test
  void aTargetLostDuringARecallIsFoundAgain() {
    Summary summary =
        Simulation.audit(dense(3, "{at_s: 100, for_s: 120, recall: all}").withDuration(600));
    assertThat(summary.violations().unsafe()).isZero();
    assertThat(summary.incidents().targetsFound())
        .isEqualTo(summary.incidents().targetsLost())
        .isPositive();
    assertThat(summary.misses())
        .isNotEmpty()
        .allMatch(miss -> miss.timeS() > 100 && miss.timeS() < 320);
  }

  private static List<Plan> plansOf(Scenario scenario) {
    List<Plan> plans = new ArrayList<>();
    new Simulation(
            scenario,
            new RunObserver() {
              @Override
              public void frame(Frame frame) {}

              @Override
              public void plan(Plan plan) {
                plans.add(plan);
              }

              @Override
              public void event(Event event) {}
            })
        .run();
    return plans;
  }
}
