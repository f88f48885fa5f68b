package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Command;
import org.lomoro.mission.StatedStarts;
import org.lomoro.mission.TargetEntry;
import org.lomoro.record.Frame;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.TargetSpec;

class TargetPathsTest {
  private static final Vec2 EAST_END = new Vec2(100, 0);

  private static Frame.TargetTruth at(World world, double timeS) {
    world.advanceTo(timeS);
    return world.frame(List.of()).targets().get(0);
  }

  @Test
  void aCrossingShowsInTheFirstFrameAtOrAfterItAndATurnAtADeadEndInNone() {
    Worlds worlds = new Worlds();
    worlds.targets = List.of(Worlds.steady("t", 3, EAST_END));
    World world = worlds.world();
    List<Integer> frames = new ArrayList<>();
    for (int step = 0; step <= 1700; step++) {
      if (at(world, step / 10.0).junction().equals("hub")) {
        frames.add(step);
      }
    }
    assertThat(frames).hasSize(3).startsWith(334).endsWith(1667);
    assertThat(frames.get(1)).isBetween(1000, 1001);
  }

  @Test
  void turnsAreEvenAndNeverBack() {
    Worlds worlds = new Worlds();
    worlds.horizonS = 1;
    worlds.targets = List.of(Worlds.steady("t", 100, EAST_END));
    World world = worlds.world();
    List<Vec2> ends = IntStream.range(0, 3000).mapToObj(i -> at(world, 2 * i).position()).toList();

    assertThat(IntStream.range(1, ends.size())).noneMatch(i -> ends.get(i).equals(ends.get(i - 1)));
    assertThat(Collections.frequency(ends, EAST_END)).isBetween(930, 1070);
  }

  @Property(tries = 30, seed = "1")
  void aPathDependsOnNeitherTheStepNorTheOtherTargets(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.3, max = 70) double stepS) {
    Worlds worlds = new Worlds();
    worlds.seed = seed;
    worlds.faults = List.of(Worlds.fault(123.45, Fault.Kind.TARGET_STOP, "t", 30));
    worlds.targets = List.of(Worlds.erratic("t"));
    World alone = worlds.world();
    worlds.targets = List.of(Worlds.erratic("other"), Worlds.erratic("t"));
    World crowded = worlds.world();
    for (double timeS = 0; timeS < 900; timeS += stepS) {
      crowded.advanceTo(timeS);
    }
    crowded.advanceTo(900);

    assertThat(crowded.frame(List.of()).targets().get(1).position())
        .isEqualTo(at(alone, 900).position());
  }

  @Test
  void speedsAndStopsKeepToTheirRanges() {
    Worlds worlds = new Worlds();
    worlds.targets = List.of(Worlds.erratic("t"));
    World world = worlds.world();
    Vec2 before = at(world, 0).position();
    int stillSteps = 0;
    double fastestMps = 0;
    for (int step = 1; step <= 400_000; step++) {
      Vec2 now = at(world, step / 10.0).position();
      stillSteps += now.equals(before) ? 1 : 0;
      fastestMps = Math.max(fastestMps, 10 * now.distanceTo(before));
      before = now;
    }
    assertThat(fastestMps).isBetween(1.98, 2.0);
    assertThat(stillSteps / 400_000.0).isCloseTo(3.0 / 23, within(0.015));
  }

  @Test
  void overlappingStopsDelayATargetByTheirUnion() {
    Worlds worlds = new Worlds();
    worlds.targets = List.of(Worlds.steady("t", 2, EAST_END));
    worlds.faults =
        List.of(
            Worlds.fault(5, Fault.Kind.TARGET_STOP, "t", 10),
            Worlds.fault(10, Fault.Kind.TARGET_STOP, "", 10));
    World world = worlds.world();

    assertThat(at(world, 19).position().x()).isCloseTo(90, within(1e-9));
    assertThat(at(world, 25).position().x()).isCloseTo(80, within(1e-9));
  }

  @Test
  void aTargetIsThereFromItsEntryUntilItLeaves() {
    Worlds worlds = new Worlds();
    worlds.targets =
        List.of(
            new TargetSpec(
                "t", 2, 2, 80, 10, 20, Optional.of(EAST_END), Worlds.FOR_GOOD, 0, false));
    World world = worlds.world();

    world.advanceTo(9.9);
    assertThat(world.frame(List.of()).targets()).isEmpty();
    assertThat(at(world, 10).position()).isEqualTo(EAST_END);
    assertThat(at(world, 15).position()).isEqualTo(new Vec2(90, 0));
    world.advanceTo(20);
    assertThat(world.frame(List.of()).targets()).isEmpty();
    assertThat(StatedStarts.of(worlds.scenario())).as("it is not announced").isEmpty();
  }

  @Test
  void theOperatorAddsATargetOnTheNearestRoadAndRemovesIt() {
    World world = new Worlds().world();
    world.advanceTo(5);

    world.follow(
        new Command.AddTarget(
            new TargetEntry("t", 5, new Vec2(50, 2), new Vec2(-1, 0), 5, 2, 2, 0, 80)));
    assertThat(at(world, 10).position().distanceTo(new Vec2(40, 0))).isLessThan(1e-9);

    world.follow(new Command.RemoveTarget("t"));
    assertThat(world.frame(List.of()).targets()).isEmpty();
  }

  @Property(tries = 60, seed = "2")
  void noTargetCrossesAJunctionWithinTheHorizon(
      @ForAll long seed, @ForAll @DoubleRange(min = 1, max = 300) double armM) {
    Worlds worlds = new Worlds();
    worlds.seed = seed;
    worlds.horizonS = 30;
    worlds.roads = Worlds.star(armM);
    worlds.targets = List.of(Worlds.erratic("drawn"), Worlds.steady("given", 2, new Vec2(0.5, 0)));
    World world = worlds.world();

    world.advanceTo(0);
    assertThat(world.frame(List.of()).targets().stream().map(Frame.TargetTruth::position))
        .containsExactlyElementsOf(
            StatedStarts.of(worlds.scenario()).stream().map(TargetEntry::position).toList());
    world.advanceTo(29.999);
    assertThat(world.frame(List.of()).targets())
        .hasSize(2)
        .allMatch(target -> target.junction().isEmpty());
  }

  @Test
  void aTargetWaitsOnlyWhereTheMapIsTooSmall() {
    Worlds worlds = new Worlds();
    worlds.targets = IntStream.range(0, 200).mapToObj(i -> Worlds.erratic("t" + i)).toList();
    assertThat(StatedStarts.of(worlds.scenario())).allMatch(entry -> entry.movesAtS() == 0);

    worlds.roads = Worlds.star(4);
    worlds.targets = List.of(Worlds.steady("t", 2, new Vec2(4, 0)));
    assertThat(StatedStarts.of(worlds.scenario()))
        .containsExactly(new TargetEntry("t", 0, new Vec2(4, 0), new Vec2(-1, 0), 8, 2, 2, 0, 80));
  }

  @Test
  void aRingWithNoJunctionHasRoomEverywhere() {
    Worlds worlds = new Worlds();
    Polyline ring = new Polyline(List.of(Vec2.ZERO, new Vec2(3, 0), new Vec2(3, 4), Vec2.ZERO));
    worlds.roads = new RoadNetwork(List.of(new Road("o", "o", ring, true)));
    worlds.targets = List.of(Worlds.steady("t", 1, new Vec2(1, 0)));

    assertThat(at(worlds.world(), 121)).isEqualTo(new Frame.TargetTruth("t", new Vec2(2, 0), ""));
  }
}
