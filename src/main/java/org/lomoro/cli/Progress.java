package org.lomoro.cli;

import java.io.PrintWriter;
import java.util.Optional;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Shows how far a run has got: a bar on a terminal, and otherwise a line now and then. */
final class Progress implements AutoCloseable {
  private static final long LINE_EVERY_NS = 15_000_000_000L;
  private static final int BAR_COLUMNS = 78;

  private final PrintWriter err;
  private final long durationS;
  private final Optional<ProgressBar> bar;
  private long lastLineNs = System.nanoTime();

  Progress(PrintWriter err, double durationS) {
    this.err = err;
    this.durationS = (long) durationS;
    // Java cannot tell whether standard error is a terminal, so the lomoro script says.
    bar =
        Boolean.getBoolean("lomoro.terminal")
            ? Optional.of(
                new ProgressBarBuilder()
                    .setTaskName("Simulating")
                    .setInitialMax(Math.max(1, this.durationS))
                    .setUnit(" s", 1)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .clearDisplayOnFinish()
                    .setConsumer(new ConsoleProgressBarConsumer(System.err, BAR_COLUMNS))
                    .build())
            : Optional.empty();
  }

  void reached(double timeS) {
    if (bar.isPresent()) {
      bar.get().stepTo((long) timeS);
    } else if (System.nanoTime() - lastLineNs >= LINE_EVERY_NS) {
      lastLineNs = System.nanoTime();
      err.println("Simulated " + (long) timeS + " of " + durationS + " s");
    }
  }

  @Override
  public void close() {
    bar.ifPresent(ProgressBar::close);
  }
}
