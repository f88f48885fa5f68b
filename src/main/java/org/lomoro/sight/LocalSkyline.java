package org.lomoro.sight;

import java.util.Arrays;
import java.util.List;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.terrain.Landscape;
import org.lomoro.terrain.Structure;

/**
 * How high the roofs and the ground rise about one place, in each direction. A sensor above that
 * line sees a target there, which takes a few multiplications to tell. It errs towards hidden:
 * between two of its directions the higher one counts, and so does whatever stands behind the
 * sensor. Only a building so slim that it fits between two directions escapes it. Immutable.
 */
@Internal
public final class LocalSkyline {
  /** So many, that a street 10 m wide is open along its length for 50 m. */
  private static final int DIRECTIONS = 32;

  /**
   * The ground is sampled at so many distances, and two more for each post of the terrain within
   * reach. They are closest near the place, where it hides most.
   */
  private static final int LEAST_SAMPLES = 3;

  private static final int MOST_SAMPLES = 12;

  /** Directions are evenly spaced along the sides of a diamond, which needs no arc tangent. */
  private static final int PER_SIDE = DIRECTIONS / 4;

  private static final Vec2[] WAYS = ways();

  private final Vec2 place;
  private final double footZ;

  /** By sector, the metres of rise that a line of sight needs for each metre; null under cover. */
  private final float[] rises;

  private final double steepest;

  private LocalSkyline(Vec2 place, double footZ, float[] rises) {
    this.place = place;
    this.footZ = footZ;
    this.rises = rises;
    double most = rises == null ? Double.POSITIVE_INFINITY : 0;
    for (int i = 0; rises != null && i < DIRECTIONS; i++) {
      most = Math.max(most, rises[i]);
    }
    steepest = most;
  }

  /** In a tunnel, or under a roof. */
  static LocalSkyline covered(Vec2 place, double footZ) {
    return new LocalSkyline(place, footZ, null);
  }

  /** In the open air, as far as what stands within {@code reachM} goes. */
  static LocalSkyline about(Landscape landscape, Vec2 place, double footZ, double reachM) {
    double fromZ = footZ + LinesOfSight.TARGET_HEIGHT_M;
    List<Structure> buildings = landscape.structuresIn(new Box(place, place).grownBy(reachM));
    double[] along = new double[DIRECTIONS];
    Arrays.setAll(along, i -> groundRise(landscape, place, fromZ, WAYS[i].times(reachM)));
    for (Structure building : buildings) {
      double upM = building.topZ() - fromZ;
      if (upM > 0) {
        raise(along, building.outline(), place, upM, reachM);
        building.holes().forEach(hole -> raise(along, hole, place, upM, reachM));
      }
    }
    float[] rises = new float[DIRECTIONS];
    for (int i = 0; i < DIRECTIONS; i++) {
      rises[i] = (float) Math.max(along[i], along[(i + 1) % DIRECTIONS]);
    }
    return new LocalSkyline(place, footZ, rises);
  }

  /** Raises the directions that meet a ring of walls within reach, whose top is so far up. */
  private static void raise(
      double[] along, List<Vec2> ring, Vec2 place, double upM, double reachM) {
    Vec2 before = ring.get(ring.size() - 1).minus(place);
    for (int i = 0; i < ring.size(); i++) {
      Vec2 corner = ring.get(i).minus(place);
      double turn = cross(before, corner);
      Vec2 right = turn > 0 ? before : corner;
      Vec2 left = turn > 0 ? corner : before;
      int last = sector(left.x(), left.y());
      for (int way = sector(right.x(), right.y()); turn != 0 && way != last; ) {
        way = (way + 1) % DIRECTIONS;
        double wallM = Math.abs(turn / cross(WAYS[way], left.minus(right)));
        along[way] = wallM <= reachM ? Math.max(along[way], upM / wallM) : along[way];
      }
      before = corner;
    }
  }

  private static double cross(Vec2 one, Vec2 other) {
    return one.x() * other.y() - one.y() * other.x();
  }

  private static double groundRise(Landscape landscape, Vec2 place, double fromZ, Vec2 way) {
    double reachM = way.norm();
    int samples = (int) Math.min(MOST_SAMPLES, LEAST_SAMPLES + 2 * reachM / landscape.spacingM());
    double most = 0;
    for (int i = 1; i <= samples && landscape.hasTerrain(); i++) {
      double share = (double) i * i / (samples * samples);
      double z = landscape.groundZ(place.x() + share * way.x(), place.y() + share * way.y());
      most = Math.max(most, (z - fromZ) / (share * reachM));
    }
    return most;
  }

  private static Vec2[] ways() {
    Vec2[] corners = {new Vec2(1, 0), new Vec2(0, 1), new Vec2(-1, 0), new Vec2(0, -1)};
    Vec2[] ways = new Vec2[DIRECTIONS];
    for (int i = 0; i < DIRECTIONS; i++) {
      int side = i / PER_SIDE;
      double share = (double) (i % PER_SIDE) / PER_SIDE;
      ways[i] = corners[side].lerp(corners[(side + 1) % corners.length], share).unit();
    }
    return ways;
  }

  private static int sector(double eastM, double northM) {
    double east = eastM / (Math.abs(eastM) + Math.abs(northM));
    double sides = northM >= 0 ? 1 - east : 3 + east;
    return Math.min(DIRECTIONS - 1, (int) (sides * PER_SIDE));
  }

  public Vec2 place() {
    return place;
  }

  /** The height of what a target there stands on. */
  public double footZ() {
    return footZ;
  }

  /** Whether it is in a tunnel or under a roof, and so hidden from everywhere. */
  public boolean isCovered() {
    return rises == null;
  }

  /** Whether nothing hides it from a sensor at a height, so far east and north of it. */
  public boolean isOpenTo(double eastM, double northM, double z) {
    double upM = z - footZ - LinesOfSight.TARGET_HEIGHT_M;
    if (isCovered() || upM <= 0) {
      return false;
    }
    double outM2 = eastM * eastM + northM * northM;
    if (outM2 == 0 || upM * upM >= steepest * steepest * outM2) {
      return true;
    }
    double rise = rises[sector(eastM, northM)];
    return upM * upM >= rise * rise * outM2;
  }

  /** How far a sensor at a height may be in any direction, with nothing to hide it. */
  public double openM(double z) {
    double upM = z - footZ - LinesOfSight.TARGET_HEIGHT_M;
    return upM > 0 ? upM / steepest : 0;
  }
}
