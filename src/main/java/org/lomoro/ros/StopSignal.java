package org.lomoro.ros;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.ToIntFunction;

/**
 * Turns SIGINT and SIGTERM into a request to stop, so that work ends in order with its own status.
 */
public final class StopSignal {
  private static final int INTERNAL_ERROR = 3;
  private static final int LONGEST_STOP_S = 60;

  private volatile boolean raised;

  private StopSignal() {}

  /** Runs work that watches for the signal and returns an exit status. */
  public static int guarding(ToIntFunction<StopSignal> work) {
    StopSignal signal = new StopSignal();
    CompletableFuture<Integer> status = new CompletableFuture<>();
    Thread hook = new Thread(() -> signal.raiseAndExit(status), "stop-signal");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      status.complete(work.applyAsInt(signal));
      return status.join();
    } catch (RuntimeException | Error failure) {
      status.completeExceptionally(failure);
      throw failure;
    }
  }

  public boolean isRaised() {
    return raised;
  }

  /** A shutdown hook can set the exit status only by halting. */
  private void raiseAndExit(CompletableFuture<Integer> status) {
    if (status.isDone()) {
      return;
    }
    raised = true;
    int exit = INTERNAL_ERROR;
    try {
      exit = status.get(LONGEST_STOP_S, TimeUnit.SECONDS);
    } catch (ExecutionException | InterruptedException | TimeoutException failure) {
      System.err.println("lomoro: could not stop in order: " + failure);
    }
    System.out.flush();
    Runtime.getRuntime().halt(exit);
  }
}
