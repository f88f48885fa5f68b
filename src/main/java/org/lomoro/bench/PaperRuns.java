package org.lomoro.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lomoro.record.RunObserver;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Scenario;

/** The runs of one case under the paper's model, with every count and the bound on employment. */
record PaperRuns(SeedRuns runs, List<PaperCounts> counts, List<EmploymentBound> bounds) {
  static PaperRuns of(Campaign campaign, String name, Scenario scenario) {
    List<PaperCounts> counts = new ArrayList<>();
    List<EmploymentBound> bounds = new ArrayList<>();
    SeedRuns runs =
        campaign.runEach(
            name,
            scenario,
            seeded -> {
              PaperCounts count = new PaperCounts(seeded);
              EmploymentBound bound = new EmploymentBound(seeded);
              counts.add(count);
              bounds.add(bound);
              return RunObserver.all(count, bound);
            });
    return new PaperRuns(runs, counts, bounds);
  }

  Sample active(Assumption count) {
    return sample(counts, run -> run.mean(count));
  }

  Sample bound() {
    return sample(bounds, EmploymentBound::mean);
  }

  private <T> Sample sample(List<T> each, ToDoubleFunction<T> figure) {
    return runs.overTime() ? Sample.NONE : Sample.of(each, figure);
  }
}
