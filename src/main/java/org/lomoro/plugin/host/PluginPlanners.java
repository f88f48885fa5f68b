package org.lomoro.plugin.host;

import java.util.List;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Planner;
import org.lomoro.planner.PlannerProvider;
import org.lomoro.scenario.Scenario;

/**
 * Offers the plug-ins that this process was told of: by {@link #use}, or else by its environment. A
 * scenario can choose among them, and can add none.
 */
@Internal
public final class PluginPlanners implements PlannerProvider {
  private static volatile PluginCatalogue catalogue;

  /** Replaces the plug-ins on offer. Their jars and programs are looked at when first needed. */
  public static PluginCatalogue use(PluginSettings settings) {
    PluginCatalogue chosen = new PluginCatalogue(settings);
    catalogue = chosen;
    return chosen;
  }

  /** Goes back to those of the environment. */
  public static void reset() {
    catalogue = null;
  }

  private static synchronized PluginCatalogue catalogue() {
    PluginCatalogue chosen = catalogue;
    return chosen != null ? chosen : use(PluginSettings.of(System.getenv()));
  }

  @Override
  public List<String> names() {
    return List.of();
  }

  @Override
  public List<String> plugins() {
    return catalogue().names();
  }

  @Override
  public Planner create(String name, Scenario scenario, Airspace airspace) {
    return catalogue().planner(scenario.withPlanner(name), airspace);
  }
}
