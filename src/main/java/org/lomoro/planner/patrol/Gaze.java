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

  /** Those of a set of paths that it sees as it comes abreast of each, about a time. */
  long glimpses(Prospect prospect, long set, Chord chord, double timeS) {
    return isOpen() ? set : seen(prospect, set, chord, timeS, false);
  }

  /** Of those that it glimpses, the ones that stay in view for a whole look. */
  long holds(Prospect prospect, long glimpsed, Chord chord, double timeS) {
    return isOpen() || !chord.moves() ? glimpsed : seen(prospect, glimpsed, chord, timeS, true);
  }

  private long seen(Prospect prospect, long set, Chord chord, double timeS, boolean throughout) {
    PossiblePaths paths = prospect.paths();
    int step = paths.stepAt(timeS);
    long seen = 0;
    double z = Double.NaN;
    for (long rest = set & ~prospect.views().hidden(step); rest != 0; rest &= rest - 1) {
      int path = Long.numberOfTrailingZeros(rest);
      Vec2 place = paths.at(timeS, path);
      Vec2 abreast = chord.abreastOf(place);
      // The paths of one set are near each other, so one height serves for them all.
      z = Double.isNaN(z) ? eye.z(abreast) : z;
      LocalSkyline skyline = prospect.views().skyline(step, path);
      Vec2 off = abreast.minus(place);
      boolean sees =
          throughout
              ? isOpenAlong(skyline, off, chord.heading(), z)
              : eye.sees(skyline, off.x(), off.y(), z);
      seen |= sees ? 1L << path : 0;
    }
    return seen;
  }

  private boolean isOpenAlong(LocalSkyline skyline, Vec2 off, Vec2 heading, double z) {
    double eastM = heading.x() * halfLookM;
    double northM = heading.y() * halfLookM;
    return skyline.isOpenTo(off.x() - eastM, off.y() - northM, z)
        && skyline.isOpenTo(off.x() + eastM, off.y() + northM, z);
  }

  /** Whether a flight straight over a place, coming from another, has it in view for a look. */
  boolean holdsOverhead(Vec2 from, Vec2 place) {
    return isOpen()
        || isOpenAlong(
            lookouts.lines().skyline(place), Vec2.ZERO, place.minus(from).unit(), eye.z(place));
  }

  /** Whether anything stands between it, when it is over one place, and a target at another. */
  boolean isBlocked(Vec2 over, Vec2 place) {
    Vec2 off = over.minus(place);
    return !isOpen() && !lookouts.lines().skyline(place).isOpenTo(off.x(), off.y(), eye.z(over));
  }

  /** How far it may be from a place, in any direction, with nothing between the two. */
  double openM(Vec2 place) {
    return eye.openM(place);
  }

  /**
   * The place to look at for a set of paths at a time: their mean, unless roofs hide most of them
   * from there, as when they lie in two streets. It is then the likeliest one's.
   */
  Vec2 focus(Prospect prospect, long set, double timeS) {
    PossiblePaths paths = prospect.paths();
    Vec2 mean = paths.meanAt(timeS, set);
    if (isOpen()) {
      return mean;
    }
    long seen = glimpses(prospect, set, Chord.at(lookouts.vantage(mean), timeS), timeS);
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
