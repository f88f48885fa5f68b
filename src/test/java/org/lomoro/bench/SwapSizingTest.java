package org.lomoro.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.lomoro.coordinator.Yard;
import org.lomoro.scenario.Scenario;

class SwapSizingTest {
  /** Flat, with a battery that lasts under a minute, and one target that needs a vehicle up. */
  private static Scenario yard(String station) {
    return Yard.with(
            station,
            "altitude_m: 10",
            "altitude_m: 0",
            "airspace: {separation_m: 3}\n",
            "",
            "drain_per_s: 0.25",
            "drain_per_s: 1.5",
            "count: 2, speed_mps: [1, 2], revisit_s: 80",
            "count: 1, speed_mps: [1, 2], revisit_s: 25")
        .withDuration(300);
  }

  @Test
  void onlyAStationThatSwapsHasColumnsAndOnlyOneThatChargesPacksHasChargers() {
    assertThat(SwapSizing.headings(yard("charge_per_s: 1"))).isEmpty();
    assertThat(SwapSizing.headings(yard("swap_s: 10"))).containsExactly("Crew", "Spare packs");
    assertThat(SwapSizing.headings(yard("swap_s: 10, packs: 1, charge_min: 2"))).hasSize(3);
  }

  @Test
  void thePacksThatItCountsSucceedAndOneFewerDoesNot() {
    StringWriter log = new StringWriter();
    FleetTrials trials =
        new FleetTrials(new Seeds(1, 1), OptionalDouble.of(1), new PrintWriter(log, true));
    Scenario fleet = SwapSizing.unlimited(yard("swap_s: 10, packs: 1"));
    List<String> counts = new SwapSizing("Yard", fleet, trials, false).counts();

    assertThat(counts.get(0)).isEqualTo("1");
    int packs = Integer.parseInt(counts.get(1));
    assertThat(packs).isBetween(2, 6);
    assertThat(log.toString())
        .contains(packs + " spare packs: every seed succeeds")
        .containsPattern((packs - 1) + " spare packs?: seed 1 at");
  }
}
