package org.lomoro.scenario;

import com.fasterxml.jackson.annotation.JsonIgnore;
import org.lomoro.input.Internal;

/**
 * The planner's settings.
 *
 * @param name which planner to use
 * @param triggerHorizonS T_h: how long before a look is due that it must be in a plan
 * @param chargeLevels N_s: the number of charging nodes at each station
 * @param effort scales the counted work of one replan; 1 is the default
 * @param model what plans, and the simulator that flies them, take for granted
 */
public record PlannerSpec(
    String name, double triggerHorizonS, int chargeLevels, double effort, @JsonIgnore Model model) {
  /** Under our own rules. */
  public PlannerSpec(String name, double triggerHorizonS, int chargeLevels, double effort) {
    this(name, triggerHorizonS, chargeLevels, effort, Model.FULL);
  }

  @Internal
  public PlannerSpec named(String newName) {
    return new PlannerSpec(newName, triggerHorizonS, chargeLevels, effort, model);
  }

  PlannerSpec under(Model newModel) {
    return new PlannerSpec(name, triggerHorizonS, chargeLevels, effort, newModel);
  }
}
