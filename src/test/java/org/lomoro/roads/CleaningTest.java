package org.lomoro.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.roads.Maps.names;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.scenario.Scenarios;

class CleaningTest {
  private static final String NODES =
      "nodes: {a: [0, 0], b: [100, 0], b2: [100, 0], c: [100, 100], d: [0, 100], e: [200, 0], f: [300, 0], m: [50, 0]}\n";

  private static RoadNetwork network(String roads, MapOptions options) {
    return DrawnMap.parse(NODES + "roads: " + roads, "map").network(Maps.EQUATOR, options);
  }

  private static RoadNetwork network(String roads) {
    return network(roads, MapOptions.WHOLE);
  }

  @Test
  void aBendIsNoJunction() {
    RoadNetwork network = network("[[a, b], [c, b], [c, d]]");
    assertThat(names(network)).containsExactly("a-d");
    assertThat(network.lengthM()).isEqualTo(300);
    assertThat(network.junctions()).isZero();
    assertThat(network.onward(network.lanes().get(0))).containsExactly(network.lanes().get(1));
  }

  @Test
  void aTargetKeepsGoingRoundARing() {
    RoadNetwork network = network("[[a, b, c, d, a]]");
    assertThat(network.lanes())
        .hasSize(2)
        .allSatisfy(lane -> assertThat(network.onward(lane)).containsExactly(lane));
  }

  @Test
  void roadsThatAreThereTwiceMakeNoJunction() {
    assertThat(names(network("[[a, b, c], [b, a], [a, m, b], [b, c]]"))).containsExactly("a-c");
    assertThat(names(network("[{nodes: [a, b], one_way: true}, {nodes: [b, a], one_way: true}]")))
        .containsExactly("a-b");
  }

  @Test
  void aRoadThatOverlapsAnotherSharesItsJunctions() {
    assertThat(names(network("[[f, a], [m, b, e, f], [b, c]]")))
        .containsExactlyInAnyOrder("a-b", "b-f", "b-c");
  }

  @Test
  void aRoadOfNoLengthJoinsItsEnds() {
    assertThat(names(network("[[a, b, b2, e], [b2, c]]")))
        .containsExactlyInAnyOrder("a-b", "b-e", "b-c");
  }

  @Test
  void aOneWayRoadWithNoWayBackIsLeftOutUnlessOneWayIsIgnored() {
    String roads = "[[a, b, c], {nodes: [b, e, f], one_way: true}]";
    assertThat(names(network(roads))).containsExactly("a-c");
    assertThat(network(roads).notes())
        .containsExactly("Left out 200 m of one-way road with no way back.");
    assertThat(network(roads, new MapOptions(Optional.empty(), true, List.of(), false)).lengthM())
        .isEqualTo(400);
    assertThatThrownBy(() -> network("[{nodes: [a, b], one_way: true}]"))
        .hasMessageContaining("ignore_one_way");
  }

  @Test
  void aDrawnMapKeepsItsSeparateParts() {
    assertThat(names(network("[[a, d], [e, f]]"))).containsExactly("a-d", "e-f");
  }

  @Test
  void roadsAreCutAtTheAreasEdgeWithoutSlivers() {
    String roads = "[[a, b, e], [b, c]]";
    RoadNetwork cut =
        network(roads, MapOptions.WHOLE.within(new Box(new Vec2(20, -50), new Vec2(150, 40))));
    assertThat(cut.lengthM()).isCloseTo(80 + 50 + 40, within(1e-9));
    assertThat(cut.junctions()).isEqualTo(1);
    RoadNetwork close =
        network(roads, MapOptions.WHOLE.within(new Box(new Vec2(20, -50), new Vec2(103, 40))));
    assertThat(close.lengthM()).isCloseTo(80 + 40, within(1e-9));
    assertThat(close.junctions()).isZero();
  }

  @Test
  void crossingsMeetOnlyIfAsked() {
    String roads = "[[a, c], [b, d]]";
    assertThat(network(roads).junctions()).isZero();
    RoadNetwork joined = network(roads, new MapOptions(Optional.empty(), false, List.of(), true));
    assertThat(joined.roads())
        .hasSize(4)
        .allSatisfy(road -> assertThat(road.shape().lengthM()).isCloseTo(70.711, within(0.001)));
    assertThat(joined.junctions()).isEqualTo(1);
  }

  @Test
  void namesAMistypedNode() {
    assertThatThrownBy(() -> network("[[a, b3]]"))
        .hasMessageContaining(
            "map, line 2: roads[0][1] is 'b3', which is not under nodes. Did you mean");
  }

  @Test
  void theManualsExampleLoads() throws IOException {
    String example =
        Files.readString(Path.of("docs/maps.md")).split("```yaml\n")[1].split("```")[0];
    assertThat(names(Maps.whole(DrawnMap.parse(example, "map"))))
        .containsExactly("gate-pond", "gate-pond", "pond>gate");
  }

  @Test
  void noTangleTrapsATarget() {
    int sound = 0;
    for (int seed = 0; seed < 600; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      MapOptions options =
          new MapOptions(
              Optional.of(Box.about(Vec2.ZERO, new Vec2(random.nextInt(20, 70), 50))),
              false,
              List.of(),
              random.nextBoolean());
      try {
        Maps.assertSound(tangle(random).network(Maps.EQUATOR, options), "seed " + seed);
        sound++;
      } catch (InputException nothingLeft) {
        assertThat(nothingLeft).hasMessageMatching(".*(no way back|no road).*");
      }
    }
    assertThat(sound).isGreaterThan(550);
  }

  /** Lines between the points of a coarse grid, some of which miss them by under a metre. */
  private static GeoMap tangle(SplittableRandom random) {
    GeoLines lines = new GeoLines("map");
    for (int i = random.nextInt(3, 16); i > 0; i--) {
      long[] places = new long[random.nextInt(2, 5)];
      Arrays.setAll(
          places, unused -> GeoLine.pack(Maps.EQUATOR.toGeo(new Vec2(near(random), near(random)))));
      Traits traits = new Traits(List.of(), random.nextInt(-1, 2), false, false, Grade.GROUND);
      lines.add(new GeoLine(traits, places, GeoLine.NO_NODES));
    }
    return new GeoMap("map", lines, survey -> {});
  }

  private static double near(SplittableRandom random) {
    return 30 * random.nextInt(-2, 3) + (random.nextInt(5) == 0 ? random.nextDouble(-0.8, 0.8) : 0);
  }

  @Test
  void theIndexFindsWhatAFullScanFinds() {
    RoadNetwork network = Scenarios.load("town").roads();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 300; i++) {
      Vec2 point = new Vec2(random.nextDouble(-500, 500), random.nextDouble(-500, 500));
      double radiusM = random.nextDouble(150);
      List<LanePosition> all =
          network.lanes().stream()
              .map(lane -> new LanePosition(lane, lane.shape().project(point)))
              .toList();
      assertThat(network.near(point, radiusM))
          .isEqualTo(
              all.stream().filter(place -> place.position().distanceTo(point) <= radiusM).toList());
      assertThat(network.distanceM(point))
          .isEqualTo(
              all.stream()
                  .mapToDouble(place -> place.position().distanceTo(point))
                  .min()
                  .orElseThrow());
    }
  }
}
