package org.lomoro.planner;

import java.util.List;
import java.util.ServiceLoader;
import org.lomoro.input.InputException;
import org.lomoro.mission.Airspace;
import org.lomoro.scenario.Scenario;

/** The planners by name. Where two providers offer one name, the first on the class path has it. */
public final class Planners {
  private static final List<PlannerProvider> PROVIDERS =
      ServiceLoader.load(PlannerProvider.class, Planners.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  public static final String DEFAULT = "refined";
  public static final List<String> NAMES =
      PROVIDERS.stream().flatMap(provider -> provider.names().stream()).distinct().toList();

  private Planners() {}

  /** The scenario's planner. */
  public static Planner of(Scenario scenario, Airspace airspace) {
    String name = scenario.planner().name();
    for (PlannerProvider provider : PROVIDERS) {
      if (provider.names().contains(name)) {
        return provider.create(name, scenario, airspace);
      }
    }
    throw new InputException(
        "There is no planner called '%s'. Choose one of: %s."
            .formatted(name, String.join(", ", NAMES)));
  }
}
