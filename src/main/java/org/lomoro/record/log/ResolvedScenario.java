package org.lomoro.record.log;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lomoro.input.Internal;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;

/** The scenario with nothing left implicit, as {@code resolved.json} holds it. */
@Internal
public final class ResolvedScenario {
  static final int VERSION = 1;

  private ResolvedScenario() {}

  /**
   * The scenario as it was run.
   *
   * @param revisitsS the interval of every target that appeared, listed in the scenario or not
   */
  public static Map<String, Object> of(
      Scenario scenario, double durationS, Map<String, Double> revisitsS) {
    Map<String, Double> unlisted = new LinkedHashMap<>(revisitsS);
    List<Object> entered = new ArrayList<>();
    List<Object> absent = new ArrayList<>();
    for (TargetSpec target : scenario.targets()) {
      (unlisted.remove(target.id()) == null ? absent : entered).add(target(target));
    }
    unlisted.forEach(
        (id, revisitS) ->
            entered.add(
                RecordJson.object(
                    "id",
                    TraceTables.key(id),
                    "name",
                    id,
                    "revisit_s",
                    revisitS,
                    "watch",
                    scenario.unlistedWatch().label())));
    return RecordJson.object(
        "version", VERSION,
        "name", scenario.name(),
        "seed", scenario.seed(),
        "duration_s", durationS,
        "planned_duration_s", scenario.durationS(),
        "trace_step_s", scenario.traceStepS(),
        "monitor_s", scenario.monitorS(),
        "origin",
            RecordJson.object("lat", scenario.origin().latDeg(), "lon", scenario.origin().lonDeg()),
        "planner", scenario.planner(),
        "airspace", scenario.airspace(),
        "sensing", scenario.sensing(),
        "link", scenario.link(),
        "wind_mps", scenario.windMps(),
        "faults", scenario.faults().stream().map(ResolvedScenario::fault).toList(),
        "depot", site(scenario.depot()),
        "stations", scenario.stations().stream().map(ResolvedScenario::site).toList(),
        "vehicles", scenario.vehicles().stream().map(ResolvedScenario::vehicle).toList(),
        "targets", entered,
        "targets_not_entered", absent);
  }

  private static Object site(Site site) {
    return RecordJson.object(
        "id", site.id(),
        "x", site.position().x(),
        "y", site.position().y(),
        "radius_m", site.radiusM(),
        "charge_per_s", site.chargePerS(),
        "limited", site.limited(),
        "pads",
            site.pads().stream()
                .map(
                    pad ->
                        RecordJson.object(
                            "id", pad.id(), "x", pad.position().x(), "y", pad.position().y()))
                .toList());
  }

  private static Object vehicle(VehicleSpec vehicle) {
    return RecordJson.object(
        "id", TraceTables.key(vehicle.id()),
        "name", vehicle.id(),
        "max_speed_mps", vehicle.maxSpeedMps(),
        "max_accel_mps2", vehicle.maxAccelMps2(),
        "altitude_m", vehicle.altitudeM(),
        "climb_mps", vehicle.climbMps(),
        "descent_mps", vehicle.descentMps(),
        "battery", vehicle.battery(),
        "drain_per_s",
            RecordJson.object(
                "hover", vehicle.hoverDrainPerS(), "cruise", vehicle.cruiseDrainPerS()),
        "reserve", vehicle.reserve(),
        "sensor_range_m", vehicle.sensorRangeM(),
        "max_targets", vehicle.maxTargets(),
        "free_waiting", vehicle.freeWaiting(),
        "home", vehicle.home().id(),
        "autopilot", vehicle.autopilot());
  }

  private static Object target(TargetSpec target) {
    return RecordJson.object(
        "id", TraceTables.key(target.id()),
        "name", target.id(),
        "revisit_s", target.revisitS(),
        "speed_mps", List.of(target.minSpeedMps(), target.maxSpeedMps()),
        "enter_s", target.enterS(),
        "leave_s", target.leaveS(),
        "start", target.start().orElse(null),
        "stop_every_s", target.stopEveryS(),
        "stop_for_s", target.stopForS(),
        "announced", target.announced(),
        "watch", target.watch().label(),
        "priority", target.priority(),
        "risk", target.risk());
  }

  private static Object fault(Fault fault) {
    return RecordJson.object(
        "at_s", fault.atS(),
        "kind", fault.kind().name().toLowerCase(Locale.ROOT),
        "subject", fault.subject(),
        "for_s", fault.forS(),
        "amount", fault.amount(),
        "wind_mps", fault.windMps());
  }
}
