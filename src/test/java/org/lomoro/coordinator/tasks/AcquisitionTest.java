package org.lomoro.coordinator.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.RoadSweep;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.Trajectory;
import org.lomoro.tracking.Forecast;

class AcquisitionTest {
  private static final double ROAD_M = 5000;

  /** For a target that leaves x = 0 eastwards at time 0, at a speed between these. */
  private static Acquisition of(double lowMps, double highMps, RoadSweep sweep) {
    double meanMps = (lowMps + highMps) / 2;
    Trajectory way =
        new Trajectory(new double[] {0, ROAD_M / meanMps}, List.of(Vec2.ZERO, new Vec2(ROAD_M, 0)));
    return new Acquisition(
        new Forecast(0, way, way, 0, highMps - meanMps, Optional.empty(), false),
        new TargetEntry("t", 0, Vec2.ZERO, new Vec2(1, 0), 0, lowMps, highMps, 0, 600),
        sweep);
  }

  @Test
  void isNeededOnlyOnceTheErrorOutgrowsTheSensor() {
    Acquisition acquisition = of(1, 4, new RoadSweep(40, 9, 1.5));

    assertThat(acquisition.isNeededAt(23)).isFalse();
    assertThat(acquisition.isNeededAt(25)).isTrue();
  }

  @Test
  void meetsATargetOfAnySpeedByTheDeadline() {
    for (long seed = 1; seed <= 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double lowMps = random.nextDouble(0.5, 2);
      double highMps = lowMps * random.nextDouble(1.2, 4);
      double dueS = random.nextDouble(100, 400);
      RoadSweep sweep = new RoadSweep(random.nextDouble(10, 60), random.nextDouble(4, 10), 1.5);
      Acquisition acquisition = of(lowMps, highMps, sweep);
      Acquisition.Timed timed = acquisition.startingAt(acquisition.latestStartS(0, dueS), 3, 0);

      assertThat(timed.endS()).as("seed %d", seed).isBetween(dueS - 1, dueS);
      for (double speedMps : List.of(lowMps, random.nextDouble(lowMps, highMps), highMps)) {
        double nearestM = Double.POSITIVE_INFINITY;
        for (double timeS = timed.startS(); timeS <= timed.endS() + 0.05; timeS += 0.05) {
          nearestM = Math.min(nearestM, Math.abs(timed.track().at(timeS).x() - speedMps * timeS));
        }
        assertThat(nearestM).as("seed %d, %.2f m/s", seed, speedMps).isLessThan(sweep.rangeM() / 2);
      }
    }
  }
}
