package org.lomoro.bench;

import java.util.List;
import java.util.concurrent.Callable;
import org.lomoro.input.Internal;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a fleet that is far too small does to the time of a replan. */
@Internal
@Command(
    name = "short",
    description =
        "Replan times with a tenth of the vehicles that an ample fleet uses, beside that fleet's (3 seeds).")
public final class ShortFleetBench implements Callable<Integer> {
  private static final double SHARE = 0.1;
  private static final int WARM_UP_TARGETS = 20;

  @Option(
      names = "--targets",
      split = ",",
      paramLabel = "M",
      description = "The numbers of targets (default: 30,100).")
  private List<Integer> targets = List.of(30, 100);

  @Option(
      names = "--planners",
      split = ",",
      paramLabel = "P",
      description = "The planners (default: refined,paper).")
  private List<String> planners = List.of("refined", "paper");

  @Mixin private Campaign campaign;

  @Override
  public Integer call() {
    Checks.targets(targets, PaperSetup.MOST_TARGETS);
    planners.forEach(name -> Checks.planner("--planners", name));
    campaign.open(3);
    Table table =
        new Table(
            "Planner",
            "Targets",
            "Vehicles used",
            "p99 ms",
            "Short fleet",
            "p99 ms, short",
            "Longest ms, short",
            "Ratio of p99");
    for (String planner : planners) {
      Scenario warm = PaperSetup.ofTable(WARM_UP_TARGETS, false).scenario(planner);
      campaign.warmUp(warm);
      campaign.warmUp(cutTo(warm, 2));
      for (int count : targets) {
        Scenario scenario = PaperSetup.ofTable(count, false).scenario(planner);
        Runs ample = campaign.run(count + " " + planner, scenario);
        double used = ample.mean(Summary::vehiclesUsed);
        int few = (int) Math.max(1, Math.round(SHARE * used));
        Runs scarce = campaign.run(count + " " + planner + " short", cutTo(scenario, few));
        double ampleMs = ample.mean(run -> run.replanMs().p99());
        double scarceMs = scarce.mean(run -> run.replanMs().p99());
        table.add(
            planner,
            count,
            Table.fixed(used, 1),
            Table.fixed(ampleMs, 1),
            few,
            Table.fixed(scarceMs, 1),
            Table.fixed(scarce.most(run -> run.replanMs().max()), 1),
            Table.fixed(scarceMs / ampleMs, 2));
      }
    }
    campaign.publish(
        "Replan times of a short fleet, " + campaign.seeds(),
        table,
        "Wall times, after a run of each kind to warm up; p99 is the mean over the seeds.");
    return 0;
  }

  private static Scenario cutTo(Scenario scenario, int vehicles) {
    return scenario.withVehicles(scenario.vehicles().subList(0, vehicles));
  }
}
