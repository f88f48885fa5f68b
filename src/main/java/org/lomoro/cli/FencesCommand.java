package org.lomoro.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.lomoro.bench.SetFlags;
import org.lomoro.cli.setup.Missions;
import org.lomoro.fences.PlanExport;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec3;
import org.lomoro.input.InputException;
import org.lomoro.input.WholeFile;
import org.lomoro.input.Words;
import org.lomoro.input.WriteFailures;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "fences",
    description = "Writes a scenario's fences and pads as a QGroundControl plan.")
final class FencesCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "SCENARIO", description = "A scenario file, or a bundled one's name.")
  private String source;

  @Mixin private SetFlags set;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The .plan file to write (default: standard output).")
  private Path out;

  @Option(names = "--force", description = "Replaces FILE if it exists.")
  private boolean force;

  @Override
  public Integer call() {
    Scenario scenario = Missions.load(source, set.edits());
    if (!scenario.isGeoreferenced()) {
      throw new InputException(
          source
              + " does not say where on Earth its map lies. Give it an origin, or use a georeferenced map.");
    }
    if (out != null && !force && Files.exists(out)) {
      throw new InputException(out + " exists. Choose another file, or add --force.");
    }
    PrintWriter err = command.commandLine().getErr();
    scenario.airspace().fenceNotes().forEach(note -> err.println(note.text()));
    write(plan(scenario));
    err.printf(
        "The plan has %s, and the pads as rally points. It cannot hold the ceiling, which is %s m above the ground.%n",
        Words.count(scenario.airspace().zones().size(), "polygon"),
        Words.number(scenario.airspace().ceilingM()));
    return Main.SUCCESS;
  }

  private static String plan(Scenario scenario) {
    Pad home = scenario.depot().pads().get(0);
    List<Vec3> pads =
        scenario.sites().stream()
            .filter(site -> !site.moves())
            .flatMap(site -> site.pads().stream())
            .map(pad -> pad.position().atHeight(pad.z() - home.z()))
            .distinct()
            .toList();
    double aboveSeaM = scenario.landscape().originAboveSeaM().orElse(0) + home.z();
    return PlanExport.of(
        new LocalFrame(scenario.origin()),
        scenario.airspace().zones(),
        home.position().atHeight(aboveSeaM),
        pads);
  }

  private void write(String plan) {
    if (out == null) {
      command.commandLine().getOut().print(plan);
      return;
    }
    try {
      WholeFile.replace(out, WholeFile.text(plan));
    } catch (IOException e) {
      throw WriteFailures.cannotWrite(out, e);
    }
  }
}
