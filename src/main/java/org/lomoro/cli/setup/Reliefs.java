package org.lomoro.cli.setup;

import java.util.List;
import java.util.Optional;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.mission.Drain;
import org.lomoro.planner.Margins;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * Whether a battery that reaches the roads also lasts until a relief takes over, with the planner's
 * margins and in the steady wind.
 */
final class Reliefs {
  /** The way home may cost this share of the reserve more than it was planned to. */
  private static final double RESERVE_SHARE = 0.5;

  /** The margins grow with the battery, so it must grow by more than it lacks. */
  private static final double GROWING_MARGIN = 1.25;

  private static final double LEAST_WIND_SHARE = 0.02;

  private final Scenario scenario;
  private final Reach type;
  private final VehicleSpec vehicle;
  private final Margins margins;
  private final Reach.Trip farthest;
  private final double ferryS;
  private final double windMps;

  Reliefs(Scenario scenario, Reach type, List<RoadSample> samples, Workload load) {
    this.scenario = scenario;
    this.type = type;
    vehicle = type.vehicle();
    margins = Margins.of(scenario);
    int layer = type.layer((int) load.airborne());
    farthest = type.dearest(type.trips(scenario.stations(), samples, layer));
    ferryS = load.ferryS();
    windMps = scenario.windMps().norm();
  }

  List<Finding> review() {
    // A patrol can be relieved after any look, and an escort only between pieces.
    double stayS = PatrolLoad.hasAll(scenario) ? margins.lookS() : margins.sliceS();
    double needed =
        (farthest.drainS() + ferryS) * vehicle.mostDrainPerS()
            + (margins.leadS() + stayS) * type.watchDrainPerS(scenario.targets());
    double factor = Drain.windFactor(vehicle, windMps);
    double usable = type.plannedCharge(margins);
    if (needed > usable) {
      return List.of(tooShort(needed * factor, usable * factor));
    }
    double unplanned = farthest.backS() * vehicle.mostDrainPerS() * (factor - 1);
    if (vehicle.reserve() > 0 && unplanned > RESERVE_SHARE * vehicle.reserve()) {
      return List.of(
          Finding.of(
              Level.WARNING,
              "Wind: against %.1f m/s, the way back from %s can take %.1f more of the battery than was planned on the way out, and the reserve is %.1f. Raise reserve to at least %.0f, or add a station near there.",
              windMps,
              Finding.place(scenario, farthest.place()),
              unplanned,
              vehicle.reserve(),
              Math.ceil(unplanned / RESERVE_SHARE)));
    }
    return List.of();
  }

  /** Names the wind as a cause, for a fleet that falls short; empty if it costs next to nothing. */
  Optional<Finding> windsPart() {
    double share = Drain.windFactor(vehicle, windMps) - 1;
    return share < LEAST_WIND_SHARE
        ? Optional.empty()
        : Optional.of(
            Finding.of(
                Level.WARNING,
                "Wind: %.1f m/s raises the drain by up to %.0f%%, which shortens every flight and is counted in the warnings above. Fly in less wind, or bring a station nearer to the roads.",
                windMps,
                100 * share));
  }

  private Finding tooShort(double needed, double usable) {
    return Finding.of(
        Level.WARNING,
        "Relief: %s needs %.1f of its battery to fly from station %s to %s, watch until it is relieved and fly back, and a plan may use %.1f. Add a station near there,%s or raise battery to at least %.0f.",
        vehicle.id(),
        needed,
        farthest.site().id(),
        Finding.place(scenario, farthest.place()),
        usable,
        ferryS > 0 ? " add pads so that none has to wait at the depot," : "",
        Math.ceil(vehicle.battery() + GROWING_MARGIN * (needed - usable)));
  }
}
