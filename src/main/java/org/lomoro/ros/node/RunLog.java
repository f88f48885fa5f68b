package org.lomoro.ros.node;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lomoro.input.Internal;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.record.Audit;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.record.RunRecorder;
import org.lomoro.record.Summary;
import org.lomoro.record.SummaryText;

/** A live run's record, or only its audit if no folder is given. */
@Internal
public final class RunLog {
  private final RunObserver observer;
  private final Supplier<Summary> verdict;
  private final Optional<Path> report;
  private final Map<String, PlanId> newest = new HashMap<>();

  public RunLog(RunRecorder recorder) {
    observer = recorder;
    verdict = recorder::finish;
    report = Optional.of(recorder.report());
  }

  public RunLog(Audit audit) {
    observer = audit;
    verdict = audit::summary;
    report = Optional.empty();
  }

  public void frame(Frame frame) {
    observer.frame(frame);
  }

  public void event(Event event) {
    observer.event(event);
  }

  public void patrol(double timeS, Supplier<Map<String, FleetStatus.PatrolView>> beliefs) {
    observer.patrol(timeS, beliefs);
  }

  /** Plans are sent until they are acknowledged, and recorded once. */
  public void plan(Plan plan) {
    if (plan.id().isAfter(newest.getOrDefault(plan.vehicle(), PlanId.NONE))) {
      newest.put(plan.vehicle(), plan.id());
      observer.plan(plan);
    }
  }

  /** Ends the record. May be repeated. */
  public Summary end() {
    return verdict.get();
  }

  /** Ends the record, prints the summary, and returns the run's exit status. */
  public int announce() {
    Summary summary = end();
    System.out.println(SummaryText.of(summary).stripTrailing());
    report.ifPresent(path -> System.out.println("Report: " + path));
    return summary.success() ? 0 : 1;
  }
}
