package org.lomoro.gazebo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.px4.Meadow;
import org.lomoro.px4.Px4Sitl;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

class StationActorTest {
  private final Scenario scenario = Meadow.driving();
  private final Site station = scenario.stations().get(0);

  @Test
  void aMovingStationDrivesItsTimetableRoundAndRound() throws Exception {
    ParsedWorld world = new ParsedWorld(WorldFile.of(scenario));
    List<String> times = world.texts("//actor[@name='station_charger']//waypoint/time");
    List<String> poses = world.texts("//actor//waypoint/pose");

    assertThat(world.texts("//actor/script/loop")).containsExactly("true");
    assertThat(world.nodes("//actor/link/visual")).hasSize(2);
    assertThat(Double.parseDouble(times.get(times.size() - 1)))
        .isCloseTo(station.route().orElseThrow().periodS(), within(1e-3));
    for (int i = 0; i < times.size(); i++) {
      String[] pose = poses.get(i).split(" ");
      Vec2 at = new Vec2(Double.parseDouble(pose[0]), Double.parseDouble(pose[1]));
      assertThat(at.distanceTo(station.placeAt(Double.parseDouble(times.get(i))))).isLessThan(0.02);
    }
    assertThat(station.standingPads())
        .hasSize(4)
        .extracting(pad -> pad.position().plus(new Vec2(1, 0)))
        .allMatch(world.paint("stations"));
  }

  @Test
  void px4IsRefusedAStationThatItWouldHaveToRide() {
    Px4Sitl.requireFixedStations(Meadow.swapping());
    assertThatThrownBy(() -> Px4Sitl.requireFixedStations(scenario))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("Station charger has a route", "--sim standin");
  }
}
