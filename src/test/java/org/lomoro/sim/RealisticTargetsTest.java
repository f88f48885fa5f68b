package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.sim.Worlds.FOR_GOOD;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.TimedPath;
import org.lomoro.geo.Vec2;
import org.lomoro.record.Frame;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Behaviour;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Motion;

/** Targets that break the coordinator's model, on the star of three roads. */
class RealisticTargetsTest {
  private static final Behaviour.Turns EVEN = Behaviour.Turns.EVEN;

  private final Worlds worlds = new Worlds();

  private void behave(Behaviour behaviour) {
    worlds.targets =
        List.of(Worlds.steady("t", 1, new Vec2(50, 0)).withMotion(new Motion.OnRoads(behaviour)));
  }

  private void replay(double[] timesS, Vec2... points) {
    Motion motion =
        new Motion.Replay("f", "", 1, new TimedPath(timesS, List.of(points)), List.of());
    worlds.targets = List.of(Worlds.steady("t", 1, points[0]).withMotion(motion));
  }

  private List<Frame.TargetTruth> walk(int seconds, int stepS) {
    World world = worlds.world();
    List<Frame.TargetTruth> truths = new ArrayList<>();
    for (int timeS = 0; timeS <= seconds; timeS += stepS) {
      world.advanceTo(timeS);
      truths.addAll(world.frame(List.of()).targets());
    }
    return truths;
  }

  private List<Vec2> places(int seconds, int stepS) {
    return walk(seconds, stepS).stream().map(Frame.TargetTruth::position).toList();
  }

  /** Where its step is against the one before. */
  private static List<Vec2> reversals(List<Vec2> places) {
    return IntStream.range(2, places.size())
        .filter(
            i ->
                places
                        .get(i)
                        .minus(places.get(i - 1))
                        .dot(places.get(i - 1).minus(places.get(i - 2)))
                    < 0)
        .mapToObj(i -> places.get(i - 1))
        .toList();
  }

  @Test
  void itTurnsRoundInMidRoadAtTheStatedRate() {
    behave(new Behaviour(100, 0, 20, FOR_GOOD, 50, 30, EVEN));
    List<Vec2> places = places(20_000, 1);
    assertThat(reversals(places).stream().filter(place -> place.norm() < 98).count())
        .isBetween(160L, 240L);
    assertThat(places).allMatch(place -> worlds.roads.distanceM(place) < 1e-6);
  }

  @Test
  void itNeverTurnsRoundOnAOneWayRoad() {
    List<Vec2> ring =
        List.of(Vec2.ZERO, new Vec2(90, 0), new Vec2(90, 90), new Vec2(0, 90), Vec2.ZERO);
    worlds.roads = new RoadNetwork(List.of(new Road("a", "a", new Polyline(ring), true)));
    behave(new Behaviour(10, 0, 20, FOR_GOOD, 50, 30, EVEN));
    assertThat(places(360, 360)).allMatch(place -> place.distanceTo(new Vec2(50, 0)) < 1e-6);
  }

  @Test
  void aCutCornerIsCrossedHalfWayOver() {
    behave(new Behaviour(FOR_GOOD, 1, 20, FOR_GOOD, 50, 30, new Behaviour.Turns(0, 1, 1)));
    assertThat(walk(2000, 1).stream().filter(truth -> !truth.junction().isEmpty()))
        .hasSizeGreaterThan(8)
        .allMatch(
            truth ->
                new Vec2(Math.abs(truth.position().x()), truth.position().y())
                        .distanceTo(new Vec2(10, 10))
                    <= 1);
  }

  @Test
  void itLeavesThePathStandsAndComesBack() {
    worlds.roads = Worlds.star(5000);
    behave(new Behaviour(FOR_GOOD, 0, 20, 300, 50, 30, EVEN));
    List<Double> offM = places(3000, 1).stream().map(worlds.roads::distanceM).toList();
    int out =
        IntStream.range(0, offM.size())
            .filter(i -> offM.get(i) > 50 - 1e-6)
            .findFirst()
            .orElseThrow();
    assertThat(offM).allMatch(distanceM -> distanceM < 50 + 1e-6);
    assertThat(offM.subList(out, out + 30)).allMatch(distanceM -> distanceM > 50 - 1e-6);
    assertThat(offM.get(out + 30 + 70)).isLessThan(1);
  }

  @Test
  void turnsFollowTheirWeights() {
    behave(new Behaviour(FOR_GOOD, 0, 20, FOR_GOOD, 50, 30, new Behaviour.Turns(0, 0, 1)));
    // From the east, right is north; from the north, it is west; from the west there is no right.
    List<Vec2> ends = reversals(places(20_000, 5)).stream().map(Vec2::unit).toList();
    for (int i = 1; i < ends.size(); i++) {
      if (ends.get(i - 1).x() >= 0) {
        assertThat(ends.get(i).distanceTo(new Vec2(-ends.get(i - 1).y(), ends.get(i - 1).x())))
            .isLessThan(1e-6);
      }
    }
    assertThat(ends).hasSizeGreaterThan(50);
  }

  @Test
  void aWaywardPathDependsOnTheSeedAloneAndNeverJumps() {
    for (worlds.seed = 1; worlds.seed <= 10; worlds.seed++) {
      Motion wayward =
          new Motion.OnRoads(new Behaviour(60, 0.5, 30, 90, 25, 10, new Behaviour.Turns(3, 1, 2)));
      worlds.targets = List.of(Worlds.erratic("t").withMotion(wayward));
      List<Vec2> fine = places(1400, 1);
      assertThat(places(1400, 7))
          .as("seed %d", worlds.seed)
          .isEqualTo(IntStream.rangeClosed(0, 200).mapToObj(i -> fine.get(7 * i)).toList());
      assertThat(IntStream.range(1, fine.size()))
          .allMatch(i -> fine.get(i).distanceTo(fine.get(i - 1)) <= 2 + 1e-9);
    }
  }

  @Test
  void aReplayStartsAtOnceAndStandsAtItsEndAndDuringAStop() {
    replay(new double[] {0, 10, 20}, new Vec2(50, 30), new Vec2(60, 30), new Vec2(60, 50));
    worlds.faults = List.of(Worlds.fault(10, Fault.Kind.TARGET_STOP, "t", 5));
    assertThat(places(30, 5))
        .containsExactly(
            new Vec2(50, 30),
            new Vec2(55, 30),
            new Vec2(60, 30),
            new Vec2(60, 30),
            new Vec2(60, 40),
            new Vec2(60, 50),
            new Vec2(60, 50));
  }

  @Test
  void aReplayCrossesAJunctionOnceWhereItIsNearest() {
    replay(
        new double[] {0, 40, 45, 50, 55, 100},
        new Vec2(80, -4),
        new Vec2(0, -4),
        new Vec2(18, -4),
        new Vec2(0, -6),
        new Vec2(-5, -6),
        new Vec2(-80, -4));
    List<Frame.TargetTruth> truths = walk(100, 1);
    assertThat(
            IntStream.range(0, truths.size()).filter(i -> truths.get(i).junction().equals("hub")))
        .containsExactly(40);
  }
}
