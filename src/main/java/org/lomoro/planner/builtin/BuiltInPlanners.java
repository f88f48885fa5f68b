package org.lomoro.planner.builtin;

import java.util.List;
import java.util.function.BiFunction;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Planner;
import org.lomoro.planner.PlannerProvider;
import org.lomoro.planner.Planners;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.baseline.CentralisedMartins;
import org.lomoro.planner.baseline.Follow;
import org.lomoro.planner.baseline.GreedyClosestFirst;
import org.lomoro.planner.baseline.NonIncrementalMartins;
import org.lomoro.planner.baseline.Periodic;
import org.lomoro.planner.paper.Assigner;
import org.lomoro.planner.paper.IncrementalMartins;
import org.lomoro.planner.paper.PaperPlanner;
import org.lomoro.planner.refine.RefinedPlanner;
import org.lomoro.planner.refine.Repair;
import org.lomoro.scenario.PlannerSpec;
import org.lomoro.scenario.Scenario;

/** The planners that come with LOMORO. */
@Internal
public final class BuiltInPlanners implements PlannerProvider {
  @Override
  public List<String> names() {
    return List.of(Planners.DEFAULT, "paper", "ni-mam", "cma", "periodic", "greedy", Follow.NAME);
  }

  @Override
  public Planner create(String name, Scenario scenario, Airspace airspace) {
    PlannerSpec spec = scenario.planner();
    Scheduler overhead = Scheduler.overhead(scenario, airspace);
    double horizonS = spec.triggerHorizonS();
    int levels = spec.chargeLevels();
    BiFunction<Assigner, Double, Planner> paper =
        (assigner, aheadS) ->
            new Repair(new PaperPlanner(overhead, assigner, aheadS, spec.effort()), aheadS);
    return switch (name) {
      case Planners.DEFAULT ->
          new Repair(
              new RefinedPlanner(Scheduler.standingOff(scenario, airspace), spec.effort()),
              horizonS);
      case "paper" -> paper.apply(new IncrementalMartins(overhead, levels), horizonS);
      case "ni-mam" ->
          paper.apply(new NonIncrementalMartins(overhead, levels, spec.effort()), horizonS);
      case "cma" ->
          new Repair(new CentralisedMartins(overhead, levels, horizonS, spec.effort()), horizonS);
      // A look that is due just after the next call must be set out for before it.
      case "periodic" ->
          new Periodic(paper.apply(new IncrementalMartins(overhead, levels), 2 * horizonS));
      case "greedy" -> new GreedyClosestFirst(overhead, horizonS);
      case Follow.NAME -> new Follow(overhead);
      default -> throw new IllegalArgumentException("no built-in planner is called " + name);
    };
  }
}
