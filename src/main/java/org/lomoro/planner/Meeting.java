package org.lomoro.planner;

import org.lomoro.input.Internal;

/**
 * The soonest landing on a pad.
 *
 * @param landing the pad, where it then is
 * @param landedS infinite if a moving station never stands for long enough
 * @param keptEnergy what must then be left above the floor: to reach a charger later, or a fixed
 *     pad if a moving one is not there
 */
@Internal
public record Meeting(Landing landing, double landedS, double keptEnergy) {}
