package org.lomoro.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.record.Runs.flying;
import static org.lomoro.record.Runs.in;
import static org.lomoro.record.Runs.looking;
import static org.lomoro.record.Runs.target;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Event;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.MemorySpec;
import org.lomoro.scenario.Scenario;

/** Targets stand at the origin, a look takes 2 s, and a revisit is due after 10 s. */
class PatrolAuditTest {
  private final Runs runs = new Runs();

  @BeforeEach
  void patrolTheTarget() {
    runs.patrolled = List.of("t");
  }

  private static Frame.VehicleTruth passing(String id, boolean now) {
    return flying(id, now ? 5 : 40, 0, 20);
  }

  @ParameterizedTest
  @CsvSource({"TRAVEL, 1", "WAIT, 1", "MONITOR, 1", "TAKEOFF, 0", "LAND, 0", "IDLE, 0"})
  void anyCruisingVehicleLooksWhateverItWasSentFor(VehicleState state, int looks) {
    Frame.VehicleTruth vehicle =
        new Frame.VehicleTruth("a", new Vec3(5, 0, 20), 100, state, "other");
    assertThat(runs.audit(step -> List.of(vehicle, target("t", false))).looks()).isEqualTo(looks);
  }

  @Test
  void oneVehicleLooksAtEveryPatrolledTargetInViewAndAtNoOther() {
    runs.targets = List.of("t", "u", "v");
    runs.patrolled = List.of("t", "u");
    Summary summary =
        runs.audit(
            step ->
                List.of(
                    passing("a", step % 100 >= 50 && step % 100 < 70),
                    target("t", step == 5),
                    target("u", step == 5),
                    target("v", step == 5)));

    assertThat(summary.misses()).extracting(Miss::subject).containsExactly("v", "v");
    assertThat(summary.junctionCrossings()).isEqualTo(3);
    assertThat(summary.crossings()).isEqualTo(new Summary.Tally(0, 1));
    assertThat(summary.patrol())
        .isEqualTo(new Summary.Patrol(2, new Summary.Tally(6, 6), "t", 8.1, 10));
    assertThat(SummaryText.of(summary))
        .contains("0 of 1 crossings and 6 of 7 revisits met", "100.00% of revisits met (6 of 6)");
  }

  @Test
  void twoVehiclesCannotShareOneLook() {
    Summary summary =
        runs.audit(
            step ->
                List.of(
                    passing("a", in(step, 50, 64)),
                    passing("b", in(step, 60, 74)),
                    target("t", false)));
    assertThat(summary.looks()).isZero();
    assertThat(summary.misses().get(0).cause()).startsWith("a look by b broke off after 1.5 s");
  }

  @Test
  void aTargetThatIsHiddenIsNotLookedAt() {
    Frame.TargetTruth hidden = new Frame.TargetTruth("t", Vec2.ZERO, "", true);
    assertThat(runs.audit(step -> List.of(passing("a", true), hidden)).looks()).isZero();
  }

  @Test
  void sharesOfTimeCountOverlappingLooksOnceAndAMissIsToldPlainly() {
    Summary summary =
        runs.audit(
            step ->
                List.of(
                    passing("a", in(step, 50, 79)),
                    passing("b", in(step, 70, 100) || in(step, 230, 249)),
                    target("t", false)));

    assertThat(summary.success()).isFalse();
    assertThat(summary.watchedShare()).isCloseTo((5.1 + 2) / 30.1, within(1e-9));
    assertThat(summary.overdueShare()).isCloseTo(3 / 30.1, within(1e-9));
    assertThat(SummaryText.of(summary))
        .contains(
            "50.00% of revisits met (1 of 2) for 1 target; worst gap 13.0 s (t, allowed 10 s)")
        .doesNotContain("crossings");
  }

  @Test
  void sortiesAreTakeOffsAndTheMeanAirborneIsTheirTime() {
    Summary summary =
        runs.audit(step -> List.of(looking("a", "t", 0, in(step, 10, 39) || in(step, 100, 129))));
    assertThat(summary.sorties()).isEqualTo(2);
    assertThat(summary.meanAirborne()).isCloseTo(0.2, within(1e-9));
  }

  @Test
  void aMissNamesWhatWasGivenUpWhatWeakenedTheFleetAndTheNearestPass() {
    Audit audit = new Audit(runs.scenario());
    audit.event(new Event(1, Event.Kind.VEHICLE_FAILED, "b", "b has crashed"));
    audit.event(new Event(2, Event.Kind.UNCOVERED, "t", "t is given up"));
    runs.play(
        audit, step -> List.of(flying("a", 20 + Math.abs(step - 70), 0, 20), target("t", false)));

    assertThat(audit.summary().misses())
        .extracting(Miss::cause)
        .containsExactly(
            "uncovered at 2.0 s (t is given up); vehicle failed at 1.0 s (b has crashed); late in the interval the nearest pass was 20 m away, by a at 7.0 s");
  }

  @Test
  void aMissNamesAWithdrawnStationAndATargetThatIsStillOffTheRoad() {
    Audit audit = new Audit(runs.scenario());
    audit.event(new Event(1, Event.Kind.STATION_WITHDRAWN, "van", "van is silent"));
    audit.event(new Event(2, Event.Kind.TARGET_OFF_ROAD, "t", "t left the road"));
    runs.play(audit, step -> List.of(target("t", false)));
    assertThat(audit.summary().misses().get(0).cause())
        .contains("t left the road", "van is silent");
  }

  @Test
  void aVehicleWithAFullMemoryMakesNoLook() {
    Scenario plain = runs.scenario();
    Audit audit =
        new Audit(
            plain.withVehicles(
                plain.vehicles().stream()
                    .map(spec -> spec.withMemory(new MemorySpec(5, 1)))
                    .toList()));
    runs.play(
        audit,
        step ->
            List.of(passing("a", true).withMemory(Math.min(5, step / 10.0)), target("t", false)));
    assertThat(audit.summary().looks()).isEqualTo(1);
    assertThat(audit.summary().misses())
        .singleElement()
        .extracting(Miss::cause)
        .asString()
        .startsWith("a had it in sight with a full memory");
  }

  @Test
  void aMissWithNobodyInTheAirSaysSo() {
    assertThat(runs.audit(step -> List.of(target("t", false))).misses())
        .containsExactly(
            new Miss(Rule.REVISIT, "t", 10, "no vehicle was cruising late in the interval"));
  }
}
