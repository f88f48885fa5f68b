package org.lomoro.planner.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.planner.Fixtures.WEST;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;
import org.lomoro.planner.Fixtures;

/** Each case spoils a sound plan in one way. */
class PlanCheckerTest {
  private static final Vec2 SPOT = new Vec2(4, 25);
  private static final Action OUT = new Action.Travel(0, 5, SPOT, "");
  private static final Action BACK = new Action.Travel(7, 12, WEST.gate(), WEST.pad().id());

  private final PlanChecker checker = new PlanChecker(Fixtures.SCENARIO, Fixtures.AIRSPACE);

  private static Action look(String target, double startS, double endS, Vec2 where) {
    return new Action.Monitor(
        startS,
        endS,
        target,
        Purpose.REVISIT,
        Trajectory.resting(startS, where),
        Trajectory.resting(startS, SPOT));
  }

  private String fault(double battery, Action... actions) {
    return checker
        .fault(Fixtures.onPad(0, WEST, battery), List.of(actions), pad -> true)
        .orElse("none");
  }

  @Test
  void passesASoundPlan() {
    assertThat(fault(2.5, OUT, look("a", 5, 7, SPOT), BACK)).isEqualTo("none");
  }

  @Test
  void refusesTooLittleCharge() {
    assertThat(fault(2.3, OUT, look("a", 5, 7, SPOT), BACK)).contains("below the reserve");
  }

  @Test
  void countsWaitingInTheAir() {
    assertThat(
            fault(
                2.5,
                OUT,
                look("a", 5, 7, SPOT),
                new Action.Travel(9, 14, WEST.gate(), WEST.pad().id())))
        .contains("below the reserve");
  }

  @Test
  void refusesAFlightThatIsTooFast() {
    assertThat(fault(10, new Action.Travel(0, 3.9, SPOT, ""), BACK)).contains("too little time");
  }

  @Test
  void refusesAShortLook() {
    assertThat(fault(10, OUT, look("a", 5, 6.5, SPOT), BACK)).contains("too short");
  }

  @Test
  void refusesALookFromOutOfRange() {
    assertThat(fault(10, OUT, look("a", 5, 7, new Vec2(0.5, 25)), BACK)).contains("sensor range");
  }

  @Test
  void refusesAPlanThatEndsInTheAir() {
    assertThat(fault(10, OUT, look("a", 5, 7, SPOT))).contains("does not end on a pad");
  }

  @Test
  void refusesActionsOutOfOrder() {
    assertThat(fault(10, OUT, look("a", 4, 7, SPOT), BACK)).contains("out of order");
  }

  @Test
  void refusesChargingInTheAir() {
    assertThat(fault(10, OUT, new Action.Charge(5, 7, WEST.pad().id(), 10), BACK))
        .contains("away from its pad");
  }

  @Test
  void refusesAnotherVehiclesPad() {
    assertThat(
            checker
                .fault(Fixtures.onPad(0, WEST, 10), List.of(OUT, BACK), pad -> false)
                .orElseThrow())
        .contains("not its own");
  }

  @Test
  void refusesTooManyTargets() {
    List<Action> actions = new ArrayList<>(List.of(OUT));
    IntStream.range(0, 7).forEach(i -> actions.add(look("t" + i, 5 + 2 * i, 7 + 2 * i, SPOT)));
    actions.add(new Action.Travel(19, 24, WEST.gate(), WEST.pad().id()));
    assertThat(fault(10, actions.toArray(Action[]::new))).contains("max_targets");
  }
}
