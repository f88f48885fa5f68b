package org.lomoro.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.sight.Cover;
import org.lomoro.sight.Streets;
import org.lomoro.terrain.Hills;

class UnseenRoadsTest {
  private static Scenario fenced(Scenario scenario, Box zone) {
    List<Vec2> corners =
        List.of(
            zone.low(),
            new Vec2(zone.high().x(), zone.low().y()),
            zone.high(),
            new Vec2(zone.low().x(), zone.high().y()));
    return scenario.withAirspace(new AirspaceSpec(3, 120, List.of(), List.of(corners)));
  }

  @Test
  void anOpenMapAndANarrowStreetHideNothing() {
    assertThat(UnseenRoads.of(Streets.cross()).stretches()).isEmpty();
    assertThat(UnseenRoads.of(Streets.walled(Streets.cross(), 50, 150, 20)).stretches()).isEmpty();
  }

  @Test
  void eachCauseHasItsOwnLength() {
    Scenario scenario = Streets.tunnelled(Streets.cross(), Streets.line(100, 0, 220, 0));
    scenario = Hills.withBlock(scenario, Streets.box(-5, 100, 5, 130), 10);
    scenario = fenced(scenario, Streets.box(-100, -280, 100, -150));
    UnseenRoads unseen = UnseenRoads.of(scenario);

    double barredM = 130 + 2 * new Airspace(scenario).fenceMarginM();
    assertThat(unseen.lengthsM())
        .containsOnlyKeys(Cover.TUNNEL, Cover.BUILDINGS, Cover.NO_LEGAL_PLACE);
    assertThat(unseen.lengthsM().get(Cover.TUNNEL)).isCloseTo(120, within(1.0));
    assertThat(unseen.lengthsM().get(Cover.BUILDINGS)).isCloseTo(30, within(1.0));
    assertThat(unseen.lengthsM().get(Cover.NO_LEGAL_PLACE)).isCloseTo(barredM - 80, within(2.0));
    assertThat(unseen.share()).isCloseTo(unseen.lengthM() / 1200, within(1e-9));
    assertThat(unseen.stretches().get(0).shape().end().x()).isCloseTo(220, within(1e-6));
  }

  @Test
  void aStreetThatMayNotBeOverflownIsSeenOnlyFromItsEnds() {
    Scenario street = Streets.walled(Streets.cross(), 50, 150, 25);
    Scenario scenario = fenced(street, Streets.box(50, -17, 150, 17));
    Airspace airspace = new Airspace(scenario);
    BlindSpots spots = new BlindSpots(scenario, airspace);

    assertThat(spots.at(new Vec2(100, 0))).contains(Cover.BUILDINGS);
    assertThat(airspace.lookouts().isHidden(new Vec2(100, 0))).isTrue();
    Vec2 place = new Vec2(71, 0);
    assertThat(spots.at(place)).isEmpty();
    assertThat(airspace.nearestLegal(place).y()).isNotCloseTo(0, within(17.0));
    Vec2 vantage = airspace.lookouts().vantage(place);
    assertThat(airspace.isLegal(vantage)).isTrue();
    assertThat(airspace.lookouts().eye(scenario.vehicles().get(0), 0).sees(vantage, place))
        .isTrue();
  }
}
