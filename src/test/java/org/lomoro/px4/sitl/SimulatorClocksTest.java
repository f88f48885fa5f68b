package org.lomoro.px4.sitl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;

class SimulatorClocksTest {
  @Test
  void lateSendingDoesNotLookLikeSpeed() {
    SampleTimer timer = new SampleTimer();
    SplittableRandom random = new SplittableRandom(1);
    Vec2 velocityMps = new Vec2(3.6, -4.8);
    double lastS = timer.timeS(0, Vec2.ZERO, velocityMps);
    for (int i = 1; i <= 500; i++) {
      double trueS = 0.04 * i;
      double timeS =
          timer.timeS(trueS + 0.004 * random.nextInt(2), velocityMps.times(trueS), velocityMps);
      assertThat(timeS - lastS).isCloseTo(0.04, within(0.0005));
      lastS = timeS;
    }
    assertThat(timer.timeS(30, velocityMps.times(20), Vec2.ZERO)).isEqualTo(30);
  }

  @Test
  void aStalledSenderNeitherAddsSpeedNorHidesIt() {
    for (double speedMps : new double[] {2, 5.2, 7.5, 12}) {
      SampleTimer timer = new SampleTimer();
      SplittableRandom random = new SplittableRandom(2);
      Vec2 velocityMps = new Vec2(0.6, -0.8).times(speedMps);
      double trueS = 0;
      double lateS = 0;
      double lastS = timer.timeS(0, Vec2.ZERO, velocityMps);
      for (int i = 0; i < 2000; i++) {
        double stepS = 0.04 + lateS;
        trueS += stepS;
        lateS = random.nextInt(10) == 0 ? random.nextDouble(0.15) : 0;
        double timeS = timer.timeS(trueS + lateS, velocityMps.times(trueS), velocityMps);

        assertThat(speedMps * stepS / (timeS - lastS)).isCloseTo(speedMps, withinPercentage(2));
        assertThat(timeS).isCloseTo(trueS, within(0.02));
        lastS = timeS;
      }
    }
  }

  @Test
  void theFleetsTimeNeverRunsSlowerThanAVehiclesOwn() {
    FleetClock clock = new FleetClock(2);
    clock.stamp(0, 100);
    assertThat(clock.timeS()).isEmpty();
    double slowS = clock.stamp(1, 7);
    for (int i = 1; i <= 1000; i++) {
      clock.stamp(0, 100 + 0.05 * i);
      double nextS = clock.stamp(1, 7 + 0.04 * i);
      assertThat(nextS - slowS).isGreaterThan(0.04 - 1e-9);
      slowS = nextS;
    }
    assertThat(clock.timeS().orElseThrow()).isCloseTo(49.8, within(1e-6));
    clock.stamp(0, 200);
    assertThat(clock.timeS().orElseThrow()).isCloseTo(49.8, within(1e-6));
  }
}
