package org.lomoro.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Event;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.LinkSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.SensingSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Whole missions with noisy sensors, a lossy radio and targets of varying speed. */
@Command(
    name = "tracking",
    description =
        "Coverage and recovery with 2 m of noise, 10%% of detections missed, speeds varying by 25%%"
            + " and 5%% of messages lost (5 seeds).")
public final class TrackingBench implements Callable<Integer> {
  private static final double NOISE_M = 2;
  private static final double MISS_RATE = 0.1;
  private static final double SPEED_SPREAD = 0.25;
  private static final double LOSS_RATE = 0.05;
  private static final double LEAST_MET = 0.995;
  private static final double STOP_EVERY_S = 120;
  private static final double STOP_FOR_S = 45;
  private static final double BLACKOUT_EVERY_S = 600;
  private static final double BLACKOUT_S = 45;

  /** What comes on top of the noise. The last two are there to get targets lost. */
  enum Case {
    NOISE,
    STOPS,
    BLACKOUTS
  }

  @Parameters(paramLabel = "SCENARIO", description = "Files or bundled names (default: town).")
  private List<String> sources = List.of(Scenarios.DEFAULT);

  @Option(
      names = "--cases",
      split = ",",
      paramLabel = "CASE",
      description = "Any of noise, stops and blackouts (default: all).")
  private List<Case> cases = List.of(Case.values());

  @Mixin private SetFlags set;

  @Mixin private Campaign campaign;

  @Override
  public Integer call() {
    List<Scenario> scenarios = sources.stream().map(set::scenario).map(campaign::timed).toList();
    campaign.open(5);
    Table table =
        new Table(
            "Scenario",
            "Case",
            "Crossings met",
            "Revisits met",
            "Met",
            "Lost",
            "Found",
            "Cut short",
            "Mean search s",
            "Longest s",
            "Unsafe",
            "Active, settled");
    boolean held = true;
    for (int i = 0; i < scenarios.size(); i++) {
      for (Case which : cases) {
        String name = which.name().toLowerCase(Locale.ROOT);
        Searches searches = new Searches(scenarios.get(i));
        SeedRuns runs =
            campaign.run(sources.get(i) + " " + name, noisy(scenarios.get(i), which), searches);
        long unsafe = runs.sum(run -> run.violations().unsafe());
        table.add(
            sources.get(i),
            name,
            SeedRuns.met(runs.summaries(), Summary::crossings),
            SeedRuns.met(runs.summaries(), Summary::revisits),
            runs.overTime() ? "over time" : Table.percent(runs.metShare(), 2),
            searches.lost,
            searches.timesS.getCount(),
            searches.cutShort,
            Table.fixed(searches.timesS.getSum() / searches.timesS.getCount(), 1),
            Table.fixed(searches.timesS.getMax(), 1),
            unsafe,
            Table.fixed(runs.mean(Summary::meanActiveSettled), 2));
        held &= unsafe == 0 && searches.lost == searches.timesS.getCount() + searches.cutShort;
        held &= runs.metShare() >= (which == Case.NOISE ? LEAST_MET : 0);
      }
    }
    String verdict = held ? "Passed" : "Failed";
    campaign.publish(
        "Tracking, " + campaign.seeds(),
        table,
        """
        Every case has 2 m of noise, 10%% of detections missed, speeds within 25%% of the mean and 5%% of
        messages lost. With stops, a target halts for up to %.0f s about every %.0f s. With blackouts,
        every sensor is blind for %.0f s in each %.0f s, so misses are certain. A search is cut short
        if its target leaves, or if the run ends within trigger_horizon_s of the loss.
        %s. To pass, the noise case meets 99.5%%, and every case finds all that it loses and stays safe.
        """
            .formatted(STOP_FOR_S, STOP_EVERY_S, BLACKOUT_S, BLACKOUT_EVERY_S, verdict));
    return held ? 0 : 1;
  }

  static Scenario noisy(Scenario base, Case which) {
    SensingSpec sensing = base.sensing();
    LinkSpec link = base.link();
    double stopEveryS = which == Case.STOPS ? STOP_EVERY_S : Double.POSITIVE_INFINITY;
    double stopForS = which == Case.STOPS ? STOP_FOR_S : 0;
    List<Fault> faults = new ArrayList<>(base.faults());
    for (double atS = BLACKOUT_EVERY_S / 4;
        which == Case.BLACKOUTS && atS + BLACKOUT_EVERY_S / 3 < base.durationS();
        atS += BLACKOUT_EVERY_S) {
      faults.add(new Fault(atS, Fault.Kind.BLIND, "", BLACKOUT_S, 0, Vec2.ZERO));
    }
    faults.sort(Comparator.comparingDouble(Fault::atS));
    return base.withSensing(new SensingSpec(sensing.rateHz(), NOISE_M, MISS_RATE, sensing.delayS()))
        .withLink(new LinkSpec(LOSS_RATE, link.duplicateRate(), link.delayS(), link.timeoutS()))
        .withTargets(
            base.targets().stream()
                .map(target -> TargetVariants.moving(target, SPEED_SPREAD, stopEveryS, stopForS))
                .toList())
        .withFaults(faults);
  }

  /** Counts the losses, and times the searches that ended them. */
  private static final class Searches implements RunObserver {
    private final DoubleSummaryStatistics timesS = new DoubleSummaryStatistics();
    private final Map<String, Double> lostS = new HashMap<>();
    private final Scenario scenario;
    private long lost;
    private long cutShort;

    Searches(Scenario scenario) {
      this.scenario = scenario;
    }

    @Override
    public void frame(Frame frame) {
      if (frame.timeS() > scenario.durationS() - scenario.traceStepS() / 2) {
        double lateS = scenario.durationS() - scenario.planner().triggerHorizonS();
        cutShort += lostS.values().stream().filter(timeS -> timeS > lateS).count();
        lostS.clear();
      }
    }

    @Override
    public void event(Event event) {
      if (event.kind() == Event.Kind.TARGET_LOST) {
        lost++;
        lostS.put(event.subject(), event.timeS());
      } else if (event.kind() == Event.Kind.TARGET_FOUND) {
        timesS.accept(event.figures().get("lost_s"));
        lostS.remove(event.subject());
      } else if (event.kind() == Event.Kind.TARGET_REMOVED
          && lostS.remove(event.subject()) != null) {
        cutShort++;
      }
    }
  }
}
