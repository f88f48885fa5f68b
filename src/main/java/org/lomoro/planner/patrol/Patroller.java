package org.lomoro.planner.patrol;

import java.util.List;
import org.lomoro.input.Internal;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Turnpoint;

/**
 * A vehicle that is on patrol.
 *
 * @param route what is left of its route
 * @param stale whether the route is to be planned again
 * @param mayLand whether it has flown long enough for its launch to be called off
 */
@Internal
public record Patroller(Origin origin, List<Turnpoint> route, boolean stale, boolean mayLand) {}
