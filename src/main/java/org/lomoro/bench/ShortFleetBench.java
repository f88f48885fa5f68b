package org.lomoro.bench;

import java.util.concurrent.Callable;
import org.lomoro.input.Internal;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What a fleet that is far too small does to the time of a replan. */
@Internal
@Command(
    name = "short",
    description =
        "Replan times with a tenth of the vehicles that an ample fleet uses, beside that fleet's (3 seeds).")
public final class ShortFleetBench implements Callable<Integer> {
  private static final double SHARE = 0.1;

  @Mixin private TimingOptions options = new TimingOptions(30, 100);

  @Mixin private Campaign campaign;

  @Override
  public Integer call() {
    options.check(PaperSetup.MOST_TARGETS);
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
    for (String planner : options.planners) {
      Scenario warm = TimingOptions.warmUp(planner);
      campaign.warmUp(warm);
      campaign.warmUp(cutTo(warm, 2));
      for (int count : options.targets) {
        Scenario scenario = PaperSetup.ofTable(count, false).scenario(planner);
        SeedRuns ample = campaign.run(count + " " + planner, scenario);
        double used = ample.mean(Summary::vehiclesUsed);
        int few = (int) Math.max(1, Math.round(SHARE * used));
        SeedRuns scarce = campaign.run(count + " " + planner + " short", cutTo(scenario, few));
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
