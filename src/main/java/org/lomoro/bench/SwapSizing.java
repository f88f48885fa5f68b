package org.lomoro.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.lomoro.input.Words;
import org.lomoro.scenario.Limits;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.SwapSpec;
import org.lomoro.scenario.VehicleSpec;

/**
 * Counts what the swap stations of a fleet need: first crew, then spare packs, then chargers. Each
 * count is the same at every station, and is found with no limit on those after it.
 */
final class SwapSizing {
  private static final List<String> HEADINGS = List.of("Crew", "Spare packs", "Pack chargers");

  private final FleetTrials trials;
  private final boolean crash;
  private final String label;
  private Scenario scenario;

  /**
   * For a fleet that succeeds with no limits at its swap stations.
   *
   * @param label starts each line of the log
   */
  SwapSizing(String label, Scenario scenario, FleetTrials trials, boolean crash) {
    this.label = label;
    this.scenario = scenario;
    this.trials = trials;
    this.crash = crash;
  }

  /** The columns that a scenario's table gains; none if it swaps no batteries. */
  static List<String> headings(Scenario scenario) {
    return HEADINGS.subList(0, !scenario.hasSwaps() ? 0 : recharges(scenario) ? 3 : 2);
  }

  /** With as many hands, packs and chargers as its vehicles can use. */
  static Scenario unlimited(Scenario scenario) {
    int any = SwapSpec.UNLIMITED;
    return changed(scenario, spec -> spec.withCrew(any).withPacks(any).withChargers(any));
  }

  static void explain(Scenario scenario, PrintWriter out) {
    if (scenario.hasSwaps()) {
      out.println(
          "Crew and packs are for each swap station, and replace the scenario's own. Spare packs are those beyond the one in each vehicle.");
      if (!recharges(scenario)) {
        out.printf(
            "No pack is charged again, so they last %s s. Give the station packs and charge_min to count chargers too.%n",
            Table.plain(scenario.durationS()));
      }
    }
  }

  /** A cell for each of the {@link #headings}. */
  List<String> counts() {
    int vehicles = scenario.vehicles().size();
    List<String> cells = new ArrayList<>();
    cells.add(cell(fewest("hand", SwapSpec::withCrew, 1, vehicles)));
    OptionalInt packs = fewest("spare pack", SwapSpec::withPacks, likelyPacks(), Limits.MOST_PACKS);
    cells.add(cell(packs));
    if (recharges(scenario)) {
      int most = packs.orElse(Limits.MOST_PACKS);
      cells.add(cell(fewest("pack charger", SwapSpec::withChargers, (most + 1) / 2, most)));
    }
    return cells;
  }

  /** Keeps the count that it finds, for the searches after it. */
  private OptionalInt fewest(
      String noun, BiFunction<SwapSpec, Integer, SwapSpec> limit, int guess, int most) {
    Scenario before = scenario;
    OptionalInt fewest =
        SmallestCount.passing(
            count ->
                trials.passes(
                    label + ", " + Words.count(count, noun),
                    changed(before, spec -> limit.apply(spec, count)),
                    crash),
            guess,
            most);
    fewest.ifPresent(count -> scenario = changed(before, spec -> limit.apply(spec, count)));
    return fewest;
  }

  /** The packs that half the fleet flies out while the first is being charged again. */
  private int likelyPacks() {
    List<SwapSpec> specs =
        scenario.stations().stream().flatMap(site -> site.swap().stream()).toList();
    double awayS =
        Math.min(scenario.durationS(), specs.get(0).swapS() + specs.get(0).packChargeS());
    double packsPerS =
        scenario.vehicles().stream()
            .mapToDouble(one -> one.mostDrainPerS() / (one.battery() - one.reserve()) / 2)
            .sum();
    return (int) Math.ceil(packsPerS * awayS / specs.size());
  }

  private static String cell(OptionalInt count) {
    return count.isPresent() ? String.valueOf(count.getAsInt()) : "none";
  }

  private static boolean recharges(Scenario scenario) {
    return scenario.stations().stream()
        .anyMatch(site -> site.swap().filter(SwapSpec::recharges).isPresent());
  }

  private static Scenario changed(Scenario scenario, UnaryOperator<SwapSpec> change) {
    List<Site> stations =
        scenario.stations().stream()
            .map(
                site ->
                    site.swap()
                        .map(spec -> site.withSwap(change.apply(spec), largestBattery(scenario)))
                        .orElse(site))
            .toList();
    return scenario.withStations(stations);
  }

  private static double largestBattery(Scenario scenario) {
    return scenario.vehicles().stream().mapToDouble(VehicleSpec::battery).max().orElseThrow();
  }
}
