package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.executor.Ranges;
import org.lomoro.executor.Setpoint;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.Hills;
import org.lomoro.terrain.Landscape;

class QuadrotorTest {
  private final VehicleSpec spec = Ranges.field().vehicles().get(0);
  private final Quadrotor quadrotor = new Quadrotor(spec);
  private final Vec3 overhead = spec.home().position().atHeight(20);

  @Test
  void takesAsLongAsPx4ToReachTwentyMetresAndToLand() {
    assertThat(climb()).isCloseTo(12, within(0.5));

    quadrotor.land(0);
    assertThat(timeUntil(Phase.GROUNDED)).isCloseTo(28, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({"1, it flew into the ground", "-1, it flew into a building"})
  void crashesIntoASlopeOrAWallAndLiesThere(int east, String reason) {
    Landscape hill = Landscape.of(Box.about(Vec2.ZERO, new Vec2(300, 300)), 10, at -> at.x() / 4);
    Landscape land = Hills.withBlock(hill, Box.about(new Vec2(-80, 0), new Vec2(10, 50)), 60);
    Quadrotor flier = new Quadrotor(spec, land);
    assertThat(flier.position().z()).isEqualTo(land.groundZ(spec.home().position()));
    flier.launch(0);
    flier.fly(new Setpoint(overhead, Vec3.ZERO, 0), 0);
    flier.advance(20, Vec2.ZERO);

    flier.fly(new Setpoint(overhead.plus(new Vec3(200 * east, 0, 0)), Vec3.ZERO, 0), 0);
    flier.advance(30, Vec2.ZERO);

    assertThat(flier.status(0).phase()).isEqualTo(Phase.FAILED);
    assertThat(flier.status(0).reason()).isEqualTo(reason);
    assertThat(flier.position().x()).isCloseTo(east > 0 ? 80 : -70, within(0.5));
    assertThat(flier.position().z()).isEqualTo(land.groundZ(flier.position().xy()));
  }

  @Test
  void neverPassesItsLimitsWhateverTheSetpointAndTheWind() {
    climb();
    SplittableRandom random = new SplittableRandom(1);
    for (int order = 0; order < 40; order++) {
      Vec2 windMps = new Vec2(random.nextDouble(-10, 10), random.nextDouble(-10, 10));
      Vec3 far =
          new Vec3(
              random.nextDouble(-900, 900),
              random.nextDouble(-900, 900),
              random.nextDouble(15, 90));
      quadrotor.fly(new Setpoint(far, far.times(0.05), 0), 0);
      for (int i = 0; i < 80; i++) {
        Vec3 before = quadrotor.velocityMps();
        quadrotor.advance(0.1, windMps);
        Vec3 after = quadrotor.velocityMps();
        assertThat(after.xy().norm()).isLessThan(12 + 1e-9);
        assertThat(after.xy().distanceTo(before.xy())).isLessThan(0.3 + 1e-9);
        assertThat(after.z()).isBetween(-1.5, 3.0);
      }
    }
  }

  @Test
  void isBlownOffItsPlaceByAGustThenRegainsIt() {
    climb();
    Vec2 gustMps = new Vec2(8, 0);
    quadrotor.advance(2, gustMps);
    assertThat(quadrotor.position().x() - overhead.x()).isBetween(0.5, 1.2);
    quadrotor.advance(30, gustMps);
    assertThat(quadrotor.position().distanceTo(overhead)).isLessThan(0.01);
  }

  @Test
  void fallsWhenItsBatteryIsEmpty() {
    climb();
    quadrotor.battery().setLevel(5);

    assertThat(timeUntil(Phase.FAILED)).isCloseTo(5, within(0.11));
    assertThat(quadrotor.position().z()).isZero();
  }

  @Test
  void chargesOnlyWhileDisarmed() {
    quadrotor.battery().setLevel(100);
    quadrotor.setChargerPerS(2);
    quadrotor.advance(10, Vec2.ZERO);
    assertThat(quadrotor.battery().level()).isEqualTo(120);

    quadrotor.launch(0);
    quadrotor.advance(2, Vec2.ZERO);
    assertThat(quadrotor.battery().level()).isCloseTo(118, within(1e-9));
  }

  @Test
  void takesOffAndLandsAtOnceInAFlatWorld() {
    Quadrotor flat = new Quadrotor(Ranges.flat().vehicles().get(0));
    flat.launch(0);
    assertThat(flat.phase()).isEqualTo(Phase.FLYING);
    flat.land(0);
    assertThat(flat.phase()).isEqualTo(Phase.GROUNDED);
  }

  private double climb() {
    quadrotor.launch(0);
    quadrotor.fly(new Setpoint(overhead, Vec3.ZERO, 0), 0);
    int steps = 0;
    for (; quadrotor.position().z() < 19.7 && steps < 1000; steps++) {
      quadrotor.advance(0.1, Vec2.ZERO);
    }
    return steps * 0.1;
  }

  private double timeUntil(Phase phase) {
    int steps = 0;
    for (; quadrotor.phase() != phase && steps < 1000; steps++) {
      quadrotor.advance(0.1, Vec2.ZERO);
    }
    return steps * 0.1;
  }
}
