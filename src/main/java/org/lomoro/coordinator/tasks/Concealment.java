package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Lookouts;
import org.lomoro.mission.RoadSweep;
import org.lomoro.mission.Trajectory;

/**
 * The times for which a target on its expected way is out of view from every legal place.
 *
 * @param aim where to look instead of along that way: at the far end of each long spell
 */
record Concealment(Trajectory way, List<Gap> gaps, Trajectory aim) {
  /** The way is tested at places this far apart, which is as finely as lookouts are known. */
  private static final double STEP_M = 2;

  /** A vehicle over a stretch that is shorter than this share of its range sees both its ends. */
  private static final double SHORT_SHARE = 0.5;

  /**
   * One time out of view.
   *
   * @param fromS when it is last in view, or the way starts
   * @param toS when it is next in view; infinite if the way ends first, at a hidden junction
   * @param isLong whether a vehicle must leave the one end to see the other
   */
  record Gap(double fromS, double toS, boolean isLong) {
    boolean isEndless() {
      return toS == Double.POSITIVE_INFINITY;
    }
  }

  static Concealment along(Trajectory way, Lookouts lookouts, RoadSweep sweep) {
    List<Gap> gaps =
        lookouts.isOpen() ? List.of() : gaps(way, lookouts, SHORT_SHARE * sweep.rangeM());
    return new Concealment(way, gaps, gaps.isEmpty() ? way : aim(way, gaps, sweep.speedMps()));
  }

  /** A short stretch up to a hidden junction is left out: the roads from it are in view. */
  private static List<Gap> gaps(Trajectory way, Lookouts lookouts, double shortM) {
    List<Gap> gaps = new ArrayList<>();
    double seenS = way.startS();
    double hiddenM = 0;
    for (int i = 1; i < way.points().size(); i++) {
      double legM = way.points().get(i).distanceTo(way.points().get(i - 1));
      int steps = 1 + (int) (legM / STEP_M);
      for (int step = 1; step <= steps; step++) {
        double timeS = way.timeS(i - 1) + (way.timeS(i) - way.timeS(i - 1)) * step / steps;
        if (lookouts.isHidden(way.at(timeS))) {
          hiddenM += legM / steps;
          continue;
        }
        if (hiddenM > 0) {
          gaps.add(new Gap(seenS, timeS, hiddenM > shortM));
        }
        seenS = timeS;
        hiddenM = 0;
      }
    }
    if (hiddenM > shortM || hiddenM > 0 && seenS == way.startS()) {
      gaps.add(new Gap(seenS, Double.POSITIVE_INFINITY, true));
    }
    return gaps;
  }

  /** It goes straight on to each exit and waits. With no exit, it stays at the way in. */
  private static Trajectory aim(Trajectory way, List<Gap> gaps, double speedMps) {
    NavigableMap<Double, Vec2> points = new TreeMap<>();
    for (int i = 0; i < way.points().size(); i++) {
      points.put(way.timeS(i), way.points().get(i));
    }
    for (Gap gap : gaps.stream().filter(Gap::isLong).toList()) {
      points.subMap(gap.fromS, gap.toS).clear();
      Vec2 entry = way.at(gap.fromS);
      points.put(gap.fromS, entry);
      if (!gap.isEndless()) {
        Vec2 exit = way.at(gap.toS);
        points.put(Math.min(gap.toS, gap.fromS + entry.distanceTo(exit) / speedMps), exit);
        points.put(gap.toS, exit);
      }
    }
    double[] timesS = points.keySet().stream().mapToDouble(timeS -> timeS).toArray();
    return new Trajectory(timesS, List.copyOf(points.values()));
  }

  /** The first gap that overlaps a span of time. */
  Optional<Gap> during(double fromS, double toS) {
    for (Gap gap : gaps) {
      if (gap.fromS < toS && gap.toS > fromS) {
        return Optional.of(gap);
      }
    }
    return Optional.empty();
  }

  /** Whether the way ends deep under cover, so that its crossing cannot be watched. */
  boolean endsHidden() {
    return !gaps.isEmpty() && gaps.get(gaps.size() - 1).isEndless();
  }
}
