package org.lomoro.plugin.host;

import java.lang.ref.Cleaner;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lomoro.planner.Effort;
import org.lomoro.planner.Planner;
import org.lomoro.planner.PluginOutcome;
import org.lomoro.planner.PluginOutcome.Credit;
import org.lomoro.planner.Result;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Snapshot;
import org.lomoro.planner.Task;
import org.lomoro.planner.TaskId;
import org.lomoro.planner.refine.Repair;
import org.lomoro.scenario.Scenario;

/**
 * A plug-in as a planner. It is called when the built-in one would be, and has the same timing and
 * the same repair. Whenever it gives no answer that can be flown, the built-in one answers.
 */
final class GuardedPlanner implements Planner {
  /** Ends the process of a planner that was dropped without being closed. */
  private static final Cleaner CLEANER = Cleaner.create();

  private final Scenario scenario;
  private final Planner builtIn;
  private final PluginLink link;
  private final AnswerCheck check;
  private final FailureNotices notices;
  private final PluginTally tally;
  private final Cleaner.Cleanable cleanup;

  GuardedPlanner(
      Scenario scenario, Planner builtIn, PluginLink link, AnswerCheck check, PluginTally tally) {
    this.scenario = scenario;
    this.builtIn = builtIn;
    this.link = link;
    this.check = check;
    this.tally = tally;
    notices = new FailureNotices(scenario.planner().name());
    cleanup = CLEANER.register(this, link::close);
  }

  @Override
  public Result plan(Snapshot snapshot) {
    Result result;
    try {
      Attempt attempt = new Attempt();
      result =
          Repair.under(scenario.model(), attempt, scenario.planner().triggerHorizonS())
              .plan(snapshot);
      result = result.with(new PluginOutcome(attempt.credit(result), List.of()));
    } catch (PluginFailure failure) {
      List<String> alerts = notices.of(failure.getMessage(), link.isGivenUp(), snapshot.nowS());
      result = builtIn.plan(snapshot).with(new PluginOutcome(Credit.FALLBACK, alerts));
    }
    tally.add(result.plugin().credit());
    return result;
  }

  @Override
  public Scheduler scheduler() {
    return builtIn.scheduler();
  }

  @Override
  public Trigger trigger() {
    return builtIn.trigger();
  }

  @Override
  public boolean staysWithNoisyTargets() {
    return builtIn.staysWithNoisyTargets();
  }

  @Override
  public void awaitStart() {
    link.awaitStart();
  }

  @Override
  public void close() {
    cleanup.clean();
  }

  /** The plug-in's part in one replan. */
  private final class Attempt implements Planner {
    private boolean asked;
    private List<Task> leftOut = List.of();

    @Override
    public Result plan(Snapshot snapshot) {
      boolean idle =
          snapshot.open().isEmpty()
              && snapshot.routes().stream().allMatch(route -> route.stops().isEmpty());
      if (idle || snapshot.routes().isEmpty()) {
        return new Result(snapshot.routes(), snapshot.open(), new Effort(0, 0, 0, false));
      }
      if (link.isGivenUp()) {
        throw new PluginFailure(PluginFailure.Kind.NO_ANSWER, "has been given up");
      }
      asked = true;
      Question question = new Question(scenario, scheduler(), snapshot);
      try {
        Result result = check.accept(question, link.ask(question));
        leftOut = result.uncovered();
        return result;
      } catch (Nonsense nonsense) {
        throw new PluginFailure(
            PluginFailure.Kind.NO_ANSWER, "gave an answer with " + nonsense.getMessage());
      }
    }

    @Override
    public Scheduler scheduler() {
      return builtIn.scheduler();
    }

    /** Whose the routes are, once they have been repaired. */
    Credit credit(Result repaired) {
      if (!asked) {
        return Credit.NOT_ASKED;
      }
      // A task that was placed with another limit is a copy, with the same id.
      Set<TaskId> placed = new HashSet<>();
      repaired.routes().forEach(route -> route.tasks().forEach(task -> placed.add(task.id())));
      return leftOut.stream().map(Task::id).anyMatch(placed::contains)
          ? Credit.REPAIRED
          : Credit.OWN;
    }
  }
}
