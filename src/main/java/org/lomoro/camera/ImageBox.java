package org.lomoro.camera;

import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * A box round something in an image.
 *
 * @param angleRad its turn from the image's x axis towards its y axis
 * @param id what the image's tracker calls it; empty if it has no name
 */
@Internal
public record ImageBox(Vec2 centrePx, Vec2 sizePx, double angleRad, String id) {
  boolean isValid() {
    return centrePx.isFinite()
        && sizePx.isFinite()
        && Double.isFinite(angleRad)
        && sizePx.x() >= 0
        && sizePx.y() >= 0;
  }

  /** Whether it is measured in shares of the image, as YOLO's label files are. */
  boolean isNormalised() {
    return Math.max(Math.max(centrePx.x(), centrePx.y()), Math.max(sizePx.x(), sizePx.y())) <= 1;
  }

  double narrowPx() {
    return Math.min(sizePx.x(), sizePx.y());
  }

  /** The middle of its bottom edge. */
  Vec2 bottomPx() {
    return centrePx.plus(downward().times(sizePx.y() / 2));
  }

  boolean contains(Vec2 pixel) {
    Vec2 offsetPx = pixel.minus(centrePx);
    Vec2 down = downward();
    return Math.abs(offsetPx.dot(new Vec2(down.y(), -down.x()))) <= sizePx.x() / 2
        && Math.abs(offsetPx.dot(down)) <= sizePx.y() / 2;
  }

  private Vec2 downward() {
    return new Vec2(-Math.sin(angleRad), Math.cos(angleRad));
  }
}
