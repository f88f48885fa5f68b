package org.lomoro.planner;

import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * One step of a patrol route: a place where a target may be, at which the vehicle turns for the
 * next.
 *
 * @param withinM it turns once it is this near, since its sensor does the rest
 * @param notBeforeS it does not turn before then, for the sake of a look that is under way, or to
 *     wait for a target to come into view
 * @param rests whether it stops there for the length of a look, as against flying through
 */
@Internal
public record Turnpoint(
    String target, Vec2 place, double withinM, double notBeforeS, boolean rests) {}
