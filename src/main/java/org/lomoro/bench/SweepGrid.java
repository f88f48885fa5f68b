package org.lomoro.bench;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lomoro.input.Edit;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;
import org.lomoro.record.Json;
import org.lomoro.record.Scene;
import org.lomoro.record.log.ResolvedScenario;
import org.lomoro.scenario.Scenario;

/**
 * Every combination of some factors' levels, on some seeds.
 *
 * @param factors the planner is the last
 * @param cases one for each combination, with the last factor changing fastest
 */
record SweepGrid(List<Factor> factors, List<Case> cases, Seeds seeds) {
  static final int MOST_CASES = 2_000;
  static final int MOST_RUNS = 200_000;

  /**
   * One combination.
   *
   * @param levels one for each factor
   * @param digest of all that was read, so that a changed scenario never takes an old result
   */
  record Case(List<String> levels, Scenario scenario, String digest) {}

  /** One case on one seed. */
  record Run(Case of, long seed) {
    /** The same in every sweep that has this run. */
    String name() {
      return of.digest() + "-" + seed;
    }
  }

  /**
   * Loads and checks every case, before any is flown.
   *
   * @param planners empty for the scenario's own
   * @param loader gives the scenario with these edits made
   */
  static SweepGrid of(
      List<Factor> varied,
      List<String> planners,
      Seeds seeds,
      Function<List<Edit>, Scenario> loader) {
    requireModest(varied, planners, seeds);
    List<List<Edit>> combinations = combinations(varied);
    List<Scenario> scenarios = combinations.stream().map(loader).toList();
    Factor planner =
        new Factor(
            Factor.PLANNER,
            planners.isEmpty()
                ? List.of(Checks.planner("planner.name", scenarios.get(0).planner().name()))
                : planners);
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < scenarios.size(); i++) {
      List<Edit> edits = combinations.get(i);
      for (String name : planner.levels()) {
        Scenario scenario = scenarios.get(i).withPlanner(name);
        List<String> levels =
            Stream.concat(edits.stream().map(Edit::value), Stream.of(name)).toList();
        cases.add(new Case(levels, scenario, digest(scenario, edits)));
      }
    }
    return new SweepGrid(Stream.concat(varied.stream(), Stream.of(planner)).toList(), cases, seeds);
  }

  /** Seed by seed, so that what a stopped sweep has finished can be paired. */
  List<Run> runs() {
    return seeds.list().stream()
        .flatMap(seed -> cases.stream().map(one -> new Run(one, seed)))
        .toList();
  }

  /** The case that differs from this one only in having a factor's first level. */
  Case baseline(Case of, int factor) {
    List<String> levels = new ArrayList<>(of.levels());
    levels.set(factor, factors.get(factor).levels().get(0));
    return cases.stream().filter(other -> other.levels().equals(levels)).findFirst().orElseThrow();
  }

  List<String> keys() {
    return factors.stream().map(Factor::key).toList();
  }

  private static void requireModest(List<Factor> varied, List<String> planners, Seeds seeds) {
    if (varied.stream().map(Factor::key).distinct().count() < varied.size()) {
      throw new InputException("--vary names a key twice. List its values in one, as KEY=A,B.");
    }
    double cases =
        varied.stream()
            .mapToDouble(factor -> factor.levels().size())
            .reduce(Math.max(1, planners.size()), (a, b) -> a * b);
    if (cases > MOST_CASES || cases * seeds.list().size() > MOST_RUNS) {
      throw new InputException(
          Words.format(
              "The sweep has %.0f cases on %s, and may have %d cases and %d runs. Split it, or use fewer values.",
              cases, seeds, MOST_CASES, MOST_RUNS));
    }
  }

  private static List<List<Edit>> combinations(List<Factor> factors) {
    List<List<Edit>> combinations = List.of(List.of());
    for (Factor factor : factors) {
      combinations =
          combinations.stream()
              .flatMap(
                  before ->
                      factor.levels().stream()
                          .map(
                              level ->
                                  Stream.concat(
                                          before.stream(), Stream.of(new Edit(factor.key(), level)))
                                      .toList()))
              .toList();
    }
    return combinations;
  }

  private static String digest(Scenario scenario, List<Edit> edits) {
    Object all =
        List.of(
            edits.stream().map(Edit::toString).sorted().toList(),
            ResolvedScenario.of(scenario, scenario.durationS(), Map.of()),
            Scene.of(scenario));
    return UUID.nameUUIDFromBytes(Json.text(all).getBytes(StandardCharsets.UTF_8)).toString();
  }
}
