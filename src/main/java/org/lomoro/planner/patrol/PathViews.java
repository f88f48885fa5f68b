package org.lomoro.planner.patrol;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Lookouts;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.sight.LocalSkyline;

/** What can be seen of one target's paths at each step, and where the hidden ones come out. */
final class PathViews {
  /** One wait at an exit covers the paths that come out within so many steps of the first. */
  private static final int WAIT_STEPS = 3;

  /** They come out within this share of the sensor's range of it. */
  private static final double EXIT_SHARE = 0.5;

  /**
   * Paths that come into view near one place, the first at {@code fromS} and all by {@code byS}.
   */
  record Exit(long paths, Vec2 place, double fromS, double byS) {}

  private final PossiblePaths paths;
  private final Lookouts lookouts;
  private final double exitM;
  private final long[] hidden;
  private final LocalSkyline[][] skylines;
  private final Exit[][] exits;

  PathViews(PossiblePaths paths, Lookouts lookouts, double sightM) {
    this.paths = paths;
    this.lookouts = lookouts;
    exitM = EXIT_SHARE * sightM;
    hidden = new long[paths.steps()];
    skylines = new LocalSkyline[paths.steps()][];
    exits = new Exit[paths.steps()][];
  }

  /** The paths that no legal place has in view at a step. */
  long hidden(int step) {
    if (skylines[step] == null && !lookouts.isOpen()) {
      skylines[step] = new LocalSkyline[paths.count()];
      for (int path = 0; path < paths.count(); path++) {
        Lookouts.Outlook outlook = lookouts.outlook(paths.x(step, path), paths.y(step, path));
        skylines[step][path] = outlook.skyline();
        hidden[step] |= outlook.isHidden() ? 1L << path : 0;
      }
    }
    return hidden[step];
  }

  /** The paths that are hidden at a step and at every later one. */
  long hiddenForGood(int step) {
    long set = hidden(step);
    for (int later = step + 1; later < paths.steps() && set != 0; later++) {
      set &= hidden(later);
    }
    return set;
  }

  /** For a step whose {@link #hidden} paths have been asked for, in a landscape. */
  LocalSkyline skyline(int step, int path) {
    return skylines[step][path];
  }

  /** The last step before this one at which a path is in view; -1 if there is none. */
  int lastInView(int step, int path) {
    int before = step - 1;
    while (before >= 0 && isHidden(before, path)) {
      before--;
    }
    return before;
  }

  /** When a path that is hidden at a step is next in view, which may be after its last step. */
  double emergesS(int step, int path) {
    int after = nextInView(step, path);
    return after < paths.steps() ? paths.timeS(after) : paths.emergesS(path);
  }

  /** Where and when the paths that are hidden at a step come into view, soonest first. */
  Exit[] exits(int step) {
    if (exits[step] == null) {
      List<Exit> found = new ArrayList<>();
      long inside = hidden(step);
      for (int later = step + 1; later < paths.steps() && inside != 0; later++) {
        while ((inside & ~hidden(later)) != 0) {
          Exit exit = exit(later, inside);
          found.add(exit);
          inside &= ~exit.paths;
        }
      }
      exits[step] = found.toArray(Exit[]::new);
    }
    return exits[step];
  }

  private Exit exit(int step, long inside) {
    Vec2 place = at(step, Long.numberOfTrailingZeros(inside & ~hidden(step)));
    long set = 0;
    int last = step;
    for (long rest = inside; rest != 0; rest &= rest - 1) {
      int path = Long.numberOfTrailingZeros(rest);
      int out = nextInView(step - 1, path);
      if (out < Math.min(paths.steps(), step + WAIT_STEPS)
          && at(out, path).distanceTo(place) <= exitM) {
        set |= 1L << path;
        last = Math.max(last, out);
      }
    }
    return new Exit(set, place, paths.timeS(step), paths.timeS(last));
  }

  private int nextInView(int step, int path) {
    int after = step + 1;
    while (after < paths.steps() && isHidden(after, path)) {
      after++;
    }
    return after;
  }

  private boolean isHidden(int step, int path) {
    return (hidden(step) & 1L << path) != 0;
  }

  private Vec2 at(int step, int path) {
    return new Vec2(paths.x(step, path), paths.y(step, path));
  }
}
