package org.lomoro.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.roads.Maps.line;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;

class StretchesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'tunnel': 'yes'                   | TUNNEL
      'tunnel': 'T', 'bridge': 'F'      | TUNNEL
      'tunnel': 'building_passage'      | COVERED
      'covered': 'yes'                  | COVERED
      'covered': 'yes', 'bridge': 'yes' | COVERED
      'bridge': 'viaduct', 'tunnel': 0  | BRIDGE
      'tunnel': 'no', 'layer': -1       |
      """)
  void aStretchIsFoundFromEitherDirection(String tags, Stretch.Kind kind) {
    RoadNetwork network =
        Maps.whole(
            Maps.read(
                folder,
                line("0,0 10,0", "") + line("40,0 25,0 10,0", tags) + line("40,0 100,0", "")));
    assertThat(network.lanes()).hasSize(2);
    for (int x = 1; x < 100; x += 2) {
      for (LanePosition place : network.near(new Vec2(x, 0), 1)) {
        assertThat(network.stretchAt(place).map(Stretch::kind).orElse(null))
            .as("x %d", x)
            .isEqualTo(x > 10 && x < 40 ? kind : null);
      }
    }
  }

  @Test
  void aTunnelOutlastsCuttingAndJoiningAndIsToldFromTheStreetAboveIt() {
    String text =
        line("-90,0 -30,0", "")
            + line("-30,0.4 90,0.4", "'tunnel': 'yes'")
            + line("-30,0 -20,3 -10,0.6 90,0.6", "")
            + line("0,-40 0,40", "")
            + line("20,-0.5 20,-40 0,-40", "");
    MapOptions options =
        new MapOptions(Optional.of(Box.about(Vec2.ZERO, new Vec2(50, 50))), false, List.of(), true);
    RoadNetwork network = Maps.read(folder, text).network(Maps.EQUATOR, options);
    assertThat(network.stretches())
        .singleElement()
        .satisfies(tunnel -> assertThat(tunnel.lengthM()).isCloseTo(80, within(0.1)))
        .satisfies(
            tunnel ->
                assertThat(network.roads().get(tunnel.road()).shape().lengthM())
                    .isCloseTo(80, within(0.1)));
  }

  @Test
  void bridgesThatForkAtTheirEndStillMeetTheStreetThere() {
    String bridge = "'highway': 'road', 'bridge': 'yes'";
    RoadNetwork network =
        Maps.whole(
            Maps.read(
                folder,
                line("-50,0 0,0 50,0", "'highway': 'road'")
                    + line("0,0 -9,50", bridge)
                    + line("0,0 9,50", bridge)));
    assertThat(network.junctions()).isEqualTo(1);
    assertThat(network.stretches()).hasSize(2);
  }

  @Test
  void everyStretchOfARandomGridIsFoundAndNoOther() {
    for (int seed = 0; seed < 30; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      StringBuilder text = new StringBuilder();
      Map<Vec2, Boolean> tunnels = new HashMap<>();
      for (int i = 0; i < 18; i++) {
        Vec2 from = new Vec2(i / 2 % 3, i / 6).times(40);
        Vec2 to = from.plus(i % 2 == 0 ? new Vec2(40, 0) : new Vec2(0, 40));
        boolean tunnel = random.nextInt(3) == 0;
        tunnels.put(from.lerp(to, 0.5), tunnel);
        text.append(
            line(to.x() + "," + to.y() + " " + from.x() + "," + from.y(), "'tunnel': " + tunnel));
      }
      Box area = new Box(new Vec2(-1, -1), new Vec2(random.nextDouble(101, 130), 130));
      RoadNetwork network =
          Maps.read(folder, text.toString()).network(Maps.EQUATOR, MapOptions.WHOLE.within(area));
      for (Map.Entry<Vec2, Boolean> piece : tunnels.entrySet()) {
        assertThat(network.near(piece.getKey(), 0.1))
            .as("seed %d", seed)
            .allMatch(place -> network.stretchAt(place).isPresent() == piece.getValue());
      }
      assertThat(network.lengthM()).isGreaterThan(500);
    }
  }
}
