package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.RoadSweep;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.Trajectory;
import org.lomoro.tracking.Forecast;

/**
 * A look at a target that may be anywhere on a stretch of road longer than the sensor's range. It
 * starts at the farthest that the target can have come, and goes back along its way. The target
 * cannot get past, so it is met before its junction, and by the time that the stretch is covered.
 */
final class Acquisition {
  /** It starts and ends this share of the range inside the stretch. */
  private static final double INSET_SHARE = 0.4;

  /** The points of its track are this share of the range apart, so that it cuts no bend. */
  private static final double STEP_SHARE = 0.25;

  private static final int MOST_POINTS = 400;
  private static final int HALVINGS = 20;

  private final Forecast forecast;
  private final TargetEntry target;
  private final RoadSweep sweep;
  private final Polyline way;

  /** How far along its way the target is expected to be, as the first coordinate. */
  private final Trajectory progress;

  /**
   * One way of making it.
   *
   * @param startS when it leaves the far end of the stretch
   * @param endS when it has covered the stretch
   * @param track where to look: the forecast's aim, but for the sweep and the ways to and from it
   */
  record Timed(Forecast forecast, double startS, double endS, Trajectory track) {}

  Acquisition(Forecast forecast, TargetEntry target, RoadSweep sweep) {
    this.forecast = forecast;
    this.target = target;
    this.sweep = sweep;
    Trajectory expected = forecast.expected();
    way = new Polyline(expected.points());
    double[] timesS = new double[way.points().size()];
    List<Vec2> offsets = new ArrayList<>();
    for (int i = 0; i < timesS.length; i++) {
      timesS[i] = expected.timeS(i);
      offsets.add(new Vec2(way.offsetM(i), 0));
    }
    progress = new Trajectory(timesS, offsets);
  }

  /** Whether a vehicle over the expected place at this time might not see the target. */
  boolean isNeededAt(double timeS) {
    double expectedM = progress.at(timeS).x();
    return Math.max(farthestM(timeS) - expectedM, expectedM - nearestM(timeS))
        > RoadSweep.ERROR_SHARE * sweep.rangeM();
  }

  /** Where one that starts at this time starts. */
  Vec2 startAt(double startS) {
    return way.at(startM(startS));
  }

  /** The latest start, within these limits, that has covered the stretch by a deadline. */
  double latestStartS(double fromS, double dueS) {
    double earlyS = fromS;
    double lateS = Math.max(fromS, dueS);
    for (int i = 0; i < HALVINGS; i++) {
      double middleS = (earlyS + lateS) / 2;
      if (endS(middleS) <= dueS) {
        earlyS = middleS;
      } else {
        lateS = middleS;
      }
    }
    return earlyS;
  }

  /** One that waits at its start for {@code leadS} first. */
  Timed startingAt(double startS, double leadS, double nowS) {
    double endS = endS(startS);
    double startM = startM(startS);
    double sweptM = sweep.goneM(endS - startS);
    double aheadS = Math.max(0, startM - progress.at(startS).x()) / sweep.speedMps();
    NavigableMap<Double, Vec2> points = new TreeMap<>();
    Trajectory aim = forecast.aim();
    for (int i = 0; i < aim.points().size(); i++) {
      points.put(aim.timeS(i), aim.points().get(i));
    }
    double fromS = Math.min(startS - leadS, Math.max(nowS, startS - leadS - aheadS));
    double toS = endS + leadS + sweptM / sweep.speedMps();
    points.subMap(fromS, toS).clear();
    points.put(fromS, aim.at(fromS));
    points.put(toS, aim.at(toS));
    points.put(startS - leadS, way.at(startM));
    int steps = (int) Math.min(MOST_POINTS, 2 + sweptM / (STEP_SHARE * sweep.rangeM()));
    for (int i = 0; i <= steps; i++) {
      double afterS = (endS - startS) * i / steps;
      points.put(startS + afterS, way.at(Math.max(0, startM - sweep.goneM(afterS))));
    }
    Trajectory track =
        new Trajectory(
            points.keySet().stream().mapToDouble(timeS -> timeS).toArray(),
            List.copyOf(points.values()));
    return new Timed(forecast, startS, endS, track);
  }

  private double endS(double startS) {
    double apartM = startM(startS) - nearestM(startS) - INSET_SHARE * sweep.rangeM();
    double waitS = Math.max(0, target.movesAtS() - startS);
    return startS + sweep.meetingS(apartM, waitS > 0 ? 0 : target.minSpeedMps());
  }

  private double startM(double startS) {
    return Math.max(0, farthestM(startS) - INSET_SHARE * sweep.rangeM());
  }

  private double farthestM(double timeS) {
    double byErrorM = progress.at(timeS).x() + forecast.errorAt(timeS);
    double bySpeedM = forecast.errorM() + target.maxSpeedMps() * movingS(timeS);
    return Math.min(way.lengthM(), Math.min(byErrorM, bySpeedM));
  }

  /** Stops aside, as the forecast's error is. */
  private double nearestM(double timeS) {
    double expectedM = progress.at(timeS).x();
    double bySpeedM = target.minSpeedMps() * movingS(timeS) - forecast.errorM();
    return Math.min(expectedM, Math.max(expectedM - forecast.errorAt(timeS), bySpeedM));
  }

  private double movingS(double timeS) {
    return Math.max(0, timeS - Math.max(forecast.timeS(), target.movesAtS()));
  }
}
