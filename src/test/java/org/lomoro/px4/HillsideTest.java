package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec3;
import org.lomoro.input.InputException;
import org.lomoro.px4.standin.StandIn;
import org.lomoro.px4.standin.StandInFleet;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.Hills;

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

        assertThat(hand.flyTo(scenario, high, standIn::position).mostOffLayerM())
            .as("off its layer")
            .isLessThan(1);
        assertThat(standIn.position().distanceTo(high.point())).isLessThan(0.5);
        assertThat(hand.status.position().z()).isEqualTo(high.z());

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
  void px4sOwnPhysicsTakesOnlyTerrainThatIsLevelWhereItMatters() {
    Px4Sitl.requireLevelPads(Meadow.ridge());
    Scenario gorge = Hills.shaped(scenario, at -> at.y() > 30 ? 290 : 300);
    assertThatThrownBy(() -> Px4Sitl.requireLevelPads(gorge)).hasMessageContaining("hollows");
    assertThatThrownBy(() -> Px4Sitl.requireLevelPads(scenario))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("pads at different heights", "--sim gazebo");
  }

  private Hand connect(StandInFleet fleet) {
    return new Hand(scenario, ID, Hand.simulated(links.autopilot(ID)), fleet);
  }
}
