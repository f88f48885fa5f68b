package org.lomoro.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.camera.Optics.PINHOLE;
import static org.lomoro.camera.Optics.USUAL;
import static org.lomoro.camera.Optics.camera;
import static org.lomoro.camera.Optics.dot;

import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.camera.Projector.GroundFix;
import org.lomoro.camera.Unusable.Cause;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;

class ProjectorTest {
  /** The 95% point of chi-squared with two degrees of freedom. */
  private static final double ELLIPSE = 5.991;

  private static final int TRIALS = 3000;
  private static final Vec3 ABOVE = new Vec3(10, 20, 30);
  private static final Vec2 MIDDLE = new Vec2(640, 360);
  private static final Projector PROJECTOR = new Projector(Ground.LEVEL, USUAL, Anchor.FOOT, 15);

  private static GroundFix place(Placement camera, ImageBox box) throws Unusable {
    return PROJECTOR.project(PINHOLE, Viewpoint.still(camera), box);
  }

  private static Cause refusal(Placement camera, ImageBox box) {
    return catchThrowableOfType(Unusable.class, () -> place(camera, box)).why();
  }

  @ParameterizedTest
  @CsvSource({
    "straight down, 90, 0, 640, 360, 10, 20",
    "the top is forward, 90, 0, 640, 280, 13, 20",
    "facing east the right is south, 90, 0, 720, 360, 10, 17",
    "facing north the right is east, 90, 90, 720, 360, 13, 20",
    "half way up, 45, 180, 640, 360, -20, 20"
  })
  void axesAreThoseOfRep103(
      String name, double pitchDeg, double yawDeg, double u, double v, double x, double y)
      throws Unusable {
    Vec2 at = place(camera(ABOVE, 0, pitchDeg, yawDeg), dot(new Vec2(u, v))).position();

    assertThat(at.distanceTo(new Vec2(x, y))).as(name).isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource({"0, 640, 390", "180, 640, 330", "90, 650, 360"})
  void theFootIsTheEdgeThatFacesTheGround(double rollDeg, double u, double v) throws Unusable {
    Placement camera = camera(ABOVE, rollDeg, 45, 0);
    Vec2 foot = place(camera, new ImageBox(MIDDLE, new Vec2(20, 60), 0, "")).position();

    assertThat(foot.distanceTo(place(camera, dot(new Vec2(u, v))).position())).isLessThan(1e-3);
  }

  @Test
  void fromOverheadTheFootIsTheCentreUnlessTheBottomIsAskedFor() throws Unusable {
    Viewpoint down = Viewpoint.still(camera(ABOVE, 0, 90, 0));
    ImageBox car = new ImageBox(MIDDLE, new Vec2(50, 160), 0, "");
    Projector bottom = new Projector(Ground.LEVEL, USUAL, Anchor.BOTTOM, 15);
    ImageBox turned = new ImageBox(MIDDLE, car.sizePx(), Math.PI / 2, "");

    assertThat(PROJECTOR.project(PINHOLE, down, car).position().x()).isCloseTo(10, within(1e-6));
    assertThat(bottom.project(PINHOLE, down, car).position().x()).isCloseTo(7, within(1e-6));
    assertThat(bottom.project(PINHOLE, down, turned).position().y()).isCloseTo(23, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "point, 0, 0, 0, 1, 0.935, 0.965",
    "point by RTK, 0, 0, 0, 0.1, 0.935, 0.965",
    "walker, 0.5, 0.4, 1.75, 1, 0.935, 0.975",
    "walker by RTK, 0.5, 0.4, 1.75, 0.1, 0.935, 1",
    "car, 4.5, 1.8, 1.5, 1, 0.935, 0.99",
    "car by RTK, 4.5, 1.8, 1.5, 0.1, 0.935, 1"
  })
  void theEllipseHoldsTheTruthAsOftenAsItSays(
      String name, double x, double y, double z, double scale, double least, double most) {
    SplittableRandom random = new SplittableRandom(7);
    CameraNoise noise =
        new CameraNoise(
            USUAL.pixelPx(),
            USUAL.tiltRad() * scale,
            USUAL.headingRad() * scale,
            USUAL.positionM() * scale,
            USUAL.heightM() * scale,
            USUAL.timingS() * scale);
    int held = 0;
    for (int placed = 0; placed < TRIALS; ) {
      Optional<Double> squaredSigmas = trial(random, noise, new Vec3(x, y, z));
      placed += squaredSigmas.isPresent() ? 1 : 0;
      held += squaredSigmas.filter(off -> off <= ELLIPSE).isPresent() ? 1 : 0;
    }

    System.out.printf("The 95%% ellipse holds %.1f%% (%s)%n", 100.0 * held / TRIALS, name);
    assertThat((double) held / TRIALS).isBetween(least, most);
  }

  /** How far the truth is from what a camera with these errors reports, if it reports anything. */
  private static Optional<Double> trial(SplittableRandom random, CameraNoise noise, Vec3 sizeM) {
    Lens lens = Optics.anyLens(random);
    Viewpoint truth =
        new Viewpoint(
            camera(
                new Vec3(0, 0, random.nextDouble(15, 80)),
                random.nextDouble(-20, 20),
                random.nextDouble(35, 90),
                random.nextDouble(360)),
            gaussian(random, 5, 1),
            gaussian(random, 0.2, 0.3));
    Vec3 ray = lens.ray(new Vec2(random.nextDouble(1280), random.nextDouble(720))).orElseThrow();
    Optional<Vec3> target =
        Ground.LEVEL.hit(truth.optical().position(), truth.optical().rotation().apply(ray));
    Orientation heading = Orientation.of(0, 0, random.nextDouble(Math.PI));
    Optional<ImageBox> box =
        target.flatMap(at -> Optics.box(lens, truth.optical(), new Placement(at, heading), sizeM));
    if (box.isEmpty()) {
      return Optional.empty();
    }
    Placement believed =
        truth
            .after(random.nextGaussian() * noise.timingS())
            .nudged(
                gaussian(random, noise.positionM(), noise.heightM()),
                gaussian(random, noise.tiltRad(), noise.headingRad()));
    Vec2 centrePx = box.get().centrePx().plus(gaussian(random, noise.pixelPx(), 0).xy());
    try {
      GroundFix fix =
          new Projector(Ground.LEVEL, noise, Anchor.FOOT, 15)
              .project(
                  lens,
                  new Viewpoint(believed, truth.velocityMps(), truth.turnRadPerS()),
                  new ImageBox(centrePx, box.get().sizePx(), 0, ""));
      return Optional.of(fix.covariance().squaredSigmas(target.get().xy().minus(fix.position())));
    } catch (Unusable dropped) {
      return Optional.empty();
    }
  }

  private static Vec3 gaussian(SplittableRandom random, double level, double vertical) {
    return new Vec3(
        random.nextGaussian() * level,
        random.nextGaussian() * level,
        random.nextGaussian() * vertical);
  }

  @Test
  void eachUnusableBoxHasItsCause() {
    Placement down = camera(ABOVE, 0, 90, 0);
    Vec2 sizePx = new Vec2(20, 40);

    assertThat(refusal(down, dot(new Vec2(Double.NaN, 5)))).isEqualTo(Cause.NO_BOX);
    assertThat(refusal(down, new ImageBox(MIDDLE, sizePx.times(-1), 0, "")))
        .isEqualTo(Cause.NO_BOX);
    assertThat(refusal(down, new ImageBox(new Vec2(0.5, 0.5), new Vec2(0.1, 0.2), 0, "")))
        .isEqualTo(Cause.NORMALISED);
    assertThat(refusal(down, dot(new Vec2(1500, 360)))).isEqualTo(Cause.OUTSIDE);
    assertThat(refusal(camera(ABOVE, 0, 30, 0), new ImageBox(new Vec2(640, 700), sizePx, 0, "")))
        .isEqualTo(Cause.CUT_OFF);
    assertThat(refusal(camera(new Vec3(0, 0, 0.2), 0, 90, 0), dot(MIDDLE)))
        .isEqualTo(Cause.ON_THE_GROUND);
    assertThat(refusal(camera(ABOVE, 0, -5, 0), dot(MIDDLE))).isEqualTo(Cause.SKY);
    assertThat(refusal(camera(ABOVE, 0, 1.5, 0), dot(MIDDLE))).isEqualTo(Cause.SKY);
    assertThat(refusal(camera(ABOVE, 0, 8, 0), dot(MIDDLE))).isEqualTo(Cause.VAGUE);
  }

  @Test
  void anotherGroundMovesThePlaceAndItsCovariance() throws Unusable {
    Ground plateau =
        new Ground() {
          private final Vec3 upM = new Vec3(0, 0, 20);

          @Override
          public double heightM(Vec3 point) {
            return upM.z();
          }

          @Override
          public Optional<Vec3> hit(Vec3 from, Vec3 direction) {
            return LEVEL.hit(from.minus(upM), direction).map(upM::plus);
          }
        };
    Placement camera = camera(ABOVE, 0, 45, 0);
    GroundFix fix =
        new Projector(plateau, USUAL, Anchor.FOOT, 15)
            .project(PINHOLE, Viewpoint.still(camera), dot(MIDDLE));

    assertThat(fix.position().x()).isCloseTo(20, within(1e-6));
    assertThat(fix.covariance().yy()).isLessThan(place(camera, dot(MIDDLE)).covariance().yy() / 2);
  }
}
