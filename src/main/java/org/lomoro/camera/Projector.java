package org.lomoro.camera;

import java.util.List;
import java.util.function.DoubleFunction;
import org.lomoro.camera.Unusable.Cause;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.Covariance;

/**
 * Finds where a box stands on the ground. Each source of error is moved to either side, and the ray
 * is cast again, so the covariance follows the lens and the ground without their derivatives.
 *
 * @param mostErrorM the greatest deviation, along its longest axis, of a place that is of use
 */
@Internal
public record Projector(Ground ground, CameraNoise noise, Anchor anchor, double mostErrorM) {
  /** Errors are moved by this many deviations, which is about where the 95% ellipse lies. */
  private static final double SIGMAS = 2;

  /**
   * A box shows a target's outline, and its middle is somewhere behind that. This share of the
   * box's narrower side is the deviation, which holds for a walker and for a car seen end on.
   */
  private static final double OUTLINE_SHARE = 0.5;

  /** Detectors clip their boxes to the image, give or take this. */
  private static final double EDGE_PX = 1;

  /** A camera that is lower is standing on its pad. */
  private static final double LEAST_HEIGHT_M = 0.5;

  private static final Vec3 EAST = new Vec3(1, 0, 0);
  private static final Vec3 NORTH = new Vec3(0, 1, 0);
  private static final Vec3 UP = new Vec3(0, 0, 1);

  /** A place on the ground, and how sure it is. */
  public record GroundFix(Vec2 position, Covariance covariance) {}

  public GroundFix project(Lens lens, Viewpoint view, ImageBox box) throws Unusable {
    Placement camera = view.optical();
    requireUsable(lens, camera, box);
    Vec3 centre = ray(lens, box.centrePx());
    double narrowRad = box.narrowPx() * pixelRad(lens, box.centrePx());
    Vec3 down = camera.rotation().inverse().apply(UP.times(-1));
    Vec2 footPx = anchor.of(box, lens, centre, down, narrowRad);
    if (lens.insidePx(footPx) < EDGE_PX) {
      throw new Unusable(Cause.CUT_OFF);
    }
    Vec3 ray = ray(lens, footPx);
    Vec3 foot = cast(camera, ray);
    Covariance covariance =
        Covariance.round(OUTLINE_SHARE * narrowRad * foot.distanceTo(camera.position()))
            .plus(ofPixel(lens, camera, footPx))
            .plus(ofPose(view, ray));
    if (!(covariance.widestM() <= mostErrorM)) {
      throw new Unusable(Cause.VAGUE);
    }
    return new GroundFix(foot.xy(), covariance);
  }

  private void requireUsable(Lens lens, Placement camera, ImageBox box) throws Unusable {
    if (!box.isValid()) {
      throw new Unusable(Cause.NO_BOX);
    }
    if (lens.insidePx(box.centrePx()) < 0) {
      throw new Unusable(Cause.OUTSIDE);
    }
    if (box.isNormalised()) {
      throw new Unusable(Cause.NORMALISED);
    }
    if (camera.position().z() - ground.heightM(camera.position()) < LEAST_HEIGHT_M) {
      throw new Unusable(Cause.ON_THE_GROUND);
    }
  }

  private Covariance ofPixel(Lens lens, Placement camera, Vec2 footPx) throws Unusable {
    Covariance sum = Covariance.UNSTATED;
    for (Vec2 axis : List.of(new Vec2(1, 0), new Vec2(0, 1))) {
      Vec2 stepPx = axis.times(SIGMAS * noise.pixelPx());
      sum =
          sum.plus(
              spread(
                  cast(camera, ray(lens, footPx.minus(stepPx))),
                  cast(camera, ray(lens, footPx.plus(stepPx)))));
    }
    return sum;
  }

  private Covariance ofPose(Viewpoint view, Vec3 ray) throws Unusable {
    Placement camera = view.optical();
    List<DoubleFunction<Placement>> errors =
        List.of(
            by -> camera.nudged(EAST.times(by * noise.positionM()), Vec3.ZERO),
            by -> camera.nudged(NORTH.times(by * noise.positionM()), Vec3.ZERO),
            by -> camera.nudged(UP.times(by * noise.heightM()), Vec3.ZERO),
            by -> camera.nudged(Vec3.ZERO, EAST.times(by * noise.tiltRad())),
            by -> camera.nudged(Vec3.ZERO, NORTH.times(by * noise.tiltRad())),
            by -> camera.nudged(Vec3.ZERO, UP.times(by * noise.headingRad())),
            by -> view.after(by * noise.timingS()));
    Covariance sum = Covariance.UNSTATED;
    for (DoubleFunction<Placement> error : errors) {
      sum = sum.plus(spread(cast(error.apply(-SIGMAS), ray), cast(error.apply(SIGMAS), ray)));
    }
    return sum;
  }

  private static Covariance spread(Vec3 oneSide, Vec3 otherSide) {
    Vec2 sigmaM = otherSide.minus(oneSide).xy().times(1 / (2 * SIGMAS));
    return new Covariance(
        sigmaM.x() * sigmaM.x(), sigmaM.x() * sigmaM.y(), sigmaM.y() * sigmaM.y());
  }

  private Vec3 cast(Placement camera, Vec3 ray) throws Unusable {
    return ground
        .hit(camera.position(), camera.rotation().apply(ray))
        .orElseThrow(() -> new Unusable(Cause.SKY));
  }

  /** The angle that a pixel spans there. */
  private static double pixelRad(Lens lens, Vec2 pixel) throws Unusable {
    Vec3 here = ray(lens, pixel);
    return Math.max(
        here.distanceTo(ray(lens, pixel.plus(new Vec2(1, 0)))),
        here.distanceTo(ray(lens, pixel.plus(new Vec2(0, 1)))));
  }

  private static Vec3 ray(Lens lens, Vec2 pixel) throws Unusable {
    return lens.ray(pixel).orElseThrow(() -> new Unusable(Cause.UNCALIBRATED));
  }
}
