package org.lomoro.scenario;

/**
 * The planner's settings.
 *
 * @param name which planner to use
 * @param triggerHorizonS T_h: how long before a look is due that it must be in a plan
 * @param chargeLevels N_s: the number of charging nodes at each station
 * @param effort scales the counted work of one replan; 1 is the default
 */
public record PlannerSpec(String name, double triggerHorizonS, int chargeLevels, double effort) {}
