package org.lomoro.bench;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** With no benchmark named, makes all of the paper's experiments: Table I and figure 4. */
@Command
public class Benchmarks implements Callable<Integer> {
  @Mixin private Campaign campaign;

  @Override
  public final Integer call() {
    campaign.open(1);
    TableBench.run(campaign, TableBench.TARGETS, TableBench.PLANNERS);
    SweepsBench.run(campaign);
    return 0;
  }
}
