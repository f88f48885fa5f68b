package org.lomoro.planner.builtin;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Model;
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
    Model model = scenario.model();
    int levels = spec.chargeLevels();
    // A look that is due just after the next periodic call must be set out for before it.
    double dueS = spec.triggerHorizonS() * (name.equals("periodic") ? 2 : 1);
    // The paper's model gives a planner no task beyond its horizon.
    double aheadS = model.has(Assumption.HORIZON_TRIGGER) ? dueS : Double.POSITIVE_INFINITY;
    boolean repairs = model.has(Assumption.REPAIR_USED);
    UnaryOperator<Planner> repaired = planner -> Repair.under(model, planner, dueS);
    Function<Assigner, Planner> paper =
        assigner -> repaired.apply(new PaperPlanner(overhead, assigner, aheadS, spec.effort()));
    return switch (name) {
      case Planners.DEFAULT ->
          repaired.apply(
              new RefinedPlanner(Scheduler.standingOff(scenario, airspace), spec.effort()));
      case "paper" -> paper.apply(new IncrementalMartins(overhead, levels, repairs));
      case "ni-mam" -> paper.apply(new NonIncrementalMartins(overhead, levels, spec.effort()));
      case "cma" -> repaired.apply(new CentralisedMartins(overhead, levels, aheadS, spec.effort()));
      case "periodic" ->
          new Periodic(paper.apply(new IncrementalMartins(overhead, levels, repairs)));
      case "greedy" -> new GreedyClosestFirst(overhead, aheadS, model);
      case Follow.NAME -> new Follow(overhead);
      default -> throw new IllegalArgumentException("no built-in planner is called " + name);
    };
  }
}
