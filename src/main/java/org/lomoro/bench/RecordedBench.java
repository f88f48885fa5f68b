package org.lomoro.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.lomoro.geo.TimedPath;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.mission.Event;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Motion;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How a patrol does against recorded tracks, which keep to no model. */
@Internal
@Command(
    name = "recorded",
    description =
        "Patrols all the tracks in a file, at walking pace and at their real speed (1 seed). Exits 1 if"
            + " a replay is over 1 m off a fix or, at walking pace, if under 95%% of revisits are met or a"
            + " target stays lost.")
public final class RecordedBench implements Callable<Integer> {
  private static final double MOST_OFF_FIX_M = 1;
  private static final double LEAST_MET = 0.95;

  @Parameters(index = "0", paramLabel = "MAP", description = "The roads round the tracks.")
  private Path map;

  @Parameters(index = "1", paramLabel = "TRACKS", description = "A GPX or CSV file.")
  private Path file;

  @Option(names = "--pace", paramLabel = "PACE", description = "Only walking, or only real.")
  private String pace;

  @Mixin private Campaign campaign;

  @Override
  public Integer call() {
    List<TrackPatrol.Playback> playbacks =
        Arrays.stream(TrackPatrol.Playback.values())
            .filter(playback -> pace == null || playback.name().equalsIgnoreCase(pace))
            .toList();
    if (playbacks.isEmpty()) {
      throw new InputException("--pace is " + Words.quote(pace) + ", but must be walking or real.");
    }
    TrackPatrol patrol = new TrackPatrol(map, file);
    campaign.open(1);
    Table table =
        new Table(
            "Pace",
            "Time scale",
            "Off a fix, m",
            "Revisits met",
            "Share",
            "Overdue",
            "Worst gap, s",
            "Losses",
            "Never found",
            "Active, settled");
    boolean kept = true;
    for (TrackPatrol.Playback playback : playbacks) {
      String name = playback.name().toLowerCase(Locale.ROOT);
      campaign.write(name + ".yaml", patrol.yaml(playback));
      Scenario scenario = ScenarioReader.read(campaign.folder().resolve(name + ".yaml"));
      Witness witness = new Witness(scenario);
      SeedRuns runs = campaign.run(name, scenario, witness);
      table.add(
          name,
          Table.plain(patrol.timeScale(playback)),
          Table.fixed(witness.offFixM, 2),
          SeedRuns.met(runs.summaries(), Summary::revisits),
          Table.percent(runs.metShare(), 1),
          Table.percent(runs.mean(Summary::overdueShare), 2),
          Table.fixed(runs.most(Summary::longestIntervalS), 0),
          runs.sum(run -> run.incidents().targetsLost()),
          witness.neverFound(),
          Table.fixed(runs.mean(Summary::meanActiveSettled), 2));
      kept &= witness.offFixM <= MOST_OFF_FIX_M;
      kept &=
          playback == TrackPatrol.Playback.REAL
              || runs.metShare() >= LEAST_MET && witness.neverFound() == 0;
    }
    campaign.publish(
        "Recorded tracks of " + file.getFileName() + ", " + campaign.seeds(),
        table,
        "Off a fix is the farthest that a target was from a fix, at the step nearest to that fix's time."
            + " The scenarios are beside this table.");
    return kept ? 0 : 1;
  }

  /**
   * Compares the true frames with the fixes, and notes who is still lost at the end of each run.
   */
  private static final class Witness implements RunObserver {
    private final double stepS;
    private final Map<String, TimedPath> paths = new HashMap<>();
    private final Map<String, Integer> nextFixes = new HashMap<>();
    private final Set<String> lost = new HashSet<>();
    private long lostInEarlierRuns;
    private double offFixM;

    Witness(Scenario scenario) {
      stepS = scenario.traceStepS();
      scenario
          .targets()
          .forEach(target -> paths.put(target.id(), ((Motion.Replay) target.motion()).path()));
    }

    @Override
    public void frame(Frame frame) {
      if (frame.timeS() == 0) {
        lostInEarlierRuns += lost.size();
        lost.clear();
        nextFixes.clear();
      }
      for (Frame.TargetTruth target : frame.targets()) {
        TimedPath path = paths.get(target.id());
        int next = nextFixes.getOrDefault(target.id(), 0);
        for (;
            next < path.points().size() && path.timeS(next) <= frame.timeS() + stepS / 2;
            next++) {
          offFixM = Math.max(offFixM, path.points().get(next).distanceTo(target.position()));
        }
        nextFixes.put(target.id(), next);
      }
    }

    @Override
    public void event(Event event) {
      if (event.kind() == Event.Kind.TARGET_LOST) {
        lost.add(event.subject());
      } else if (event.kind() == Event.Kind.TARGET_FOUND) {
        lost.remove(event.subject());
      }
    }

    long neverFound() {
      return lostInEarlierRuns + lost.size();
    }
  }
}
