package org.lomoro.plugin.host;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.planner.WallLimit;

/**
 * Keeps a plug-in running for one mission. One that is lost is started again, and one that keeps
 * costing time or processes is given up.
 */
final class PluginLink {
  /** So many replans in a row may find it late or lost: late, later still, and once restarted. */
  static final int MOST_STRIKES = 3;

  /** Time to start an interpreter and load a solver on a busy machine. */
  private static final double LEAST_START_S = 30;

  /** Of a live replan's time, this is kept for the built-in planner. */
  private static final double FALLBACK_S = 0.1;

  /** A budget is at most this share of the time allowed, so that using all of it is not late. */
  private static final double BUDGET_SHARE = 2.0 / 3;

  private static final double LEAST_BUDGET_S = 0.001;

  /** After a mission in which it had a part, it has this long to write its own files and end. */
  private static final long GRACE_MS = 1000;

  private final List<String> command;
  private final double timeoutS;
  private final ErrorRelay errors;

  /** The last is the present one. The others have been stopped, and may still be ending. */
  private final List<PluginProcess> processes = new ArrayList<>();

  private Optional<Conversation> conversation = Optional.empty();
  private int strikes;
  private boolean asked;
  private boolean closed;

  PluginLink(List<String> command, double timeoutS, ErrorRelay errors) {
    this.command = command;
    this.timeoutS = timeoutS;
    this.errors = errors;
  }

  /** Starts it in the background, unless it runs or has been given up. */
  synchronized void start() {
    if (conversation.isEmpty() && !isGivenUp()) {
      processes.removeIf(PluginProcess::hasEnded);
      PluginProcess process = new PluginProcess(command, errors);
      processes.add(process);
      conversation =
          Optional.of(new Conversation(process, WallLimit.in(Math.max(LEAST_START_S, timeoutS))));
    }
  }

  /** Waits until it has said something, or should have. What it said is judged when it is asked. */
  synchronized void awaitStart() {
    conversation.ifPresent(Conversation::awaitFirstWord);
  }

  synchronized boolean isGivenUp() {
    return closed || strikes >= MOST_STRIKES;
  }

  /** Its routes, unchecked, within the limits of the question's snapshot. */
  synchronized JsonNode ask(Question question) {
    start();
    asked = true;
    errors.beginReplan();
    Conversation talk = conversation.orElseThrow();
    try {
      talk.awaitReady(liveS(question));
      double budgetS = WallLimit.leftS(question.snapshot().outOfTime());
      boolean budgeted = budgetS < Double.POSITIVE_INFINITY;
      double allowedS = timeoutS + (budgeted ? Math.max(0, budgetS) : 0);
      WallLimit deadline = WallLimit.in(Math.min(allowedS, liveS(question)));
      talk.catchUp(deadline);
      if (deadline.getAsBoolean()) {
        throw new PluginFailure(PluginFailure.Kind.NO_ANSWER, "had no time left in this replan");
      }
      double leftS =
          Math.min(
              WallLimit.leftS(question.snapshot().outOfTime()), BUDGET_SHARE * liveS(question));
      JsonNode routes =
          talk.ask(question, budgeted ? Math.max(LEAST_BUDGET_S, leftS) : 0, deadline);
      strikes = 0;
      return routes;
    } catch (PluginFailure failure) {
      strikes += failure.kind() == PluginFailure.Kind.NO_ANSWER ? 0 : 1;
      if (failure.kind() == PluginFailure.Kind.LOST || isGivenUp()) {
        stop(0);
        start();
      }
      throw failure;
    }
  }

  /** Returns once every process is gone. */
  synchronized void close() {
    closed = true;
    stop(asked ? GRACE_MS : 0);
    processes.forEach(PluginProcess::awaitEnd);
    processes.clear();
  }

  private void stop(long graceMs) {
    processes.forEach(process -> process.stop(graceMs));
    conversation = Optional.empty();
  }

  /** How much longer the fleet can wait for it; infinite in simulation. */
  private static double liveS(Question question) {
    return WallLimit.leftS(question.snapshot().mustStop()) - FALLBACK_S;
  }
}
