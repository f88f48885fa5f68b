package org.lomoro.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Planners;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;

/** The first seeds of {@code bench faults}. They hold each kind of run: see {@link FieldDraft}. */
class FaultCampaignTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void theFleetStaysSafe(long seed) {
    FaultRun run = FaultRun.of(FaultRun.scenario(seed, Planners.DEFAULT), RunObserver.NONE);

    assertThat(run.failures()).as("lomoro bench faults --replay %d", seed).isEmpty();
    assertThat(run.summary().complete()).isTrue();
    assertThat(run.summary().vehiclesUsed()).isPositive();
  }

  @Test
  void everySeedDrawsEveryFaultInAirspaceThatCanBeFlown() {
    for (long seed = 1; seed <= 40; seed++) {
      Scenario scenario = FaultRun.scenario(seed, Planners.DEFAULT);
      List<Fault.Kind> kinds = scenario.faults().stream().map(Fault::kind).toList();

      assertThat(new Airspace(scenario).problems()).as("seed %d", seed).isEmpty();
      assertThat(kinds).as("seed %d", seed).containsAll(EnumSet.allOf(Fault.Kind.class));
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
    Scenario drawn = FaultRun.scenario(2, Planners.DEFAULT);
    List<Fault> gales =
        drawn.faults().stream()
            .filter(fault -> fault.kind() == Fault.Kind.WIND)
            .map(
                gust -> {
                  Vec2 galeMps = gust.windMps().times(8);
                  return new Fault(gust.atS(), gust.kind(), "", gust.forS(), 0, galeMps);
                })
            .toList();

    assertThat(FaultRun.of(drawn.withFaults(gales).withDuration(300), RunObserver.NONE).failures())
        .isNotEmpty();
  }
}
