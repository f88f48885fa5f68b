package org.lomoro.coordinator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lomoro.geo.Polyline;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;
import org.lomoro.planner.Actions;
import org.lomoro.planner.Task;
import org.lomoro.planner.Visit;
import org.lomoro.planner.Whereabouts;
import org.lomoro.planner.Window;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.tracking.Tracks;

/** Turns a lost target into sweeps over the roads that it can have reached. */
final class Search {
  private static final double SPEED_SHARE = 0.6;
  private static final double LONGEST_SWEEP_S = 25;

  /**
   * A target that has just been lost is near, so the first sweep is short and should start within
   * its length.
   */
  private static final double FIRST_SWEEP_S = 10;

  private static final double REDRAW_EVERY_S = 6;

  /** The next sweep is planned this long before the last one ends. */
  private static final double OVERLAP_S = 4;

  /** One more vehicle joins after each of these times, in case the first is blind or too slow. */
  private static final double[] REINFORCE_AFTER_S = {20, 60, 150};

  private final Tracks tracks;
  private final Margins margins;
  private final double speedMps;
  private final double rangeM;
  private final double sweepS;

  /** A sweep ends at speed. This much further flight pays for stopping and coming back. */
  private final double overrunM;

  Search(Scenario scenario, Tracks tracks, Margins margins) {
    this.tracks = tracks;
    this.margins = margins;
    List<VehicleSpec> vehicles = scenario.vehicles();
    speedMps =
        SPEED_SHARE * vehicles.stream().mapToDouble(VehicleSpec::maxSpeedMps).min().orElseThrow();
    overrunM =
        vehicles.stream()
            .mapToDouble(
                spec -> (spec.maxSpeedMps() + speedMps / 2) * speedMps / spec.maxAccelMps2())
            .max()
            .orElseThrow();
    rangeM = vehicles.stream().mapToDouble(VehicleSpec::sensorRangeM).min().orElseThrow();
    sweepS =
        Math.min(
            LONGEST_SWEEP_S,
            vehicles.stream().mapToDouble(Margins::enduranceS).min().orElseThrow() / 5);
  }

  /** The rest of a sweep that a vehicle has begun. */
  Task rest(Visit visit) {
    Task task = visit.task();
    if (!task.where().floating()) {
      return task;
    }
    double startS = visit.startS();
    return new Task(
        task.target(),
        Purpose.SEARCH,
        Window.past(startS - OVERLAP_S),
        margins.lookS(),
        visit.endS(),
        new Whereabouts(
            Actions.delayed(task.where().track(), startS), speedMps, 0, 0, overrunM, false),
        true);
  }

  /** The sweeps that should wait for a vehicle, beside those under way. */
  List<Task> pending(Watch watch, List<Task> underWay, boolean oneBegan, double nowS) {
    int wanted =
        1
            + (int)
                Arrays.stream(REINFORCE_AFTER_S)
                    .filter(afterS -> nowS - watch.lostSinceS > afterS)
                    .count();
    int missing =
        (int) (wanted - underWay.stream().filter(task -> task.untilS() > nowS + OVERLAP_S).count());
    if (missing <= 0) {
      watch.sweeps = List.of();
    } else if (oneBegan
        || nowS > watch.sweptS + (missing > watch.sweeps.size() ? 1 : REDRAW_EVERY_S)) {
      watch.sweptS = nowS;
      // The first paths carry on from the sweeps that are under way.
      double lastsS = Math.min(sweepS, FIRST_SWEEP_S + nowS - watch.lostSinceS);
      List<Polyline> paths =
          tracks.searchPaths(watch.id(), nowS, nowS + lastsS, rangeM, speedMps * lastsS, wanted);
      watch.sweeps =
          paths.stream()
              .skip(Math.max(0, paths.size() - missing))
              .map(path -> sweep(watch, path, nowS))
              .toList();
    }
    return watch.sweeps;
  }

  private Task sweep(Watch watch, Polyline path, double nowS) {
    Trajectory track =
        new Trajectory(
            IntStream.range(0, path.points().size())
                .mapToDouble(i -> path.offsetM(i) / speedMps)
                .toArray(),
            path.points());
    double never = Double.POSITIVE_INFINITY;
    boolean urgent = nowS < watch.lostSinceS + FIRST_SWEEP_S;
    double limitS = urgent ? nowS + FIRST_SWEEP_S : never;
    return new Task(
        watch.id(),
        Purpose.SEARCH,
        Window.of(nowS, nowS, limitS, never).limitedTo(limitS),
        Math.max(margins.lookS(), track.endS()),
        nowS,
        new Whereabouts(track, speedMps, 0, 0, overrunM, true),
        !urgent);
  }
}
