package org.lomoro.coordinator.patrol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.record.Audit;
import org.lomoro.record.Miss;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Samples;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.WatchRule;
import org.lomoro.sim.Simulation;

/** Whole patrols in the simulator, judged by the audit. */
class PatrolMissionTest {
  private static final String FOUR = "count: 4";
  private static final String LAST_KEY = "trigger_horizon_s: 90";

  /** A run, with all that the coordinator said. */
  private static final class Flown implements RunObserver {
    private final List<Event> events = new ArrayList<>();
    private final List<Plan> plans = new ArrayList<>();
    private final Summary summary;

    Flown(Scenario scenario, boolean watched) {
      Audit audit = new Audit(scenario);
      Simulation simulation = new Simulation(scenario, RunObserver.all(audit, this));
      for (int step = 0; !simulation.finished(); step++) {
        simulation.step();
        if (watched && step % 7 == 0) {
          simulation.status();
        }
      }
      summary = audit.summary();
      assertThat(summary.violations().unsafe()).isZero();
      assertThat(summary.incidents().plansRejected()).isZero();
    }

    @Override
    public void event(Event event) {
      events.add(event);
    }

    @Override
    public void plan(Plan plan) {
      plans.add(plan);
    }

    List<Event> events(Event.Kind kind) {
      return events.stream().filter(event -> event.kind() == kind).toList();
    }
  }

  private static Scenario town(double durationS, String... replacements) {
    return ScenarioReader.parse(Samples.edited("patrol", replacements), Samples.FOLDER)
        .withDuration(durationS);
  }

  private static Flown fly(Scenario scenario) {
    return new Flown(scenario, false);
  }

  @Test
  void aFewVehiclesKeepTwentyTargetsThroughTheirReliefs() {
    Summary run = fly(town(700, "battery: 100", "battery: 50")).summary;
    assertThat(run.misses()).isEmpty();
    assertThat(run.sorties()).isGreaterThan(3);
    assertThat(run.meanAirborne()).isLessThan(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "miss_rate: 0.02 | miss_rate: 0.3\\n  delay_s: 2\\nlink: {loss_rate: 0.1, delay_s: 0.3}",
        "speed_mps: [1, 2] | speed_mps: [0.5, 3]\\n    stop_every_s: 60\\n    stop_for_s: 90",
        "monitor_s: 3 | monitor_s: 40",
        "max_targets: 4 | max_targets: 1",
        "revisit_s: 180 | revisit_s: 180\\n    enter_s: 40\\n    leave_s: 420",
        "separation_m: 3 | separation_m: 3\\n  no_fly: [[[-120, -40], [-70, -40], [-70, 120], [-120, 120]]]"
      })
  void everyRevisitIsMet(String before, String after) {
    Summary run = fly(town(500, "count: 20", FOUR, before, after.replace("\\n", "\n"))).summary;
    assertThat(run.misses()).isEmpty();
    assertThat(run.revisits().due()).isGreaterThanOrEqualTo(8);
  }

  @Test
  void thePapersFlatWorldIsPatrolledToo() {
    Summary run =
        fly(Scenarios.load("paper-fig1").withWatch(WatchRule.PATROL).withDuration(250)).summary;
    assertThat(run.misses()).isEmpty();
    assertThat(run.meanAirborne()).isLessThan(4);
  }

  @Test
  void bothRulesShareOneFleet() {
    Summary run =
        fly(town(
                450,
                "count: 20",
                FOUR,
                "airspace:",
                "  - {count: 1, speed_mps: [1, 2], revisit_s: 180}\nairspace:"))
            .summary;
    assertThat(run.misses()).isEmpty();
    assertThat(run.crossings().met()).isPositive();
    assertThat(run.patrol().revisits().met()).isGreaterThanOrEqualTo(8);
  }

  @Test
  void aRestartKeepsThePatrolGoing() {
    Flown run =
        fly(
            town(
                550,
                "count: 20",
                FOUR,
                LAST_KEY,
                LAST_KEY + "\nfaults: [{at_s: 280, restart_coordinator: true, for_s: 5}]"));
    assertThat(run.events(Event.Kind.RESTARTED)).hasSize(1);
    assertThat(run.events(Event.Kind.TARGET_ADDED)).hasSize(4);
    assertThat(run.events(Event.Kind.TARGET_LOST)).isEmpty();
    assertThat(run.summary.misses()).isEmpty();
  }

  @Test
  void aVehicleThatIsBlindForGoodIsReplaced() {
    Flown run =
        fly(
            town(
                600,
                "count: 20",
                FOUR,
                LAST_KEY,
                LAST_KEY + "\nfaults: [{at_s: 0, blind: uav_1}]"));
    assertThat(run.events(Event.Kind.VEHICLE_UNAVAILABLE))
        .isNotEmpty()
        .allMatch(event -> event.subject().equals("uav_1"));
    assertThat(run.events(Event.Kind.TARGET_FOUND))
        .isNotEmpty()
        .hasSameSizeAs(run.events(Event.Kind.TARGET_LOST));
  }

  @Test
  void aShortFleetKeepsTheHigherPriorityForgetsNoTargetAndSaysWhatItGivesUp() {
    String favoured =
        "  - {ids: [a, b], speed_mps: [1, 2], revisit_s: 120, watch: patrol, priority: 5}\nairspace:";
    Flown run =
        fly(
            town(
                    900,
                    "count: 20",
                    "count: 10",
                    "revisit_s: 180",
                    "revisit_s: 120",
                    "airspace:",
                    favoured)
                .withFleetSize(1));
    Map<String, Long> misses =
        run.summary.misses().stream()
            .collect(Collectors.groupingBy(Miss::subject, Collectors.counting()));
    assertThat(misses).hasSizeGreaterThan(5);
    assertThat(misses.getOrDefault("a", 0L) + misses.getOrDefault("b", 0L)).isLessThanOrEqualTo(1);
    assertThat(run.summary.longestIntervalS()).isLessThan(6 * 120);
    List<Event> told = run.events(Event.Kind.UNCOVERED);
    assertThat(told).extracting(Event::subject).containsAll(misses.keySet());
    assertThat(told)
        .anyMatch(event -> event.message().contains("at priority 1: the fleet is short"));
  }

  @Test
  void theSameSeedGivesTheSamePlansWhetherOrNotAnyoneWatches() {
    Scenario scenario = town(250, "count: 20", FOUR);
    assertThat(new Flown(scenario, true).plans)
        .isNotEmpty()
        .isEqualTo(new Flown(scenario, false).plans);
  }
}
