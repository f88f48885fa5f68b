package org.lomoro.pointmodel;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lomoro.coordinator.assignment.ReplanReport;
import org.lomoro.planner.Planner;
import org.lomoro.planner.Task;
import org.lomoro.planner.TaskId;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;

/** The paper's triggers (III-C, III-D and IV-C). No planner is called for any other cause. */
final class PaperTrigger {
  /**
   * A violation that a replan did not mend would trigger at every step. It is tried again after
   * this share of T_h.
   */
  private static final double RETRY_SHARE = 1.0 / 30;

  private final double horizonS;
  private final Optional<Double> periodS;
  private Set<TaskId> tried = Set.of();
  private double lastS = Double.NEGATIVE_INFINITY;

  PaperTrigger(Scenario scenario, Planner.Trigger kind) {
    horizonS = scenario.planner().triggerHorizonS();
    double shortestS =
        scenario.targets().stream().mapToDouble(TargetSpec::revisitS).min().orElse(0);
    double everyS =
        scenario.model().has(Assumption.PERIOD_INTERVAL)
            ? Math.max(RETRY_SHARE * horizonS, shortestS - horizonS)
            : horizonS;
    periodS = kind == Planner.Trigger.PERIODIC ? Optional.of(everyS) : Optional.empty();
  }

  /**
   * Why to replan now; empty if there is no cause.
   *
   * @param news a failure or a change of targets since the last step, if there was one
   * @param open the nodes that no plan meets
   */
  Optional<String> cause(Optional<String> news, List<Task> open, double nowS) {
    double sinceS = nowS - lastS + PointVehicle.SAME_TIME_S;
    if (periodS.isPresent()) {
      return periodS.filter(everyS -> sinceS >= everyS).map(over -> "the period is over");
    }
    if (news.isPresent()) {
      return news;
    }
    for (Task task : open) {
      if (isNear(task, nowS) && (sinceS >= RETRY_SHARE * horizonS || !tried.contains(task.id()))) {
        return Optional.of(ReplanReport.due(task));
      }
    }
    return Optional.empty();
  }

  /** Notes a replan, and the nodes that it was given. */
  void replanned(Collection<Task> nodes, double nowS) {
    lastS = nowS;
    tried = nodes.stream().filter(it -> isNear(it, nowS)).map(Task::id).collect(Collectors.toSet());
  }

  private boolean isNear(Task task, double nowS) {
    return task.window().closeS() <= nowS + horizonS;
  }
}
