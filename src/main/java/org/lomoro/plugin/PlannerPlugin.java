package org.lomoro.plugin;

import java.util.List;
import java.util.Map;

/**
 * A planner of your own. The class is public, has a {@link PlannerName} and a constructor without
 * arguments, and is listed in its jar's {@code META-INF/services/org.lomoro.plugin.PlannerPlugin}.
 *
 * <p>One instance serves one mission, in a JVM of its own. If it throws, ends, is late or gives an
 * answer that cannot be flown, that is reported and a built-in planner answers in its place.
 */
public interface PlannerPlugin {
  /**
   * Shares the tasks among the vehicles.
   *
   * @return by vehicle, the ids of its tasks and of the stations that it stops at, in order. A
   *     vehicle that is left out keeps its route. Each route must fit, no task may be in two
   *     places, and a locked task stays with its vehicle. A task in no route stays open
   */
  Map<String, List<String>> plan(Problem problem, RouteTimer timer);
}
