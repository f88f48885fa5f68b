package org.lomoro.scenario;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;

/**
 * What a simulated mission takes for granted.
 *
 * @param isPaper whether vehicles are points that fly their plans exactly, and targets are known as
 *     far as their next junctions. If not, the coordinator and the executors fly the mission
 * @param assumptions one answer for each key
 */
@Internal
public record Model(boolean isPaper, Set<Assumption> assumptions) {
  /** The paper as written, in the readings that fit its figures best. */
  public static final Model PAPER =
      new Model(
          true,
          EnumSet.copyOf(
              Assumption.keys().stream().map(key -> Assumption.of(key).get(0)).toList()));

  /** Our rules. Whether waits are free is then up to each vehicle. */
  public static final Model FULL =
      new Model(false, PAPER.assumptions)
          .with(
              Assumption.COUNT_BUSY,
              Assumption.TIMING_JUST_IN_TIME,
              Assumption.LOOKS_OVERHEAD,
              Assumption.GREEDY_FROM_LAST_LOOK,
              Assumption.GREEDY_IN_TIME,
              Assumption.WAITING_PAID,
              Assumption.REVISITS_LATE,
              Assumption.HORIZON_TRIGGER,
              Assumption.ACCELERATION_LIMITED,
              Assumption.MARGINS_KEPT,
              Assumption.REPAIR_USED);

  public Model {
    assumptions = Collections.unmodifiableSet(EnumSet.copyOf(assumptions));
  }

  /** The model of this {@link #label}; empty if there is none. */
  public static Optional<Model> named(String label) {
    return Stream.of(PAPER, FULL).filter(model -> model.label().equals(label)).findFirst();
  }

  /** Its name in a scenario. */
  public String label() {
    return isPaper ? "paper" : "full";
  }

  public boolean has(Assumption assumption) {
    return assumptions.contains(assumption);
  }

  /** With these answers in place of those to the same keys. */
  public Model with(Assumption... answers) {
    Set<Assumption> changed = EnumSet.copyOf(assumptions);
    for (Assumption answer : answers) {
      changed.removeAll(Assumption.of(answer.key()));
      changed.add(answer);
    }
    return new Model(isPaper, changed);
  }

  /** Each key with its answer, as a scenario states them. */
  public Map<String, String> labels() {
    Map<String, String> labels = new LinkedHashMap<>();
    assumptions.forEach(answer -> labels.put(answer.key(), answer.label()));
    return labels;
  }

  /** A scenario under this model, which also says whether its vehicles wait for free. */
  public Scenario applyTo(Scenario scenario) {
    boolean free = has(Assumption.WAITING_FREE);
    return scenario
        .withPlanner(scenario.planner().under(this))
        .withVehicles(
            scenario.vehicles().stream()
                .map(one -> one.variant(one.id(), one.home(), one.maxTargets(), free))
                .toList());
  }

  /** Refuses the paper's model for anything but the embedded simulator. */
  public void requireFlyable() {
    if (isPaper) {
      throw new InputException(
          "model: paper keeps no margins and lets vehicles hover for free, so no real or simulated"
              + " aircraft may fly it. Run it with lomoro simulate, or take the model key out.");
    }
  }
}
