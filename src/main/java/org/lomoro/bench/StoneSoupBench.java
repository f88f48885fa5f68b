package org.lomoro.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.mission.TrackReport;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.scenario.TargetSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Scores the coordinator's tracks and a Stone Soup tracker's on the same detections. Stone Soup is
 * tuned anew for each score, on other seeds of the same scenario.
 */
@Internal
@Command(
    name = "stonesoup",
    description =
        "GOSPA and identity switches against a tuned Stone Soup tracker, which it installs (3 seeds)."
            + " Exits 1 if Stone Soup does as well by any score.")
public final class StoneSoupBench implements Callable<Integer> {
  private static final double NOISE_M = 2;
  private static final double FALSE_PER_MIN = 1;
  private static final double FOR_GOOD_S = 1e7;

  /** One of the tracker's settings, and the values to try. The search starts from the first. */
  private record Knob(String name, List<Double> values) {}

  private static final List<Knob> KNOBS =
      List.of(
          new Knob("diffusion", List.of(0.05, 0.01, 0.25)),
          new Knob("damping", List.of(0.02, 0.005, 0.08)),
          new Knob("density", List.of(1e-8, 1e-11, 1e-6)),
          new Knob("sightings", List.of(3.0, 2.0, 8.0)),
          new Knob("forget_s", List.of(FOR_GOOD_S, 100.0, 300.0)));

  /** A tracker may withhold a track whose spread is over one of these many cut-offs. */
  private static final List<Double> SPREAD_LIMITS =
      List.of(0.125, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 4.0, Double.POSITIVE_INFINITY);

  /** A tracker's tracks at each moment of a log. */
  private interface Rival extends Function<DetectionLog, List<List<TrackReport>>> {}

  /** How a tracker does on some logs; less is better. */
  private interface Score {
    double of(Rival tracker, List<DetectionLog> logs);
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A file, as from init, or a bundled name (default: patrol).")
  private String source = "patrol";

  @Option(
      names = "--targets",
      paramLabel = "N",
      description = "Keeps the first N targets (default: 6).")
  private int targets = 6;

  @Option(
      names = "--tuning-seeds",
      paramLabel = "N",
      description = "Tunes on this many seeds after the scored ones (default: 2).")
  private int tuningSeeds = 2;

  @Option(
      names = "--python",
      paramLabel = "FILE",
      description = "The Python to use (default: python3).")
  private String python = "python3";

  @Mixin private SetFlags set;

  @Mixin private Campaign campaign;

  private StoneSoup stoneSoup;
  private List<DetectionLog> tuning;
  private List<DetectionLog> scored;

  @Override
  public Integer call() {
    Checks.within("--tuning-seeds", tuningSeeds, 1, 100);
    Scenario scenario = scenario();
    campaign.open(3);
    stoneSoup = new StoneSoup(campaign.folder(), python);
    long last = campaign.seeds().last();
    Seeds others = new Seeds(last + 1, last + tuningSeeds);
    scored = fly(scenario, campaign.seeds());
    tuning = fly(scenario, others);
    double reachM =
        scenario.targets().stream()
            .mapToDouble(
                target -> target.revisitS() * (target.minSpeedMps() + target.maxSpeedMps()) / 2)
            .max()
            .orElseThrow();
    Table table = new Table("Score", "LOMORO", "Stone Soup", "Its settings");
    boolean better = true;
    for (double cutOffM : List.of(scenario.shortestSightM(), reachM)) {
      better &= compare(table, "GOSPA, m, cut off at " + Words.distance(cutOffM), gospa(cutOffM));
    }
    better &= compare(table, "Identity switches", StoneSoupBench::switches);
    campaign.publish(
        "Against Stone Soup, " + campaign.seeds(),
        table,
        "Stone Soup was tuned for each score on %s. The cut-offs are the sensor's range, and a target's way in one revisit interval. For GOSPA, each tracker withholds the tracks whose spread is over a limit that was tuned on the same seeds."
            .formatted(others));
    return better ? 0 : 1;
  }

  private Scenario scenario() {
    Scenario stated = set.scenario(source);
    Checks.within("--targets", targets, 1, stated.targets().size());
    List<TargetSpec> kept = stated.targets().subList(0, targets);
    if (kept.stream().anyMatch(target -> target.tag().isPresent())) {
      throw new InputException(
          "Stone Soup would get no fixes from the tags in " + source + ". Remove them.");
    }
    return stated
        .withTargets(kept)
        .withSensing(
            new SensingSpec(stated.sensing().rateHz(), NOISE_M, stated.sensing().missRate(), 0)
                .withIds(SensingSpec.Labelling.PER_SIGHTING)
                .withFalsePerMin(FALSE_PER_MIN));
  }

  private List<DetectionLog> fly(Scenario scenario, Seeds seeds) {
    campaign.progress("Flying " + seeds);
    return seeds.list().stream()
        .map(seed -> DetectionLog.fly(campaign.timed(scenario).withSeed(seed)))
        .toList();
  }

  private boolean compare(Table table, String name, Score score) {
    campaign.progress("Tuning Stone Soup for: " + name);
    Map<String, Double> settings = tuned(score);
    stoneSoup.prepare(scored, List.of(settings));
    double ours = score.of(DetectionLog::ownTracks, scored);
    double theirs = score.of(rival(settings), scored);
    table.add(
        name,
        Table.plain(Math.round(10 * ours) / 10.0),
        Table.plain(Math.round(10 * theirs) / 10.0),
        settings.entrySet().stream()
            .map(knob -> knob.getKey() + " " + knob.getValue())
            .collect(Collectors.joining(", ")));
    return ours < theirs;
  }

  /** Takes each knob's best value in turn, until a whole round changes nothing. */
  private Map<String, Double> tuned(Score score) {
    Map<String, Double> best = new TreeMap<>();
    KNOBS.forEach(knob -> best.put(knob.name(), knob.values().get(0)));
    Map<String, Double> before = Map.of();
    while (!best.equals(before)) {
      before = Map.copyOf(best);
      for (Knob knob : KNOBS) {
        // The present value comes first, so that a tie changes nothing.
        List<Map<String, Double>> trials = new ArrayList<>(List.of(Map.copyOf(best)));
        for (double value : knob.values()) {
          Map<String, Double> trial = new TreeMap<>(best);
          trial.put(knob.name(), value);
          if (!trial.equals(best)) {
            trials.add(trial);
          }
        }
        stoneSoup.prepare(tuning, trials);
        best.putAll(least(trials, trial -> score.of(rival(trial), tuning)));
      }
    }
    return best;
  }

  private Rival rival(Map<String, Double> settings) {
    return log -> stoneSoup.tracks(log, settings);
  }

  private Score gospa(double cutOffM) {
    return (tracker, logs) -> {
      double limit = least(SPREAD_LIMITS, each -> gospaM(tracker, tuning, cutOffM, each));
      return gospaM(tracker, logs, cutOffM, limit);
    };
  }

  private static double gospaM(
      Rival tracker, List<DetectionLog> logs, double cutOffM, double limit) {
    return logs.stream()
        .mapToDouble(log -> log.gospaM(tracker.apply(log), cutOffM, limit * cutOffM))
        .average()
        .orElseThrow();
  }

  private static double switches(Rival tracker, List<DetectionLog> logs) {
    return logs.stream().mapToLong(log -> log.identities(tracker.apply(log)).switches()).sum();
  }

  /** The first of those that cost least. */
  private static <T> T least(List<T> choices, ToDoubleFunction<T> cost) {
    List<Double> costs = choices.stream().map(cost::applyAsDouble).toList();
    return choices.get(costs.indexOf(Collections.min(costs)));
  }
}
