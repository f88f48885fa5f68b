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

  /** A new planner of one of its names, for one mission. */
  Planner create(String name, Scenario scenario, Airspace airspace);
}
