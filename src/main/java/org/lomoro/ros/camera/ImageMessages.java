package org.lomoro.ros.camera;

import java.util.List;
import java.util.Optional;
import org.lomoro.camera.Distortion;
import org.lomoro.camera.ImageBox;
import org.lomoro.camera.Lens;
import org.lomoro.camera.Orientation;
import org.lomoro.geo.Vec2;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.SensorMsgs.CameraInfo;
import org.lomoro.ros.msg.SensorMsgs.RegionOfInterest;
import org.lomoro.ros.msg.VisionMsgs;

/** Reads a camera driver's calibration and a detector's boxes. */
final class ImageMessages {
  /** What trackers give as the id of a box that they do not track yet. */
  private static final String UNTRACKED = "-1";

  private ImageMessages() {}

  /**
   * The lens of the images as they are published: cut to their region, and binned.
   *
   * @throws MalformedMessageException if the message holds no calibration
   */
  static Lens lens(CameraInfo info, boolean rectified) {
    RegionOfInterest roi = info.roi();
    boolean whole = roi.width() == 0 || roi.height() == 0;
    if (rectified && !whole && roi.doRectify()) {
      throw new MalformedMessageException(
          "its roi is of the raw image, so detect in that and set rectified to false");
    }
    List<Double> matrix = rectified ? info.p() : info.k();
    int secondRow = matrix.size() / 3;
    Vec2 cornerPx = whole ? Vec2.ZERO : new Vec2(roi.xOffset(), roi.yOffset());
    Vec2 sizePx =
        whole ? new Vec2(info.width(), info.height()) : new Vec2(roi.width(), roi.height());
    try {
      return new Lens(
          binned(sizePx, info),
          binned(new Vec2(matrix.get(0), matrix.get(secondRow + 1)), info),
          binned(new Vec2(matrix.get(2), matrix.get(secondRow + 2)).minus(cornerPx), info),
          rectified ? Distortion.NONE : Distortion.of(info.distortionModel(), info.d()),
          rectified ? rectification(info.r()) : Orientation.NONE);
    } catch (IllegalArgumentException refused) {
      throw new MalformedMessageException(refused.getMessage());
    }
  }

  static ImageBox box(VisionMsgs.Detection2D detection) {
    VisionMsgs.BoundingBox2D box = detection.bbox();
    return new ImageBox(
        new Vec2(box.center().position().x(), box.center().position().y()),
        new Vec2(box.sizeX(), box.sizeY()),
        box.center().theta(),
        detection.id().equals(UNTRACKED) ? "" : detection.id());
  }

  /** The likeliest of a box's classes, if it has any. */
  static Optional<VisionMsgs.ObjectHypothesis> likeliest(VisionMsgs.Detection2D detection) {
    return detection.results().stream()
        .map(VisionMsgs.ObjectHypothesisWithPose::hypothesis)
        .reduce((best, next) -> next.score() > best.score() ? next : best);
  }

  /** The image's time. Some detectors stamp only each box. */
  static long stampNanos(VisionMsgs.Detection2DArray image) {
    long nanos = image.header().stamp().nanos();
    return nanos != 0 || image.detections().isEmpty()
        ? nanos
        : image.detections().get(0).header().stamp().nanos();
  }

  private static Vec2 binned(Vec2 pixels, CameraInfo info) {
    return new Vec2(
        pixels.x() / Math.max(1, info.binningX()), pixels.y() / Math.max(1, info.binningY()));
  }

  /** A rectification is a small turn, so its quaternion's w is far from 0. Zeros mean none. */
  private static Orientation rectification(List<Double> r) {
    Orientation turn =
        new Orientation(
            1 + r.get(0) + r.get(4) + r.get(8),
            r.get(7) - r.get(5),
            r.get(2) - r.get(6),
            r.get(3) - r.get(1));
    if (!(turn.w() > 0 && Double.isFinite(turn.norm()))) {
      throw new MalformedMessageException("its r is no rectification");
    }
    return turn.unit();
  }
}
