package org.lomoro.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.sim.Simulation;

/**
 * Finds the fewest vehicles that succeed on every seed, and then the fewest pads at each station
 * with which they still do.
 */
public final class Sizing {
  private final Scenario base;
  private final Seeds seeds;
  private final int mostVehicles;
  private final PrintWriter progress;

  /** The seed that failed last comes first, as it is the likeliest to fail again. */
  private final List<Long> order;

  private String lastFailure = "";
  private int guess;

  /** A fleet that succeeded on every seed. */
  record Size(int vehicles, int padsPerStation) {}

  public Sizing(Scenario base, Seeds seeds, int mostVehicles, PrintWriter progress) {
    this.base = base;
    this.seeds = seeds;
    this.mostVehicles = mostVehicles;
    this.progress = progress;
    order = new ArrayList<>(seeds.list());
  }

  /**
   * Prints the sizes for each multiple of the scenario's revisit intervals.
   *
   * @return whether a fleet was found in every case
   */
  public boolean report(List<Double> factors, boolean withLoss, PrintWriter out) {
    List<String> headings = new ArrayList<>(List.of("Revisit s", "Vehicles", "Pads per station"));
    if (withLoss) {
      headings.addAll(List.of("Vehicles, one lost", "Pads, one lost"));
    }
    Table table = new Table(headings);
    List<String> failures = new ArrayList<>();
    guess = Simulation.audit(base.withSeed(seeds.first())).vehiclesUsed();
    for (double factor : factors) {
      Scenario scenario =
          base.withTargets(
              base.targets().stream()
                  .map(t -> TargetVariants.revisited(t, factor * t.revisitS()))
                  .toList());
      List<String> row = new ArrayList<>(List.of(intervals(scenario)));
      for (boolean crash : withLoss ? List.of(false, true) : List.of(false)) {
        Optional<Size> size = size(scenario, crash);
        row.add(size.map(found -> "" + found.vehicles).orElse("none"));
        row.add(size.map(found -> "" + found.padsPerStation).orElse("-"));
        if (size.isEmpty()) {
          failures.add(lastFailure);
        }
      }
      table.add(row);
    }
    out.printf(
        "Fleet for %s: %s planner, %s, %s s each%n%n%s%n",
        base.name(), base.planner().name(), seeds, Table.plain(base.durationS()), table);
    out.println("Each pair succeeded on every seed, and one vehicle fewer did not.");
    if (withLoss) {
      out.printf(
          "One lost: a vehicle crashes in a look, a quarter of the way in. Looks due in the next %s s"
              + " are excused.%n",
          Table.plain(Trial.EXCUSED_HORIZONS * base.planner().triggerHorizonS()));
    }
    failures.forEach(failure -> out.println("No fleet was enough. " + failure));
    if (!failures.isEmpty()) {
      out.println("Run 'lomoro check' for the cause, or raise --max-vehicles.");
    }
    return failures.isEmpty();
  }

  private Optional<Size> size(Scenario scenario, boolean crash) {
    OptionalInt fewest =
        SmallestCount.passing(
            count -> passes(scenario, new Size(count, amplePads(count)), crash),
            guess + (crash ? 1 : 0),
            mostVehicles);
    if (fewest.isEmpty()) {
      return Optional.empty();
    }
    int vehicles = fewest.getAsInt();
    guess = crash ? guess : vehicles;
    int ample = amplePads(vehicles);
    int share = (vehicles + base.stations().size() - 1) / base.stations().size();
    int pads =
        SmallestCount.passing(
                count -> passes(scenario, new Size(vehicles, count), crash), share, ample - 1)
            .orElse(ample);
    return Optional.of(new Size(vehicles, pads));
  }

  /**
   * The scenario's own pads, grown with the fleet; where it sets no limit, one for each vehicle.
   */
  private int amplePads(int vehicles) {
    if (!base.stations().stream().allMatch(Site::limited)) {
      return vehicles;
    }
    int own = base.stations().stream().mapToInt(site -> site.pads().size()).max().orElseThrow();
    return Math.max(own, (int) Math.ceil((double) own * vehicles / base.vehicles().size()));
  }

  private boolean passes(Scenario scenario, Size size, boolean crash) {
    Scenario sized = scenario.withFleetSize(size.vehicles).withStationPads(size.padsPerStation);
    Set<String> gone = new HashSet<>();
    scenario.vehicles().stream().skip(size.vehicles).forEach(vehicle -> gone.add(vehicle.id()));
    sized =
        sized.withFaults(sized.faults().stream().filter(f -> !gone.contains(f.subject())).toList());
    String what =
        "Revisit %s s, %d vehicles%s, %d pads per station: "
            .formatted(
                intervals(scenario),
                size.vehicles,
                crash ? " (one lost)" : "",
                size.padsPerStation);
    Optional<String> failure = Checks.airspaceProblem(sized);
    for (int i = 0; i < order.size() && failure.isEmpty(); i++) {
      long seed = order.get(i);
      failure =
          new Trial(sized.withSeed(seed), crash)
              .firstMiss()
              .map(
                  miss ->
                      "seed %s at %s s, %s"
                          .formatted(seed, Table.plain(miss.timeS()), miss.describe()));
      if (failure.isPresent()) {
        order.add(0, order.remove(i));
      }
    }
    progress.println(what + failure.orElse("every seed succeeds"));
    lastFailure = failure.map(why -> what + why).orElse(lastFailure);
    return failure.isEmpty();
  }

  private static String intervals(Scenario scenario) {
    DoubleSummaryStatistics all =
        scenario.targets().stream().mapToDouble(TargetSpec::revisitS).summaryStatistics();
    return Table.plain(all.getMin())
        + (all.getMax() > all.getMin() ? " to " + Table.plain(all.getMax()) : "");
  }
}
