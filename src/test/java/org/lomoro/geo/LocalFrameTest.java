package org.lomoro.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LocalFrameTest {
  @Test
  void aHundredthOfADegreeHasTheEllipsoidsLength() {
    // At 60 degrees north, WGS84 has 111,412.3 m to a degree of latitude and 55,800.0 m of
    // longitude.
    LocalFrame frame = new LocalFrame(new GeoPoint(60, 27));
    assertThat(frame.toLocal(new GeoPoint(60.01, 27)).y()).isCloseTo(1114.123, within(0.005));
    assertThat(frame.toLocal(new GeoPoint(60, 26.99)).x()).isCloseTo(-558.000, within(0.005));
  }

  @Test
  void toGeoUndoesToLocalAnywhere() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 2000; i++) {
      GeoPoint origin = new GeoPoint(random.nextDouble(-90, 90), random.nextDouble(-180, 180));
      LocalFrame frame = new LocalFrame(origin);
      Vec2 point = new Vec2(random.nextDouble(-5e4, 5e4), random.nextDouble(-5e4, 5e4));
      assertThat(frame.toLocal(frame.toGeo(point)).distanceTo(point))
          .as("at %s", origin)
          .isLessThan(1e-6);
    }
  }

  @Test
  void theDateLineIsNoBorder() {
    Vec2 across = new LocalFrame(new GeoPoint(0, 179.999)).toLocal(new GeoPoint(0, -179.999));
    assertThat(across.x()).isCloseTo(222.639, within(0.001));
  }

  @Test
  void theAntipodeIsFarAway() {
    assertThat(new LocalFrame(new GeoPoint(0, 10)).toLocal(new GeoPoint(0, -170)).norm())
        .isGreaterThan(1e7);
  }
}
