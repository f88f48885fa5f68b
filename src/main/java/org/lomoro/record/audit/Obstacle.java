package org.lomoro.record.audit;

import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.terrain.Landscape;
import org.lomoro.terrain.Structure;

/** The ground or a building, and how far a point is from it in a straight line. */
record Obstacle(String name, double distanceM) {
  /** The first search has this many places to each side at least, and no more than the second. */
  private static final int LEAST_PLACES = 4;

  private static final int MOST_PLACES = 24;

  /** The search ends when it has the nearest place to within this. */
  private static final double FINEST_M = 0.02;

  static Obstacle nearest(Landscape land, Vec3 point) {
    Obstacle nearest = new Obstacle("the ground", fromGroundM(land, point));
    Box about = new Box(point.xy(), point.xy()).grownBy(nearest.distanceM);
    for (Structure structure : land.structuresIn(about)) {
      if (point.z() - structure.topZ() < nearest.distanceM) {
        double distanceM = structure.distanceM(point);
        nearest =
            distanceM < nearest.distanceM ? new Obstacle(structure.name(), distanceM) : nearest;
      }
    }
    return nearest;
  }

  /** A grid of places as fine as the terrain's posts, then ever finer ones about the best. */
  private static double fromGroundM(Landscape land, Vec3 point) {
    double leastM = Math.max(0, point.z() - land.groundZ(point.xy()));
    if (!land.hasTerrain()) {
      return leastM;
    }
    int places = (int) Math.max(LEAST_PLACES, Math.min(MOST_PLACES, leastM / land.spacingM()));
    Vec2 best = point.xy();
    for (double stepM = leastM / places; stepM > FINEST_M; stepM /= 2, places = 1) {
      Vec2 centre = best;
      for (int east = -places; east <= places; east++) {
        for (int north = -places; north <= places; north++) {
          Vec2 place = centre.plus(new Vec2(east * stepM, north * stepM));
          // Ground that is higher than the point has a face at its height, and no further off.
          double distanceM =
              point.distanceTo(place.atHeight(Math.min(point.z(), land.groundZ(place))));
          if (distanceM < leastM) {
            leastM = distanceM;
            best = place;
          }
        }
      }
    }
    return leastM;
  }
}
