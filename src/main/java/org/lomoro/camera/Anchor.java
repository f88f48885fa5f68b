package org.lomoro.camera;

import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;

/** Which pixel of a box is taken to be on the ground. */
@Internal
public enum Anchor {
  /**
   * Where the vertical through the box's centre leaves the box. That is on the bottom edge for an
   * upright camera that looks ahead, and at the centre for whatever is straight below.
   */
  FOOT,
  /** The middle of its bottom edge. */
  BOTTOM,
  CENTRE;

  /**
   * No target is more than this many times as tall as it is wide. So from overhead, where a box's
   * length is not its height, the foot stays near the centre.
   */
  private static final double MOST_SLENDER = 5;

  private static final int HALVINGS = 24;

  /**
   * The pixel on the ground.
   *
   * @param centre the unit ray through the box's centre
   * @param down the direction of gravity, in the optical frame
   * @param narrowRad the angle that the box's narrower side spans
   */
  Vec2 of(ImageBox box, Lens lens, Vec3 centre, Vec3 down, double narrowRad) {
    return switch (this) {
      case FOOT -> foot(box, lens, centre, down.times(MOST_SLENDER * narrowRad / 2));
      case BOTTOM -> box.bottomPx();
      case CENTRE -> box.centrePx();
    };
  }

  private static Vec2 foot(ImageBox box, Lens lens, Vec3 centre, Vec3 longestDrop) {
    Vec2 footPx = box.centrePx();
    double share = 0;
    double step = 1;
    for (int i = 0; i < HALVINGS; i++) {
      step /= 2;
      var lower = lens.pixel(centre.plus(longestDrop.times(share + step))).filter(box::contains);
      if (lower.isPresent()) {
        footPx = lower.get();
        share += step;
      }
    }
    return footPx;
  }
}
