package org.lomoro.scenario;

import java.util.List;
import org.lomoro.geo.Vec2;

/**
 * Where vehicles may fly.
 *
 * @param separationM the least distance between vehicles in the air; 0 if they may coincide
 * @param ceilingM the greatest height
 * @param keepIn the corners of the polygon that no vehicle leaves; empty if there is none
 * @param noFly polygons that no vehicle enters
 */
public record AirspaceSpec(
    double separationM, double ceilingM, List<Vec2> keepIn, List<List<Vec2>> noFly) {
  public AirspaceSpec {
    keepIn = List.copyOf(keepIn);
    noFly = noFly.stream().map(List::copyOf).toList();
  }
}
