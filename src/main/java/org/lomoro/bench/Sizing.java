package org.lomoro.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.sim.Simulation;

/**
 * Tells a buyer the fewest vehicles, pads, crew and packs that succeed, what each way of watching
 * would take, and the shortest interval that a given fleet holds.
 */
public final class Sizing {
  /** Where the searches start: a vehicle on duty takes about so many, with its reliefs. */
  private static final double VEHICLES_PER_DUTY = 2.5;

  private final Scenario base;
  private final Seeds seeds;
  private final int mostVehicles;
  private final FleetTrials trials;

  /** The fewest vehicles for the scenario as it stands, once a search has found them. */
  private OptionalInt ownVehicles = OptionalInt.empty();

  public Sizing(Scenario base, Seeds seeds, int mostVehicles, PrintWriter progress) {
    this(base, seeds, mostVehicles, OptionalDouble.empty(), progress);
  }

  /** Asks for a share of the revisits, from 0 to 1, in place of what each rule usually asks. */
  @Internal
  public Sizing(
      Scenario base, Seeds seeds, int mostVehicles, OptionalDouble share, PrintWriter progress) {
    this.base = base;
    this.seeds = seeds;
    this.mostVehicles = mostVehicles;
    trials = new FleetTrials(seeds, share, progress);
  }

  /**
   * Prints the sizes for each multiple of the scenario's revisit intervals.
   *
   * @return whether a fleet was found in every case
   */
  public boolean report(List<Double> factors, boolean withLoss, PrintWriter out) {
    List<String> headings = new ArrayList<>(List.of("Revisit s", "Vehicles", "Pads per station"));
    List<String> swaps = SwapSizing.headings(base);
    headings.addAll(swaps);
    if (withLoss) {
      headings.addAll(List.of("Vehicles, one lost", "Pads, one lost"));
      swaps.forEach(heading -> headings.add(heading + ", one lost"));
    }
    Table table = new Table(headings);
    List<String> failures = new ArrayList<>();
    int guess = Simulation.audit(base.withSeed(seeds.first())).vehiclesUsed();
    for (double factor : factors) {
      Scenario scenario = FleetSearch.scaled(base, factor, 1);
      List<String> row = new ArrayList<>(List.of(FleetSearch.intervals(scenario)));
      for (boolean crash : cases(withLoss)) {
        FleetSearch search = new FleetSearch("", scenario, trials, crash);
        OptionalInt vehicles = search.fewestVehicles(guess + (crash ? 1 : 0), mostVehicles);
        if (vehicles.isEmpty()) {
          row.add("none");
          row.addAll(Collections.nCopies(1 + swaps.size(), "-"));
          failures.add(trials.lastFailure());
        } else {
          int pads = search.hasPads() ? search.fewestPads(vehicles.getAsInt()) : 0;
          row.addAll(List.of("" + vehicles.getAsInt(), search.hasPads() ? "" + pads : "any"));
          row.addAll(search.swapCounts(vehicles.getAsInt(), pads));
          guess = crash ? guess : vehicles.getAsInt();
          ownVehicles = factor == 1 && !crash ? vehicles : ownVehicles;
        }
      }
      table.add(row);
    }
    out.printf(
        "Fleet for %s: %s planner, %s%n%n%s%n", base.name(), base.planner().name(), runs(), table);
    CoverageGoal goal = trials.goal(base);
    out.println(
        goal.share() == 1
            ? "Each pair succeeded on every seed, and one vehicle fewer did not."
            : "Each pair had "
                + goal.describe()
                + " over all seeds, and one vehicle fewer did not.");
    SwapSizing.explain(base, out);
    explainLoss(withLoss, out);
    failures.forEach(failure -> out.println("No fleet was enough. " + failure));
    if (!failures.isEmpty()) {
      out.println("Run 'lomoro check' for the cause, or raise --max-vehicles" + riskAdvice() + ".");
    }
    return failures.isEmpty();
  }

  /** Prints the fewest vehicles for follow, crossings and patrol, at the scenario's intervals. */
  @Internal
  public void compare(PrintWriter out) {
    if (base.model().isPaper()) {
      out.printf("%nThe paper's model has one way of watching, so no others are compared.%n");
      return;
    }
    Table table =
        new Table(
            "Watch", "Asked for", "Vehicles", "Mean active", "Mean in the air", "Revisits met");
    List<String> failures = new ArrayList<>();
    for (WatchMethod method : WatchMethod.values()) {
      Scenario scenario = method.apply(base);
      FleetSearch search = new FleetSearch(method.label() + ": ", scenario, trials, false);
      OptionalInt vehicles =
          scenario.equals(base) && ownVehicles.isPresent()
              ? ownVehicles
              : search.fewestVehicles(guess(method), mostVehicles);
      String goal = trials.goal(scenario).describe();
      if (vehicles.isEmpty()) {
        table.add(method.label(), goal, "none", "-", "-", "-");
        failures.add(trials.lastFailure() + layerAdvice(method));
      } else {
        Verdict verdict = search.verdict(vehicles.getAsInt());
        table.add(
            method.label(),
            goal,
            vehicles.getAsInt(),
            Table.fixed(verdict.mean(Summary::meanActiveSettled), 1),
            Table.fixed(verdict.mean(Summary::meanAirborne), 1),
            Table.percent(verdict.revisitsMet(), 2));
      }
    }
    out.printf(
        "%nSide by side: a look every %s s, no vehicle lost%n%n%s%n",
        FleetSearch.intervals(base), table);
    failures.forEach(failure -> out.println("None up to --max-vehicles. " + failure));
  }

  /**
   * Prints the shortest intervals that the scenario's own fleet holds.
   *
   * @param compared whether to add a row for each way of watching
   * @return whether the scenario as it stands holds any
   */
  @Internal
  public boolean reportIntervals(boolean withLoss, boolean compared, PrintWriter out) {
    Map<String, Scenario> rows = new LinkedHashMap<>();
    for (WatchMethod method : WatchMethod.values()) {
      if (compared && !base.model().isPaper() || method.apply(base).equals(base)) {
        rows.put(method.label(), method.apply(base));
      }
    }
    if (!rows.containsValue(base)) {
      rows.put("as stated", base);
    }
    List<String> headings =
        List.of("Watch", "Asked for", "Shortest revisit s", "The same, one lost");
    Table table = new Table(headings.subList(0, headings.size() - (withLoss ? 0 : 1)));
    List<String> failures = new ArrayList<>();
    boolean holds = true;
    for (Map.Entry<String, Scenario> each : rows.entrySet()) {
      List<String> row =
          new ArrayList<>(List.of(each.getKey(), trials.goal(each.getValue()).describe()));
      for (boolean crash : cases(withLoss)) {
        Optional<Scenario> held =
            new FleetSearch(each.getKey() + ": ", each.getValue(), trials, crash)
                .shortestIntervals();
        row.add(held.map(FleetSearch::intervals).orElse("none"));
        if (held.isEmpty()) {
          failures.add(trials.lastFailure());
          holds &= !each.getValue().equals(base);
        }
      }
      table.add(row);
    }
    out.printf(
        "Interval for %s: %s, %s%n%n%s%n",
        base.name(), Words.count(base.vehicles().size(), "vehicle"), runs(), table);
    out.println("Each interval was held, and one step less was not, or would be no interval.");
    explainLoss(withLoss, out);
    failures.forEach(failure -> out.println("None up to half the duration. " + failure));
    return holds;
  }

  private static List<Boolean> cases(boolean withLoss) {
    return withLoss ? List.of(false, true) : List.of(false);
  }

  /** A patrol's vehicles grow with the root of its targets. */
  private int guess(WatchMethod method) {
    int targets = base.targets().size();
    return (int)
        Math.ceil(
            VEHICLES_PER_DUTY * (method == WatchMethod.PATROL ? Math.sqrt(targets) : targets));
  }

  private String runs() {
    return seeds + ", " + Table.plain(base.durationS()) + " s each";
  }

  private void explainLoss(boolean withLoss, PrintWriter out) {
    if (withLoss) {
      out.printf(
          "One lost: a vehicle crashes in a look, a quarter of the way in. Looks due in the next %s s"
              + " are excused.%n",
          Table.plain(Trial.EXCUSED_HORIZONS * base.planner().triggerHorizonS()));
    }
  }

  /** No number of vehicles makes a patrol more careful than it is told to be. */
  private String riskAdvice() {
    double allowed = trials.goal(base).allowed(1);
    return base.targets().stream()
            .anyMatch(target -> target.isPatrolled() && target.risk() > allowed)
        ? ", or lower the targets' risk, which lets the patrol miss more than --share does"
        : "";
  }

  /** Nor does it help a fleet that has no layer for each target's vehicle and a relief. */
  private String layerAdvice(WatchMethod method) {
    Airspace airspace = new Airspace(base);
    return method != WatchMethod.PATROL
            && airspace.isLayered()
            && airspace.layers() <= base.targets().size()
        ? " (airspace.ceiling_m leaves only " + Words.count(airspace.layers(), "layer") + ")"
        : "";
  }
}
