package org.lomoro.bench;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Audit;
import org.lomoro.record.Frame;
import org.lomoro.record.Miss;
import org.lomoro.record.Rule;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.sim.Simulation;

/** One run that ends at its first miss, and in which a vehicle may be made to crash. */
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

  Trial(Scenario scenario, boolean crash) {
    this.scenario = scenario;
    crashDue = crash;
    audit = new Audit(scenario);
    simulation = new Simulation(scenario, RunObserver.all(audit, this));
  }

  /** Runs it, and gives the first breach that counts. */
  Optional<Miss> firstMiss() {
    long judged = 0;
    while (!simulation.finished()) {
      simulation.step();
      if (audit.violations().total() > judged) {
        judged = audit.violations().total();
        if (unexcused().isPresent()) {
          break;
        }
      }
    }
    return unexcused();
  }

  /** Crashes the first vehicle that is in a look when the time has come. */
  @Override
  public void frame(Frame frame) {
    for (Frame.VehicleTruth vehicle : frame.vehicles()) {
      if (crashDue
          && frame.timeS() >= CRASH_AFTER * scenario.durationS()
          && vehicle.state() == VehicleState.MONITOR) {
        crashDue = false;
        crashS = frame.timeS();
        simulation.inject(
            new Fault(
                crashS, Fault.Kind.CRASH, vehicle.id(), Double.POSITIVE_INFINITY, 0, Vec2.ZERO));
      }
    }
  }

  private Optional<Miss> unexcused() {
    double untilS = crashS + EXCUSED_HORIZONS * scenario.planner().triggerHorizonS();
    return audit.summary().misses().stream()
        .filter(
            miss ->
                miss.rule() != Rule.REVISIT && miss.rule() != Rule.JUNCTION
                    || miss.timeS() < crashS - scenario.monitorS()
                    || miss.timeS() > untilS)
        .findFirst();
  }
}
