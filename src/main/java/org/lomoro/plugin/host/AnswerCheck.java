package org.lomoro.plugin.host;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Actions;
import org.lomoro.planner.Effort;
import org.lomoro.planner.Result;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Task;
import org.lomoro.planner.check.PlanChecker;
import org.lomoro.scenario.Scenario;

/**
 * Takes a plug-in's answer whole or not at all. Only the order of stops is read from it: every time
 * and every charge is reckoned here, so it has no figure to be wrong or dishonest about.
 */
record AnswerCheck(Optional<PlanChecker> checker) {
  /**
   * The checker holds real vehicles' limits, which no planner's points keep under the paper's
   * model.
   */
  static AnswerCheck of(Scenario scenario, Airspace airspace) {
    return new AnswerCheck(
        scenario.model().isPaper()
            ? Optional.empty()
            : Optional.of(new PlanChecker(scenario, airspace)));
  }

  /** Throws {@link Nonsense} for an answer that must not be flown. */
  Result accept(Question question, JsonNode answer) {
    if (!answer.isObject()) {
      throw new Nonsense("no routes by vehicle");
    }
    Map<Route, Route> changed = new IdentityHashMap<>();
    for (Map.Entry<String, JsonNode> entry : answer.properties()) {
      changed.put(
          question.held(entry.getKey()),
          route(question, entry.getKey(), Conversation.ids(entry.getValue())));
    }
    List<Route> routes = new ArrayList<>();
    Set<Task> placed = new HashSet<>();
    for (Route held : question.snapshot().routes()) {
      Route route = changed.getOrDefault(held, held);
      for (Task task : route.tasks()) {
        if (!placed.add(task)) {
          throw new Nonsense("the task " + quoted(question, task) + " in two routes");
        }
      }
      for (Task task : held.tasks()) {
        if (ProblemWriter.isLocked(task, question.snapshot()) && !route.stops().contains(task)) {
          throw new Nonsense(
              "the locked task " + quoted(question, task) + " taken from its vehicle");
        }
      }
      routes.add(route);
    }
    List<Task> open =
        question.names().tasks().stream().filter(task -> !placed.contains(task)).toList();
    return new Result(
        routes, open, new Effort(Route.meanNodes(routes, 2), question.timed(), 1, false));
  }

  private Route route(Question question, String vehicle, List<String> ids) {
    Route held = question.held(vehicle);
    if (ids.equals(question.names().of(held.stops()))) {
      return held;
    }
    Schedule schedule =
        question
            .schedule(vehicle, ids)
            .orElseThrow(() -> new Nonsense("a route for " + vehicle + " that does not fit"));
    // Pads are lent later, and the plan is then checked again.
    Optional<String> fault =
        checker.flatMap(one -> one.fault(held.origin(), Actions.of(schedule), pad -> true));
    if (fault.isPresent()) {
      throw new Nonsense("a route for " + vehicle + " that the checker refuses: " + fault.get());
    }
    return schedule.route();
  }

  private static String quoted(Question question, Task task) {
    return Words.quote(question.names().of(task));
  }
}
