package org.lomoro.bench;

import java.util.List;
import java.util.function.Predicate;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Audit;
import org.lomoro.record.Frame;
import org.lomoro.record.Miss;
import org.lomoro.record.Rule;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.WatchRule;
import org.lomoro.sim.Simulation;

/**
 * One run of a fleet, in which a vehicle may be made to crash. It ends as soon as it has failed.
 */
final class Trial implements RunObserver {
  /** The crash comes once this share of the run has passed. */
  private static final double CRASH_AFTER = 0.25;

  /** No fleet can make the look that a crash breaks; misses are excused for this many T_h. */
  static final int EXCUSED_HORIZONS = 2;

  private final Scenario scenario;
  private final Audit audit;
  private final Simulation simulation;
  private boolean crashDue;
  private double crashS = Double.POSITIVE_INFINITY;

  /**
   * A run so far.
   *
   * @param misses those that are not excused
   */
  record Standing(Summary summary, List<Miss> misses) {}

  Trial(Scenario scenario, boolean crash) {
    this.scenario = scenario;
    crashDue = crash;
    audit = new Audit(scenario);
    simulation = new Simulation(scenario, RunObserver.all(audit, this));
  }

  /** Runs to the end, or to a breach after which {@code hasFailed} holds. */
  Standing run(Predicate<Standing> hasFailed) {
    long judged = 0;
    while (!simulation.finished()) {
      simulation.step();
      if (audit.violations().total() > judged) {
        judged = audit.violations().total();
        if (hasFailed.test(standing())) {
          break;
        }
      }
    }
    simulation.close();
    return standing();
  }

  /** Crashes the first vehicle that is at work when the time has come. */
  @Override
  public void frame(Frame frame) {
    for (Frame.VehicleTruth vehicle : frame.vehicles()) {
      if (crashDue
          && frame.timeS() >= CRASH_AFTER * scenario.durationS()
          && isAtWork(vehicle.state())) {
        crashDue = false;
        crashS = frame.timeS();
        simulation.inject(
            new Fault(
                crashS, Fault.Kind.CRASH, vehicle.id(), Double.POSITIVE_INFINITY, 0, Vec2.ZERO));
      }
    }
  }

  /** A patrol's vehicles look in passing, and may never be in the monitor state. */
  private boolean isAtWork(VehicleState state) {
    return state == VehicleState.MONITOR
        || state == VehicleState.TRAVEL && scenario.unlistedWatch() == WatchRule.PATROL;
  }

  private Standing standing() {
    double untilS = crashS + EXCUSED_HORIZONS * scenario.planner().triggerHorizonS();
    Summary summary = audit.summary();
    return new Standing(
        summary,
        summary.misses().stream()
            .filter(
                miss ->
                    miss.rule() != Rule.REVISIT && miss.rule() != Rule.JUNCTION
                        || miss.timeS() < crashS - scenario.monitorS()
                        || miss.timeS() > untilS)
            .toList());
  }
}
