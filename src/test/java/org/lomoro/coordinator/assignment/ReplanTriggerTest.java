package org.lomoro.coordinator.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lomoro.planner.Fixtures;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Task;

/** With a T_h of 100 s, and a last replan at time 0. */
class ReplanTriggerTest {
  private static final Optional<String> QUIET = Optional.empty();

  private static ReplanTrigger trigger(Planner.Trigger kind, Task... uncovered) {
    ReplanTrigger trigger = new ReplanTrigger(kind, 100);
    trigger.replanned(List.of(uncovered), 0);
    return trigger;
  }

  private static List<Task> dueAt(double timeS) {
    return List.of(Fixtures.crossing("a", 0, 0, timeS));
  }

  /** The first pass, of two a second, that finds a cause; infinite if none does in 200 s. */
  private static double firstCauseS(ReplanTrigger trigger, List<Task> open, boolean busy) {
    return IntStream.rangeClosed(1, 400)
        .mapToDouble(pass -> pass / 2.0)
        .filter(nowS -> trigger.cause(QUIET, open, busy, nowS).isPresent())
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  @Test
  void anUrgentLookIsPlannedAtOnceOthersAreGatheredAndFarOnesWaitForTheHorizon() {
    ReplanTrigger trigger = trigger(Planner.Trigger.WHEN_DUE);

    assertThat(trigger.cause(QUIET, dueAt(60), false, 0.5)).contains("a is due for a crossing");
    assertThat(firstCauseS(trigger, dueAt(90), false)).isEqualTo(4);
    assertThat(firstCauseS(trigger, dueAt(150), false)).isEqualTo(50);
    assertThat(firstCauseS(trigger, List.of(), true)).isInfinite();
  }

  @Test
  void aLookThatCouldNotBePlacedIsNotTriedAtEveryPass() {
    ReplanTrigger trigger = trigger(Planner.Trigger.WHEN_DUE, dueAt(60).get(0));

    assertThat(firstCauseS(trigger, dueAt(60), false)).isEqualTo(8);
    assertThat(trigger.cause(Optional.of("uav_1 failed"), dueAt(60), false, 0.5))
        .contains("uav_1 failed");
    trigger.replanned(List.of(), 8);
    assertThat(trigger.cause(QUIET, dueAt(60), false, 8.5)).isPresent();
  }

  @Test
  void anEagerPlannerIsAlsoCalledForFarLooksAndToImproveButNotForAnIdleFleet() {
    ReplanTrigger trigger = trigger(Planner.Trigger.EAGER);

    assertThat(firstCauseS(trigger, dueAt(150), false)).isEqualTo(4);
    assertThat(firstCauseS(trigger, List.of(), true)).isEqualTo(15);
    assertThat(firstCauseS(trigger, List.of(), false)).isInfinite();
  }

  @Test
  void aPeriodicPlannerHeedsNothingButItsPeriod() {
    ReplanTrigger trigger = trigger(Planner.Trigger.PERIODIC);

    assertThat(trigger.cause(Optional.of("uav_1 failed"), dueAt(5), true, 1)).isEmpty();
    assertThat(firstCauseS(trigger, dueAt(5), true)).isEqualTo(100);
  }
}
