package org.lomoro.ros.world;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.Turnarounds;

/** Has the stations serve the vehicles that stand on them, and switches executors off for swaps. */
final class StationVisits {
  private final Scenario scenario;
  private final Airframes airframes;
  private final Outages outages;
  private final Map<String, Boolean> held = new HashMap<>();
  private final Map<String, VehicleState> swaps = new HashMap<>();

  StationVisits(Scenario scenario, Airframes airframes, Outages outages) {
    this.scenario = scenario;
    this.airframes = airframes;
    this.outages = outages;
  }

  /**
   * Call it before the stations move, so that a vehicle which has just landed moves with its own,
   * and again afterwards.
   *
   * @param claimed the state that a vehicle's executor reports; empty if it is not running
   */
  void serve(Turnarounds turnarounds, Function<String, Optional<VehicleState>> claimed) {
    for (VehicleSpec spec : scenario.vehicles()) {
      String id = spec.id();
      Optional<VehicleState> state = claimed.apply(id);
      // On a swap pad, which is where it matters, only a held vehicle is in these states.
      state.ifPresent(
          said -> held.put(id, said == VehicleState.QUEUE || said == VehicleState.CHARGE));
      Turnarounds.Care care = airframes.serve(id, turnarounds, held.getOrDefault(id, false));
      swaps.put(id, care.swap());
      outages.setPowered(id, care.powered());
    }
  }

  /** Whether a swap is under way is the crew's word, which an executor learns a moment later. */
  VehicleState trueState(String vehicle, VehicleState said) {
    VehicleState swap = swaps.getOrDefault(vehicle, VehicleState.IDLE);
    boolean standing = !said.airborne() && said != VehicleState.FAILED;
    return standing && swap != VehicleState.IDLE ? swap : said;
  }
}
