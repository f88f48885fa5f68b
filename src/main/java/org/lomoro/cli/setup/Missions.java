package org.lomoro.cli.setup;

import java.util.List;
import org.lomoro.input.Edit;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Planners;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;

/** Loads a scenario, and makes the checks that need the planners or the airspace. */
public final class Missions {
  private Missions() {}

  /** As {@link Scenarios#load}, but also refuses an unknown planner and pads with no way out. */
  public static Scenario load(String source) {
    return load(source, List.of());
  }

  /** The same, as if the file had been edited first. */
  @Internal
  public static Scenario load(String source, List<Edit> edits) {
    Scenario scenario = Scenarios.load(source, edits);
    String planner = scenario.planner().name();
    if (!Planners.NAMES.contains(planner) && !Planners.names().contains(planner)) {
      throw new InputException(
          "%s: planner.name is %s, but there is no such planner. %s"
              .formatted(source, Words.quote(planner), Words.suggest(planner, Planners.names())));
    }
    return withRoom(scenario, source);
  }

  /** Refuses a scenario with pads that have no way out. */
  @Internal
  public static Scenario withRoom(Scenario scenario, String source) {
    List<String> problems;
    try {
      problems = new Airspace(scenario).problems();
    } catch (InputException noRoom) {
      problems = List.of(noRoom.getMessage());
    }
    if (!problems.isEmpty()) {
      String more =
          problems.size() == 1
              ? ""
              : " (" + Words.count(problems.size(), "pad") + " in all cannot be used.)";
      throw new InputException(source + ": airspace: " + problems.get(0) + more);
    }
    return scenario;
  }
}
