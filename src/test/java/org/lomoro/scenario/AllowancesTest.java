package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.mission.Airspace;

/** Every margin follows the stated allowances. */
class AllowancesTest {
  private static Scenario field(String keys) {
    return ScenarioReader.parse(
        Samples.edited("field-small", "  ceiling_m: 30", "  " + keys.replace("; ", "\n  ")),
        Samples.FOLDER);
  }

  @ParameterizedTest
  @CsvSource({"0.5", "1.25", "3", "6"})
  void padsGatesAndFencesLeaveRoomForTheHorizontalOne(double allowanceM) {
    Scenario scenario =
        field(
            "horizontal_allowance_m: "
                + allowanceM
                + "; keep_in: [[-99, -99], [99, -99], [99, 99], [-99, 99]]");
    Airspace airspace = new Airspace(scenario);
    double apartM = 3 + 2 * allowanceM;

    assertThat(airspace.problems()).isEmpty();
    assertThat(airspace.nearestLegal(new Vec2(200, 0)).x())
        .isCloseTo(99 - 1.75 - allowanceM, within(0.01));
    for (Site site : List.of(scenario.depot(), scenario.withStationPads(6).stations().get(0))) {
      assertThat(site.pads().get(0).position().distanceTo(site.pads().get(1).position()))
          .isCloseTo(apartM, within(1e-9));
    }
    for (Pad pad : scenario.depot().pads()) {
      assertThat(airspace.gate(pad).distanceTo(pad.position())).isCloseTo(apartM + 1, within(0.3));
      assertThat(scenario.depot().radiusM())
          .isGreaterThan(pad.position().distanceTo(scenario.depot().position()) + allowanceM);
    }
  }

  @Test
  void layersAndTheCeilingLeaveRoomForTheVerticalOne() {
    Scenario scenario = field("ceiling_m: 34; vertical_allowance_m: 2.5");
    Airspace airspace = new Airspace(scenario);

    assertThat(airspace.layers()).isEqualTo(3);
    assertThat(airspace.altitudeM(scenario.vehicles().get(0), 2)).isEqualTo(24);
    assertThat(new Airspace(field("ceiling_m: 34.5; vertical_allowance_m: 2.5")).layers())
        .isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          horizontal_allowance_m: 0              | horizontal_allowance_m
          vertical_allowance_m: 99               | vertical_allowance_m
          gust_mps: -1                           | gust_mps
          horizontal_allowance_m: 30             | with horizontal_allowance_m 30 for each vehicle
          ceiling_m: 10; vertical_allowance_m: 10 | Raise the ceiling, or lower the allowance
          """)
  void refusesWhatCannotBeFlown(String keys, String message) {
    assertThatThrownBy(() -> field(keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
