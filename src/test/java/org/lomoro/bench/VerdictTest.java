package org.lomoro.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lomoro.record.Miss;
import org.lomoro.record.Rule;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.WatchRule;

class VerdictTest {
  private static final Scenario TOWN = Scenarios.load("town");
  private static final Scenario PATROL = TOWN.withWatch(WatchRule.PATROL);
  private static final Miss LATE = new Miss(Rule.REVISIT, "target_1", 10, "it was late");

  @Test
  void byDefaultOnlyAPatrolMayMissAndNothingMayBeUnsafe() {
    List<TargetSpec> mixed = List.of(TOWN.targets().get(0), PATROL.targets().get(1));
    CoverageGoal both = CoverageGoal.of(TOWN.withTargets(mixed), OptionalDouble.empty());

    assertThat(CoverageGoal.of(TOWN, OptionalDouble.empty()).share()).isEqualTo(1);
    assertThat(both.share()).isEqualTo(0.995);
    assertThat(both.forbids(LATE)).isTrue();
    assertThat(both.forbids(new Miss(Rule.REVISIT, "target_2", 10, ""))).isFalse();
    assertThat(CoverageGoal.of(TOWN, OptionalDouble.of(0.5)).forbids(LATE)).isFalse();
    assertThat(
            CoverageGoal.of(TOWN, OptionalDouble.of(0.5))
                .forbids(new Miss(Rule.SEPARATION, "uav_1", 10, "")))
        .isTrue();
  }

  @Test
  void aPatrolThatTakesMoreRiskIsAskedForLess() {
    Scenario bold =
        TOWN.withTargets(List.of(TOWN.targets().get(0).withWatch(WatchRule.PATROL, 1, 0.02)));

    assertThat(CoverageGoal.of(bold, OptionalDouble.empty()).share()).isCloseTo(0.96, within(1e-9));
  }

  @Test
  void theShareIsOfAllSeedsTogether() {
    assertThat(judged(run(100, 2, 0), run(100, 0, 0))).isEmpty();
    assertThat(judged(run(100, 2, 0), run(100, 1, 0))).contains("3 of 200 revisits were missed");
  }

  @Test
  void aForgottenTargetFailsAFleetThoughItMissesOnlyOnce() {
    assertThat(judged(run(100, 1, 0.2), run(100, 0, 0)))
        .contains("targets were overdue for 10.00% of the time");
  }

  @Test
  void aFleetIsGivenUpOnlyFarPastWhatItMayMiss() {
    Verdict verdict = new Verdict(PATROL, new CoverageGoal(0.99, Set.of()), 2);

    assertThat(verdict.isFailedBy(run(100, 4, 0))).isFalse();
    assertThat(verdict.isFailedBy(run(100, 5, 0))).isTrue();
  }

  private static Optional<String> judged(Trial.Standing... runs) {
    Verdict verdict = new Verdict(PATROL, new CoverageGoal(0.99, Set.of()), runs.length);
    Stream.of(runs).forEach(verdict::add);
    verdict.close();
    return verdict.failure();
  }

  private static Trial.Standing run(int due, int missed, double overdueShare) {
    ObjectMapper json = new ObjectMapper();
    Map<String, Object> figures =
        Map.of(
            "durationS",
            PATROL.durationS(),
            "revisits",
            new Summary.Tally(due - missed, due),
            "crossings",
            new Summary.Tally(0, 0),
            "overdueShare",
            overdueShare,
            "misses",
            List.of());
    return new Trial.Standing(
        json.convertValue(figures, Summary.class), Collections.nCopies(missed, LATE));
  }
}
