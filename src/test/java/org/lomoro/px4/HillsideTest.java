package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lomoro.executor.Executor;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec3;
import org.lomoro.input.InputException;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.VehicleState;
import org.lomoro.px4.standin.StandIn;
import org.lomoro.px4.standin.StandInFleet;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** A stand-in on terrain, through the real mavsdk_server. */
@Timeout(300)
class HillsideTest {
  private static final String ID = OnStandIn.ID;

  private final Scenario scenario = Meadow.hillside();
  private final VehicleSpec spec = scenario.vehicles().get(0);
  private final SimulatedLinks links = Meadow.links(scenario);

  @Test
  void fliesToAPadTwelveMetresHigherAndKnowsItsHeightAfterARestart() {
    Pad high = scenario.stations().get(0).pads().get(0);
    assertThat(high.z() - spec.home().z()).isCloseTo(12, within(0.01));
    try (StandInFleet fleet = StandInFleet.start(scenario, links, OnStandIn.SPEED)) {
      StandIn standIn = fleet.standIn(ID);
      standIn.shiftAltitude(48);
      try (Hand hand = connect(fleet)) {
        hand.untilReason("puts the ground 48 m higher than the terrain does");
        assertThat(hand.status.phase()).isEqualTo(Phase.UNREADY);
        standIn.shiftAltitude(-41);
        hand.until(Phase.GROUNDED);

        assertThat(flyTo(high, hand, standIn)).as("off its layer").isLessThan(1);
        assertThat(standIn.position().distanceTo(high.point())).isLessThan(0.5);
        assertThat(hand.status.position().z()).isEqualTo(high.z());

        hand.steering = nowS -> hand.vehicle.fly(hand.goal.apply(nowS), nowS);
        hand.goTo(high.point().plus(new Vec3(0, 0, 4)));
        hand.takeOff();
      }
      try (Hand restarted = connect(fleet)) {
        restarted.until(Phase.TAKEN_OVER);
        restarted.until(
            "it knows its height",
            () -> restarted.status.position().distanceTo(standIn.position()) < 0.3);
        assertThat(standIn.position().z()).isGreaterThan(high.z() + 3);
      }
    }
  }

  @Test
  void px4sOwnPhysicsIsRefusedForTerrain() {
    assertThatThrownBy(() -> Px4Sitl.requireLevelGround(scenario))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--sim gazebo");
  }

  private Hand connect(StandInFleet fleet) {
    return new Hand(scenario, ID, Hand.simulated(links.autopilot(ID)), fleet);
  }

  /** Has an executor fly there, and returns the farthest that it truly was from its layer. */
  private double flyTo(Pad pad, Hand hand, StandIn standIn) {
    Airspace airspace = new Airspace(scenario);
    Executor executor = new Executor(scenario, airspace, ID, hand.vehicle);
    DoubleSummaryStatistics offM = new DoubleSummaryStatistics();
    hand.steering =
        nowS -> {
          executor.onHeartbeat(new Heartbeat(1, nowS), nowS);
          executor.step(nowS);
          Vec3 at = standIn.position();
          if (executor.state() == VehicleState.TRAVEL) {
            offM.accept(Math.abs(at.z() - airspace.layerZ(spec, 0, at.xy())));
          }
        };
    double nowS = hand.nowS();
    Action landing = new Action.Travel(nowS, nowS + 200, pad.position(), pad.id());
    executor.onPlan(new Plan(ID, new PlanId(1, 1), nowS, 0, -1, List.of(landing)), nowS);
    hand.until("it lands", () -> executor.state() == VehicleState.LAND);
    hand.until("it is down", () -> !executor.state().airborne());
    assertThat(offM.getCount()).isPositive();
    return offM.getMax();
  }
}
