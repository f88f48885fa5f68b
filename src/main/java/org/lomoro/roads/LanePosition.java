package org.lomoro.roads;

import org.lomoro.geo.Vec2;

/** A place and a direction of travel on the roads. */
public record LanePosition(Lane lane, double offsetM) {
  public Vec2 position() {
    return lane.shape().at(offsetM);
  }

  public Vec2 direction() {
    return lane.shape().directionAt(offsetM);
  }
}
