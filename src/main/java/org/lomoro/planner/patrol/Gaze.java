package org.lomoro.planner.patrol;

import org.lomoro.geo.Vec2;
import org.lomoro.mission.Lookouts;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.planner.Origin;
import org.lomoro.sight.LocalSkyline;

/**
 * Which of the paths within one vehicle's range are in its view, past the roofs and the hills. In
 * an empty landscape they all are.
 */
final class Gaze {
  /**
   * Two sets of paths.
   *
   * @param glimpsed those that are in view as it comes abreast of them
   * @param held those of them that stay in view for a whole look
   */
  record Seen(long glimpsed, long held) {}

  private final Lookouts lookouts;
  private final Lookouts.Eye eye;

  /** How far it flies in half a look. */
  private final double halfLookM;

  Gaze(Lookouts lookouts, Origin origin, PatrolScales scales) {
    this.lookouts = lookouts;
    eye = lookouts.eye(origin.spec(), origin.layer());
    halfLookM = origin.flight().pace().speedMps() * scales.lookS() / 2;
  }

  boolean isOpen() {
    return lookouts.isOpen();
  }

  /** What it sees of a set of paths that a flight passes within range, about a time. */
  Seen passing(Prospect prospect, long set, Chord chord, double timeS) {
    if (isOpen()) {
      return new Seen(set, set);
    }
    PossiblePaths paths = prospect.paths();
    int nearest = paths.stepAt(timeS);
    int step = paths.stepBefore(timeS);
    double share = paths.shareAfter(step, timeS);
    Vec2 heading = chord.heading();
    long glimpsed = 0;
    long held = 0;
    double z = Double.NaN;
    for (long rest = set & ~prospect.views().hidden(nearest); rest != 0; rest &= rest - 1) {
      int path = Long.numberOfTrailingZeros(rest);
      double x = paths.x(step, share, path);
      double y = paths.y(step, share, path);
      Vec2 abreast = chord.abreastOf(x, y);
      // The paths of one set are near each other, so one height serves for them all.
      z = Double.isNaN(z) ? eye.z(abreast) : z;
      LocalSkyline skyline = prospect.views().skyline(nearest, path);
      double eastM = abreast.x() - x;
      double northM = abreast.y() - y;
      if (eye.sees(skyline, eastM, northM, z)) {
        glimpsed |= 1L << path;
        held |= !chord.moves() || isOpenAlong(skyline, eastM, northM, heading, z) ? 1L << path : 0;
      }
    }
    return new Seen(glimpsed, held);
  }

  private boolean isOpenAlong(
      LocalSkyline skyline, double eastM, double northM, Vec2 heading, double z) {
    double onEastM = heading.x() * halfLookM;
    double onNorthM = heading.y() * halfLookM;
    return skyline.isOpenTo(eastM - onEastM, northM - onNorthM, z)
        && skyline.isOpenTo(eastM + onEastM, northM + onNorthM, z);
  }

  /** Whether a flight straight over a place, coming from another, has it in view for a look. */
  boolean holdsOverhead(Vec2 from, Vec2 place) {
    return openM(place) >= halfLookM
        || isOpenAlong(
            lookouts.lines().skyline(place), 0, 0, place.minus(from).unit(), eye.z(place));
  }

  /** Whether anything stands between it, when it is over one place, and a target at another. */
  boolean isBlocked(Vec2 over, Vec2 place) {
    Vec2 off = over.minus(place);
    return !isOpen() && !lookouts.lines().skyline(place).isOpenTo(off.x(), off.y(), eye.z(over));
  }

  /** How far it may be from a place, in any direction, with nothing between the two. */
  double openM(Vec2 place) {
    return lookouts.openM(place);
  }

  /**
   * The place to look at for a set of paths at a time: their mean, unless roofs hide most of them
   * from there, as when they lie in two streets. It is then the likeliest one's.
   */
  Vec2 focus(Prospect prospect, long set, double timeS) {
    PossiblePaths paths = prospect.paths();
    Vec2 mean = paths.meanAt(timeS, set);
    if (isOpen() || paths.farthestM(timeS, set, mean) < openM(mean)) {
      return mean;
    }
    long seen = passing(prospect, set, Chord.at(lookouts.vantage(mean), timeS), timeS).glimpsed;
    if (2 * paths.chanceOf(seen) > paths.chanceOf(set)) {
      return mean;
    }
    int likeliest = Long.numberOfTrailingZeros(set);
    for (long rest = set; rest != 0; rest &= rest - 1) {
      int path = Long.numberOfTrailingZeros(rest);
      likeliest = paths.chance(path) > paths.chance(likeliest) ? path : likeliest;
    }
    return paths.at(timeS, likeliest);
  }
}
