package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;

class NedFrameTest {
  private static NedFrame frame(GeoPoint map, GeoPoint estimator) {
    return new NedFrame(new LocalFrame(map), new EstimatorOrigin(estimator, 500), 480);
  }

  private static void assertNear(Vec3 actual, double x, double y, double z) {
    assertThat(actual.distanceTo(new Vec3(x, y, z))).as(actual.toString()).isLessThan(0.002);
  }

  /** At the equator, WGS84's radii are 6,335,439 m along the meridian and 6,378,137 m across. */
  @Test
  void px4sSphericalMetresAreNotTheMaps() {
    NedFrame frame = frame(new GeoPoint(0, 0), new GeoPoint(0, 0));
    assertNear(frame.position(new Ned(1000, 0, 0)), 0, 994.418, 20);
    assertNear(frame.position(new Ned(0, 1000, -5)), 1001.120, 0, 25);
  }

  @Test
  void positionsGoThroughTheEstimatorsOwnOrigin() {
    NedFrame frame = frame(new GeoPoint(0, 0), new GeoPoint(0.001, -0.002));
    assertNear(frame.position(Ned.ZERO), -222.639, 110.574, 20);
    Ned mapOrigin = frame.position(new Vec3(0, 0, 30));
    assertNear(
        new Vec3(mapOrigin.east(), mapOrigin.north(), mapOrigin.down()), 222.390, -111.195, -10);
  }

  @ParameterizedTest
  @CsvSource({"0, 90", "90, 0", "30, 60", "-45, 135", "180, -90", "200, -110"})
  void headingsRunClockwiseFromNorth(double yawDeg, double headingDeg) {
    NedFrame frame = frame(new GeoPoint(47, 8), new GeoPoint(47.01, 8.01));
    assertThat(frame.headingDeg(Math.toRadians(yawDeg), Vec2.ZERO))
        .isCloseTo(headingDeg, within(1e-4));
  }

  @Test
  void velocitiesSwapAxesAndTurnDown() {
    NedFrame frame = frame(new GeoPoint(-33, -70), new GeoPoint(-33.01, -70.01));
    assertNear(frame.velocity(new Ned(1, 2, 3), Vec2.ZERO), 2, 1, -3);
    Ned ned = frame.velocity(new Vec3(1, 2, 3), Vec2.ZERO);
    assertNear(new Vec3(ned.north(), ned.east(), ned.down()), 2, 1, -3);
  }

  /** 20 km east of an origin at 60 degrees north, meridians lean by 20 km x tan 60 / 6,394 km. */
  @Test
  void trueNorthLeansAwayFromTheMapsNorth() {
    NedFrame frame = frame(new GeoPoint(60, 10), new GeoPoint(60, 10));
    Vec2 east = new Vec2(20_000, 0);
    assertThat(frame.headingDeg(Math.PI / 2, east)).isCloseTo(0.3104, within(0.001));
    assertNear(frame.velocity(new Ned(10, 0, 0), east), -0.0542, 10, 0);
  }

  @Test
  void roundTripsHoldEverywhereIncludingAcrossTheDateLine() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 300; i++) {
      GeoPoint origin =
          new GeoPoint(
              random.nextDouble(-80, 80), i % 3 == 0 ? 179.999 : random.nextDouble(-180, 180));
      GeoPoint estimator =
          new LocalFrame(origin)
              .toGeo(new Vec2(random.nextDouble(-9e3, 9e3), random.nextDouble(-9e3, 9e3)));
      NedFrame frame = frame(origin, estimator);
      Vec3 point =
          new Vec3(
              random.nextDouble(-9e3, 9e3), random.nextDouble(-9e3, 9e3), random.nextDouble(100));
      assertThat(frame.position(frame.position(point)).distanceTo(point))
          .as("case %d", i)
          .isLessThan(1e-4);
      assertThat(frame.position(point).eastNorth().norm()).isLessThan(26_000);
    }
  }
}
