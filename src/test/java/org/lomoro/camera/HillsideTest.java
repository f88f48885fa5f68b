package org.lomoro.camera;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.terrain.Landscape;

class HillsideTest {
  private static final Box FIELD = Box.about(Vec2.ZERO, new Vec2(200, 200));
  private static final Vec3 CAMERA = new Vec3(0, 0, 30);

  /** Level, but for a ridge 40 m high whose crest runs north at x = 100. */
  private static final Ground RIDGE =
      Ground.of(Landscape.of(FIELD, 10, place -> Math.max(0, 40 - Math.abs(place.x() - 100))));

  @Test
  void aRayMeetsTheNearSideOfAHillEvenIfItRises() {
    assertMeets(new Vec3(1, 0, -0.2), new Vec3(75, 0, 15));
    assertMeets(new Vec3(95, 10, 5), new Vec3(95, 10, 35));
    assertMeets(new Vec3(-1, 0, -1), new Vec3(-30, 0, 0));
    assertMeets(new Vec3(0, 0, -1), Vec3.ZERO);
  }

  @Test
  void aRayOverTheCrestMeetsNothing() {
    assertThat(RIDGE.hit(CAMERA, new Vec3(100, 0, 11))).isEmpty();
    assertThat(RIDGE.hit(CAMERA, Vec3.ZERO)).isEmpty();
  }

  @Test
  void withoutTerrainTheGroundIsThePlane() {
    assertThat(Ground.of(Landscape.LEVEL)).isSameAs(Ground.LEVEL);
  }

  private static void assertMeets(Vec3 direction, Vec3 point) {
    assertThat(RIDGE.hit(CAMERA, direction).orElseThrow().distanceTo(point)).isLessThan(0.001);
  }
}
