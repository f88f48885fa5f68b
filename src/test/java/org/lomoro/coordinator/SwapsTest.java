package org.lomoro.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.mission.Action;
import org.lomoro.mission.Command;
import org.lomoro.mission.Event;
import org.lomoro.mission.Event.Kind;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.FleetStatus.SwapStage;
import org.lomoro.mission.FleetStatus.SwapView;
import org.lomoro.mission.Health;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Situation.Approach;
import org.lomoro.scenario.Scenario;

/** The coordinator's side of a swap, against reports that the test writes. */
class SwapsTest {
  private static final long STOP = 77;

  @TempDir private Path folder;
  private final Map<String, UnaryOperator<ReportDraft>> reports = new HashMap<>();
  private final Map<String, Plan> plans = new HashMap<>();
  private final List<Event> events = new ArrayList<>();
  private Scenario scenario;
  private Coordinator coordinator;
  private CoordinatorState state;
  private Map<String, Long> releases;
  private double nowS;

  private void open(String station) {
    scenario = Yard.with("swap_s: 60" + station).withTargets(List.of());
    coordinator = new Coordinator(scenario, CoordinatorOptions.SIMULATION, Optional.empty(), 0);
    scenario.vehicles().forEach(vehicle -> reports.put(vehicle.id(), report -> report));
    runTo(1);
  }

  private void runTo(double endS) {
    while (nowS < endS) {
      nowS += 0.5;
      reports.forEach(
          (id, change) -> {
            ReportDraft draft = new ReportDraft(scenario.vehicle(id).orElseThrow()).at(nowS);
            draft.naming(plans.containsKey(id) ? plans.get(id).id() : PlanId.NONE);
            coordinator.onTelemetry(change.apply(draft).build(), nowS);
          });
      Coordinator.Output output = coordinator.step(nowS);
      events.addAll(output.events());
      output.plans().forEach(plan -> plans.put(plan.vehicle(), plan));
      output.state().ifPresent(saved -> state = saved);
      releases = output.heartbeat().orElseThrow().releases();
    }
  }

  /** Has a vehicle stand on the station's pad of its own number. */
  private void stand(int number, double battery, long stop) {
    reports.put(
        "uav_" + number,
        report ->
            report
                .on(scenario.stations().get(0).pads().get(number - 1))
                .battery(battery)
                .heldFor(stop)
                .health(Double.isNaN(battery) ? Health.UNREADY : Health.READY));
  }

  private Command.Reply release(String id) {
    return coordinator.onCommand(new Command.Release(id), nowS);
  }

  private void assertRefused(String id, String words) {
    Command.Reply reply = release(id);
    assertThat(reply.accepted()).isFalse();
    assertThat(reply.message()).contains(words);
  }

  private FleetStatus status() {
    return coordinator.status(nowS);
  }

  private Approach approach() {
    return status().vehicles().get(0).situation().approach();
  }

  private List<Kind> alerts() {
    return events.stream().map(Event::kind).filter(Kind::alert).toList();
  }

  /** The first vehicle lands at 1.5 s, and reports a new pack at {@code readyS}. */
  private void swapUntil(double readyS, double battery) {
    stand(1, 20, STOP);
    runTo(readyS - 0.5);
    stand(1, battery, STOP);
    runTo(readyS);
  }

  private void letGo(double battery) {
    assertThat(release("uav_1").accepted()).isTrue();
    stand(1, battery, 0);
    runTo(nowS + 1);
  }

  @Test
  void aReleaseIsRefusedInWordsUntilTheVehicleCanTakeIt() {
    open("");
    assertRefused("", "Name the vehicle");
    assertRefused("uav_9", "no vehicle called 'uav_9'");
    assertRefused("uav_1", "uav_1 is not held for a swap. No vehicle is held.");
    stand(1, 20, STOP);
    runTo(10);
    assertRefused("uav_2", "Held now: uav_1.");
    assertRefused("uav_1", "still reads 20%. Put in a charged pack, or wait 52 s");
    reports.remove("uav_1");
    runTo(20);
    assertRefused("uav_1", "switched off or out of contact");
    stand(1, Double.NaN, STOP + 1);
    runTo(21);
    assertRefused("uav_1", "cannot read its battery");
    assertThat(releases).isEmpty();

    stand(1, 99, STOP + 2);
    runTo(22);
    assertThat(approach()).isEqualTo(Approach.SAFE);
    assertThat(release("uav_1").message()).contains("99% charge", "Stand clear");
    assertThat(approach()).isNotEqualTo(Approach.SAFE);
    assertThat(release("uav_1").accepted()).isTrue();
    runTo(23);
    assertThat(events).extracting(Event::kind).containsOnlyOnce(Kind.RELEASE);
    assertThat(releases).isEqualTo(Map.of("uav_1", STOP + 2));
    assertThat(alerts()).as("a swap's silence and failed checks are no news").isEmpty();
  }

  @Test
  void aReleaseEndsWhenItIsTakenAndIsVoidAfterARestartOfTheVehicle() {
    open("");
    swapUntil(50, 100);
    release("uav_1");
    stand(1, 100, STOP + 1);
    runTo(51);
    assertThat(releases).isEmpty();
    assertThat(status().swaps().get(0).stage()).isEqualTo(SwapStage.AWAITS_RELEASE);

    letGo(100);
    assertThat(releases).isEmpty();
    assertThat(status().swaps()).isEmpty();
  }

  @Test
  void aReleaseThatIsNotConfirmedLapsesAndCannotArmTheVehicleLater() {
    open("");
    swapUntil(50, 100);
    release("uav_1");
    reports.remove("uav_1");
    runTo(56);
    assertThat(releases).isEmpty();
    assertThat(events).anyMatch(event -> event.message().contains("did not confirm its release"));
    stand(1, 100, STOP);
    runTo(57);
    assertThat(approach()).isNotEqualTo(Approach.SAFE);
    runTo(60);
    assertThat(releases).isEmpty();
    assertThat(approach()).isEqualTo(Approach.SAFE);
  }

  @Test
  void theCrewsListFollowsTheQueueAndALateSwapDelaysOnlyThoseBehindIt() {
    open(", crew: 1");
    stand(2, 20, STOP);
    runTo(10);
    stand(1, 20, STOP);
    runTo(20);
    assertThat(status().swaps())
        .extracting(SwapView::vehicle, SwapView::stage, SwapView::startsS, SwapView::readyS)
        .containsExactly(
            tuple("uav_2", SwapStage.SWAPPING, 1.5, 61.5),
            tuple("uav_1", SwapStage.WAITING, 61.5, 121.5));

    runTo(76);
    assertThat(alerts()).isEmpty();
    runTo(180);
    assertThat(alerts()).containsExactly(Kind.SWAP_OVERDUE);
    assertThat(status().swaps())
        .extracting(SwapView::vehicle, SwapView::overdue, SwapView::readyS)
        .containsExactly(tuple("uav_2", true, 61.5), tuple("uav_1", false, 240.0));
  }

  @Test
  void aHalfEmptyPackIsReportedAndKept() {
    open("");
    swapUntil(60, 75);
    letGo(75);
    runTo(80);
    assertThat(alerts()).containsExactly(Kind.PACK_LOW);
    assertThat(plans).doesNotContainKey("uav_1");
    assertThat(status().vehicles().get(0).drainFactor()).isEqualTo(1);
  }

  @Test
  void aPackThatIsNotWorthAFlightIsSwappedAgain() {
    open("");
    swapUntil(62, 22);
    letGo(22);
    assertThat(plans).doesNotContainKey("uav_1");
    runTo(70);
    assertThat(plans.get("uav_1").actions()).singleElement().isInstanceOf(Action.Charge.class);

    stand(1, 22, STOP + 1);
    runTo(72);
    assertThat(plans.get("uav_1").actions()).isEmpty();
    assertThat(status().swaps().get(0).stage()).isEqualTo(SwapStage.SWAPPING);
  }

  @Test
  void aRestartAfterItsReleaseTakesNoSecondPack() {
    open(", packs: 2, charge_min: 10");
    swapUntil(60, 100);
    letGo(100);
    stand(1, 100, STOP + 1);
    runTo(64);
    letGo(100);
    assertThat(status().stations().get(0).packs()).contains(new FleetStatus.PackView(1, 1, 540));
  }

  @Test
  void aStationWithNoPackLeftIsWithdrawnUntilItIsRestocked() {
    open(", packs: 1");
    swapUntil(60, 100);
    letGo(100);
    assertThat(alerts()).containsExactly(Kind.STATION_WITHDRAWN);
    assertThat(status().stations().get(0).activity()).contains("no charged pack left");

    coordinator.onCommand(new Command.SetStationService("base", true), nowS);
    runTo(65);
    assertThat(events).extracting(Event::kind).contains(Kind.STATION_RESTORED);
    assertThat(status().stations().get(0).packs().orElseThrow().charged()).isEqualTo(1);
  }

  private Path save() {
    Path file = folder.resolve("state.json");
    StateFile.write(file, state);
    return file;
  }

  private void restart(Path file) {
    coordinator =
        new Coordinator(scenario, CoordinatorOptions.SIMULATION, StateFile.read(file), nowS);
  }

  @Test
  void aRestartedCoordinatorKnowsThePacksAndTheVehicleThatIsSwitchedOff() {
    open(", packs: 3");
    swapUntil(60, 100);
    letGo(100);
    stand(2, 20, STOP);
    runTo(64);
    reports.remove("uav_2");
    runTo(70);
    FleetStatus before = status();

    restart(save());
    runTo(75);
    assertThat(status().swaps()).hasSize(1).isEqualTo(before.swaps());
    assertThat(status().stations()).isEqualTo(before.stations());
    assertRefused("uav_2", "switched off");
    assertThat(status().pads())
        .filteredOn(pad -> pad.id().equals("base_2"))
        .extracting(FleetStatus.PadView::vehicle)
        .containsExactly("uav_2");
  }

  @Test
  void aStateFileThatSaysNothingOfStationsOpensAndTheHoldIsLearntAgain() throws IOException {
    open("");
    swapUntil(60, 100);
    Path file = save();
    ObjectMapper json = new ObjectMapper();
    ObjectNode tree = (ObjectNode) json.readTree(file.toFile());
    assertThat(tree.remove("stations")).isNotNull();
    json.writeValue(file.toFile(), tree);

    restart(file);
    runTo(62);
    assertThat(release("uav_1").accepted()).isTrue();
  }
}
