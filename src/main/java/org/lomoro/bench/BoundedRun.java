package org.lomoro.bench;

import java.util.List;
import org.lomoro.input.Words;
import org.lomoro.record.Audit;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.sim.Simulation;

/** A simulation that is given up after some wall time. */
final class BoundedRun {
  private BoundedRun() {}

  /** The audit's summary, which is not complete if the time ran out. */
  static Summary audited(Scenario scenario, RunObserver observer, double limitS) {
    Audit audit = new Audit(scenario);
    fly(scenario, RunObserver.all(audit, observer), limitS);
    return audit.summary();
  }

  static void fly(Scenario scenario, RunObserver observer, double limitS) {
    Simulation simulation = new Simulation(scenario, observer);
    long startNs = System.nanoTime();
    do {
      simulation.step();
    } while (!simulation.finished() && System.nanoTime() - startNs < limitS * 1e9);
    simulation.close();
  }

  /** How a run went, for a line of progress. */
  static String outcome(Summary run, double wallS) {
    String verdict =
        !run.complete()
            ? "over time at " + Table.fixed(run.durationS(), 0) + " s"
            : run.success() ? "success" : run.violations().total() + " misses";
    return Words.format(
        "%s, %.2f active (settled), in %.1f s%s",
        verdict, run.meanActiveSettled(), wallS, PluginShare.of(List.of(run)).remark());
  }
}
