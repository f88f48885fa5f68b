package org.lomoro.tracking.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Covariance;

class FreeMotionTest {
  private static final Vec2 VELOCITY = new Vec2(1.2, -0.9);

  /** 5 m along the diagonal, and 0.5 m across it. */
  private static final Covariance SLANTED = new Covariance(12.625, 12.375, 12.625);

  private static Observation seen(double timeS, SplittableRandom random) {
    Vec2 along = new Vec2(1, 1).unit().times(5 * random.nextGaussian());
    Vec2 across = new Vec2(1, -1).unit().times(0.5 * random.nextGaussian());
    return new Observation(timeS, VELOCITY.times(timeS).plus(along).plus(across), SLANTED);
  }

  @Test
  void itsSpreadHoldsTheTruthAndIsAsSlantedAsTheNoiseEvenWithLatePlaces() {
    int held = 0;
    for (long seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      FreeMotion motion = FreeMotion.from(seen(0, random), 2);
      for (int step = 1; step <= 30; step++) {
        motion = motion.with(seen((step % 2 == 1 ? step + 1 : step - 1) / 5.0, random));
      }
      Covariance spread = motion.spreadAt(6);
      assertThat(motion.timeS()).isEqualTo(6);
      assertThat(spread.across(new Vec2(1, 1).unit())).isLessThan(0.25);
      held += spread.squaredSigmas(motion.position().minus(VELOCITY.times(6))) < 5.99 ? 1 : 0;
    }
    assertThat(held).as("within the 95%% ellipse").isBetween(279, 299);
  }

  @Test
  void itHasNoHeadingUntilOneShowsAndFollowsATurn() {
    Covariance error = Covariance.round(1);
    FreeMotion motion = FreeMotion.from(new Observation(0, Vec2.ZERO, error), 2);
    assertThat(motion.heading()).isEqualTo(Vec2.ZERO);
    for (int step = 1; step <= 75; step++) {
      double timeS = step / 5.0;
      motion =
          motion.with(new Observation(timeS, new Vec2(-2 * Math.abs(timeS - 10) + 20, 0), error));
    }
    assertThat(motion.heading().x()).isLessThan(-0.99);
    assertThat(motion.position().x()).isBetween(9.0, 11.0);
  }
}
