package org.lomoro.ros.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.camera.Lens;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.ros.msg.BuiltinInterfaces.Time;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.SensorMsgs.CameraInfo;
import org.lomoro.ros.msg.SensorMsgs.RegionOfInterest;
import org.lomoro.ros.msg.StdMsgs.Header;
import org.lomoro.ros.msg.VisionMsgs;

class ImageMessagesTest {
  private static final Header UNSTAMPED = new Header(new Time(0, 0), "");
  private static final RegionOfInterest WHOLE = new RegionOfInterest(0, 0, 0, 0, false);

  /** It takes the optical axis to (0.6, 0, 0.8). */
  private static final List<Double> TURNED = List.of(0.8, 0.0, 0.6, 0.0, 1.0, 0.0, -0.6, 0.0, 0.8);

  private static CameraInfo info(List<Double> rectification, RegionOfInterest roi) {
    return new CameraInfo(
        UNSTAMPED,
        720,
        1280,
        "plumb_bob",
        List.of(-0.2, 0.05, 0.0, 0.0, 0.0),
        List.of(900.0, 0.0, 640.0, 0.0, 900.0, 360.0, 0.0, 0.0, 1.0),
        rectification,
        List.of(400.0, 0.0, 600.0, 0.0, 0.0, 500.0, 300.0, 0.0, 0.0, 0.0, 1.0, 0.0),
        0,
        0,
        roi);
  }

  private static double offPx(Lens lens, Vec3 ray, double u, double v) {
    return lens.pixel(ray).orElseThrow().distanceTo(new Vec2(u, v));
  }

  @Test
  void aRectifiedImageGoesByItsOwnMatricesAndHasNoDistortion() {
    Lens plain = ImageMessages.lens(info(Collections.nCopies(9, 0.0), WHOLE), true);
    Lens turned = ImageMessages.lens(info(TURNED, WHOLE), true);
    Lens raw = ImageMessages.lens(info(TURNED, WHOLE), false);

    assertThat(offPx(plain, new Vec3(1, 0.5, 1), 1000, 550)).isLessThan(1e-6);
    assertThat(offPx(turned, new Vec3(0, 0, 1), 900, 300)).isLessThan(1e-6);
    assertThat(offPx(raw, new Vec3(0, 0, 1), 640, 360)).isLessThan(1e-6);
  }

  @Test
  void aRegionThatRectifyingWouldMoveIsRefused() {
    CameraInfo cut = info(TURNED, new RegionOfInterest(10, 10, 100, 100, true));

    assertThatThrownBy(() -> ImageMessages.lens(cut, true))
        .isInstanceOf(MalformedMessageException.class)
        .hasMessageContaining("set rectified to false");
  }

  @Test
  void anUntrackedBoxHasNoIdAndItsOwnStampStandsInForTheImages() {
    var bounds =
        new VisionMsgs.BoundingBox2D(new VisionMsgs.Pose2D(new VisionMsgs.Point2D(5, 6), 0), 2, 3);
    var box = new VisionMsgs.Detection2D(new Header(new Time(3, 4), ""), List.of(), bounds, "-1");

    assertThat(ImageMessages.box(box).id()).isEmpty();
    assertThat(ImageMessages.stampNanos(new VisionMsgs.Detection2DArray(UNSTAMPED, List.of(box))))
        .isEqualTo(3_000_000_004L);
  }
}
