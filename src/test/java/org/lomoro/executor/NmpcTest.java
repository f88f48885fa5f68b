package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Course;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;

class NmpcTest {
  private static final Course STILL = Course.resting(Vec2.ZERO);

  @Test
  void solvesTheUnboundedProblemAsLeastSquaresDoes() {
    Course course =
        new Course.Builder(new Vec2(0.4, 0), new Vec2(1, 0))
            .reach(new Vec2(2, 0), 0.8)
            .brake(1)
            .build();
    int n = Nmpc.STEPS;
    double dtS = Nmpc.STEP_S;
    double startMps = 0.7;
    DMatrixRMaj rows = new DMatrixRMaj(3 * n, n);
    DMatrixRMaj wanted = new DMatrixRMaj(3 * n, 1);
    for (int k = 0; k < n; k++) {
      double endS = (k + 1) * dtS;
      double factor = k == n - 1 ? Nmpc.TERMINAL_FACTOR : 1;
      double onPosition = Math.sqrt(factor * Nmpc.POSITION_WEIGHT);
      double onVelocity = Math.sqrt(factor * Nmpc.VELOCITY_WEIGHT);
      for (int j = 0; j <= k; j++) {
        rows.set(3 * k, j, onPosition * dtS * dtS * (k - j + 0.5));
        rows.set(3 * k + 1, j, onVelocity * dtS);
      }
      rows.set(3 * k + 2, k, 1);
      wanted.set(3 * k, onPosition * (course.at(endS).x() - startMps * endS));
      wanted.set(3 * k + 1, onVelocity * (course.velocityAt(endS).x() - startMps));
      wanted.set(
          3 * k + 2, (course.velocityAt(endS).x() - course.velocityAt(endS - dtS).x()) / dtS);
    }
    DMatrixRMaj best = new DMatrixRMaj(n, 1);
    CommonOps_DDRM.solve(rows, wanted, best);

    assertThat(converged(new Nmpc(100, 100), Vec2.ZERO, new Vec2(startMps, 0), course).x())
        .isCloseTo(best.get(0), within(0.002));
  }

  @Test
  void boundsAccelerationAsANorm() {
    Vec2 accelMps2 = converged(new Nmpc(12, 3), new Vec2(-30, -40), Vec2.ZERO, STILL);

    assertThat(accelMps2.distanceTo(new Vec2(1.8, 2.4))).isLessThan(0.02);
  }

  @Test
  void doesNotSpeedUpAtTheSpeedLimit() {
    Vec2 accelMps2 = converged(new Nmpc(5, 3), new Vec2(-60, -80), new Vec2(3, 4), STILL);

    assertThat(accelMps2.norm()).isLessThan(0.05);
  }

  @Test
  void brakesBeforeAStopThatIsTooSuddenForIt() {
    Vec2 cruiseMps = new Vec2(3, 0);
    Course sudden =
        new Course.Builder(Vec2.ZERO, cruiseMps).reach(cruiseMps, 0.4).brake(30).build();

    assertThat(converged(new Nmpc(12, 3), Vec2.ZERO, cruiseMps, sudden).x()).isLessThan(-1);
  }

  @Test
  void tracksACircleInAGustyWind() {
    TestFlight field = new TestFlight(Ranges.field());
    field.hoverAt(0, new Vec2(110, 100));
    double fromS = field.nowS();
    double[] timesS = IntStream.rangeClosed(0, 400).mapToDouble(i -> fromS + 0.25 * i).toArray();
    Trajectory circle =
        new Trajectory(
            timesS,
            Arrays.stream(timesS)
                .map(t -> 0.2 * (t - fromS))
                .mapToObj(a -> new Vec2(100 + 10 * Math.cos(a), 100 + 10 * Math.sin(a)))
                .toList());
    field.send(
        0,
        new Action.Monitor(fromS, fromS + 100, "t", Purpose.ESCORT, circle, circle),
        field.land(fromS + 100, "depot_1"));
    for (int i = 0; i < 900; i++) {
      field.windMps = new Vec2(5 + 2 * Math.sin(i * 0.06), 0);
      field.step();
    }

    assertThat(field.since(fromS + 10))
        .allSatisfy(
            sample -> {
              assertThat(sample.errorM()).isLessThan(0.3);
              assertThat(sample.position().xy().distanceTo(circle.at(sample.timeS())))
                  .isLessThan(0.4);
            });
  }

  private static Vec2 converged(Nmpc nmpc, Vec2 position, Vec2 velocityMps, Course course) {
    Vec2 accelMps2 = Vec2.ZERO;
    for (int i = 0; i < 60; i++) {
      accelMps2 = nmpc.solve(position, velocityMps, course, 0, 0);
    }
    return accelMps2;
  }
}
