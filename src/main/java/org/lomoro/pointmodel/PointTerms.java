package org.lomoro.pointmodel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Energy;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Margins;
import org.lomoro.planner.Origin;
import org.lomoro.scenario.Assumption;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Replenishment;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** A scenario's vehicles and pads, as the model's assumptions have them. */
final class PointTerms {
  /** No limit, to within a nanosecond of each flight. */
  private static final double UNLIMITED_MPS2 = 1e12;

  private final Airspace airspace;
  private final boolean accelerates;
  private final Optional<Margins> margins;
  private final List<Landing> stations;
  private final Map<String, Double> topSpeedsMps = new HashMap<>();

  PointTerms(Scenario scenario) {
    airspace = new Airspace(scenario);
    accelerates = scenario.model().has(Assumption.ACCELERATION_LIMITED);
    margins = marginsOf(scenario);
    stations =
        scenario.stations().stream()
            .map(site -> landing(site.pads().get(0), site.replenishment()))
            .toList();
    scenario.targets().forEach(target -> topSpeedsMps.put(target.id(), target.maxSpeedMps()));
  }

  static Optional<Margins> marginsOf(Scenario scenario) {
    return scenario.model().has(Assumption.MARGINS_KEPT)
        ? Optional.of(Margins.of(scenario))
        : Optional.empty();
  }

  Airspace airspace() {
    return airspace;
  }

  boolean accelerates() {
    return accelerates;
  }

  double topSpeedMps(String target) {
    return topSpeedsMps.get(target);
  }

  VehicleSpec specOf(VehicleSpec stated) {
    return accelerates ? stated : stated.withAcceleration(UNLIMITED_MPS2);
  }

  Landing homeOf(VehicleSpec vehicle) {
    return landing(vehicle.home(), Replenishment.NONE);
  }

  Landing station(String pad) {
    return stations.stream().filter(it -> it.pad().id().equals(pad)).findFirst().orElseThrow();
  }

  /** A vehicle as a planner is given it: now, or at the end of the look that it is making. */
  Origin originOf(PointVehicle vehicle, double nowS) {
    Optional<Action.Monitor> look = vehicle.look();
    double timeS = look.map(Action::endS).orElse(nowS);
    Vec2 position = look.map(it -> it.path().at(timeS)).orElse(vehicle.position());
    double battery =
        vehicle.battery() - (look.isPresent() ? (timeS - nowS) * vehicle.lookDrainPerS() : 0);
    VehicleSpec spec = vehicle.spec();
    Energy energy =
        margins
            .map(it -> it.energy(spec, battery, spec.battery(), 1))
            .orElseGet(() -> new Energy(battery, 1, spec.reserve(), spec.reserve()));
    return new Origin(
        spec,
        vehicle.flight(),
        timeS,
        position,
        vehicle.velocityMps(),
        energy,
        vehicle.ground(),
        0,
        "",
        timeS,
        stations,
        vehicle.isFresh());
  }

  private static Landing landing(Pad pad, Replenishment replenishment) {
    return new Landing(pad, pad.position(), replenishment, false, 0, 0);
  }
}
