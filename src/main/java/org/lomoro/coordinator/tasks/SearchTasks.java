package org.lomoro.coordinator.tasks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lomoro.coordinator.targets.WatchedTarget;
import org.lomoro.geo.Polyline;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.RoadSweep;
import org.lomoro.mission.Trajectory;
import org.lomoro.planner.Actions;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Task;
import org.lomoro.planner.Visit;
import org.lomoro.planner.Whereabouts;
import org.lomoro.planner.Window;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.tracking.Tracks;

/** The sweeps that one lost target needs, over the roads that it can have reached. */
final class SearchTasks {
  /** Of the slowest vehicle's top speed, so that every one can follow a sweep's bends. */
  private static final double SPEED_SHARE = 0.6;

  /** The roads worth sweeping change, so a sweep is short, and several fit in any flight. */
  private static final double LONGEST_SWEEP_S = 25;

  private static final double LEAST_SWEEPS_PER_FLIGHT = 5;

  /** A target just lost is near, so the first sweep is short and starts within its length. */
  private static final double FIRST_SWEEP_S = 10;

  /** Waiting sweeps are drawn again after this long, or sooner if some are lacking. */
  private static final double REDRAW_EVERY_S = 6;

  private static final double RETRY_EVERY_S = 1;

  /** The next sweep is planned this long before the last one ends. */
  private static final double OVERLAP_S = 4;

  /** A vehicle that monitors the target so near to its sweep's start has begun it. */
  private static final double BEGUN_WITHIN_S = 1;

  /** One more vehicle joins after each of these times, in case the first is blind or too slow. */
  private static final double[] REINFORCE_AFTER_S = {20, 60, 150};

  private final Tracks tracks;
  private final Margins margins;
  private final Pattern pattern;

  /** The sweeps that wait for a vehicle, and when they were drawn. */
  private List<Task> sweeps = List.of();

  private double drawnS = Double.NEGATIVE_INFINITY;

  /**
   * A sweep that any vehicle of the fleet can fly.
   *
   * @param overrunM it ends at speed, and this much further flight pays for stopping and coming
   *     back
   */
  record Pattern(double speedMps, double rangeM, double longestS, double overrunM) {
    static Pattern of(Scenario scenario) {
      List<VehicleSpec> fleet = scenario.vehicles();
      double speedMps =
          Math.min(
              SPEED_SHARE * least(fleet, VehicleSpec::maxSpeedMps),
              RoadSweep.slopeLimitMps(scenario));
      return new Pattern(
          speedMps,
          scenario.shortestSightM(),
          Math.min(LONGEST_SWEEP_S, least(fleet, Margins::enduranceS) / LEAST_SWEEPS_PER_FLIGHT),
          fleet.stream()
              .mapToDouble(
                  spec -> (spec.maxSpeedMps() + speedMps / 2) * speedMps / spec.maxAccelMps2())
              .max()
              .orElseThrow());
    }

    private static double least(List<VehicleSpec> fleet, ToDoubleFunction<VehicleSpec> figure) {
      return fleet.stream().mapToDouble(figure).min().orElseThrow();
    }

    Whereabouts along(Trajectory track, boolean floating) {
      return new Whereabouts(track, speedMps, 0, 0, overrunM, floating);
    }
  }

  SearchTasks(Tracks tracks, Margins margins, Pattern pattern) {
    this.tracks = tracks;
    this.margins = margins;
    this.pattern = pattern;
  }

  /** The rest of each sweep under way, and then those that should wait for a vehicle. */
  Needs needs(WatchedTarget target, Commitments commitments, TaskIds ids, double nowS) {
    List<Needs.Ongoing> ongoing = new ArrayList<>();
    List<Task> tasks = new ArrayList<>();
    boolean oneBegan = false;
    for (Commitments.Booking booking : commitments.bookings()) {
      Visit visit = booking.visit();
      boolean floating = booking.task().where().floating();
      boolean begun = !floating || booking.isWatching() && visit.startS() <= nowS + BEGUN_WITHIN_S;
      if (booking.task().purpose() == Purpose.SEARCH && begun && visit.endS() > nowS) {
        oneBegan |= floating;
        tasks.add(floating ? rest(visit).named(booking.task().id().name()) : booking.task());
        ongoing.add(new Needs.Ongoing(booking.vehicle().id(), nowS, List.of()));
      }
    }
    long lasting = tasks.stream().filter(task -> task.untilS() > nowS + OVERLAP_S).count();
    List<Task> waiting = waiting(target, (int) lasting, oneBegan, nowS);
    return new Needs(
        target.id(), List.copyOf(ongoing), ids.nameSweeps(tasks, waiting, commitments));
  }

  /** A sweep that has just begun, fixed to its time. */
  private Task rest(Visit visit) {
    Task task = visit.task();
    Whereabouts where = pattern.along(Actions.delayed(task.where().track(), visit.startS()), false);
    Window window = Window.past(visit.startS() - OVERLAP_S);
    double endS = visit.endS();
    return new Task(task.target(), Purpose.SEARCH, window, margins.lookS(), endS, where, true);
  }

  private List<Task> waiting(WatchedTarget target, int underWay, boolean oneBegan, double nowS) {
    double lostS = target.lostSinceS();
    int wanted =
        1 + (int) Arrays.stream(REINFORCE_AFTER_S).filter(afterS -> nowS - lostS > afterS).count();
    int missing = wanted - underWay;
    if (missing <= 0) {
      sweeps = List.of();
    } else if (oneBegan
        || drawnS < lostS
        || nowS > drawnS + (missing > sweeps.size() ? RETRY_EVERY_S : REDRAW_EVERY_S)) {
      drawnS = nowS;
      // The first paths carry on from the sweeps that are under way.
      double lastsS = Math.min(pattern.longestS, FIRST_SWEEP_S + nowS - lostS);
      List<Polyline> paths =
          tracks.searchPaths(
              target.id(), nowS, nowS + lastsS, pattern.rangeM, pattern.speedMps * lastsS, wanted);
      sweeps =
          paths.stream()
              .skip(Math.max(0, paths.size() - missing))
              .map(path -> sweep(target, path, nowS))
              .toList();
    }
    return sweeps;
  }

  private Task sweep(WatchedTarget target, Polyline path, double nowS) {
    double[] timesS =
        IntStream.range(0, path.points().size())
            .mapToDouble(i -> path.offsetM(i) / pattern.speedMps)
            .toArray();
    Trajectory track = new Trajectory(timesS, path.points());
    double never = Double.POSITIVE_INFINITY;
    boolean urgent = nowS < target.lostSinceS() + FIRST_SWEEP_S;
    double limitS = urgent ? nowS + FIRST_SWEEP_S : never;
    Window window = Window.of(nowS, nowS, limitS, never).limitedTo(limitS);
    double lastsS = Math.max(margins.lookS(), track.endS());
    Whereabouts where = pattern.along(track, true);
    return new Task(target.id(), Purpose.SEARCH, window, lastsS, nowS, where, !urgent);
  }
}
