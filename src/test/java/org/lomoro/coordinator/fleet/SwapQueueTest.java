package org.lomoro.coordinator.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.lomoro.coordinator.fleet.SwapQueue.Arrival;
import org.lomoro.scenario.SwapSpec;
import org.lomoro.scenario.SwapStock;

class SwapQueueTest {
  @Test
  void theWaitThatAPlanIsOfferedIsTheTurnThatTheVehicleThenGets() {
    for (long seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      SwapSpec spec =
          new SwapSpec(
              60, 1 + random.nextInt(2), 1 + random.nextInt(3), 1 + random.nextInt(2), 300);
      List<SwapStop> held = new ArrayList<>();
      List<Arrival> coming = new ArrayList<>();
      for (int i = random.nextInt(3); i > 0; i--) {
        held.add(SwapStop.landing("held_" + i, "", random.nextDouble(100), random.nextDouble()));
      }
      for (int i = random.nextInt(4); i > 0; i--) {
        coming.add(new Arrival("other_" + i, "", random.nextDouble(100, 600), random.nextDouble()));
      }
      SwapQueue queue = new SwapQueue(SwapStock.of(spec), held, 100);
      DoubleUnaryOperator beginsS = queue.beginsS(coming);
      double lastS = 0;
      for (double landsS = 100; landsS < 900; landsS += 37) {
        List<Arrival> all = new ArrayList<>(coming);
        all.add(new Arrival("own", "", landsS, 0.2));
        double startsS =
            queue.turns(all).stream()
                .filter(turn -> turn.vehicle().equals("own"))
                .findFirst()
                .orElseThrow()
                .startsS();
        assertThat(beginsS.applyAsDouble(landsS))
            .as("seed %d, landing at %s", seed, landsS)
            .isEqualTo(startsS)
            .isGreaterThanOrEqualTo(Math.max(landsS, lastS));
        lastS = startsS;
      }
    }
  }
}
