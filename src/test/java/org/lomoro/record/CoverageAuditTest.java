package org.lomoro.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lomoro.record.Runs.in;
import static org.lomoro.record.Runs.looking;
import static org.lomoro.record.Runs.target;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.mission.Event;

class CoverageAuditTest {
  private final Runs runs = new Runs();

  private Summary oneLook(int first, int last, int crossing) {
    return runs.audit(
        step ->
            List.of(looking("a", "t", 0, in(step, first, last)), target("t", step == crossing)));
  }

  @ParameterizedTest
  @CsvSource({"69, 1", "68, 0"})
  void aLookLastsTheMonitoringTime(int last, int looks) {
    assertThat(oneLook(50, last, -1).looks()).isEqualTo(looks);
  }

  @ParameterizedTest
  @CsvSource({"10.0034, 1", "10.0036, 0"})
  void rangeIsJudgedOnTheRoundedPositionsThatTheTraceHolds(double x, int looks) {
    assertThat(
            runs.audit(step -> List.of(looking("a", "t", x, in(step, 50, 80)), target("t", false)))
                .looks())
        .isEqualTo(looks);
  }

  @ParameterizedTest
  @CsvSource({"49, 1", "50, 0", "60, 0", "81, 0", "82, 1"})
  void aCrossingFallsWithinALookOrTheStepAfterIt(int crossing, int missed) {
    Summary summary = oneLook(50, 80, crossing);
    assertThat(summary.crossings()).isEqualTo(new Summary.Tally(1 - missed, 1));
    assertThat(summary.violations().junction()).isEqualTo(missed);
  }

  @Test
  void aCrossingDuringALookThatBreaksOffIsMissedForThatReason() {
    runs.revisitS = 100;
    assertThat(oneLook(50, 60, 55).misses())
        .containsExactly(
            new Miss(
                Rule.JUNCTION,
                "t",
                5.5,
                "at junction hub: a look by a broke off after 1.1 s, at 6.0 s"));
  }

  @ParameterizedTest
  @CsvSource({"101, 0", "103, 1"})
  void aRevisitIsJudgedByWhenTheLookStarts(int first, int missed) {
    Summary summary = oneLook(first, 300, -1);
    assertThat(summary.revisits()).isEqualTo(new Summary.Tally(1 - missed, 1));
    assertThat(summary.success()).isEqualTo(missed == 0);
    assertThat(summary.longestIntervalS()).isEqualTo(first / 10.0);
  }

  @Test
  void oneLongGapIsOneMissAtTheTimeThatTheLookWasDue() {
    assertThat(oneLook(0, 30, -1).misses())
        .containsExactly(new Miss(Rule.REVISIT, "t", 13, "no vehicle was sent to look"));
  }

  @Test
  void twoShortLooksDoNotAddUp() {
    Summary summary =
        runs.audit(
            step ->
                List.of(
                    looking("a", "t", 0, in(step, 50, 64)),
                    looking("b", "t", 0, in(step, 60, 74)),
                    target("t", false)));
    assertThat(summary.looks()).isZero();
  }

  @Test
  void aHandOverIsNoRevisit() {
    Summary summary =
        runs.audit(
            step ->
                List.of(
                    looking("a", "t", 0, in(step, 50, 149)),
                    looking("b", "t", 0, step >= 150),
                    target("t", step == 150)));
    assertThat(summary.success()).isTrue();
    assertThat(summary.looks()).isEqualTo(2);
    assertThat(summary.revisits()).isEqualTo(new Summary.Tally(1, 1));
  }

  @Test
  void aLookCutShortByTheEndOfTheRunCounts() {
    runs.durationS = 11;
    Summary summary = oneLook(100, 110, 105);
    assertThat(summary.success()).isTrue();
    assertThat(summary.looks()).isEqualTo(1);
  }

  @Test
  void theClockOfATargetStartsAtEachEntry() {
    Summary summary =
        runs.audit(
            step -> in(step, 20, 110) || step > 220 ? List.of(target("t", false)) : List.of());
    assertThat(summary.success()).isTrue();
    assertThat(summary.longestIntervalS()).isEqualTo(9);
  }

  @Test
  void anAddedTargetIsHeldToItsOwnInterval() {
    Audit audit = new Audit(runs.scenario());
    audit.event(new Event(0, Event.Kind.TARGET_ADDED, "new", "", Map.of("revisit_s", 25.0)));
    runs.play(audit, step -> List.of(target("new", false)));
    assertThat(audit.summary().misses()).extracting(Miss::timeS).containsExactly(25.0);
  }

  @Test
  void askingForTheSummaryChangesNothing() {
    IntFunction<List<Object>> script =
        step ->
            List.of(looking("a", "t", 0, step % 70 < 15 + step / 20), target("t", step % 33 == 0));
    Audit asked = new Audit(runs.scenario());
    for (int step = 0; step <= 300; step++) {
      runs.play(asked, step, step, script).summary();
    }
    assertThat(asked.summary()).isEqualTo(runs.audit(script));
    assertThat(asked.summary().misses()).isNotEmpty();
  }

  @Test
  void aMissNamesTheCrashOfTheVehicleThatWasSentAndNotAnothersFault() {
    Audit audit = new Audit(runs.scenario());
    audit.plan(Runs.plan("a", 1, "t", 8, 10));
    audit.event(new Event(3, Event.Kind.FAULT, "b", "b is blind", Map.of("for_s", 60.0)));
    audit.event(new Event(5, Event.Kind.UNCOVERED, "t", "no vehicle can reach t in time"));
    audit.event(new Event(4, Event.Kind.FAULT, "a", "a crashed"));
    runs.play(audit, step -> List.of(target("t", false)));
    assertThat(audit.summary().misses().get(0).cause())
        .isEqualTo(
            "fault at 4.0 s (a crashed); uncovered at 5.0 s (no vehicle can reach t in time)");
  }

  @Test
  void troublesThatEndedBeforeTheLastLookAreNoCause() {
    Audit audit = new Audit(runs.scenario());
    audit.event(new Event(0, Event.Kind.TARGET_LOST, "t", "t is lost"));
    audit.event(new Event(0, Event.Kind.UNCOVERED, "t", "t is out of reach"));
    audit.event(new Event(0, Event.Kind.FAULT, "", "all are blind", Map.of("for_s", 1.0)));
    audit.event(new Event(2, Event.Kind.TARGET_FOUND, "t", "t is found"));
    runs.play(
        audit,
        step ->
            List.of(
                looking("a", "t", step < 100 ? 0 : 12.5, in(step, 20, 50) || in(step, 120, 140)),
                target("t", false)));
    assertThat(audit.summary().misses())
        .extracting(Miss::cause)
        .containsExactly("a was looking for it 12.5 m away, out of range, at 14.0 s");
  }

  @Test
  void theListOfMissesIsBoundedAndTheCountIsNot() {
    runs.durationS = 1200;
    Summary summary = runs.audit(step -> List.of(target("t", true)));
    assertThat(summary.violations().junction()).isEqualTo(12_001);
    assertThat(summary.misses()).hasSize(Summary.MOST_MISSES);
    assertThat(SummaryText.of(summary)).contains("And 11982 more");
  }

  @Test
  void aFrameOutOfOrderIsRefused() {
    Audit audit = runs.play(new Audit(runs.scenario()), 5, 5, step -> List.of());
    assertThatThrownBy(() -> runs.play(audit, 5, 5, step -> List.of()))
        .hasMessage("the frame at 0.5 s does not follow that at 0.5 s");
  }
}
