package org.lomoro.camera;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;

/** Cameras for tests, and what they see. */
final class Optics {
  static final Vec2 SIZE_PX = new Vec2(1280, 720);
  static final Lens PINHOLE = lens(800, Distortion.NONE);

  /** The camera node's defaults. */
  static final CameraNoise USUAL =
      new CameraNoise(3, Math.toRadians(1), Math.toRadians(3), 1, 1, 0.05);

  private Optics() {}

  static Lens lens(double focalPx, Distortion distortion) {
    return new Lens(
        SIZE_PX, new Vec2(focalPx, focalPx), SIZE_PX.times(0.5), distortion, Orientation.NONE);
  }

  static Lens anyLens(SplittableRandom random) {
    double k1 = random.nextDouble(-0.2, 0.1);
    double k2 = random.nextDouble(0.03, 0.08);
    double p1 = random.nextDouble(-0.003, 0.003);
    double p2 = random.nextDouble(-0.003, 0.003);
    return lens(
        random.nextDouble(700, 1400),
        switch (random.nextInt(3)) {
          case 0 -> Distortion.of("plumb_bob", List.of(k1, k2, p1, p2, 0.005));
          case 1 ->
              Distortion.of(
                  "rational_polynomial", List.of(k1 + 0.4, k2, p1, p2, 0.0, 0.4, 0.01, 0.002));
          default -> Distortion.of("equidistant", List.of(k1 / 4, k2 / 4, p1, p2));
        });
  }

  /** An optical frame. The pitch is below the horizon, and the yaw anticlockwise from east. */
  static Placement camera(Vec3 at, double rollDeg, double pitchDeg, double yawDeg) {
    return new Placement(
            at,
            Orientation.of(
                Math.toRadians(rollDeg), Math.toRadians(pitchDeg), Math.toRadians(yawDeg)))
        .then(Placement.OPTICAL);
  }

  static Optional<Vec2> pixel(Lens lens, Placement camera, Vec3 point) {
    return lens.pixel(camera.rotation().inverse().apply(point.minus(camera.position())));
  }

  static ImageBox dot(Vec2 pixel) {
    return new ImageBox(pixel, Vec2.ZERO, 0, "");
  }

  /** The box round a block that stands on the ground, if all of that is in the image. */
  static Optional<ImageBox> box(Lens lens, Placement camera, Placement block, Vec3 sizeM) {
    Vec2 least = SIZE_PX;
    Vec2 most = Vec2.ZERO;
    for (int i = 0; i < 8; i++) {
      Vec3 corner =
          new Vec3((i % 2 - 0.5) * sizeM.x(), (i / 2 % 2 - 0.5) * sizeM.y(), i / 4 * sizeM.z());
      Optional<Vec2> at =
          pixel(lens, camera, block.then(new Placement(corner, Orientation.NONE)).position())
              .filter(pixel -> lens.insidePx(pixel) > 10);
      if (at.isEmpty()) {
        return Optional.empty();
      }
      least = new Vec2(Math.min(least.x(), at.get().x()), Math.min(least.y(), at.get().y()));
      most = new Vec2(Math.max(most.x(), at.get().x()), Math.max(most.y(), at.get().y()));
    }
    return Optional.of(new ImageBox(least.plus(most).times(0.5), most.minus(least), 0, ""));
  }
}
