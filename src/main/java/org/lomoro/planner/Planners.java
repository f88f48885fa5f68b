package org.lomoro.planner;

import java.util.List;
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

    Planner paper =
        new PaperPlanner(
            overhead,
            new IncrementalMartins(overhead, spec.chargeLevels()),
            horizonS,
            spec.effort());
    return switch (spec.name()) {
      case "refined" ->
          new Repair(
              new RefinedPlanner(new Scheduler(scenario, airspace, true), spec.effort()), horizonS);
      case "paper" -> new Repair(paper, horizonS);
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
      case "periodic" -> new Periodic(new Repair(paper, horizonS));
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
