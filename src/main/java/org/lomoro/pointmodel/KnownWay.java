package org.lomoro.pointmodel;

import org.lomoro.input.Internal;
import org.lomoro.mission.Trajectory;
import org.lomoro.scenario.TargetSpec;

/**
 * All that is known of a target: its true way as far as its next junction.
 *
 * @param crossingS when it gets there; infinite if it never does
 */
@Internal
public record KnownWay(TargetSpec target, Trajectory track, double crossingS) {}
