package org.lomoro.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.Scenario;

class LandscapeTest {
  private static final Box FIELD = Box.about(Vec2.ZERO, new Vec2(100, 100));

  @Test
  void heightsCountFromTheGroundAtTheOriginAndGoOnLevelBeyondTheEdge() {
    Landscape land = Landscape.of(FIELD, 10, place -> 500 + place.x() / 4);
    assertThat(land.originAboveSeaM()).hasValue(500);
    assertThat(land.groundZ(42, -7)).isCloseTo(10.5, within(1e-4));
    assertThat(land.groundZ(900, 900)).isCloseTo(25, within(1e-4));
    assertThat(land.slope(new Vec2(3, 4)).distanceTo(new Vec2(0.25, 0))).isLessThan(1e-4);
  }

  @Test
  void theExtremesOfAnAreaAreThoseOfAFineSearch() {
    SplittableRandom random = new SplittableRandom(1);
    Landscape land = Landscape.of(FIELD, 10, place -> random.nextDouble(20));
    for (int trial = 0; trial < 40; trial++) {
      Vec2 low = new Vec2(random.nextInt(-110, 100), random.nextInt(-110, 100));
      int side = random.nextInt(30);
      double highest = Double.NEGATIVE_INFINITY;
      double lowest = Double.POSITIVE_INFINITY;
      for (int east = 0; east <= side; east++) {
        for (int north = 0; north <= side; north++) {
          highest = Math.max(highest, land.groundZ(low.x() + east, low.y() + north));
          lowest = Math.min(lowest, land.groundZ(low.x() + east, low.y() + north));
        }
      }
      Box area = new Box(low, low.plus(new Vec2(side, side)));
      assertThat(land.highestGroundZ(area)).as("%s", area).isCloseTo(highest, within(1e-4));
      assertThat(land.lowestGroundZ(area)).as("%s", area).isCloseTo(lowest, within(1e-4));
    }
  }

  @Test
  void aBuildingRisesFromItsHighestGroundAndLeavesItsCourtyardOpen() {
    Landscape bare = Landscape.of(FIELD, 10, place -> place.x() / 2);
    Structure block = bare.standing("block", square(0, 30), List.of(square(10, 20)), 12, true);
    Landscape land = bare.withStructures(List.of(block));
    assertThat(land.topZ(new Vec2(5, 5))).isCloseTo(27, within(1e-4));
    assertThat(land.topZ(new Vec2(14, 15))).isCloseTo(7, within(1e-4));
    assertThat(block.distanceM(new Vec2(14, 15))).isEqualTo(4);
    assertThat(block.distanceM(new Vec3(-3, 5, 31))).isCloseTo(5, within(1e-4));
  }

  @Test
  void aRoofCountsTheGroundUnderItsOwnFootprintAlone() {
    List<Vec2> wedge = List.of(new Vec2(0, 0), new Vec2(60, 0), new Vec2(0, 60));
    Landscape slope = Landscape.of(FIELD, 10, place -> (place.x() + place.y()) / 4);
    assertThat(slope.standing("a", wedge, List.of(), 10, true).topZ()).isBetween(25.0, 25.5);
    Landscape knoll = Landscape.of(FIELD, 10, place -> place.equals(new Vec2(20, 20)) ? 7 : 0);
    assertThat(knoll.standing("b", wedge, List.of(), 10, true).topZ()).isCloseTo(17, within(1e-4));
  }

  @Test
  void everyPadStandsOnTheGroundHoweverItsScenarioIsChanged() {
    Scenario hilly = Hills.patrol(1).withFleetSize(12).withStationPads(2);
    assertThat(hilly.landscape().structures()).hasSize(30);
    assertThat(hilly.sites().stream().flatMap(site -> site.pads().stream()))
        .allMatch(pad -> pad.z() != 0 && pad.z() == hilly.landscape().groundZ(pad.position()));
    assertThat(hilly.vehicles()).allMatch(spec -> hilly.depot().pads().contains(spec.home()));
    assertThat(hilly.withLandscape(Landscape.LEVEL).depot().pads()).allMatch(pad -> pad.z() == 0);
  }

  private static List<Vec2> square(double low, double high) {
    return List.of(
        new Vec2(low, low), new Vec2(high, low), new Vec2(high, high), new Vec2(low, high));
  }
}
