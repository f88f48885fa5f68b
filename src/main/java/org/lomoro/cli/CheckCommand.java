package org.lomoro.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.lomoro.bench.SetFlags;
import org.lomoro.cli.setup.Feasibility;
import org.lomoro.cli.setup.Finding;
import org.lomoro.cli.setup.Missions;
import org.lomoro.cli.setup.Overview;
import org.lomoro.fences.FenceNote;
import org.lomoro.input.Words;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.WatchRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description =
        "Validates a scenario, tests whether its fleet can do the job, and says what to change.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SCENARIO",
      description = "A scenario file, or the name of a bundled one.")
  private String source;

  @Mixin private SetFlags set;

  @Mixin private PluginFlags plugins;

  @Option(
      names = "--watch",
      paramLabel = "RULE",
      description = "Puts every target under this rule: crossings or patrol.")
  private WatchRule watch;

  @Override
  public Integer call() {
    Scenario stated = Missions.load(source, set.edits());
    Scenario scenario = watch == null ? stated : stated.withWatch(watch);
    List<Finding> findings = Feasibility.of(scenario);
    long problems = count(findings, Finding.Level.PROBLEM);
    long warnings = count(findings, Finding.Level.WARNING);
    PrintWriter out = spec.commandLine().getOut();
    out.println(Overview.of(scenario));
    findings.forEach(out::println);
    long ofFenceFiles =
        scenario.airspace().fenceNotes().stream().filter(FenceNote::warning).count();
    String valid = ofFenceFiles > 0 ? "Valid, but check the fences" : "Valid and feasible";
    String verdict =
        problems > 0
            ? "Not feasible"
            : warnings > ofFenceFiles ? "Valid, but misses are likely" : valid;
    out.println(
        verdict
            + ": "
            + Words.count(problems, "problem")
            + ", "
            + Words.count(warnings, "warning")
            + ".");
    return problems > 0 ? Main.RULE_BROKEN : Main.SUCCESS;
  }

  private static long count(List<Finding> findings, Finding.Level level) {
    return findings.stream().filter(finding -> finding.level() == level).count();
  }
}
