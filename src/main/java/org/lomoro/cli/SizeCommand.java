package org.lomoro.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.lomoro.bench.Checks;
import org.lomoro.bench.Seeds;
import org.lomoro.bench.SetFlags;
import org.lomoro.bench.Sizing;
import org.lomoro.cli.setup.Missions;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;
import org.lomoro.scenario.Limits;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.WatchRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "size",
    sortOptions = false,
    description =
        "Finds the fewest vehicles and pads that succeed over many seeds, with the crew and packs for any swaps, and compares follow, crossings and patrol. With --interval, finds the shortest interval that a fleet holds.")
final class SizeCommand implements Callable<Integer> {
  private static final int USUAL_GROWTH = 3;
  private static final List<Double> USUAL_FACTORS = List.of(0.5, 1.0, 2.0);

  /** A watch that misses more than it meets is none. */
  private static final double LEAST_SHARE = 0.5;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SCENARIO", description = "A scenario file, or a bundled one's name.")
  private String source;

  @Mixin private SetFlags set;

  @Mixin private PluginFlags plugins;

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
  private List<Double> factors;

  @Option(
      names = "--watch",
      paramLabel = "RULE",
      description = "Puts every target under this rule: crossings or patrol.")
  private WatchRule watch;

  @Option(
      names = "--share",
      paramLabel = "SHARE",
      description =
          "The share of revisits to meet, such as 0.99 or 99%% (default: all under crossings, and 99.5%% for a patrol).")
  private String share;

  @Option(
      names = "--interval",
      description = "Finds the shortest revisit interval that the scenario's fleet holds.")
  private boolean interval;

  @Option(
      names = "--vehicles",
      paramLabel = "N",
      description = "With --interval, replaces the size of the scenario's fleet.")
  private Integer vehicles;

  @Option(names = "--no-compare", description = "Leaves out the other ways of watching.")
  private boolean noCompare;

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
    if (interval && (factors != null || mostVehicles != null)) {
      throw new InputException(
          "--interval keeps the fleet and varies the interval. Leave out --revisit-factors and --max-vehicles; --vehicles N tries another fleet.");
    }
    if (!interval && vehicles != null) {
      throw new InputException(
          "--vehicles applies only to --interval. Add that, or use --max-vehicles.");
    }
    List<Double> multiples = factors == null ? USUAL_FACTORS : factors;
    multiples.forEach(factor -> Checks.within("--revisit-factors", factor, 0.01, 100));
    OptionalDouble asked = share == null ? OptionalDouble.empty() : OptionalDouble.of(share());
    Scenario scenario = scenario();
    int most =
        mostVehicles == null
            ? Math.min(Limits.MOST_VEHICLES, USUAL_GROWTH * scenario.vehicles().size())
            : (int) Checks.within("--max-vehicles", mostVehicles, 1, Limits.MOST_VEHICLES);
    Sizing sizing = new Sizing(scenario, seeds, most, asked, spec.commandLine().getErr());
    PrintWriter out = spec.commandLine().getOut();
    boolean found =
        interval
            ? sizing.reportIntervals(!noLoss, !noCompare, out)
            : sizing.report(multiples, !noLoss, out);
    if (!interval && !noCompare) {
      sizing.compare(out);
    }
    return found ? Main.SUCCESS : Main.RULE_BROKEN;
  }

  private Scenario scenario() {
    Scenario scenario = Checks.lasting(Missions.load(source, set.edits()), durationS);
    if (planner != null) {
      scenario = scenario.withPlanner(Checks.planner("--planner", planner));
    }
    if (scenario.targets().isEmpty()) {
      throw new InputException(source + " lists no targets. Add those that the fleet must watch.");
    }
    if (vehicles != null) {
      scenario =
          Checks.fleetOf(
              scenario, (int) Checks.within("--vehicles", vehicles, 1, Limits.MOST_VEHICLES));
    }
    return watch == null ? scenario : scenario.withWatch(watch);
  }

  /** A number above 1 can only be a percentage, with or without its sign. */
  private double share() {
    boolean wellFormed = share.matches("(\\d{1,3}(\\.\\d*)?|\\.\\d+)%?");
    double number = wellFormed ? Double.parseDouble(share.replace("%", "")) : Double.NaN;
    double value = share.endsWith("%") || number > 1 ? number / 100 : number;
    if (!(value >= LEAST_SHARE && value <= 1)) {
      throw new InputException(
          "--share is "
              + Words.quote(share)
              + ". Give a share from 0.5 to 1, such as 0.99, or a percentage such as 99%.");
    }
    return value;
  }
}
