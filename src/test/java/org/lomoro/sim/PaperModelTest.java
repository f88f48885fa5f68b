package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.coordinator.Coordinator;
import org.lomoro.coordinator.CoordinatorOptions;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Edit;
import org.lomoro.input.InputException;
import org.lomoro.mission.Action;
import org.lomoro.mission.Command;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Audit;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Model;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.WatchRule;

/** The paper's model in closed loop, judged by the same audit as any run. */
class PaperModelTest {
  private static final Scenario SMALL =
      load("paper-fig1", "targets.0.count=5", "fleet.0.count=10", "fleet.0.max_targets=2")
          .withDuration(150);

  private static final class Run implements RunObserver {
    private final List<Frame> frames = new ArrayList<>();
    private final List<Plan> plans = new ArrayList<>();
    private final List<Event> replans = new ArrayList<>();
    private final Summary summary;

    Run(Scenario scenario) {
      Audit audit = new Audit(scenario);
      new Simulation(scenario, RunObserver.all(audit, this)).run();
      summary = audit.summary();
    }

    @Override
    public void frame(Frame frame) {
      frames.add(frame);
    }

    @Override
    public void plan(Plan plan) {
      plans.add(plan);
    }

    @Override
    public void event(Event event) {
      if (event.kind() == Event.Kind.REPLAN) {
        replans.add(event);
      }
    }
  }

  private static Scenario load(String name, String... edits) {
    return Scenarios.load(
        name, Stream.concat(Stream.of("model=paper"), Stream.of(edits)).map(Edit::parse).toList());
  }

  private static Stream<Action.Monitor> looks(Plan plan) {
    return plan.actions().stream()
        .filter(Action.Monitor.class::isInstance)
        .map(Action.Monitor.class::cast);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "ni-mam", "cma", "refined", "follow"})
  void aPlannerThatIsCalledWhenDueMeetsEveryLookWithinItsCapacity(String planner) {
    Run run = new Run(SMALL.withPlanner(planner));

    assertThat(run.summary.misses()).isEmpty();
    assertThat(run.summary.crossings().met()).isGreaterThan(4);
    assertThat(run.plans)
        .allSatisfy(
            plan ->
                assertThat(
                        looks(plan)
                            .filter(look -> look.startS() > plan.issuedS())
                            .map(Action.Monitor::target)
                            .distinct())
                    .hasSizeLessThanOrEqualTo(2));
  }

  @ParameterizedTest
  @EnumSource(Assumption.class)
  void noAssumptionLetsAVehicleCheatOnSpeedOrCharge(Assumption answer) {
    Summary summary = Simulation.audit(Model.PAPER.with(answer).applyTo(SMALL.withDuration(90)));

    assertThat(summary.looks()).isGreaterThan(4);
    assertThat(summary.violations().total())
        .isEqualTo(summary.violations().revisit() + summary.violations().junction());
  }

  @Test
  void aRunRepeatsAndItsTargetsGoAsUnderOurRules() {
    Scenario brief = SMALL.withDuration(70);
    List<Frame> frames = new Run(brief).frames;

    assertThat(new Run(brief).frames).isEqualTo(frames);
    assertThat(new Run(Model.FULL.applyTo(brief)).frames.stream().map(Frame::targets).toList())
        .isEqualTo(frames.stream().map(Frame::targets).toList());
  }

  @Test
  void theFirstReplanPlansEveryTargetAndNoPlanChangesUntilTheNext() {
    Run run = new Run(SMALL);
    List<Plan> first = run.plans.stream().filter(plan -> plan.issuedS() == 0).toList();

    assertThat(first.stream().flatMap(PaperModelTest::looks).map(Action.Monitor::target).distinct())
        .hasSize(5);
    assertThat(run.plans.stream().map(Plan::issuedS))
        .isSubsetOf(run.replans.stream().map(Event::timeS).toList());
    assertThat(run.replans.subList(1, run.replans.size()))
        .isNotEmpty()
        .allSatisfy(replan -> assertThat(replan.message()).contains("is due for"));
  }

  @Test
  void aWaitDrainsNothing() {
    List<Frame> frames = new Run(SMALL).frames;
    int waits = 0;
    for (int i = 1; i < frames.size(); i++) {
      Frame.VehicleTruth before = frames.get(i - 1).vehicles().get(0);
      Frame.VehicleTruth after = frames.get(i).vehicles().get(0);
      if (before.state() == VehicleState.WAIT && after.state() == VehicleState.WAIT) {
        waits++;
        assertThat(after.battery()).isCloseTo(before.battery(), within(1e-9));
      }
    }
    assertThat(waits).isPositive();
  }

  @Test
  void theCountsDifferOnlyByWhatTheyLeaveOut() {
    Summary acting = Simulation.audit(SMALL);
    Summary planned = Simulation.audit(Model.PAPER.with(Assumption.COUNT_PLANNED).applyTo(SMALL));
    Summary employed = Simulation.audit(Model.PAPER.with(Assumption.COUNT_EMPLOYED).applyTo(SMALL));
    Summary busy = Simulation.audit(Model.PAPER.with(Assumption.COUNT_BUSY).applyTo(SMALL));

    assertThat(planned.meanActive() - acting.meanActive())
        .isCloseTo(acting.meanWaiting(), within(1e-9));
    assertThat(employed.meanActive()).isGreaterThan(planned.meanActive());
    assertThat(busy.meanActive()).isGreaterThan(acting.meanActive());
  }

  @Test
  void thePeriodicBaselineIsCalledEveryHorizonAndAtNoOtherTime() {
    assertThat(new Run(SMALL.withPlanner("periodic")).replans.stream().map(Event::timeS))
        .containsExactly(0.0, 30.0, 60.0, 90.0, 120.0, 150.0);
  }

  @Test
  void theLooksOfAVehicleThatCrashesGoToOthersAtOnce() {
    Fault crash = new Fault(2, Fault.Kind.CRASH, "uav_1", Double.POSITIVE_INFINITY, 0, Vec2.ZERO);
    Run run = new Run(SMALL.withFaults(List.of(crash)));

    assertThat(run.frames.get(19).vehicles().get(0).state().airborne()).isTrue();
    assertThat(run.replans.get(1).timeS()).isEqualTo(2);
    assertThat(run.replans.get(1).message()).isEqualTo("uav_1 has failed");
    assertThat(run.summary.safety().crashes()).isEqualTo(1);
    assertThat(run.summary.misses()).isEmpty();
  }

  @Test
  void targetsMayEnterAndLeave() {
    Run run = new Run(load("paper-membership").withDuration(200));

    assertThat(run.replans.stream().map(Event::timeS)).contains(60.0, 130.0, 180.0);
    assertThat(run.summary.misses()).isEmpty();
  }

  @Test
  void aFleetThatIsTooSmallReportsItsMissesAndStillRunsNoBatteryEmpty() {
    Summary summary = Simulation.audit(SMALL.withFleetSize(1));

    assertThat(summary.violations().junction()).isPositive();
    assertThat(summary.incidents().uncovered()).isPositive();
    assertThat(summary.violations().battery()).isZero();
  }

  @Test
  void itCanBeWatchedButNotCommanded() {
    Simulation simulation = new Simulation(SMALL, RunObserver.NONE);
    simulation.step();

    assertThat(simulation.status().targets()).hasSize(5).noneMatch(it -> it.vehicle().isEmpty());
    assertThat(simulation.command(new Command.Recall("")).accepted()).isFalse();
  }

  @Test
  void noCoordinatorOfRealVehiclesTakesIt() {
    assertThatThrownBy(
            () -> new Coordinator(SMALL, CoordinatorOptions.SIMULATION, Optional.empty(), 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("model: paper");
  }

  @Test
  void aChangeAfterReadingIsRefusedToo() {
    assertThatThrownBy(() -> Simulation.audit(SMALL.withWatch(WatchRule.PATROL)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("watch: patrol");
  }
}
