package org.lomoro.coordinator.assignment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.coordinator.events.Journal;
import org.lomoro.input.Internal;
import org.lomoro.mission.Event;
import org.lomoro.mission.Purpose;
import org.lomoro.planner.Effort;
import org.lomoro.planner.Result;
import org.lomoro.planner.Route;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Task;

/** Tells the operator what a replan did, and what it could not do. */
@Internal
public final class ReplanReport {
  private static final double REPEAT_ALERT_S = 30;

  private final Scheduler scheduler;
  private final double horizonS;
  private final Journal journal;
  private final Map<String, Double> alertedS = new HashMap<>();

  public ReplanReport(Scheduler scheduler, double horizonS, Journal journal) {
    this.scheduler = scheduler;
    this.horizonS = horizonS;
    this.journal = journal;
  }

  public static String due(Task task) {
    return task.target()
        + " is due for "
        + switch (task.purpose()) {
          case REVISIT -> "a revisit";
          case CROSSING -> "a crossing";
          case ESCORT -> "an escort";
          case SEARCH -> "a search";
        };
  }

  /**
   * Tells of one replan.
   *
   * @param stopped whether it ran out of wall time
   */
  public void tell(String cause, Snapshot asked, Result result, double tookMs, boolean stopped) {
    double nowS = asked.nowS();
    List<Task> due =
        result.uncovered().stream()
            .filter(task -> task.window().closeS() <= nowS + horizonS)
            .toList();
    Effort effort = result.effort();
    double tasks =
        asked.open().size() + asked.routes().stream().mapToInt(route -> route.tasks().size()).sum();
    Map<String, Double> figures =
        Map.ofEntries(
            Map.entry("ms", tookMs),
            Map.entry("nodes", effort.nodes()),
            Map.entry("labels", (double) effort.labels()),
            Map.entry("iterations", (double) effort.iterations()),
            Map.entry("tasks", tasks),
            Map.entry("uncovered", (double) due.size()));
    journal.add(new Event(nowS, Event.Kind.REPLAN, "", cause, result.plugin().addedTo(figures)));
    result.plugin().alerts().forEach(news -> journal.add(nowS, Event.Kind.PLUGIN_FAILED, "", news));
    if (stopped || effort.overLimit()) {
      journal.add(
          nowS,
          Event.Kind.PLANNER_LIMIT,
          "",
          stopped
              ? "The planner was stopped so as not to hold up the fleet, and places what is left next time"
              : "The planner passed its limit on labels, so its answer is not its best");
    }
    alertedS.values().removeIf(timeS -> nowS >= timeS + REPEAT_ALERT_S);
    for (Task task : due) {
      // Further off, a vehicle that lands or is freed meanwhile usually takes it.
      boolean near = task.window().closeS() <= nowS + horizonS / 2;
      if (near
          && task.purpose() != Purpose.ESCORT
          && !(task.purpose() == Purpose.SEARCH && !task.optional())
          && alertedS.putIfAbsent(task.target(), nowS) == null) {
        String why = stopped ? "the planner ran out of time" : whyNot(task, asked.routes());
        journal.add(nowS, Event.Kind.UNCOVERED, task.target(), due(task) + ", and " + why);
      }
    }
  }

  private String whyNot(Task task, List<Route> routes) {
    if (routes.isEmpty()) {
      return "no vehicle is available";
    }
    if (routes.stream()
        .anyMatch(route -> scheduler.schedule(route.with(List.of(task))).isPresent())) {
      return "every vehicle that could get there has other looks to make";
    }
    if (routes.stream().allMatch(route -> !route.stops().isEmpty())) {
      return "no vehicle is free, or no layer or pad";
    }
    return "no vehicle can get there in time with the charge to return";
  }
}
