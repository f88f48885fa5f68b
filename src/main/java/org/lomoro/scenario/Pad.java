package org.lomoro.scenario;

import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;

/**
 * A place for a vehicle on the ground.
 *
 * @param id unique among all sites' pads
 * @param site the id of its station, or of the depot
 * @param z its height above the ground at the origin, which its {@link Scenario} gives it
 */
public record Pad(String id, String site, Vec2 position, double z) {
  /** A pad on level ground. */
  public Pad(String id, String site, Vec2 position) {
    this(id, site, position, 0);
  }

  /** Where a vehicle stands on it. */
  public Vec3 point() {
    return position.atHeight(z);
  }

  /** The same pad, as high as it was, at another place. */
  public Pad movedTo(Vec2 place) {
    return new Pad(id, site, place, z);
  }
}
