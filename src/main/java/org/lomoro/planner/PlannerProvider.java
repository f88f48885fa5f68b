package org.lomoro.planner;

import java.util.List;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.scenario.Scenario;

/** Offers planners by name. {@link Planners} finds each through {@link java.util.ServiceLoader}. */
@Internal
public interface PlannerProvider {
  /** Its planners, in the order in which users are shown them. */
  List<String> names();

  /** Its further planners, which the command line or the environment has brought in. */
  default List<String> plugins() {
    return List.of();
  }

  /** A new planner of one of its names, for one mission. */
  Planner create(String name, Scenario scenario, Airspace airspace);
}
