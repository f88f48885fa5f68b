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

  private final Model model;
  private final Map<String, Double> lastLookEndS = new HashMap<>();
  private double replannedS;

  public Headcount(Model model) {
    this.model = model;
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

  /**
   * Whether a vehicle counts in a frame.
   *
   * @param busy whether it flies or charges, and so counts under our rules
   */
  public boolean counts(double nowS, TrueStates.OfVehicle truth, boolean busy) {
    if (model.has(Assumption.COUNT_BUSY)) {
      return busy;
    }
    boolean eligible =
        model.has(Assumption.COUNT_ACTING) ? busy : truth.state() != VehicleState.FAILED;
    double sinceS = model.has(Assumption.COUNT_EMPLOYED) ? replannedS : nowS;
    return eligible && lastLookEndS.getOrDefault(truth.id(), 0.0) > sinceS + SAME_TIME_S;
  }
}
