package org.lomoro.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;

/** test_camera.py holds the models against OpenCV's. */
class LensTest {
  @Test
  void everyPixelHasTheRayThatFallsOnIt() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 1000; i++) {
      Lens lens = Optics.anyLens(random);
      Vec2 pixel = new Vec2(random.nextDouble(1280), random.nextDouble(720));

      assertThat(lens.ray(pixel).flatMap(lens::pixel).orElseThrow().distanceTo(pixel))
          .as("case %d", i)
          .isLessThan(0.01);
    }
  }

  @Test
  void aModelIsNotUsedBeyondWhereItFoldsBack() {
    // r - 0.3 r^3 is greatest, at 0.703, where r is 1.054.
    Lens lens = Optics.lens(800, Distortion.of("plumb_bob", List.of(-0.3, 0.0, 0.0, 0.0, 0.0)));

    assertThat(lens.ray(new Vec2(640 + 800 * 0.69, 360))).isPresent();
    assertThat(lens.ray(new Vec2(640 + 800 * 0.71, 360))).isEmpty();
    assertThat(lens.pixel(new Vec3(1.6, 0, 1))).isEmpty();
    assertThat(lens.pixel(new Vec3(0.1, 0, -1))).isEmpty();
  }

  @Test
  void aFisheyeSeesPastARightAngle() {
    Lens lens = Optics.lens(300, Distortion.of("equidistant", List.of(0.0, 0.0, 0.0, 0.0)));

    assertThat(lens.ray(new Vec2(640 + 300 * 2, 360)).orElseThrow().z())
        .isCloseTo(Math.cos(2), within(1e-9));
  }

  @Test
  void theNarrowestAngleIsToTheNearestEdge() {
    assertThat(Optics.PINHOLE.narrowestRad().orElseThrow())
        .isCloseTo(Math.atan(360.0 / 800), within(1e-9));
  }

  @Test
  void whatIsNoCalibrationIsRefusedWithItsCause() {
    assertThat(Distortion.of("", List.of())).isSameAs(Distortion.NONE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distortion.of("omni", List.of()))
        .withMessageContaining("distortion_model");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distortion.of("equidistant", List.of(0.1, 0.0, 0.0, 0.0, 0.1)))
        .withMessageContaining("4 for equidistant");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distortion.of("plumb_bob", List.of(Double.NaN)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Optics.lens(0, Distortion.NONE))
        .withMessageContaining("calibrate");
  }
}
