package org.lomoro.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Trajectory;

/**
 * A task with its times and the vehicle's positions.
 *
 * @param arriveS when the vehicle is at {@code entry} at the latest
 * @param startS when the task itself starts
 * @param joined whether the vehicle comes straight from a look at the same target, and so monitors
 *     from {@code arriveS}
 * @param settledS when it has moved to the side of the target on which it leaves
 */
public record Visit(
    Task task,
    double arriveS,
    double startS,
    double settledS,
    double endS,
    Vec2 entry,
    Vec2 exit,
    boolean joined) {
  /** When the vehicle begins to monitor. */
  double beginS() {
    return joined ? arriveS : startS;
  }

  /** Where the target is expected, from the beginning until a time. */
  Trajectory track(double untilS) {
    Whereabouts where = task.where();
    Trajectory whole = where.floating() ? where.track().delayed(beginS()) : where.track();
    return whole.between(beginS(), untilS);
  }

  /** Where the vehicle should be until the look ends. */
  Trajectory path() {
    return pathBeside(track(Math.max(beginS(), endS)));
  }

  /** Where the vehicle should be, for as long as this part of the {@link #track} lasts. */
  Trajectory pathBeside(Trajectory track) {
    Vec2 offsetIn = entry.minus(track.at(beginS()));
    Vec2 offsetOut = exit.minus(track.at(endS));
    double shiftS = settledS - beginS();
    double[] times = withSettling(track);
    List<Vec2> points = new ArrayList<>(times.length);
    for (double timeS : times) {
      double shifted = shiftS > 0 ? Math.min(1, (timeS - beginS()) / shiftS) : 1;
      points.add(track.at(timeS).plus(offsetIn.lerp(offsetOut, shifted)));
    }
    return new Trajectory(times, points);
  }

  /** The track's times and {@code settledS}, in order and each once. */
  private double[] withSettling(Trajectory track) {
    int count = track.points().size();
    double[] times = new double[count + 1];
    Arrays.setAll(times, i -> i < count ? track.timeS(i) : settledS);
    Arrays.sort(times);
    int kept = 0;
    for (double timeS : times) {
      if (kept == 0 || timeS != times[kept - 1]) {
        times[kept++] = timeS;
      }
    }
    return Arrays.copyOf(times, kept);
  }
}
