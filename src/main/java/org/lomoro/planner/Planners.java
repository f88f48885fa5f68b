package org.lomoro.planner;

import java.util.List;
import java.util.function.DoubleFunction;
import org.lomoro.input.InputException;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.baseline.CentralisedMartins;
import org.lomoro.planner.baseline.GreedyClosestFirst;
import org.lomoro.planner.baseline.NonIncrementalMartins;
import org.lomoro.planner.baseline.Periodic;
import org.lomoro.planner.paper.IncrementalMartins;
import org.lomoro.planner.paper.PaperPlanner;
import org.lomoro.planner.refine.RefinedPlanner;
import org.lomoro.planner.refine.Repair;
import org.lomoro.scenario.PlannerSpec;
import org.lomoro.scenario.Scenario;

/** The planners by name. */
public final class Planners {
  public static final String DEFAULT = "refined";
  public static final List<String> NAMES =
      List.of(DEFAULT, "paper", "ni-mam", "cma", "periodic", "greedy");

  private Planners() {}

  /** The scenario's planner. */
  public static Planner of(Scenario scenario, Airspace airspace) {
    PlannerSpec spec = scenario.planner();

    Scheduler overhead = new Scheduler(scenario, airspace, false);
    double horizonS = spec.triggerHorizonS();

    DoubleFunction<Planner> paper =
        aheadS ->
            new Repair(
                new PaperPlanner(
                    overhead,
                    new IncrementalMartins(overhead, spec.chargeLevels()),
                    aheadS,
                    spec.effort()),
                aheadS);
    return switch (spec.name()) {
      case "refined" ->
          new Repair(
              new RefinedPlanner(new Scheduler(scenario, airspace, true), spec.effort()), horizonS);
      case "paper" -> paper.apply(horizonS);
      case "ni-mam" ->
          new Repair(
              new PaperPlanner(
                  overhead,
                  new NonIncrementalMartins(overhead, spec.chargeLevels(), spec.effort()),
                  horizonS,
                  spec.effort()),
              horizonS);
      case "cma" ->
          new Repair(
              new CentralisedMartins(overhead, spec.chargeLevels(), horizonS, spec.effort()),
              horizonS);
      // A look that is due just after the next call must be set out for before it.
      case "periodic" -> new Periodic(paper.apply(2 * horizonS));
      case "greedy" -> new GreedyClosestFirst(overhead, horizonS);
      default ->
          throw new InputException(
              "There is no planner called '"
                  + spec.name()
                  + "'. Choose one of: "
                  + String.join(", ", NAMES)
                  + ".");
    };
  }
}
