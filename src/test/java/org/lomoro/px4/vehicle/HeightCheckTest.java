package org.lomoro.px4.vehicle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec3;
import org.lomoro.px4.Meadow;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;

class HeightCheckTest {
  private final Scenario scenario = Meadow.hillside();
  private final double seaM = scenario.landscape().originAboveSeaM().orElseThrow();
  private final Pad low = scenario.vehicles().get(0).home();
  private final Pad high = scenario.stations().get(0).pads().get(0);
  private final HeightCheck check = new HeightCheck(scenario);

  @Test
  void refusesAnAltitudeFarFromTheTerrainsOnlyWhereThereIsTerrain() {
    assertThat(check.objection(seaM + 24)).isEmpty();
    assertThat(check.objection(Double.NaN)).isEmpty();
    assertThat(check.objection(seaM - 30).orElseThrow()).contains("30 m lower", "ellipsoid");
    assertThat(new HeightCheck(Meadow.fenced(1)).objection(3000)).isEmpty();
  }

  @Test
  void refusesOnceAFlightShowsTheTerrainWrongBetweenTwoSites() {
    check.noteLanding(high.position(), high.point().plus(new Vec3(0, 0, 6)));
    assertThat(check.objection(seaM)).as("drift at one site").isEmpty();
    check.noteLanding(low.position(), high.point().plus(new Vec3(1, 0, 2.4)));
    assertThat(check.objection(seaM)).isEmpty();

    check.noteLanding(low.position(), high.point().plus(new Vec3(1, 0, 2.6)));

    assertThat(check.objection(seaM).orElseThrow())
        .contains(low.id(), high.id() + " 2.6 m higher", "vertical_allowance_m");
  }
}
