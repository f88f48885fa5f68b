package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Measurement;
import org.lomoro.scenario.FixedCamera;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.sight.Streets;
import org.lomoro.terrain.Hills;
import org.lomoro.terrain.Landscape;

class HiddenTargetsTest {
  private static final Vec2 PLACE = new Vec2(-60, 0);

  private static World world(Landscape land, FixedCamera... cameras) {
    Worlds worlds = new Worlds();
    worlds.targets = List.of(Worlds.steady("t", 1, PLACE));
    worlds.sensing =
        new SensingSpec(10, 0, 0, 0, SensingSpec.Labelling.STABLE, 0, List.of(cameras), false);
    World world = new World(worlds.scenario().withLandscape(land));
    world.advanceTo(0);
    return world;
  }

  private static Landscape wall(double heightM) {
    return Hills.withBlock(Landscape.LEVEL, Streets.box(-70, 1, -50, 3), heightM);
  }

  @Test
  void aVehicleDetectsNothingBehindABuildingOrInATunnel() {
    var vehicles = List.of(Worlds.hovering("a", -60, 8), Worlds.hovering("b", -60, -8));
    assertThat(world(wall(20)).sense(vehicles)).extracting(Detection::vehicle).containsExactly("b");
    Landscape tunnel = Landscape.LEVEL.withTunnels(List.of(Streets.line(-90, 0, -30, 0)));
    assertThat(world(tunnel).sense(vehicles)).isEmpty();
  }

  @Test
  void aFixedCameraLooksFromItsPoleOnTheGroundOrOnARoof() {
    FixedCamera[] cameras = {
      new FixedCamera("behind", new Vec2(-60, 9), 20, 0),
      new FixedCamera("roof", new Vec2(-60, 1.2), 20, 0),
      new FixedCamera("before", new Vec2(-60, -9), 20, 0)
    };
    assertThat(world(wall(6), cameras).senseFromGround())
        .extracting(Measurement::source)
        .containsExactlyInAnyOrder("roof", "before");
  }
}
