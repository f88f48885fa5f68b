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
import org.lomoro.scenario.StationRoute;
import org.lomoro.scenario.SwapSpec;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.Landscape;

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
        "model", scenario.model().label(),
        "assumptions", scenario.model().isPaper() ? scenario.model().labels() : Map.of(),
        "landscape", landscape(scenario.landscape()),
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

  /** Null if it is level and empty. */
  private static Object landscape(Landscape land) {
    return land.isEmpty()
        ? null
        : RecordJson.object(
            "origin_above_sea_m", land.originAboveSeaM().orElse(Double.NaN),
            "extent", land.extent().orElse(null),
            "spacing_m", land.spacingM(),
            "buildings", land.structures().size(),
            "tunnels", land.tunnels().size(),
            "fingerprint", land.fingerprint(),
            "notes", land.notes());
  }

  private static Object site(Site site) {
    Map<String, Object> fields =
        RecordJson.object(
            "id", site.moves() ? TraceTables.key(site.id()) : site.id(),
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
                                "id",
                                pad.id(),
                                "x",
                                pad.position().x(),
                                "y",
                                pad.position().y(),
                                "z",
                                pad.z()))
                    .toList());
    site.swap().ifPresent(swap -> fields.putAll(swap(swap)));
    if (site.offloadPerS() > 0) {
      fields.put("offload_per_s", site.offloadPerS());
    }
    site.route().ifPresent(route -> fields.put("route", route(route)));
    return fields;
  }

  /** What has no limit is null. */
  private static Map<String, Object> swap(SwapSpec swap) {
    return RecordJson.object(
        "swap_s", swap.swapS(),
        "crew", limit(swap.crew()),
        "packs", limit(swap.packs()),
        "pack_chargers", limit(swap.chargers()),
        "charge_min", swap.packChargeS() / 60);
  }

  private static double limit(int count) {
    return count == SwapSpec.UNLIMITED ? Double.POSITIVE_INFINITY : count;
  }

  private static Object route(StationRoute route) {
    return RecordJson.object(
        "via", route.stops(),
        "speed_mps", route.speedMps(),
        "stop_s", route.stopS(),
        "period_s", route.periodS());
  }

  /** Only rates, of which the least is the least that the vehicle can drain in the air. */
  private static Object drain(VehicleSpec vehicle) {
    Map<String, Object> rates =
        RecordJson.object("hover", vehicle.hoverDrainPerS(), "cruise", vehicle.cruiseDrainPerS());
    if (vehicle.curve().climbPerS() > 0) {
      rates.put("climb", vehicle.curve().climbPerS());
    }
    if (vehicle.curve().hasTable()) {
      rates.put("least", vehicle.leastDrainPerS());
    }
    return rates;
  }

  private static Object vehicle(VehicleSpec vehicle) {
    Map<String, Object> fields =
        RecordJson.object(
            "id", TraceTables.key(vehicle.id()),
            "name", vehicle.id(),
            "max_speed_mps", vehicle.maxSpeedMps(),
            "max_accel_mps2", vehicle.maxAccelMps2(),
            "altitude_m", vehicle.altitudeM(),
            "climb_mps", vehicle.climbMps(),
            "descent_mps", vehicle.descentMps(),
            "battery", vehicle.battery(),
            "drain_per_s", drain(vehicle),
            "reserve", vehicle.reserve(),
            "sensor_range_m", vehicle.sensorRangeM(),
            "max_targets", vehicle.maxTargets(),
            "free_waiting", vehicle.freeWaiting(),
            "home", vehicle.home().id(),
            "autopilot", vehicle.autopilot());
    if (vehicle.curve().hasTable()) {
      fields.put("drain_table", vehicle.curve().table());
    }
    vehicle.camera().ifPresent(camera -> fields.put("camera", ResolvedCamera.of(camera)));
    if (vehicle.memory().isLimited()) {
      fields.put("memory", vehicle.memory().capacity());
      fields.put("memory_per_s", vehicle.memory().perS());
    }
    return fields;
  }

  private static Object target(TargetSpec target) {
    return RecordJson.object(
        "id",
        TraceTables.key(target.id()),
        "name",
        target.id(),
        "revisit_s",
        target.revisitS(),
        "speed_mps",
        List.of(target.minSpeedMps(), target.maxSpeedMps()),
        "enter_s",
        target.enterS(),
        "leave_s",
        target.leaveS(),
        "start",
        target.start().orElse(null),
        "stop_every_s",
        target.stopEveryS(),
        "stop_for_s",
        target.stopForS(),
        "announced",
        target.announced(),
        "watch",
        target.watch().label(),
        "priority",
        target.priority(),
        "risk",
        target.risk(),
        "motion",
        ResolvedMotion.of(target.motion()),
        "tag",
        target.tag().orElse(null));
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
