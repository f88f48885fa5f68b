package org.lomoro.bench;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.TargetSpec;

/** Searches one scenario for the fewest vehicles, the fewest pads or the shortest interval. */
final class FleetSearch {
  /** A longer interval than this share of the run would be met for want of any deadline. */
  private static final double LONGEST_INTERVAL_SHARE = 0.5;

  /** Intervals are tried in round steps, with at least this many up to the scenario's own. */
  private static final double INTERVAL_STEPS = 10;

  private final String label;
  private final Scenario scenario;
  private final FleetTrials trials;
  private final boolean crash;

  /** Each line of the log starts with {@code label}, which may be empty. */
  FleetSearch(String label, Scenario scenario, FleetTrials trials, boolean crash) {
    this.label = label;
    this.scenario = scenario;
    this.trials = trials;
    this.crash = crash;
  }

  /** With ample pads, crew and packs; empty if {@code most} are too few. */
  OptionalInt fewestVehicles(int guess, int most) {
    return SmallestCount.passing(count -> passes(count, amplePads(count)), guess, most);
  }

  /** Whether pads are counted at all. The paper's stations take any number of vehicles. */
  boolean hasPads() {
    return !scenario.model().isPaper();
  }

  /** The fewest at each station, for a fleet that succeeds with ample pads. */
  int fewestPads(int vehicles) {
    int ample = amplePads(vehicles);
    int share = (vehicles + scenario.stations().size() - 1) / scenario.stations().size();
    return SmallestCount.passing(count -> passes(vehicles, count), share, ample - 1).orElse(ample);
  }

  /** The crew, packs and chargers for a fleet that succeeds with so many pads, as cells. */
  List<String> swapCounts(int vehicles, int pads) {
    Scenario sized = sized(vehicles, pads);
    return scenario.hasSwaps()
        ? new SwapSizing(describe(sized), sized, trials, crash).counts()
        : List.of();
  }

  /** How so many vehicles do with ample pads. */
  Verdict verdict(int vehicles) {
    return trials.verdict(sized(vehicles, amplePads(vehicles)));
  }

  /** The scenario with the shortest intervals that its own fleet holds, all in proportion. */
  Optional<Scenario> shortestIntervals() {
    DoubleSummaryStatistics own = revisitsS(scenario);
    double stepS = Math.pow(10, Math.floor(Math.log10(own.getMin() / INTERVAL_STEPS)));
    IntFunction<Scenario> after = steps -> scaled(scenario, steps * stepS, own.getMin());
    int most = (int) (LONGEST_INTERVAL_SHARE * scenario.durationS() / stepS);
    OptionalInt fewest =
        SmallestCount.passing(
            steps -> trials.passes(describe(after.apply(steps)), after.apply(steps), crash),
            (int) Math.round(own.getMin() / stepS),
            Math.max(1, most));
    return fewest.stream().mapToObj(after).findFirst();
  }

  /** With every interval multiplied by {@code to} over {@code from}. */
  static Scenario scaled(Scenario scenario, double to, double from) {
    return scenario.withTargets(
        scenario.targets().stream()
            .map(target -> TargetVariants.revisited(target, to * (target.revisitS() / from)))
            .toList());
  }

  /** The scenario's interval in seconds, or the range of them. */
  static String intervals(Scenario scenario) {
    DoubleSummaryStatistics all = revisitsS(scenario);
    return Table.plain(all.getMin())
        + (all.getMax() > all.getMin() ? " to " + Table.plain(all.getMax()) : "");
  }

  private static DoubleSummaryStatistics revisitsS(Scenario scenario) {
    return scenario.targets().stream().mapToDouble(TargetSpec::revisitS).summaryStatistics();
  }

  /**
   * The scenario's own pads, grown with the fleet; where it sets no limit, one for each vehicle.
   */
  private int amplePads(int vehicles) {
    if (!scenario.stations().stream().allMatch(Site::limited)) {
      return vehicles;
    }
    int own = scenario.stations().stream().mapToInt(site -> site.pads().size()).max().orElseThrow();
    return Math.max(own, (int) Math.ceil((double) own * vehicles / scenario.vehicles().size()));
  }

  private boolean passes(int vehicles, int pads) {
    Scenario sized = sized(vehicles, pads);
    String padded = hasPads() ? ", " + pads + " pads per station" : "";
    return trials.passes(describe(sized) + padded, sized, crash);
  }

  private Scenario sized(int vehicles, int pads) {
    Scenario fleet = Checks.fleetOf(scenario, vehicles);
    return hasPads() ? SwapSizing.unlimited(fleet.withStationPads(pads)) : fleet;
  }

  private String describe(Scenario tried) {
    return "%sRevisit %s s, %d vehicles%s"
        .formatted(label, intervals(tried), tried.vehicles().size(), crash ? " (one lost)" : "");
  }
}
