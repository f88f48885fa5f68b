package org.lomoro.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.Lane;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.Site;
import org.lomoro.sim.Simulation;

class SetupsTest {
  @Test
  void thePapersSetupVariesOnlyWhatItIsAsked() {
    Scenario scenario = new PaperSetup(30, 4, 60, 2, true).scenario("greedy");

    assertThat(scenario.targets()).hasSize(30).allMatch(target -> target.revisitS() == 60);
    assertThat(scenario.vehicles())
        .as("12 more than the targets, and a third more for 60 s in place of 80 s")
        .hasSize(56)
        .allMatch(vehicle -> vehicle.maxTargets() == 4 && vehicle.freeWaiting());
    assertThat(scenario.stations()).extracting(Site::chargePerS).containsExactly(0.1, 0.1, 0.1);
    assertThat(scenario.roads().lanes()).isEqualTo(Scenarios.load("paper-fig1").roads().lanes());
  }

  @Test
  void theTablesSetupAndLongerIntervalsHaveTwelveVehiclesToSpare() {
    assertThat(PaperSetup.ofTable(30, false).scenario("paper").vehicles()).hasSize(42);
    assertThat(new PaperSetup(30, 5, 90, 1, false).scenario("paper").vehicles()).hasSize(42);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void freeWaitsCostNoLook(long seed) {
    Scenario scenario = PaperSetup.ofTable(30, true).scenario("paper").withSeed(seed);

    assertThat(Simulation.audit(scenario).misses()).isEmpty();
  }

  @Test
  void aThousandTargetsGetTenJoinedMapsWithTheirStations() {
    Scenario scenario = PaperSetup.ofTable(1000, false).atConstantDensity("refined");
    RoadNetwork roads = scenario.roads();
    Set<Integer> reached = new HashSet<>();
    Deque<Lane> open = new ArrayDeque<>(List.of(roads.lanes().get(0)));
    while (!open.isEmpty()) {
      roads.onward(open.pop()).stream()
          .filter(lane -> reached.add(lane.index()))
          .forEach(open::push);
    }

    assertThat(scenario.stations()).hasSize(30);
    assertThat(reached).hasSameSizeAs(roads.lanes());
    assertThat(roads.near(new Vec2(250, 100), 1e-6)).isNotEmpty();
    assertThat(roads.near(new Vec2(50, 20), 1e-6)).as("a shared edge, once each way").hasSize(2);
  }

  @Test
  void theTrackingBenchmarkSetsTheStatedConditions() {
    Scenario scenario =
        TrackingBench.noisy(Scenarios.load("field-small"), TrackingBench.Case.NOISE);

    assertThat(scenario.sensing().noiseM()).isEqualTo(2);
    assertThat(scenario.sensing().missRate()).isEqualTo(0.1);
    assertThat(scenario.link().lossRate()).isEqualTo(0.05);
    assertThat(scenario.targets().get(0).maxSpeedMps() / scenario.targets().get(0).minSpeedMps())
        .isCloseTo(1.25 / 0.75, within(1e-9));
  }
}
