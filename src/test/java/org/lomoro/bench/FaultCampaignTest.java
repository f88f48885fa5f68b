package org.lomoro.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Planners;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.scenario.WatchRule;

/** The first seeds of {@code bench faults}. They hold each kind of run: see {@link FieldDraft}. */
class FaultCampaignTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void theFleetStaysSafe(long seed) {
    FaultRun run =
        FaultRun.of(
            FaultRun.scenario(seed, WatchRule.CROSSINGS, Planners.DEFAULT), RunObserver.NONE);

    assertThat(run.failures()).as("lomoro bench faults --replay %d", seed).isEmpty();
    assertThat(run.summary().complete()).isTrue();
    assertThat(run.summary().vehiclesUsed()).isPositive();
  }

  /** Among them are a turning wind, hills, both rules, and fleets that are far too small. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 5, 10})
  void aPatrolStaysSafe(long seed) {
    Scenario scenario = FaultRun.scenario(seed, WatchRule.PATROL, Planners.DEFAULT);
    FaultRun run = FaultRun.of(scenario, RunObserver.NONE);

    assertThat(scenario.hasPatrol()).isTrue();
    assertThat(scenario.targets().get(0).isPatrolled()).isNotEqualTo(FieldDraft.isMixed(seed));
    assertThat(run.failures()).as("lomoro bench faults --replay %d --watch patrol", seed).isEmpty();
    assertThat(run.summary().complete()).isTrue();
    assertThat(run.summary().revisits().met()).isPositive();
  }

  @Test
  void everySeedDrawsEveryFaultInAirspaceThatCanBeFlown() {
    for (long seed = 1; seed <= 40; seed++) {
      Scenario scenario = FaultRun.scenario(seed, WatchRule.CROSSINGS, Planners.DEFAULT);
      List<Fault.Kind> kinds = scenario.faults().stream().map(Fault::kind).toList();

      // A flight surface is slow to fit, and the runs above have some.
      if (!FieldGround.isBuilt(seed)) {
        Scenario patrol = FaultRun.scenario(seed, WatchRule.PATROL, Planners.DEFAULT);
        assertThat(new Airspace(patrol).problems()).as("patrol seed %d", seed).isEmpty();
        assertThat(new Airspace(scenario).problems()).as("seed %d", seed).isEmpty();
      }
      boolean equipped = FieldKit.isEquipped(seed);
      Set<Fault.Kind> due = EnumSet.range(Fault.Kind.CRASH, Fault.Kind.OUT_OF_SERVICE);
      due.addAll(equipped ? Set.of(Fault.Kind.SLOW_SWAP, Fault.Kind.LOW_PACK) : Set.of());
      assertThat(kinds)
          .as("seed %d", seed)
          .hasSameElementsAs(FieldKit.drives(seed) ? EnumSet.allOf(Fault.Kind.class) : due);
      assertThat(scenario.movingStations().isEmpty())
          .as("seed %d", seed)
          .isNotEqualTo(FieldKit.drives(seed));
      assertThat(scenario.stations().get(0).pads().get(0).z() != scenario.depot().pads().get(0).z())
          .as("pads at different heights on seed %d", seed)
          .isEqualTo(FieldGround.isHilly(seed));
      assertThat(scenario.landscape().structures().size() > 5)
          .as("buildings on seed %d", seed)
          .isEqualTo(FieldGround.isBuilt(seed));
      assertThat(List.of(scenario.hasSwaps(), scenario.hasMemory()))
          .as("seed %d", seed)
          .containsOnly(equipped);
      assertThat(kinds.stream().filter(Fault.Kind.WIND::equals).count() > 30)
          .as("a turning wind on seed %d", seed)
          .isEqualTo(FieldDraft.isSqually(seed));
      assertThat(scenario.targets().size() > 3 * scenario.vehicles().size())
          .as("a short fleet on seed %d", seed)
          .isEqualTo(FieldDraft.isShort(seed));
    }
  }

  @Test
  void aGaleFarBeyondTheStatedGustFailsARun() {
    Scenario besideFence =
        ScenarioReader.read(Path.of("src/test/resources/fence-breach-gust.yaml"));
    List<Fault> gales =
        IntStream.range(0, 5)
            .mapToObj(i -> new Fault(85 + 6 * i, Fault.Kind.WIND, "", 3, 0, new Vec2(50, 0)))
            .toList();

    assertThat(FaultRun.of(besideFence.withFaults(gales), RunObserver.NONE).failures())
        .anyMatch(failure -> failure.contains("outside the keep-in fence"));
  }
}
