package org.lomoro.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.Scenario;
import org.lomoro.sight.Streets;
import org.lomoro.terrain.Hills;

/** A look takes 2 s, a revisit is due after 10 s, a run lasts 30 s, and vehicles see 10 m. */
class SightAuditTest {
  private final Runs runs = new Runs();

  private Summary audit(Scenario scenario, IntFunction<List<Object>> script) {
    return runs.play(new Audit(scenario), script).summary();
  }

  /** The target goes east along these places, and nobody looks. */
  private Summary walk(IntToDoubleFunction x, double... tunnelEnds) {
    runs.patrolled = List.of("t");
    Scenario scenario = runs.scenario();
    for (int i = 0; i < tunnelEnds.length; i += 2) {
      scenario = Streets.tunnelled(scenario, Streets.line(tunnelEnds[i], 0, tunnelEnds[i + 1], 0));
    }
    return audit(scenario, step -> List.of(at(x.applyAsDouble(step), "")));
  }

  private static Frame.TargetTruth at(double x, String junction) {
    return new Frame.TargetTruth("t", new Vec2(x, 0), junction);
  }

  @Test
  void aVehicleInRangeMakesNoLookThroughABuilding() {
    runs.patrolled = List.of("t");
    Scenario built = Hills.withBlock(runs.scenario(), Streets.box(-90, 2, -70, 4), 12);
    Summary behind = audit(built, step -> List.of(Runs.flying("a", -80, 8, 20), at(-80, "")));
    Summary before = audit(built, step -> List.of(Runs.flying("a", -80, -8, 20), at(-80, "")));

    assertThat(before.looks()).isEqualTo(1);
    assertThat(behind.looks()).isZero();
    assertThat(behind.revisits()).isEqualTo(new Summary.Tally(0, 1, 0));
    assertThat(behind.misses().get(0).cause()).contains("a had it in range", "hidden by buildings");
  }

  @Test
  void anEstimateThatStraysIntoAWallStillHasItsLook() {
    runs.patrolled = List.of("t");
    Scenario built = Hills.withBlock(runs.scenario(), Streets.box(-90, 2, -70, 4), 12);
    Frame.TargetTruth inWall = new Frame.TargetTruth("t", new Vec2(-80, 3), "");
    IntFunction<List<Object>> script = step -> List.of(Runs.flying("a", -80, 0, 20), inWall);
    Audit estimate = new Audit(built);
    estimate.outside("t");

    assertThat(runs.play(estimate, script).summary().looks()).isEqualTo(1);
    assertThat(audit(built, script).looks()).isZero();
  }

  @Test
  void aMissInASpellLongerThanTheIntervalIsCountedApartAndIsNotMet() {
    Summary summary = walk(step -> step / 10.0, 4, 16);
    assertThat(summary.revisits()).isEqualTo(new Summary.Tally(0, 1, 1));
    assertThat(summary.success()).isFalse();
    assertThat(summary.violations().revisit()).isEqualTo(1);
    assertThat(summary.misses().get(0).cause())
        .startsWith("it had been out of view from every legal place, in a tunnel, since 4.");
    assertThat(SummaryText.of(summary))
        .contains("1 missed revisit could not be made from any legal place");
  }

  @Test
  void aMissInAShorterSpellNamesTheTunnelAndIsStillTheFleets() {
    Summary summary = walk(step -> step / 10.0, 4, 13.9);
    assertThat(summary.revisits()).isEqualTo(new Summary.Tally(0, 1, 0));
    assertThat(summary.misses().get(0).cause()).contains("in a tunnel");
  }

  @Test
  void aLongSpellThatBeginsAfterTheDeadlineExcusesNothing() {
    assertThat(walk(step -> step / 10.0, 10.6, 29).revisits().unseen()).isZero();
  }

  @Test
  void aGapThatIsLongEnoughForALookEndsASpellAndAShorterOneDoesNot() {
    assertThat(walk(step -> step / 10.0, 4, 11, 13.1, 20).revisits().unseen()).isZero();
    assertThat(walk(step -> step / 10.0, 4, 11, 11.6, 20).revisits().unseen()).isEqualTo(1);
  }

  @Test
  void aTargetThatStopsInATunnelStaysHidden() {
    assertThat(walk(step -> Math.min(5.23, step / 10.0), 4, 8).revisits().unseen()).isEqualTo(1);
  }

  @Test
  void aSpellThatTheRunsEndCutsShortExcusesNothing() {
    runs.durationS = 13;
    assertThat(walk(step -> step / 10.0, 4, 90).revisits()).isEqualTo(new Summary.Tally(0, 1, 0));
  }

  @Test
  void aCrossingInATunnelIsCountedApart() {
    runs.durationS = 5;
    Scenario scenario = Streets.tunnelled(runs.scenario(), Streets.line(10, 0, 30, 0));
    Summary summary =
        audit(scenario, step -> List.of(at(step, step == 20 || step == 40 ? "j" : "")));
    assertThat(summary.crossings()).isEqualTo(new Summary.Tally(0, 2, 1));
    assertThat(summary.misses().get(0).cause()).contains("it crossed out of view", "in a tunnel");
  }
}
