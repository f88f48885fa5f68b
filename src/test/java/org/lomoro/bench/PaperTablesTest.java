package org.lomoro.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Event;
import org.lomoro.record.Audit;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Model;
import org.lomoro.scenario.Scenario;
import org.lomoro.sim.Simulation;

class PaperTablesTest {
  private static final Scenario EIGHT = PaperSetup.ofTable(8, false).scenario("paper", Model.PAPER);

  private static Frame crossing(double timeS, String target, double x) {
    return new Frame(timeS, List.of(), List.of(new Frame.TargetTruth(target, new Vec2(x, 0), "j")));
  }

  @Test
  void theBoundIsTheFewestChainsThatHoldTheKnownCrossings() {
    EmploymentBound bound = new EmploymentBound(EIGHT);
    bound.event(new Event(0, Event.Kind.REPLAN, "", ""));
    // Three at one time need three vehicles, of which one can go on to the fourth.
    bound.frame(crossing(40, "a", 0));
    bound.frame(crossing(40, "b", 20));
    bound.frame(crossing(40, "c", 40));
    bound.frame(crossing(45, "d", 25));
    // A target's second crossing is unknown, and one beyond the horizon is no node.
    bound.frame(crossing(45, "a", 100));
    bound.frame(crossing(81, "e", 500));

    assertThat(bound.mean()).isEqualTo(3);
  }

  @Test
  void withNoCrossingsTheBoundIsThatOfCapacity() {
    EmploymentBound bound = new EmploymentBound(EIGHT);
    bound.event(new Event(0, Event.Kind.REPLAN, "", ""));

    assertThat(bound.mean()).isEqualTo(2);
  }

  @Test
  void theTablesCountAsTheAuditDoesAndNoRunBeatsTheBound() {
    for (long seed = 1; seed <= 3; seed++) {
      Scenario scenario = EIGHT.withSeed(seed).withDuration(120);
      Audit audit = new Audit(scenario);
      PaperCounts counts = new PaperCounts(scenario);
      EmploymentBound bound = new EmploymentBound(scenario);
      new Simulation(scenario, RunObserver.all(audit, counts, bound)).run();

      assertThat(counts.mean(Assumption.COUNT_ACTING))
          .isCloseTo(audit.summary().meanActive(), within(1e-9));
      assertThat(bound.mean()).isBetween(2.0, counts.mean(Assumption.COUNT_EMPLOYED));
    }
  }

  @Test
  void theStepsLeaveNoAssumptionOfThePaperPlannerUnchanged() {
    Model last =
        Model.PAPER.with(
            DifferencesBench.STEPS.stream()
                .map(DifferencesBench.Step::change)
                .toArray(Assumption[]::new));

    assertThat(last.with(Assumption.GREEDY_FROM_LAST_LOOK, Assumption.GREEDY_IN_TIME).assumptions())
        .isEqualTo(Model.FULL.assumptions());
  }

  @Test
  void aChangeHasTheStandardErrorOfItsPairs() {
    Sample before = new Sample(List.of(1.0, 5.0, 9.0));
    Sample after = new Sample(List.of(2.0, 7.0, 12.0));

    assertThat(before).hasToString("5.00 ± 2.31");
    assertThat(after.minus(before).signed()).isEqualTo("+2.00 ± 0.58");
    assertThat(Sample.NONE).hasToString("-");
  }
}
