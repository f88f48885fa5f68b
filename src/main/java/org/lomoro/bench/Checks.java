package org.lomoro.bench;

import java.util.List;
import java.util.Optional;
import org.lomoro.input.Edit;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Planners;
import org.lomoro.scenario.Limits;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.VehicleSpec;

/** Refuses option values that make no sense, by name. */
public final class Checks {
  private Checks() {}

  public static double within(String option, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      Object given = Double.isFinite(value) ? Table.plain(value) : value;
      throw new InputException(
          "%s is %s. Give a number from %s to %s."
              .formatted(option, given, Table.plain(least), Table.plain(most)));
    }
    return value;
  }

  /** The scenario with the duration that an option gave, if it gave one. */
  public static Scenario lasting(Scenario scenario, Double durationS) {
    return durationS == null
        ? scenario
        : scenario.withDuration(
            within("--duration", durationS, scenario.traceStepS(), Limits.MOST_TIME_S));
  }

  /** The scenario with so many vehicles, and without the faults of those that it loses. */
  @Internal
  public static Scenario fleetOf(Scenario scenario, int vehicles) {
    List<String> gone = scenario.vehicles().stream().skip(vehicles).map(VehicleSpec::id).toList();
    return scenario
        .withFleetSize(vehicles)
        .withFaults(
            scenario.faults().stream().filter(fault -> !gone.contains(fault.subject())).toList());
  }

  public static String planner(String option, String name) {
    if (!Planners.has(name)) {
      throw new InputException(
          option
              + " names '"
              + name
              + "'. Use one of "
              + String.join(", ", Planners.names())
              + ".");
    }
    return name;
  }

  /** Loads a scenario, unless its pads have no way out. */
  static Scenario scenario(String source, List<Edit> edits) {
    Scenario scenario = Scenarios.load(source, edits);
    Optional<String> problem = airspaceProblem(scenario);
    if (problem.isPresent()) {
      throw new InputException(source + ": airspace: " + problem.get());
    }
    return scenario;
  }

  static Optional<String> airspaceProblem(Scenario scenario) {
    try {
      return new Airspace(scenario).problems().stream().findFirst();
    } catch (InputException noRoom) {
      return Optional.of(noRoom.getMessage());
    }
  }

  static void targets(List<Integer> counts, int most) {
    counts.forEach(count -> within("--targets", count, 1, most));
  }
}
