package org.lomoro.cli;

import org.lomoro.bench.AssociationBench;
import org.lomoro.bench.Benchmarks;
import org.lomoro.bench.DifferencesBench;
import org.lomoro.bench.FaultsBench;
import org.lomoro.bench.FleetBench;
import org.lomoro.bench.GridBench;
import org.lomoro.bench.PaperFigures;
import org.lomoro.bench.ParkBench;
import org.lomoro.bench.PatrolBench;
import org.lomoro.bench.ReadingsBench;
import org.lomoro.bench.RecordedBench;
import org.lomoro.bench.ReplansBench;
import org.lomoro.bench.ShortFleetBench;
import org.lomoro.bench.StoneSoupBench;
import org.lomoro.bench.SweepsBench;
import org.lomoro.bench.TableBench;
import org.lomoro.bench.TrackingBench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "bench",
    description =
        "Makes the tables and plots in the docs. By itself: the paper's Table I and figure 4, on"
            + " one seed.",
    subcommands = {
      TableBench.class,
      SweepsBench.class,
      PaperFigures.class,
      DifferencesBench.class,
      ReadingsBench.class,
      GridBench.class,
      FleetBench.class,
      PatrolBench.class,
      ParkBench.class,
      AssociationBench.class,
      ReplansBench.class,
      ShortFleetBench.class,
      TrackingBench.class,
      StoneSoupBench.class,
      RecordedBench.class,
      FaultsBench.class,
      CoverageCommand.class
    })
final class BenchCommand extends Benchmarks {
  @Mixin private PluginFlags plugins;
}
