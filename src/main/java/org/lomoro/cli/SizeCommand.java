package org.lomoro.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.lomoro.bench.Checks;
import org.lomoro.bench.Seeds;
import org.lomoro.bench.Sizing;
import org.lomoro.cli.setup.Missions;
import org.lomoro.input.InputException;
import org.lomoro.scenario.Limits;
import org.lomoro.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "size",
    sortOptions = false,
    description = "Finds the fewest vehicles and pads that succeed on every one of many seeds.")
final class SizeCommand implements Callable<Integer> {
  private static final int USUAL_GROWTH = 3;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SCENARIO", description = "A scenario file, or a bundled one's name.")
  private String source;

  @Option(
      names = "--seeds",
      paramLabel = "N|A-B",
      converter = Seeds.Reader.class,
      description = "Tries the seeds 1 to N, or A to B (default: 5).")
  private Seeds seeds = new Seeds(1, 5);

  @Option(
      names = "--revisit-factors",
      split = ",",
      paramLabel = "X",
      description = "Multiples of the scenario's revisit intervals (default: 0.5,1,2).")
  private List<Double> factors = List.of(0.5, 1.0, 2.0);

  @Option(names = "--no-loss", description = "Leaves out the case in which a vehicle is lost.")
  private boolean noLoss;

  @Option(
      names = "--max-vehicles",
      paramLabel = "N",
      description = "The largest fleet to try (default: three times the scenario's).")
  private Integer mostVehicles;

  @Option(names = "--planner", paramLabel = "P", description = "Replaces the scenario's planner.")
  private String planner;

  @Option(names = "--duration", paramLabel = "S", description = "Replaces the scenario's duration.")
  private Double durationS;

  @Override
  public Integer call() {
    factors.forEach(factor -> Checks.within("--revisit-factors", factor, 0.01, 100));
    Scenario scenario = Checks.lasting(Missions.load(source), durationS);
    if (planner != null) {
      scenario = scenario.withPlanner(Checks.planner("--planner", planner));
    }
    if (scenario.targets().isEmpty()) {
      throw new InputException(source + " lists no targets. Add those that the fleet must watch.");
    }
    int most =
        mostVehicles == null
            ? Math.min(Limits.MOST_VEHICLES, USUAL_GROWTH * scenario.vehicles().size())
            : (int) Checks.within("--max-vehicles", mostVehicles, 1, Limits.MOST_VEHICLES);
    Sizing sizing = new Sizing(scenario, seeds, most, spec.commandLine().getErr());
    return sizing.report(factors, !noLoss, spec.commandLine().getOut())
        ? Main.SUCCESS
        : Main.RULE_BROKEN;
  }
}
