package org.lomoro.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lomoro.bench.SetFlags;
import org.lomoro.cli.setup.Missions;
import org.lomoro.gazebo.WorldFile;
import org.lomoro.input.InputException;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "world",
    description = "Writes a scenario as a self-contained Gazebo Harmonic world.")
final class WorldCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "SCENARIO",
      arity = "0..1",
      description = "A scenario file, or a bundled one's name (default: ${DEFAULT-VALUE}).")
  private String source = Scenarios.DEFAULT;

  @Mixin private SetFlags set;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The SDF file to write (default: standard output).")
  private Path out;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed that places the targets (default: the scenario's).")
  private Long seed;

  @Option(names = "--force", description = "Replaces FILE even if this command did not write it.")
  private boolean force;

  @Override
  public Integer call() {
    Scenario scenario = Missions.load(source, set.edits());
    scenario.model().requireFlyable();
    String world = WorldFile.of(seed == null ? scenario : scenario.withSeed(seed));
    if (out == null) {
      command.commandLine().getOut().print(world);
    } else if (!force && WorldFile.wouldDestroy(out)) {
      throw new InputException(
          out + " exists, and lomoro world did not write it. Choose another file, or add --force.");
    } else {
      WorldFile.save(world, out);
      command.commandLine().getErr().printf("Wrote %s. To look at it: gz sim %<s%n", out);
    }
    return Main.SUCCESS;
  }
}
