package org.lomoro.camera;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;

/**
 * A calibrated camera: which ray of its optical frame each pixel sees. Pixels count right and down
 * from the image's top left.
 *
 * @param sizePx the image's width and height
 * @param centrePx the principal point
 * @param rectification from the optical frame to that of a rectified image
 */
@Internal
public record Lens(
    Vec2 sizePx, Vec2 focalPx, Vec2 centrePx, Distortion distortion, Orientation rectification) {
  /** Refuses, with the cause, what is no calibration. */
  public Lens {
    if (!(sizePx.x() > 0 && sizePx.y() > 0)) {
      throw new IllegalArgumentException("its width or its height is 0");
    }
    if (!(focalPx.x() > 0 && focalPx.y() > 0 && focalPx.isFinite() && centrePx.isFinite())) {
      throw new IllegalArgumentException("it has no focal length, so calibrate the camera");
    }
  }

  /** The unit ray through a pixel; empty if the calibration describes none. */
  public Optional<Vec3> ray(Vec2 pixel) {
    Vec2 offsetPx = pixel.minus(centrePx);
    return distortion
        .ray(new Vec2(offsetPx.x() / focalPx.x(), offsetPx.y() / focalPx.y()))
        .map(rectification.inverse()::apply);
  }

  /** The pixel of a ray, which may lie outside the image; empty if the calibration has none. */
  public Optional<Vec2> pixel(Vec3 ray) {
    return distortion
        .place(rectification.apply(ray))
        .map(at -> centrePx.plus(new Vec2(at.x() * focalPx.x(), at.y() * focalPx.y())));
  }

  /** The angle from its axis within which it sees all round, as far as it is calibrated. */
  public Optional<Double> narrowestRad() {
    Vec2 farPx = sizePx.minus(centrePx);
    double across = Math.min(centrePx.x(), farPx.x()) / focalPx.x();
    double down = Math.min(centrePx.y(), farPx.y()) / focalPx.y();
    return distortion
        .ray(across < down ? new Vec2(across, 0) : new Vec2(0, down))
        .map(ray -> Math.acos(ray.z()));
  }

  /** How far inside the image a pixel is; negative if it is outside. */
  double insidePx(Vec2 pixel) {
    Vec2 farPx = sizePx.minus(pixel);
    return Math.min(Math.min(pixel.x(), pixel.y()), Math.min(farPx.x(), farPx.y()));
  }
}
