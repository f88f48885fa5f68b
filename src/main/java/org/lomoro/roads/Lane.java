package org.lomoro.roads;

import org.lomoro.geo.Polyline;

/**
 * One direction of a road.
 *
 * @param index its place in {@link RoadNetwork#lanes()}
 * @param road the index of its road in {@link RoadNetwork#roads()}
 * @param to the node at its end, which is the junction's id where there is a choice
 */
public record Lane(int index, int road, String from, String to, Polyline shape) {
  public double lengthM() {
    return shape.lengthM();
  }
}
