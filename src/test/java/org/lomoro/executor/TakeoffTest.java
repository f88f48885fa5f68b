package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.executor.TestFlight.monitor;
import static org.lomoro.executor.TestFlight.travel;
import static org.lomoro.mission.VehicleState.CHARGE;
import static org.lomoro.mission.VehicleState.IDLE;
import static org.lomoro.mission.VehicleState.MONITOR;
import static org.lomoro.mission.VehicleState.QUEUE;
import static org.lomoro.mission.VehicleState.TRAVEL;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.mission.Action;
import org.lomoro.mission.Health;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Telemetry;

class TakeoffTest {
  private static final Vec2 PLACE = new Vec2(25, 35);

  private final TestFlight flat = new TestFlight(Ranges.flat());

  @Test
  void waitsOnThePadUntilTheStartAndHoldsItsLayerMeanwhile() {
    flat.send(0, travel(5, 12, PLACE), flat.land(12, "west_1"));
    flat.step();
    assertThat(flat.report())
        .extracting(Telemetry::state, Telemetry::pad, Telemetry::landingPad, Telemetry::layer)
        .containsExactly(IDLE, "depot_1", "west_1", 0);

    assertThat(flat.runUntil(TRAVEL)).isCloseTo(5, within(1e-6));
    assertThat(flat.report().pad()).isEmpty();
  }

  @Test
  void needsARecentHeartbeat() {
    flat.step();
    flat.linked = false;
    flat.send(0, travel(5, 12, PLACE), flat.land(12, "west_1"));
    flat.run(8);
    assertThat(flat.states()).containsExactly(IDLE);
    assertThat(flat.report().reason()).contains("heartbeat");

    flat.executor.onHeartbeat(new Heartbeat(1, -60), flat.nowS());
    flat.step();
    assertThat(flat.states()).containsExactly(IDLE);

    flat.linked = true;
    flat.step();
    assertThat(flat.executor.state()).isEqualTo(TRAVEL);
  }

  @Test
  void dropsATakeoffThatIsLongOverdueAndReleasesItsLayerAndPad() {
    flat.linked = false;
    flat.send(0, travel(1, 40, PLACE), flat.land(40, "west_1"));
    flat.run(12);
    flat.linked = true;
    flat.run(5);

    assertThat(flat.states()).containsExactly(IDLE);
    assertThat(flat.report())
        .extracting(Telemetry::action, Telemetry::landingPad, Telemetry::layer)
        .containsExactly(2, "", Plan.NO_LAYER);
  }

  @ParameterizedTest
  @CsvSource({"5.0, false", "7.5, true"})
  void needsTheChargeForTheWholeSortie(double level, boolean flies) {
    flat.quadrotor.battery().setLevel(level);
    flat.send(
        0, travel(0, 7.1, PLACE), monitor(10, 30, "t", PLACE, Vec2.ZERO), flat.land(30, "depot_1"));
    flat.run(30);

    assertThat(flat.states().contains(MONITOR)).isEqualTo(flies);
    assertThat(flat.reports).allMatch(report -> report.health() == Health.READY);
  }

  @Test
  void neverLeavesWithNoLandingOrNoLayer() {
    flat.send(0, travel(0, 8, PLACE));
    flat.run(1);
    flat.send(Plan.NO_LAYER, travel(1, 9, PLACE), flat.land(9, "west_1"));
    flat.run(1);

    assertThat(flat.states()).containsExactly(IDLE);
    assertThat(flat.report().plan()).isEqualTo(new PlanId(1, 2));
  }

  @Test
  void isDoneAtOnceWithALandingOnItsOwnPad() {
    flat.send(0, flat.land(0, "depot_1"));
    flat.step();

    assertThat(flat.report())
        .extracting(Telemetry::state, Telemetry::action, Telemetry::layer)
        .containsExactly(IDLE, 1, Plan.NO_LAYER);
  }

  @Test
  void queuesWhileToldToChargeOnAPadThatCannot() {
    flat.send(Plan.NO_LAYER, new Action.Charge(0, 1e6, "depot_1", 10));
    flat.run(1);
    flat.send(Plan.NO_LAYER);
    flat.run(1);

    assertThat(flat.states()).containsExactly(QUEUE, IDLE);
  }

  @Test
  void fliesASecondSortieAfterCharging() {
    Vec2 west = flat.pad("west_1").position();
    flat.send(
        0,
        new Action.Travel(0, 10.5, west, "west_1"),
        new Action.Charge(10.5, 15, "west_1", 8.8),
        flat.land(15, "depot_1"));
    flat.run(12);
    assertThat(flat.report().landingPad()).isEqualTo("depot_1");
    flat.run(20);

    assertThat(flat.states()).containsExactly(TRAVEL, CHARGE, TRAVEL, IDLE);
    assertThat(flat.report().pad()).isEqualTo("depot_1");
  }

  @Test
  void ignoresOldDuplicateForeignAndNonsensicalPlans() {
    Action go = flat.land(0, "west_1");
    PlanId taken = new PlanId(1, 5);
    PlanId later = new PlanId(1, 6);
    flat.step();
    flat.executor.onPlan(new Plan("uav_1", taken, 0, Plan.NO_LAYER, -1, List.of()), 0);
    List.of(
            new Plan("uav_1", new PlanId(1, 4), 0, 0, -1, List.of(go)),
            new Plan("uav_1", taken, 0, 0, -1, List.of(go)),
            new Plan("uav_2", later, 0, 0, -1, List.of(go)),
            new Plan("uav_1", later, 1e4, 0, -1, List.of(go)),
            new Plan("uav_1", later, 0, 0, Double.NaN, List.of(go)),
            new Plan("uav_1", later, 0, 7, -1, List.of(go)),
            new Plan("uav_1", later, 0, 0, -1, List.of(new Action.Travel(0, 9, PLACE, "moon"))),
            new Plan("uav_1", later, 0, 0, -1, List.of(travel(0, Double.NaN, PLACE), go)),
            new Plan("uav_1", later, 0, 0, -1, List.of(travel(0, -1, PLACE), go)),
            new Plan("uav_1", later, 0, 0, -1, List.of(travel(0, 9, new Vec2(Double.NaN, 0)), go)),
            new Plan(
                "uav_1",
                later,
                0,
                0,
                -1,
                List.of(monitor(0, 2, "t", new Vec2(1e12, 0), Vec2.ZERO), go)))
        .forEach(
            plan -> {
              flat.executor.onPlan(plan, flat.nowS());
              flat.run(1.1);
              assertThat(flat.report().plan()).as("after %s", plan).isEqualTo(taken);
            });
    assertThat(flat.states()).containsExactly(IDLE);
  }

  @Test
  void ignoresAPlanThatOutlivedItsCoordinator() {
    flat.linked = false;
    flat.executor.onHeartbeat(new Heartbeat(2, 0), 0);
    flat.send(0, flat.land(0, "west_1"));
    flat.step();

    assertThat(flat.report().plan()).isEqualTo(PlanId.NONE);
  }

  @Test
  void reportsOnceASecondOnTheGroundAndFiveTimesInTheAir() {
    flat.run(10);
    assertThat(flat.reports).hasSize(10);

    flat.send(0, flat.land(10, "west_1"));
    flat.run(10);
    assertThat(flat.reports).hasSize(60);
  }

  @Test
  void acknowledgesAPlanAtOnceAndAgainIfItIsResent() {
    flat.run(0.3);
    Plan plan = flat.send(Plan.NO_LAYER);
    flat.run(0.3);
    flat.executor.onPlan(plan, flat.nowS());
    flat.run(0.3);

    assertThat(flat.reports)
        .extracting(Telemetry::plan)
        .containsExactly(PlanId.NONE, plan.id(), plan.id());
  }

  @Test
  void refusesAVehicleThatIsNotInTheScenario() {
    assertThatThrownBy(() -> new Executor(flat.scenario, flat.airspace, "uav_9", flat.quadrotor))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("uav_9");
  }
}
