package org.lomoro.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.Callable;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Limits;
import org.lomoro.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The wall time of a replan, as the number of targets grows. */
@Command(
    name = "replans",
    description = "Replan times, with a copy of the paper's map for each 100 targets (1 seed).")
public final class ReplansBench implements Callable<Integer> {

  @Mixin private TimingOptions options = new TimingOptions(8, 30, 100, 1000);

  @Mixin private Campaign campaign;

  @Override
  public Integer call() {
    options.check(Limits.MOST_TARGETS);
    campaign.open(1);
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Table table =
        new Table(
            "Planner",
            "Targets",
            "Runs passed",
            "Replans",
            "Mean ms",
            "p99 ms",
            "Longest ms",
            "Active, settled",
            "Processor share");
    for (String planner : options.planners) {
      campaign.warmUp(TimingOptions.warmUp(planner));
      for (int count : options.targets) {
        Scenario scenario = PaperSetup.ofTable(count, false).atConstantDensity(planner);
        long cpuNs = threads.getCurrentThreadCpuTime();
        long wallNs = System.nanoTime();
        SeedRuns runs = campaign.run(count + " " + planner, scenario);
        double share =
            (double) (threads.getCurrentThreadCpuTime() - cpuNs) / (System.nanoTime() - wallNs);
        table.add(
            planner,
            count,
            runs.successes(),
            Table.fixed(runs.mean(Summary::replans), 0),
            Table.fixed(runs.perReplan(run -> run.replanMs().mean()), 1),
            Table.fixed(runs.most(run -> run.replanMs().p99()), 1),
            Table.fixed(runs.most(run -> run.replanMs().max()), 1),
            Table.fixed(runs.mean(Summary::meanActiveSettled), 2),
            Table.percent(share, 0));
      }
    }
    Runtime runtime = Runtime.getRuntime();
    campaign.publish(
        "Replan times, " + campaign.seeds(),
        table,
        """
        Wall times, after one run to warm up; p99 is that of the worst seed. A processor share well
        under 100%% means that other work slowed the run. Java %s, %d processors, a heap of %d MB.
        """
            .formatted(
                Runtime.version().feature(),
                runtime.availableProcessors(),
                runtime.maxMemory() >> 20));
    return 0;
  }
}
