package org.lomoro.camera;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * A vehicle as the bearer of a camera. Each rotation takes forward, left and up to the map's axes.
 * No method blocks.
 */
@Internal
public interface Platform extends AutoCloseable {
  /** What it reports of itself; each part is empty while it is unknown or stale. */
  record Attitudes(Optional<Orientation> body, Optional<Orientation> gimbal) {}

  /**
   * Reads it.
   *
   * @param at where it is, since true north leans on the map
   */
  Attitudes read(Vec2 at, double nowS);

  /** Takes the gimbal from whoever else has it. */
  void takeGimbal();

  /** Asks the gimbal for an attitude with no roll. */
  void point(Orientation aim, Vec2 at);

  @Override
  void close();
}
