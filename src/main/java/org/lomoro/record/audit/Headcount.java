package org.lomoro.record.audit;

import java.util.HashMap;
import java.util.Map;
import org.lomoro.input.Internal;
import org.lomoro.mission.Action;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.log.TrueStates;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Model;

/**
 * Says which vehicles count as active. Our rules go by what a vehicle does, and the paper by
 * whether its plan holds a look.
 */
@Internal
public final class Headcount {
  /** Looks that end within this of a moment are over by then. */
  private static final double SAME_TIME_S = 1e-6;

  private final boolean byState;
  private final boolean untilReplan;
  private final Map<String, Double> lastLookEndS = new HashMap<>();
  private double replannedS;

  public Headcount(Model model) {
    byState = model.has(Assumption.COUNT_BUSY);
    untilReplan = model.has(Assumption.COUNT_EMPLOYED);
  }

  public void plan(Plan plan) {
    lastLookEndS.put(
        plan.vehicle(),
        plan.actions().stream()
            .filter(Action.Monitor.class::isInstance)
            .mapToDouble(Action::endS)
            .max()
            .orElse(0));
  }

  public void event(Event event) {
    if (event.kind() == Event.Kind.REPLAN) {
      replannedS = event.timeS();
    }
  }

  public boolean counts(double nowS, TrueStates.OfVehicle truth, VehicleAudit vehicle) {
    if (byState) {
      return vehicle.isActive(truth.state());
    }
    return truth.state() != VehicleState.FAILED
        && lastLookEndS.getOrDefault(truth.id(), 0.0)
            > (untilReplan ? replannedS : nowS) + SAME_TIME_S;
  }
}
