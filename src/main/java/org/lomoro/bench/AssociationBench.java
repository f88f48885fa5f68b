package org.lomoro.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lomoro.input.Internal;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.scenario.SensingSpec.Labelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What it costs to do without stable ids: each scenario is flown with them, and without. */
@Internal
@Command(
    name = "association",
    description =
        "The scenarios given, with stable ids and with a camera's ids and false detections (3"
            + " seeds). Exits 1 unless the second meets 99%% of revisits, with at most 20%% more"
            + " active vehicles and a third more tracks than targets.")
public final class AssociationBench implements Callable<Integer> {
  private static final double LEAST_MET = 0.99;
  private static final double MOST_ACTIVE_FACTOR = 1.2;

  /** There may be one spare track for every so many targets. */
  private static final int TARGETS_PER_SPARE = 3;

  @Parameters(
      paramLabel = "SCENARIO",
      description = "Files, as from init, or bundled names (default: patrol).")
  private List<String> sources = List.of("patrol");

  @Option(names = "--noise", paramLabel = "M", description = "The noise in both (default: 2).")
  private double noiseM = 2;

  @Option(
      names = "--false-per-min",
      paramLabel = "N",
      description = "False detections from each vehicle without stable ids (default: 1).")
  private double falsePerMin = 1;

  @Option(
      names = "--no-ids",
      description = "Gives no ids at all, in place of one for each sighting.")
  private boolean noIds;

  @Mixin private SetFlags set;

  @Mixin private Campaign campaign;

  @Override
  public Integer call() {
    Checks.within("--noise", noiseM, 0, 100);
    Checks.within("--false-per-min", falsePerMin, 0, 600);
    Map<String, Scenario> cases = new LinkedHashMap<>();
    sources.forEach(source -> cases.put(source, set.scenario(source)));
    campaign.open(3);
    Table table =
        new Table(
            "Case",
            "Met, stable ids",
            "Met",
            "Share",
            "Active, stable ids",
            "Active",
            "More",
            "Most tracks",
            "False tracks",
            "Identity switches");
    List<Summary> allStable = new ArrayList<>();
    List<Summary> allLocal = new ArrayList<>();
    boolean overTime = false;
    boolean fewTracks = true;
    for (Scenario scenario : cases.values()) {
      SensingSpec sensing = scenario.sensing().withNoise(noiseM);
      SensingSpec named = sensing.withIds(Labelling.STABLE).withFalsePerMin(0);
      SensingSpec unnamed =
          sensing
              .withIds(noIds ? Labelling.ABSENT : Labelling.PER_SIGHTING)
              .withFalsePerMin(falsePerMin);
      SeedRuns stable = campaign.run(scenario.name() + ", stable", scenario.withSensing(named));
      SeedRuns local = campaign.run(scenario.name(), scenario.withSensing(unnamed));
      add(table, scenario.name(), stable, local);
      allStable.addAll(stable.summaries());
      allLocal.addAll(local.summaries());
      overTime |= stable.overTime() || local.overTime();
      int targets = scenario.targets().size();
      fewTracks &= local.most(run -> run.tracks().peak()) <= targets + targets / TARGETS_PER_SPARE;
    }
    SeedRuns stable = new SeedRuns(allStable, overTime);
    SeedRuns local = new SeedRuns(allLocal, overTime);
    if (cases.size() > 1) {
      add(table, "All", stable, local);
    }
    campaign.publish(
        "Association, " + campaign.seeds(),
        table,
        "Active vehicles are settled means over the runs. The columns that do not name stable ids"
            + " are of the runs without them.");
    boolean kept =
        metShare(local) >= LEAST_MET
            && activeFactor(stable, local) <= MOST_ACTIVE_FACTOR
            && local.sum(run -> run.violations().unsafe()) == 0;
    return kept && fewTracks ? 0 : 1;
  }

  private static void add(Table table, String name, SeedRuns stable, SeedRuns local) {
    table.add(
        name,
        SeedRuns.met(stable.summaries(), Summary::revisits),
        SeedRuns.met(local.summaries(), Summary::revisits),
        Table.fixed(100 * metShare(local), 2) + "%",
        Table.fixed(stable.mean(Summary::meanActiveSettled), 2),
        Table.fixed(local.mean(Summary::meanActiveSettled), 2),
        Table.fixed(100 * (activeFactor(stable, local) - 1), 0) + "%",
        Table.fixed(local.most(run -> run.tracks().peak()), 0),
        String.valueOf(local.sum(run -> run.tracks().falseTracks())),
        String.valueOf(local.sum(run -> run.tracks().idSwitches())));
  }

  private static double metShare(SeedRuns runs) {
    return new Summary.Tally(
            runs.sum(run -> run.revisits().met()), runs.sum(run -> run.revisits().due()))
        .share();
  }

  private static double activeFactor(SeedRuns stable, SeedRuns local) {
    return local.mean(Summary::meanActiveSettled) / stable.mean(Summary::meanActiveSettled);
  }
}
