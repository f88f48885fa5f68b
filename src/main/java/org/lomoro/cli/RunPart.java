package org.lomoro.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.lomoro.input.Words;
import org.lomoro.record.Report;
import org.lomoro.record.Window;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a recorded run, or a part of one. */
final class RunPart {
  @Parameters(paramLabel = "DIR", description = "The run's folder.")
  private Path folder;

  @Option(
      names = "--from",
      paramLabel = "S",
      description = "Begin at this mission time. A part of a long run keeps more detail.")
  private double fromS;

  @Option(names = "--to", paramLabel = "S", description = "End at this mission time.")
  private double toS = Double.POSITIVE_INFINITY;

  Path folder() {
    return folder;
  }

  Window window() {
    return new Window(fromS, toS);
  }

  /** A file or a folder in the run's own, with the times in its name if it is of a part. */
  Path inFolder(String name) {
    String times = Words.format(Double.isFinite(toS) ? "-%.0f-%.0f" : "-%.0f-end", fromS, toS);
    return folder.resolve(
        window().equals(Window.WHOLE) ? name : name.replaceFirst("\\.|$", times + "$0"));
  }

  /** Tells of whatever the recording lacks. */
  static void warn(Report.Outcome outcome, String product, PrintWriter log) {
    if (!outcome.ended()) {
      String warning = "The run was killed or is still going; the %s ends at %.1f s.%n";
      log.printf(Locale.ROOT, warning, product, outcome.endS());
    }
    if (outcome.damagedLines() > 0) {
      log.println("Damaged lines passed over: " + outcome.damagedLines() + ".");
    }
  }
}
