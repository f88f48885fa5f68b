package org.lomoro.bench;

import java.util.EnumMap;
import java.util.Map;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.record.audit.Headcount;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Model;
import org.lomoro.scenario.Scenario;

/** Counts the active vehicles of one run under the paper's model, in every way at once. */
final class PaperCounts implements RunObserver {
  private final Map<Assumption, Headcount> counts = new EnumMap<>(Assumption.class);
  private final Map<Assumption, Long> steps = new EnumMap<>(Assumption.class);
  private final boolean waitsFree;
  private final double stepShare;

  PaperCounts(Scenario scenario) {
    for (Assumption count : Assumption.of(Assumption.COUNT_ACTING.key())) {
      counts.put(count, new Headcount(Model.PAPER.with(count)));
    }
    waitsFree = scenario.model().has(Assumption.WAITING_FREE);
    stepShare = scenario.traceStepS() / scenario.durationS();
  }

  @Override
  public void plan(Plan plan) {
    counts.values().forEach(count -> count.plan(plan));
  }

  @Override
  public void event(Event event) {
    counts.values().forEach(count -> count.event(event));
  }

  @Override
  public void frame(Frame frame) {
    counts.forEach(
        (kind, count) -> {
          long active = 0;
          for (Frame.VehicleTruth vehicle : frame.vehicles()) {
            active += count.counts(frame.timeS(), vehicle, isBusy(vehicle.state())) ? 1 : 0;
          }
          steps.merge(kind, active, Long::sum);
        });
  }

  /** What {@code mean_active} would be under this count. */
  double mean(Assumption count) {
    return steps.getOrDefault(count, 0L) * stepShare;
  }

  private boolean isBusy(VehicleState state) {
    return state != VehicleState.IDLE
        && state != VehicleState.FAILED
        && !(waitsFree && state == VehicleState.WAIT);
  }
}
