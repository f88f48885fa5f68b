package org.lomoro.camera;

import java.util.Optional;
import org.lomoro.geo.Vec3;
import org.lomoro.terrain.Landscape;

/**
 * The terrain, as ground. Buildings are left out: a detector has seen its target, so nothing was in
 * the way, whatever a roof of a guessed height may say.
 */
record Hillside(Landscape land) implements Ground {
  /** A longer step could pass through the crest of a ridge. */
  private static final double LONGEST_STEP_M = 2;

  /** No camera places a target from further off. */
  private static final double FARTHEST_M = 5000;

  /** Enough to bring a step down to a micrometre or so. */
  private static final int HALVINGS = 20;

  @Override
  public double heightM(Vec3 point) {
    return land.groundZ(point.x(), point.y());
  }

  @Override
  public Optional<Vec3> hit(Vec3 from, Vec3 direction) {
    Vec3 step = direction.times(Math.min(LONGEST_STEP_M, land.spacingM() / 2) / direction.norm());
    if (!from.isFinite() || !step.isFinite()) {
      return Optional.empty();
    }
    // An error of height, tried on a low camera, may put it just under the ground.
    Vec3 above = from.xy().atHeight(Math.max(from.z(), heightM(from)));
    for (int left = (int) (FARTHEST_M / step.norm()); left > 0; left--) {
      Vec3 next = above.plus(step);
      if (next.z() <= heightM(next)) {
        return Optional.of(within(above, step));
      }
      above = next;
    }
    return Optional.empty();
  }

  private Vec3 within(Vec3 start, Vec3 wholeStep) {
    Vec3 above = start;
    Vec3 step = wholeStep;
    for (int i = 0; i < HALVINGS; i++) {
      step = step.times(0.5);
      Vec3 middle = above.plus(step);
      above = middle.z() > heightM(middle) ? middle : above;
    }
    return above;
  }
}
