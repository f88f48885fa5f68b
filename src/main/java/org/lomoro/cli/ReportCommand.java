package org.lomoro.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;
import org.lomoro.record.GeoJsonExport;
import org.lomoro.record.Report;
import org.lomoro.record.RunFolder;
import org.lomoro.record.SummaryText;
import org.lomoro.record.Window;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    mixinStandardHelpOptions = true,
    description =
        "Rebuilds a run's report from its recording, even if the run was killed, or exports it as GeoJSON.")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The run's folder.")
  private Path folder;

  @Option(names = "--geojson", description = "Export the map, tracks and plans as GeoJSON instead.")
  private boolean geoJson;

  @Option(
      names = "--from",
      paramLabel = "S",
      description = "Begin at this mission time. A part of a long run keeps more detail.")
  private double fromS;

  @Option(names = "--to", paramLabel = "S", description = "End at this mission time.")
  private double toS = Double.POSITIVE_INFINITY;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Where to write (default: report.html or run.geojson in DIR, with the times in the name for a part).")
  private Path out;

  @Option(names = "--force", description = "Replace the file named by --out.")
  private boolean force;

  @Override
  public Integer call() {
    Window window = new Window(fromS, toS);
    Path file = destination(window);
    PrintWriter results = spec.commandLine().getOut();
    if (geoJson) {
      if (!GeoJsonExport.write(folder, window, file)) {
        PrintWriter log = spec.commandLine().getErr();
        log.println("The scenario has no origin, so the export lies at the default one.");
      }
    } else {
      Report.Outcome outcome = Report.write(folder, window, file);
      warn(outcome);
      outcome.summary().map(SummaryText::of).ifPresent(results::print);
    }
    results.println((geoJson ? "GeoJSON: " : "Report: ") + file);
    results.flush();
    return 0;
  }

  private Path destination(Window window) {
    if (out == null) {
      String name = geoJson ? RunFolder.GEOJSON : RunFolder.REPORT;
      String part = Words.format(Double.isFinite(toS) ? "-%.0f-%.0f." : "-%.0f-end.", fromS, toS);
      return folder.resolve(window.equals(Window.WHOLE) ? name : name.replace(".", part));
    }
    if (Files.isDirectory(out)) {
      throw new InputException(out + " is a folder. Give --out a file's name.");
    }
    if (Files.exists(out) && !force) {
      throw new InputException(
          out + " exists. Give --out another name, or add --force to replace it.");
    }
    return out;
  }

  private void warn(Report.Outcome outcome) {
    PrintWriter log = spec.commandLine().getErr();
    if (!outcome.ended()) {
      String warning = "The run was killed or is still going; the report ends at %.1f s.%n";
      log.printf(Locale.ROOT, warning, outcome.endS());
    }
    if (outcome.damagedLines() > 0) {
      log.println("Damaged lines passed over: " + outcome.damagedLines() + ".");
    }
    if (outcome.summary().isEmpty()) {
      log.println(RunFolder.SUMMARY + " is missing or damaged, so the report has no verdict.");
    }
    log.flush();
  }
}
