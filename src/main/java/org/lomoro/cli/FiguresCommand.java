package org.lomoro.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lomoro.figures.Figure;
import org.lomoro.record.FigureFolder;
import org.lomoro.record.RunPicture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "figures",
    description = {
      "Exports a run's map and charts as SVG, and their data as CSV.",
      "For the paper's figures 1, 3, 4 and 5, see 'lomoro bench figures'."
    })
final class FiguresCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private RunPart run;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder to write to (default: figures in the run's, with the times in the name for a part).")
  private Path out;

  @Option(names = "--force", description = "Replace figures that are there already.")
  private boolean force;

  @Override
  public Integer call() {
    RunPicture picture = new RunPicture(run.folder(), run.window());
    Map<String, Figure> figures = picture.figures();
    Path folder = out == null ? run.inFolder("figures") : out;
    FigureFolder.write(folder, figures, force);
    RunPart.warn(picture.outcome(), "export", spec.commandLine().getErr());
    PrintWriter results = spec.commandLine().getOut();
    results.println("Figures: " + folder);
    results.println("Each as .svg and .csv: " + String.join(", ", figures.keySet()));
    return Main.SUCCESS;
  }
}
