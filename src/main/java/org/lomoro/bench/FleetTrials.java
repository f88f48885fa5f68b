package org.lomoro.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.lomoro.scenario.Scenario;

/** Flies fleets on every seed, logs how each did, and flies none twice. */
final class FleetTrials {
  private final OptionalDouble share;
  private final PrintWriter progress;
  private final Map<Scenario, Verdict> whole = new HashMap<>();

  /** The seed that failed last comes first, as it is the likeliest to fail again. */
  private final List<Long> order;

  private String lastFailure = "";

  FleetTrials(Seeds seeds, OptionalDouble share, PrintWriter progress) {
    this.share = share;
    this.progress = progress;
    order = new ArrayList<>(seeds.list());
  }

  CoverageGoal goal(Scenario scenario) {
    return CoverageGoal.of(scenario, share);
  }

  /** The last fleet that failed, and why. */
  String lastFailure() {
    return lastFailure;
  }

  /** Whether the scenario's fleet, which {@code what} names in the log, meets the goal. */
  boolean passes(String what, Scenario scenario, boolean crash) {
    Verdict verdict = crash ? fly(scenario, true) : verdict(scenario);
    String success =
        goal(scenario).share() == 1
            ? "every seed succeeds"
            : Table.percent(verdict.revisitsMet(), 2) + " of revisits are met";
    progress.println(what + ": " + verdict.failure().orElse(success));
    lastFailure = verdict.failure().map(why -> what + ": " + why).orElse(lastFailure);
    return verdict.failure().isEmpty();
  }

  /** How the fleet does with no vehicle lost. */
  Verdict verdict(Scenario scenario) {
    return whole.computeIfAbsent(scenario, key -> fly(key, false));
  }

  private Verdict fly(Scenario scenario, boolean crash) {
    Verdict verdict = new Verdict(scenario, goal(scenario), order.size());
    Checks.airspaceProblem(scenario).ifPresent(verdict::fail);
    for (int i = 0; i < order.size() && verdict.failure().isEmpty(); i++) {
      verdict.add(new Trial(scenario.withSeed(order.get(i)), crash).run(verdict::isFailedBy));
      if (verdict.failure().isPresent()) {
        order.add(0, order.remove(i));
      }
    }
    verdict.close();
    return verdict;
  }
}
