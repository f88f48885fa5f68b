package org.lomoro.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.lomoro.input.Background;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;

/** Flies a sweep's runs side by side, and saves each as it ends. */
final class SweepRunner {
  private final SweepFolder folder;
  private final double limitS;
  private final PrintWriter progress;
  private final AtomicInteger ended = new AtomicInteger();

  SweepRunner(SweepFolder folder, double limitS, PrintWriter progress) {
    this.folder = folder;
    this.limitS = limitS;
    this.progress = progress;
  }

  /** Whether a run has no result, or one that was cut short by a lower limit than today's. */
  boolean isDue(SweepGrid.Run run) {
    return folder.read(run).filter(done -> done.isComplete() || done.wallS() >= limitS).isEmpty();
  }

  /**
   * Goes on after a run has thrown, so that one bad case costs no other, and returns why each did.
   */
  List<Throwable> fly(List<SweepGrid.Run> runs, int threads) throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(threads, Background.threads("sweep"));
    List<Future<?>> flights = new ArrayList<>();
    List<Throwable> failures = new ArrayList<>();
    try {
      runs.forEach(run -> flights.add(pool.submit(() -> fly(run, runs.size()))));
      for (int i = 0; i < runs.size(); i++) {
        try {
          flights.get(i).get();
        } catch (ExecutionException failure) {
          progress.println(label(runs.get(i)) + " failed: " + failure.getCause());
          failures.add(failure.getCause());
        }
      }
    } finally {
      pool.shutdownNow();
    }
    return failures;
  }

  private void fly(SweepGrid.Run run, int all) {
    long startNs = System.nanoTime();
    Summary summary =
        BoundedRun.audited(run.of().scenario().withSeed(run.seed()), RunObserver.NONE, limitS);
    double wallS = (System.nanoTime() - startNs) / 1e9;
    folder.save(run, RunFigures.of(summary, wallS));
    progress.printf(
        "%d of %d: %s: %s%n",
        ended.incrementAndGet(), all, label(run), BoundedRun.outcome(summary, wallS));
  }

  private static String label(SweepGrid.Run run) {
    return String.join(", ", run.of().levels()) + ", seed " + run.seed();
  }
}
