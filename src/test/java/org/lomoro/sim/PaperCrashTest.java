package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.mission.Action;
import org.lomoro.mission.Plan;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Model;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;

/** Holds the bundled {@code paper-crash} to its description. */
class PaperCrashTest implements RunObserver {
  private static final double HANDOVER_S = 0.5;

  private final Map<String, VehicleState> states = new HashMap<>();
  private final Map<String, Plan> plans = new HashMap<>();

  @Override
  public void frame(Frame frame) {
    frame.vehicles().forEach(vehicle -> states.put(vehicle.id(), vehicle.state()));
  }

  @Override
  public void plan(Plan plan) {
    plans.put(plan.vehicle(), plan);
  }

  private static List<String> targetsAfter(double timeS, Plan plan) {
    return plan.actions().stream()
        .filter(action -> action instanceof Action.Monitor && action.startS() > timeS)
        .map(action -> ((Action.Monitor) action).target())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"refined,false", "paper,false", "paper,true"})
  void itsVehicleCrashesInFlightAndOthersTakeOverItsNextLook(String planner, boolean paperModel) {
    Scenario bundled = Scenarios.load("paper-crash").withPlanner(planner);
    Fault crash = bundled.faults().get(0);
    Simulation simulation =
        new Simulation(paperModel ? Model.PAPER.applyTo(bundled) : bundled, this);

    while (simulation.timeS() < crash.atS() - 1.5 * bundled.traceStepS()) {
      simulation.step();
    }
    assertThat(states.get(crash.subject())).matches(VehicleState::cruising);
    List<String> owed = targetsAfter(crash.atS(), plans.get(crash.subject()));
    assertThat(owed).isNotEmpty();

    while (simulation.timeS() < crash.atS() + HANDOVER_S) {
      simulation.step();
    }
    assertThat(states.get(crash.subject())).isEqualTo(VehicleState.FAILED);
    plans.remove(crash.subject());
    assertThat(plans.values().stream().flatMap(plan -> targetsAfter(crash.atS(), plan).stream()))
        .contains(owed.get(0));
  }
}
