package org.lomoro.planner;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.scenario.Scenario;

/** The planners by name. Where two providers offer one name, the first on the class path has it. */
public final class Planners {
  private static final List<PlannerProvider> PROVIDERS =
      ServiceLoader.load(PlannerProvider.class, Planners.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  /** A planner with a wall time for each replan, such as {@code refined@50ms}. */
  private static final Pattern TIMED = Pattern.compile("(.+)@([1-9]\\d{0,5})ms");

  public static final String DEFAULT = "refined";

  /** Those on the class path. {@link #names} has the plug-ins too. */
  public static final List<String> NAMES =
      PROVIDERS.stream().flatMap(provider -> provider.names().stream()).distinct().toList();

  private Planners() {}

  /** Every planner that can be chosen now. */
  @Internal
  public static List<String> names() {
    return Stream.concat(
            NAMES.stream(), PROVIDERS.stream().flatMap(provider -> provider.plugins().stream()))
        .toList();
  }

  /** Whether {@link #of} takes this name, which may have a wall time after it. */
  @Internal
  public static boolean has(String name) {
    return provider(untimed(name)).isPresent();
  }

  /** Whether a name that {@link #has} takes is a plug-in's. */
  @Internal
  public static boolean isPlugin(String name) {
    return !NAMES.contains(untimed(name));
  }

  /** The scenario's planner. Close it when its mission is over. */
  public static Planner of(Scenario scenario, Airspace airspace) {
    String given = scenario.planner().name();
    String name = untimed(given);
    Planner planner =
        provider(name)
            .orElseThrow(
                () ->
                    new InputException(
                        "There is no planner called '%s'. Choose one of: %s."
                            .formatted(given, String.join(", ", names()))))
            .create(name, scenario.withPlanner(name), airspace);
    Matcher timed = TIMED.matcher(given);
    return timed.matches()
        ? new TimedPlanner(planner, Integer.parseInt(timed.group(2)) / 1000.0)
        : planner;
  }

  private static String untimed(String name) {
    Matcher timed = TIMED.matcher(name);
    return timed.matches() ? timed.group(1) : name;
  }

  /** The plug-ins are looked for only if the name is not on the class path. */
  private static Optional<PlannerProvider> provider(String name) {
    return PROVIDERS.stream()
        .filter(provider -> provider.names().contains(name))
        .findFirst()
        .or(() -> PROVIDERS.stream().filter(one -> one.plugins().contains(name)).findFirst());
  }
}
