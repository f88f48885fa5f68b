package org.lomoro.bench;

import java.util.List;
import org.lomoro.scenario.Scenario;
import picocli.CommandLine.Option;

/** The options of the benchmarks that time replans on the paper's set-up. */
final class TimingOptions {
  /** Enough to run all of a planner's code until the JVM has compiled it. */
  private static final int WARM_UP_TARGETS = 20;

  @Option(
      names = "--targets",
      split = ",",
      paramLabel = "M",
      description = "The numbers of targets (default: ${DEFAULT-VALUE}).")
  List<Integer> targets;

  @Option(
      names = "--planners",
      split = ",",
      paramLabel = "P",
      description = "The planners (default: refined,paper).")
  List<String> planners = List.of("refined", "paper");

  TimingOptions(Integer... defaultTargets) {
    targets = List.of(defaultTargets);
  }

  void check(int mostTargets) {
    Checks.targets(targets, mostTargets);
    planners.forEach(name -> Checks.planner("--planners", name));
  }

  static Scenario warmUp(String planner) {
    return PaperSetup.ofTable(WARM_UP_TARGETS, false).scenario(planner);
  }
}
