package org.lomoro.cli;

import java.util.List;
import org.lomoro.bench.CoverageBench;
import org.lomoro.cli.setup.Feasibility;
import org.lomoro.cli.setup.Finding;
import org.lomoro.scenario.Scenario;
import picocli.CommandLine.Command;

@Command(
    name = "coverage",
    sortOptions = false,
    description =
        "Flies seeded, varied scenarios without faults, and exits 1 if one that check passes misses a look.")
final class CoverageCommand extends CoverageBench {
  @Override
  protected List<String> warnings(Scenario scenario) {
    return Feasibility.of(scenario).stream()
        .filter(finding -> finding.level().compareTo(Finding.Level.WARNING) <= 0)
        .map(Finding::toString)
        .toList();
  }
}
