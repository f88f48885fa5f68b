package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.sim.Worlds.fault;
import static org.lomoro.sim.Worlds.hovering;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Command;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Fault.Kind;
import org.lomoro.scenario.LinkSpec;
import org.lomoro.scenario.SensingSpec;

class WorldTest {
  private static final Vec2 SPOT = new Vec2(50, 0);

  @Property(tries = 100, seed = "3")
  void theGridFindsExactlyTheTargetsInRange(
      @ForAll @DoubleRange(min = -110, max = 110) double x,
      @ForAll @DoubleRange(min = -15, max = 15) double y) {
    Worlds worlds = new Worlds();
    worlds.targets = IntStream.range(0, 100).mapToObj(i -> Worlds.erratic("t" + i)).toList();
    World world = worlds.world();
    world.advanceTo(7);

    assertThat(world.sense(List.of(hovering("a", x, y))))
        .containsExactlyInAnyOrderElementsOf(
            world.frame(List.of()).targets().stream()
                .filter(target -> target.position().distanceTo(new Vec2(x, y)) <= 10)
                .map(target -> new Detection(target.id(), "a", 7, target.position()))
                .toList());
  }

  @Test
  void sensorsAndFramesHaveATargetWhereAnotherSimulatorPutsIt() {
    Worlds worlds = new Worlds();
    worlds.targets = List.of(Worlds.steady("t", 1, SPOT));
    World world = worlds.world();
    World plain = worlds.world();
    Vec2 actual = new Vec2(-70, 1);
    world.advanceTo(1);
    world.placeTargets(id -> Optional.of(actual));

    assertThat(world.sense(List.of(hovering("a", 50, 0), hovering("b", -70, 0))))
        .containsExactly(new Detection("t", "b", 1, actual));
    assertThat(world.frame(List.of()).targets().get(0).position()).isEqualTo(actual);

    world.advanceTo(2);
    plain.advanceTo(2);
    assertThat(world.frame(List.of())).isEqualTo(plain.frame(List.of()));
  }

  @ParameterizedTest
  @ValueSource(ints = {-7, 4})
  void aCrossingShowsWhenAnotherSimulatorsTargetMakesIt(int stepsAhead) {
    Worlds worlds = new Worlds();
    worlds.targets = List.of(Worlds.steady("t", 1, SPOT));
    World world = worlds.world();
    World model = worlds.world();
    List<Integer> shown = new ArrayList<>();
    List<Integer> made = new ArrayList<>();
    for (int step = 10; step < 6000; step++) {
      model.advanceTo((step + stepsAhead) / 10.0 + 0.05);
      Frame.TargetTruth actual = model.frame(List.of()).targets().get(0);
      world.advanceTo(step / 10.0 + 0.05);
      world.placeTargets(id -> Optional.of(actual.position()));
      if (!actual.junction().isEmpty()) {
        made.add(step);
      }
      if (!world.frame(List.of()).targets().get(0).junction().isEmpty()) {
        shown.add(step);
      }
    }
    assertThat(shown).isNotEmpty().isEqualTo(made);
  }

  @Test
  void detectionsHaveTheStatedRateMissesNoiseAndDelay() {
    Worlds worlds = new Worlds();
    worlds.targets = List.of(Worlds.steady("t", 1, SPOT));
    worlds.faults = List.of(fault(0, Kind.TARGET_STOP, "t", Worlds.FOR_GOOD));
    worlds.sensing = new SensingSpec(4, 2, 0.1, 1);
    World world = worlds.world();
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    DoubleSummaryStatistics delays = new DoubleSummaryStatistics();
    for (int step = 0; step < 25_000; step++) {
      world.advanceTo(step / 10.0);
      for (Detection seen : world.sense(List.of(hovering("a", 50, 0)))) {
        squares.accept(Math.pow(seen.position().distanceTo(SPOT), 2) / 2);
        delays.accept(step / 10.0 - seen.timeS());
      }
    }
    assertThat(squares.getCount()).isBetween(8900L, 9100L);
    assertThat(Math.sqrt(squares.getAverage())).isCloseTo(2, within(0.05));
    assertThat(delays.getAverage()).isCloseTo(0.55, within(0.02));
    assertThat(delays.getMax()).isCloseTo(1, within(1e-6));
  }

  @Test
  void aBlindOrGroundedVehicleSeesNothing() {
    Worlds worlds = new Worlds();
    worlds.targets = List.of(Worlds.steady("t", 0.1, SPOT));
    worlds.faults = List.of(fault(1, Kind.BLIND, "a", 2));
    World world = worlds.world();
    List<Frame.VehicleTruth> vehicles =
        List.of(
            hovering("a", 50, 0),
            new Frame.VehicleTruth("b", SPOT.atHeight(0), 1, VehicleState.IDLE, ""));

    assertThat(
            IntStream.range(0, 4)
                .map(
                    second -> {
                      world.advanceTo(second);
                      return world.sense(vehicles).size();
                    })
                .toArray())
        .containsExactly(1, 0, 0, 1);
  }

  @Test
  void theRadioLosesRepeatsDelaysAndReorders() {
    Worlds worlds = new Worlds();
    worlds.link = new LinkSpec(0.2, 0.1, 0.5, 3);
    Radio<Integer> radio = worlds.world().radio("test");
    List<Integer> heard = new ArrayList<>();
    for (int step = 0; step < 10_010; step++) {
      int now = step;
      if (step < 10_000) {
        radio.send("a", step, step / 10.0);
      }
      radio.deliver(
          step / 10.0,
          (vehicle, sent) -> {
            assertThat(now - sent).isBetween(0, 5);
            heard.add(sent);
          });
    }
    int distinct = new HashSet<>(heard).size();
    assertThat(distinct).isBetween(7880, 8120);
    assertThat(heard.size() - distinct).isBetween(720, 880);
    assertThat(heard).isNotEqualTo(heard.stream().sorted().toList());
  }

  @Test
  void aLostLinkDropsWhatIsSentAndWhatIsOnItsWay() {
    Worlds worlds = new Worlds();
    worlds.faults = List.of(fault(1, Kind.LINK_LOSS, "a", 1));
    World world = worlds.world();
    Radio<String> radio = world.radio("test");
    List<String> heard = new ArrayList<>();

    radio.send("a", "on its way", 0);
    world.advanceTo(1);
    radio.deliver(1, (vehicle, text) -> heard.add(text));
    radio.send("a", "sent while down", 1);
    radio.send("b", "to another", 1);
    world.advanceTo(2);
    radio.send("a", "sent after", 2);
    radio.deliver(2, (vehicle, text) -> heard.add(text));

    assertThat(heard).containsExactly("to another", "sent after");
  }

  @Test
  void aStationChargesNothingUntilItsLastOutageEnds() {
    Worlds worlds = new Worlds();
    worlds.faults =
        List.of(
            fault(10, Kind.STATION_OUTAGE, "far", 10), fault(15, Kind.STATION_OUTAGE, "far", 10));
    World world = worlds.world();
    Vec2 far = new Vec2(51, -20);

    assertThat(world.chargerPerS(far)).isEqualTo(5);
    assertThat(world.advanceTo(10).commands())
        .containsExactly(new Command.SetStationService("far", false));
    assertThat(world.advanceTo(22).commands()).isEmpty();
    assertThat(world.chargerPerS(far)).isZero();
    assertThat(world.chargerPerS(new Vec2(3, -20))).isEqualTo(2);
    assertThat(world.advanceTo(25).commands())
        .containsExactly(new Command.SetStationService("far", true));
    assertThat(world.chargerPerS(far)).isEqualTo(5);
  }

  @Test
  void neitherOpenGroundNorADepotPadBesideAStationCharges() {
    World world = new Worlds().world();

    assertThat(world.chargerPerS(new Vec2(55, -20))).isZero();
    assertThat(world.chargerPerS(new Vec2(0, -20))).isZero();
  }

  @Test
  void theOperatorResumesAVehicleOnlyWhenNoRecallHoldsIt() {
    Worlds worlds = new Worlds();
    worlds.faults =
        List.of(
            fault(1, Kind.RECALL, "", 2),
            fault(2, Kind.RECALL, "b", 2),
            fault(5, Kind.OUT_OF_SERVICE, "a", 1));
    World world = worlds.world();

    assertThat(
            IntStream.range(0, 8)
                .boxed()
                .flatMap(second -> world.advanceTo(second).commands().stream()))
        .containsExactly(
            new Command.Recall(""),
            new Command.Resume("a"),
            new Command.Resume("b"),
            new Command.SetVehicleService("a", false),
            new Command.SetVehicleService("a", true));
  }

  @Test
  void theOperatorResumesByNameWhatItRecalledByName() {
    Worlds worlds = new Worlds();
    worlds.faults = List.of(fault(1, Kind.RECALL, "a", 2), fault(2, Kind.RECALL, "b", 1));
    World world = worlds.world();
    world.advanceTo(1);
    world.advanceTo(2);

    assertThat(world.advanceTo(3).commands())
        .containsExactly(new Command.Resume("a"), new Command.Resume("b"));
  }

  @Test
  void gustsAddUpAndWeakBatteriesMultiply() {
    Worlds worlds = new Worlds();
    worlds.faults =
        List.of(
            new Fault(1, Kind.WIND, "", 2, 0, new Vec2(0, 3)),
            new Fault(1, Kind.WEAK_BATTERY, "", 2, 1.5, Vec2.ZERO));
    World world = worlds.world();
    world.inject(new Fault(0, Kind.WEAK_BATTERY, "a", Worlds.FOR_GOOD, 2, Vec2.ZERO));

    assertThat(world.advanceTo(1).events())
        .extracting(Event::message)
        .containsExactly(
            "a drains 2.00 times as fast",
            "a gust of 3.0 m/s blows for 2.0 s",
            "every vehicle drains 1.50 times as fast for 2.0 s");
    assertThat(world.windMps()).isEqualTo(new Vec2(1, 3));
    assertThat(List.of(world.drainFactor("a"), world.drainFactor("b"))).containsExactly(3.0, 1.5);
    world.advanceTo(3);
    assertThat(world.windMps()).isEqualTo(new Vec2(1, 0));
    assertThat(List.of(world.drainFactor("a"), world.drainFactor("b"))).containsExactly(2.0, 1.0);
  }
}
