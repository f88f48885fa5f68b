package org.lomoro.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lomoro.input.InputException;
import org.lomoro.record.GeoJsonExport;
import org.lomoro.record.Report;
import org.lomoro.record.RunFolder;
import org.lomoro.record.SummaryText;
import org.lomoro.record.Window;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    mixinStandardHelpOptions = true,
    description =
        "Rebuilds a run's report from its recording, even if the run was killed, or exports it as GeoJSON.")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private RunPart run;

  @Option(names = "--geojson", description = "Export the map, tracks and plans as GeoJSON instead.")
  private boolean geoJson;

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
    Window window = run.window();
    Path folder = run.folder();
    Path file = destination();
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

  private Path destination() {
    if (out == null) {
      return run.inFolder(geoJson ? RunFolder.GEOJSON : RunFolder.REPORT);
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
    RunPart.warn(outcome, "report", log);
    if (outcome.summary().isEmpty()) {
      log.println(RunFolder.SUMMARY + " is missing or damaged, so the report has no verdict.");
    }
    log.flush();
  }
}
