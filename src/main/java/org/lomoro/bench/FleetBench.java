package org.lomoro.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.lomoro.input.InputException;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How many vehicles each planner keeps active, on the paper's set-up or on given scenarios. */
@Command(
    name = "fleet",
    description =
        "Active vehicles under the paper and refined planners: on the paper's set-up (20 seeds),"
            + " or on the scenarios given (3 seeds).")
public final class FleetBench implements Callable<Integer> {
  @Parameters(paramLabel = "SCENARIO", description = "Files, as from init, or bundled names.")
  private List<String> sources = List.of();

  @Option(
      names = "--targets",
      split = ",",
      paramLabel = "M",
      description = "The numbers of targets on the paper's set-up (default: 8,30,100).")
  private List<Integer> targets;

  @Option(
      names = "--planners",
      split = ",",
      paramLabel = "P",
      description = "Each is compared with the first (default: paper,refined).")
  private List<String> planners = List.of("paper", "refined");

  @Mixin private SetFlags set;

  @Mixin private Campaign campaign;

  @Override
  public Integer call() {
    planners.forEach(name -> Checks.planner("--planners", name));
    Map<String, Scenario> cases = cases();
    campaign.open(sources.isEmpty() ? 20 : 3);
    Table table =
        new Table(
            "Case",
            "Planner",
            "Runs passed",
            "Active, settled",
            "Standard error",
            "Against " + planners.get(0),
            "Peak active",
            "Vehicles used");
    boolean succeeded = true;
    for (Map.Entry<String, Scenario> named : cases.entrySet()) {
      Function<String, SeedRuns> runsOf =
          planner ->
              campaign.run(named.getKey() + " " + planner, named.getValue().withPlanner(planner));
      double first = runsOf.apply(planners.get(0)).mean(Summary::meanActiveSettled);
      for (String planner : planners) {
        SeedRuns runs = runsOf.apply(planner);
        double mean = runs.mean(Summary::meanActiveSettled);
        double spread = runs.mean(run -> Math.pow(run.meanActiveSettled() - mean, 2));
        table.add(
            named.getKey(),
            planner,
            runs.successes(),
            Table.fixed(mean, 2),
            Table.fixed(Math.sqrt(spread / (runs.summaries().size() - 1)), 2),
            planner.equals(planners.get(0)) ? "" : Table.percent(mean / first - 1, 1),
            Table.fixed(runs.mean(Summary::peakActive), 1),
            Table.fixed(runs.mean(Summary::vehiclesUsed), 1));
        succeeded &= runs.succeeded();
      }
    }
    campaign.publish(
        "Fleet size, " + campaign.seeds(),
        table,
        "Means over the seeds of mean_active_settled, peak_active and vehicles_used.");
    return succeeded ? 0 : 1;
  }

  private Map<String, Scenario> cases() {
    Map<String, Scenario> cases = new LinkedHashMap<>();
    if (!sources.isEmpty() && targets != null) {
      throw new InputException(
          "--targets applies to the paper's set-up. Give it or scenarios, not both.");
    }
    if (sources.isEmpty() && !set.edits().isEmpty()) {
      throw new InputException("--set changes a scenario. Name one, such as paper-fig1.");
    }
    sources.forEach(source -> cases.put(source, set.scenario(source)));
    if (sources.isEmpty()) {
      List<Integer> counts = targets == null ? TableBench.TARGETS : targets;
      Checks.targets(counts, PaperSetup.MOST_TARGETS);
      for (int count : counts) {
        cases.put(count + " targets", PaperSetup.ofTable(count, false).scenario(planners.get(0)));
      }
    }
    return cases;
  }
}
