package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;

class SensorModelTest {
  private final SensorModel disc = new SensorModel.Disc(10);

  @Test
  void aDiscSeesToItsEdgeAndNoFartherFromAnyHeight() {
    for (double heightM : new double[] {0, 30, 500}) {
      Vec3 pose = new Vec3(1, 2, heightM);
      assertThat(disc.rangeM(heightM)).isEqualTo(10);
      assertThat(disc.chance(pose, new Vec2(7, 10))).isEqualTo(1);
      assertThat(disc.sees(pose, new Vec2(7, 10))).isTrue();
      assertThat(disc.chance(pose, new Vec2(7, 10.01))).isZero();
      assertThat(disc.sees(pose, new Vec2(7, 10.01))).isFalse();
    }
  }

  @Test
  void aPoseThatIsNotANumberSeesNothing() {
    assertThat(disc.chance(new Vec3(Double.NaN, 0, 0), Vec2.ZERO)).isZero();
  }
}
