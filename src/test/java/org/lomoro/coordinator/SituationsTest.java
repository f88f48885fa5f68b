package org.lomoro.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Command;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.FleetStatus.VehicleView;
import org.lomoro.mission.Situation.Approach;
import org.lomoro.mission.Situation.Sight;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.LinkSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.sim.Simulation;

/** What the coordinator claims of its vehicles, against the simulator's truth. */
class SituationsTest implements RunObserver {
  private static final Scenario FIELD = Scenarios.load("field-small");

  private Simulation simulation = new Simulation(FIELD, this);
  private Frame truth;

  @Override
  public void frame(Frame frame) {
    truth = frame;
  }

  private static String id(VehicleView view) {
    return view.telemetry().vehicle();
  }

  private VehicleView view(String id) {
    return simulation.status().vehicles().stream()
        .filter(one -> id(one).equals(id))
        .findAny()
        .orElseThrow();
  }

  private boolean flies(String id) {
    return truth.vehicles().stream().anyMatch(one -> one.id().equals(id) && one.state().airborne());
  }

  private VehicleView await(Predicate<VehicleView> wanted) {
    while (simulation.status().vehicles().stream().noneMatch(wanted)) {
      assertThat(simulation.finished()).as("the run ended first").isFalse();
      simulation.step();
    }
    return simulation.status().vehicles().stream().filter(wanted).findFirst().orElseThrow();
  }

  private void run(double forS) {
    for (double endS = simulation.timeS() + forS; simulation.timeS() < endS; ) {
      simulation.step();
    }
  }

  private void strike(Fault.Kind kind, String vehicle, double forS) {
    simulation.inject(new Fault(simulation.timeS(), kind, vehicle, forS, 0, Vec2.ZERO));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void aVehicleCalledSafeStaysDownUntilItIsLetGo(long seed) {
    simulation =
        new Simulation(FIELD.withSeed(seed).withLink(new LinkSpec(0.2, 0.1, 0.4, 3)), this);
    Random random = new Random(seed);
    Set<String> promised = new HashSet<>();
    Set<Approach> seen = EnumSet.noneOf(Approach.class);
    while (!simulation.finished()) {
      simulation.step();
      FleetStatus status = simulation.status();
      for (VehicleView view : status.vehicles()) {
        seen.add(view.situation().approach());
        if (view.situation().approach() == Approach.SAFE) {
          promised.add(id(view));
        }
      }
      assertThat(promised).as("at %.1f s", status.timeS()).noneMatch(this::flies);
      assertThat(status.pads())
          .filteredOn(FleetStatus.PadView::occupied)
          .noneMatch(pad -> view(pad.vehicle()).telemetry().state().airborne());
      if (random.nextInt(40) == 0) {
        meddle(random);
        promised.removeIf(id -> !view(id).recalled() && view(id).inService());
      }
    }
    assertThat(seen).contains(Approach.SAFE, Approach.AIRBORNE, Approach.UNKNOWN);
  }

  private void meddle(Random random) {
    String id = FIELD.vehicles().get(random.nextInt(FIELD.vehicles().size())).id();
    switch (random.nextInt(12)) {
      case 0 -> simulation.command(new Command.Recall(id));
      case 1 -> simulation.command(new Command.Recall(""));
      case 2, 3 -> simulation.command(new Command.Resume(id));
      case 4, 5 -> simulation.command(new Command.Resume(""));
      case 6, 7 -> simulation.command(new Command.SetVehicleService(id, random.nextInt(3) > 0));
      case 8 -> simulation.command(new Command.SetStationService("charger", random.nextBoolean()));
      case 9 -> strike(Fault.Kind.RESTART_EXECUTOR, id, 1);
      default -> strike(Fault.Kind.LINK_LOSS, id, 1 + random.nextInt(8));
    }
  }

  @Test
  void theCountdownEndsAtTheTakeoff() {
    VehicleView waiting =
        await(
            view ->
                view.situation().approach() == Approach.TAKES_OFF
                    && view.situation().takeoffS() > simulation.timeS() + 3);
    assertThat(waiting.situation().approachWords(waiting.situation().takeoffS() - 2.9))
        .isEqualTo("takes off in 2 s");
    VehicleView last =
        await(
            view ->
                view.situation().takeoffS() < simulation.timeS() + 0.5
                    && view.situation().takeoffS() > simulation.timeS() + 0.2);
    assertThat(flies(id(last))).isFalse();
    run(1);
    assertThat(flies(id(last))).isTrue();
  }

  @Test
  void aRecallIsNotEnoughUntilTheVehicleHasAnsweredIt() {
    run(1);
    String spare = id(await(view -> view.linked() && view.plan().actions().isEmpty()));
    assertThat(view(spare).situation().approach()).isEqualTo(Approach.MAY_TAKE_OFF);
    strike(Fault.Kind.LINK_LOSS, spare, 6);
    run(0.2);
    simulation.command(new Command.Recall(spare));
    List<Approach> claims = new ArrayList<>();
    for (int step = 0; step < 80; step++) {
      claims.add(view(spare).situation().approach());
      simulation.step();
    }
    assertThat(claims.stream().distinct())
        .containsExactly(Approach.MAY_TAKE_OFF, Approach.UNKNOWN, Approach.SAFE);
    simulation.command(new Command.Resume(spare));
    assertThat(view(spare).situation().approach()).isEqualTo(Approach.MAY_TAKE_OFF);
  }

  @Test
  void aVehicleAboveItsPadIsNotOnIt() {
    VehicleView climbing =
        await(
            view ->
                view.telemetry().state() == VehicleState.TAKEOFF
                    && view.telemetry().position().z() > 4);
    assertThat(simulation.status().pads())
        .filteredOn(pad -> pad.id().equals(climbing.telemetry().pad()))
        .extracting(FleetStatus.PadView::occupied)
        .containsExactly(false);
    assertThat(simulation.status().pads()).filteredOn(FleetStatus.PadView::occupied).hasSize(3);
  }

  @Test
  void onlyDetectionsMakeALookAWatchAndASearchIsNeither() {
    // A sensor that often misses takes longer to show that its target is not there.
    simulation = new Simulation(FIELD.withSensing(new SensingSpec(2, 0.3, 0.3, 0)), this);
    strike(Fault.Kind.BLIND, "", Double.POSITIVE_INFINITY);
    Set<Sight> claims = EnumSet.noneOf(Sight.class);
    while (simulation.timeS() < 200) {
      simulation.step();
      simulation.status().vehicles().forEach(view -> claims.add(view.situation().sight()));
    }
    assertThat(claims).containsExactly(Sight.NONE, Sight.SEARCHING, Sight.LOOKING);
  }

  @Test
  void aVehicleOutOfContactPromisesNothing() {
    String id = id(await(view -> view.situation().sight() == Sight.WATCHING));
    strike(Fault.Kind.LINK_LOSS, id, 60);
    VehicleView silent = await(view -> !view.linked());
    assertThat(silent.followsPlan()).isFalse();
    assertThat(silent.situation().sight()).isEqualTo(Sight.NONE);
    assertThat(simulation.status().targets()).noneMatch(target -> target.vehicle().equals(id));
  }
}
