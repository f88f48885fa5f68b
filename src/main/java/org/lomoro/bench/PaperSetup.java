package org.lomoro.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lomoro.scenario.Limits;
import org.lomoro.scenario.Model;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.Sites;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;

/**
 * The set-up of the paper's figure 1 (IV-A), with vehicles to spare, and the things that its
 * experiments vary.
 *
 * @param capacity C_n, the most targets in one vehicle's plan
 * @param drainOverCharge the drain rate over the charge rate; the charge rate is what changes
 */
record PaperSetup(
    int targets, int capacity, double revisitS, double drainOverCharge, boolean freeWaiting) {
  /** More targets than this get more copies of the map, when the density is to be kept. */
  static final int TARGETS_PER_MAP = 100;

  static final int MOST_TARGETS = 500;

  private static final int SPARE_VEHICLES = 12;
  private static final int VEHICLES_PER_MAP = 80;
  private static final Scenario FIGURE_1 = Scenarios.load("paper-fig1");

  /** The set-up of Table I (IV-C). */
  static PaperSetup ofTable(int targets, boolean freeWaiting) {
    return new PaperSetup(targets, 5, 80, 1, freeWaiting);
  }

  /** Under our rules, or under a form of the paper's model, which then says if waits are free. */
  Scenario scenario(String planner, Model model) {
    return model.isPaper() ? model.applyTo(scenario(planner)) : scenario(planner);
  }

  Scenario scenario(String planner) {
    // More frequent revisits take more vehicles, of which there must be some to spare.
    double more = Math.max(1, FIGURE_1.targets().get(0).revisitS() / revisitS);
    int vehicles = (int) Math.min(Limits.MOST_VEHICLES, more * (targets + SPARE_VEHICLES));
    return populate(FIGURE_1, vehicles, List.of(FIGURE_1.vehicles().get(0).home()))
        .withPlanner(planner);
  }

  /**
   * On one copy of the map and its stations for each hundred targets. No battery lasts from one
   * depot to the far side of such a map, so the vehicles start spread over the stations.
   */
  Scenario atConstantDensity(String planner) {
    int maps = (targets + TARGETS_PER_MAP - 1) / TARGETS_PER_MAP;
    if (maps == 1) {
      return scenario(planner);
    }
    Scenario tiled = Tiling.of(FIGURE_1, maps);
    List<Pad> homes = tiled.stations().stream().map(station -> station.pads().get(0)).toList();
    return populate(tiled, Math.min(Limits.MOST_VEHICLES, maps * VEHICLES_PER_MAP), homes)
        .withPlanner(planner);
  }

  private Scenario populate(Scenario base, int vehicles, List<Pad> homes) {
    VehicleSpec type = base.vehicles().get(0);
    double chargePerS = type.cruiseDrainPerS() / drainOverCharge;
    List<VehicleSpec> fleet = new ArrayList<>();
    for (int i = 0; i < vehicles; i++) {
      fleet.add(type.variant("uav_" + (i + 1), homes.get(i % homes.size()), capacity, freeWaiting));
    }
    TargetSpec kind = TargetVariants.revisited(base.targets().get(0), revisitS);
    return base.withName("Paper, " + targets + " targets")
        .withStations(
            base.stations().stream()
                .map(site -> Sites.unlimited(site.id(), site.position(), chargePerS, true))
                .toList())
        .withVehicles(fleet)
        .withTargets(
            IntStream.rangeClosed(1, targets)
                .mapToObj(i -> TargetVariants.named(kind, "target_" + i))
                .toList());
  }
}
