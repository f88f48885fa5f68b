package org.lomoro.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.InputException;
import org.lomoro.mission.Action;
import org.lomoro.mission.Command;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.StatedStarts;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.Telemetry;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.VehicleSpec;

/**
 * The coordinator alone, fed by hand. Its vehicles stay on their pads unless a test says otherwise.
 */
class CoordinatorTest {
  private static final Scenario FIELD = Scenarios.load("field-small");

  private final Map<String, Telemetry> reports = new LinkedHashMap<>();
  private final List<Plan> plans = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private Coordinator coordinator =
      new Coordinator(FIELD, CoordinatorOptions.SIMULATION, Optional.empty(), 0);
  private CoordinatorState saved;
  private double nowS;

  CoordinatorTest() {
    FIELD.vehicles().forEach(spec -> reports.put(spec.id(), idle(spec.id(), PlanId.NONE, 100)));
  }

  private static Telemetry idle(String id, PlanId plan, double battery) {
    return new ReportDraft(FIELD.vehicle(id).orElseThrow()).naming(plan).battery(battery).build();
  }

  private static Telemetry at(Telemetry t, double timeS, Vec3 position) {
    return new Telemetry(
        t.vehicle(),
        timeS,
        position,
        t.velocity(),
        t.battery(),
        t.state(),
        t.look(),
        t.plan(),
        t.action(),
        t.pad(),
        t.landingPad(),
        t.layer(),
        t.health(),
        t.reason());
  }

  private void run(double seconds) {
    for (double endS = nowS + seconds; nowS < endS; nowS += 0.1) {
      reports
          .values()
          .forEach(report -> coordinator.onTelemetry(at(report, nowS, report.position()), nowS));
      Coordinator.Output output = coordinator.step(nowS);
      saved = output.state().orElse(saved);
      plans.addAll(output.plans());
      events.addAll(output.events());
    }
  }

  private Plan firstFlight() {
    return plans.stream().filter(plan -> plan.finalPad().isPresent()).findFirst().orElseThrow();
  }

  private List<String> reserved(String vehicle) {
    return coordinator.status(nowS).pads().stream()
        .filter(pad -> pad.vehicle().equals(vehicle))
        .map(FleetStatus.PadView::id)
        .toList();
  }

  @Test
  void aTargetThatIsSeenAsItEntersKeepsItsStatedStart() {
    Vec2 start = StatedStarts.of(FIELD).get(0).position();
    coordinator.onDetection(new Detection("target_1", "uav_1", 0, start), 0);
    run(0.2);

    assertThat(events).extracting(Event::message).contains("target_1 entered");
  }

  @Test
  void resendsAPlanUntilItIsAcknowledged() {
    run(1.6);
    assertThat(plans).anyMatch(plan -> Collections.frequency(plans, plan) > 2);
    List<Plan> acknowledged = List.copyOf(plans);
    acknowledged.forEach(this::acknowledge);
    plans.clear();
    run(1);
    assertThat(plans)
        .extracting(Plan::id)
        .doesNotContainAnyElementsOf(acknowledged.stream().map(Plan::id).toList());
  }

  private void acknowledge(Plan plan) {
    VehicleSpec spec = FIELD.vehicle(plan.vehicle()).orElseThrow();
    reports.put(spec.id(), new ReportDraft(spec).following(plan).build());
  }

  @Test
  void aLiveRecallGoesOutBeforeTheReplanThatItCauses() {
    coordinator = new Coordinator(FIELD, new CoordinatorOptions(false, 60, 1), Optional.empty(), 0);
    for (int i = 0; i < 100 && plans.isEmpty(); i++) {
      run(0.1);
    }
    String recalled = firstFlight().vehicle();
    plans.clear();
    events.clear();

    coordinator.onCommand(new Command.Recall(recalled), nowS);
    run(0.05);
    assertThat(plans)
        .anyMatch(plan -> plan.vehicle().equals(recalled) && plan.finalPad().isEmpty());
    assertThat(events).noneMatch(event -> event.kind() == Event.Kind.REPLAN);

    run(0.6);
    assertThat(events)
        .anyMatch(
            event -> event.kind() == Event.Kind.REPLAN && event.message().contains("command"));
  }

  @Test
  void aSilentVehicleLosesItsLooksButKeepsItsPadAndLayer() {
    run(0.2);
    Plan lost = firstFlight();
    reports.remove(lost.vehicle());
    run(4);
    Plan relief = plans.get(plans.size() - 1);
    assertThat(events)
        .anyMatch(
            event ->
                event.kind() == Event.Kind.LINK_LOST && event.subject().equals(lost.vehicle()));
    assertThat(relief.vehicle()).isNotEqualTo(lost.vehicle());
    assertThat(relief.actions()).anyMatch(Action.Monitor.class::isInstance);
    assertThat(relief.layer()).isNotEqualTo(lost.layer());
    assertThat(relief.finalPad()).isPresent().isNotEqualTo(lost.finalPad());
    assertThat(reserved(lost.vehicle())).contains(lost.finalPad().orElseThrow());
  }

  @Test
  void aRestartKeepsLoansDeadlinesAndOrders(@TempDir Path folder) {
    run(0.2);
    Plan lent = firstFlight();
    coordinator.onCommand(new Command.SetVehicleService("uav_4", false), nowS);
    run(0.1);
    FleetStatus before = coordinator.status(nowS);
    StateFile.write(folder.resolve("state.json"), saved);
    assertThat(StateFile.read(folder.resolve("state.json"))).contains(saved);

    reports.remove(lent.vehicle());
    plans.clear();
    coordinator =
        new Coordinator(
            FIELD,
            CoordinatorOptions.SIMULATION,
            StateFile.read(folder.resolve("state.json")),
            nowS);
    run(2);
    FleetStatus after = coordinator.status(nowS);
    assertThat(after.epoch()).isEqualTo(before.epoch() + 1);
    assertThat(after.targets())
        .extracting(FleetStatus.TargetView::revisitDueS)
        .containsExactly(before.targets().get(0).revisitDueS());
    assertThat(after.vehicles().get(3).inService()).isFalse();
    assertThat(firstFlight().layer()).isNotEqualTo(lent.layer());
    assertThat(reserved(lent.vehicle())).contains(lent.finalPad().orElseThrow());
  }

  @Test
  void outranksThePlansOfACoordinatorWhoseStateIsLost() {
    reports.replaceAll((id, report) -> idle(id, new PlanId(7, 99), 100));
    run(0.2);
    assertThat(plans).hasSize(4).allMatch(plan -> plan.id().epoch() == 8);
  }

  @Test
  void nothingFliesBeforeTheStartCommandAndDeadlinesCountFromIt() {
    coordinator = new Coordinator(FIELD, new CoordinatorOptions(true, 1, 1), Optional.empty(), 0);
    run(20);
    assertThat(plans).isEmpty();
    coordinator.onCommand(new Command.Start(), nowS);
    run(0.1);
    assertThat(firstFlight().actions()).isNotEmpty();
    assertThat(coordinator.status(nowS).targets().get(0).revisitDueS())
        .isCloseTo(20 + FIELD.targets().get(0).revisitS(), within(0.2));
  }

  @Test
  void aRecallCancelsEveryFlightAndAResumeRestoresOne() {
    run(0.2);
    List<String> fliers = plans.stream().map(Plan::vehicle).toList();
    coordinator.onCommand(new Command.Recall(""), nowS);
    plans.clear();
    run(0.2);
    assertThat(plans)
        .isNotEmpty()
        .allMatch(plan -> plan.actions().isEmpty())
        .extracting(Plan::vehicle)
        .containsExactlyInAnyOrderElementsOf(fliers);
    coordinator.onCommand(new Command.Resume(""), nowS);
    run(0.2);
    assertThat(firstFlight().resumedS()).isPositive();
  }

  @Test
  void aVehicleWithAnUnknownBatteryIsGivenNoWork() {
    reports.replaceAll(
        (id, report) -> idle(id, PlanId.NONE, id.equals("uav_3") ? 100 : Double.NaN));
    run(0.2);
    assertThat(plans).extracting(Plan::vehicle).containsOnly("uav_3");
  }

  @Test
  void badInputIsDroppedCountedAndReported() {
    run(0.1);
    Vec2 road = new Vec2(0, 10);
    Telemetry good = reports.get("uav_1");
    coordinator.onDetection(new Detection("a", "uav_1", nowS, new Vec2(Double.NaN, 0)), nowS);
    coordinator.onDetection(new Detection("a", "uav_1", nowS, new Vec2(1e7, 0)), nowS);
    coordinator.onDetection(new Detection("a", "uav_1", nowS + 1e4, road), nowS);
    coordinator.onDetection(new Detection("a", "stranger", nowS, road), nowS);
    coordinator.onDetection(new Detection(" ", "uav_1", nowS, road), nowS);
    coordinator.onTelemetry(at(good, nowS, new Vec3(0, Double.NaN, 0)), nowS);
    coordinator.onTelemetry(at(good, nowS + 1e4, good.position()), nowS);
    IntStream.range(0, 1000)
        .forEach(
            i -> coordinator.onDetection(new Detection("ghost" + i, "uav_1", nowS, road), nowS));
    run(0.1);
    FleetStatus status = coordinator.status(nowS);
    assertThat(status.dropped())
        .hasSize(8)
        .containsEntry("detection in a flood of new ids", 998L)
        .containsEntry("telemetry from the future", 1L);
    assertThat(status.targets()).hasSize(3);
    assertThat(
            events.stream()
                .filter(event -> event.kind() == Event.Kind.INPUT_DROPPED)
                .mapToDouble(event -> event.figures().get("count"))
                .sum())
        .isEqualTo(1005);
    run(2 * FIELD.planner().triggerHorizonS() + 1);
    assertThat(coordinator.status(nowS).targets())
        .extracting(FleetStatus.TargetView::id)
        .containsExactly("target_1");
  }

  @Test
  void anIdThatIsSeenAgainGetsInDuringAFlood() {
    run(0.1);
    for (int tick = 0; tick < 3; tick++) {
      for (int i = 0; i < 50; i++) {
        coordinator.onDetection(
            new Detection("ghost" + tick + "_" + i, "uav_1", nowS, new Vec2(0, 10)), nowS);
      }
      coordinator.onDetection(new Detection("real", "uav_1", nowS, new Vec2(0, -20)), nowS);
      run(0.1);
    }
    assertThat(coordinator.status(nowS).targets())
        .extracting(FleetStatus.TargetView::id)
        .contains("real")
        .hasSizeLessThan(5);
  }

  @Test
  void aRestartInAFloodLetsNoMoreInventedIdsIn() {
    run(0.1);
    assertThat(admittedOfAFlood("before")).isEqualTo(2);
    run(3);
    coordinator = new Coordinator(FIELD, CoordinatorOptions.SIMULATION, Optional.of(saved), nowS);
    run(0.1);
    assertThat(admittedOfAFlood("after")).isZero();
    run(31);
    assertThat(admittedOfAFlood("later")).isOne();
  }

  private long admittedOfAFlood(String name) {
    for (int i = 0; i < 50; i++) {
      coordinator.onDetection(new Detection(name + i, "uav_1", nowS, new Vec2(0, 10)), nowS);
    }
    return coordinator.status(nowS).targets().stream()
        .filter(target -> target.id().startsWith(name))
        .count();
  }

  @Test
  void aRemovedTargetIsNotBroughtBackByDetections() {
    run(0.1);
    assertThat(coordinator.onCommand(new Command.RemoveTarget("target_1"), nowS).accepted())
        .isTrue();
    coordinator.onDetection(new Detection("target_1", "uav_1", nowS, new Vec2(0, 10)), nowS);
    assertThat(coordinator.status(nowS).targets()).isEmpty();
  }

  @Test
  void refusedCommandsSayWhatToChange() {
    Function<Command, String> refusal =
        command -> {
          Command.Reply reply = coordinator.onCommand(command, 0);
          return reply.accepted() ? "accepted" : reply.message();
        };
    assertThat(refusal.apply(new Command.Recall("uav_9"))).contains("uav_9", "uav_1");
    assertThat(refusal.apply(new Command.SetStationService("nowhere", false))).contains("charger");
    assertThat(
            refusal.apply(
                new Command.AddTarget(
                    new TargetEntry("x", 0, new Vec2(900, 900), Vec2.ZERO, 0, 1, 1, 0, 60))))
        .contains("not near a road");
    assertThat(
            refusal.apply(
                new Command.AddTarget(
                    new TargetEntry("x", 0, new Vec2(0, 10), Vec2.ZERO, 0, 1, 50, 0, 60))))
        .contains("below the vehicles'");
    assertThat(
            refusal.apply(
                new Command.AddTarget(
                    new TargetEntry("x", 0, new Vec2(0, 10), Vec2.ZERO, 0, 1, 1, 0, 60))))
        .isEqualTo("accepted");
  }

  @Test
  void aStateFileThatCannotBeTrustedIsRefusedAndKept(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("state.json");
    assertThat(StateFile.read(file)).isEmpty();
    Map.of(
            "{\"version\": 2}",
            "version 2",
            "{\"version\": 1, \"epo",
            "damaged",
            "{\"version\": 1}",
            "damaged",
            "",
            "not a coordinator's")
        .forEach(
            (text, complaint) -> {
              assertThatThrownBy(() -> StateFile.read(Files.writeString(file, text)))
                  .isInstanceOf(InputException.class)
                  .hasMessageContaining(complaint);
              assertThat(file).hasContent(text);
            });
  }
}
