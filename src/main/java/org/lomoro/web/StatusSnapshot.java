package org.lomoro.web;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Plan;
import org.lomoro.mission.Situation;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.TrackNotes;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Json;
import org.lomoro.record.PlanSketcher;
import org.lomoro.record.Scene;
import org.lomoro.record.log.Entry;
import org.lomoro.terrain.Landscape;

/**
 * The fleet at one moment, which the server's threads turn into JSON at their own expense.
 *
 * @param takenS when it was taken, by the {@link CommandClock}
 * @param behindS how old its status was by then
 * @param speed simulated seconds for each real one; NaN where it cannot be changed
 */
record StatusSnapshot(
    FleetStatus status,
    double takenS,
    double behindS,
    boolean paused,
    double speed,
    boolean ended) {
  String toJson(PlanSketcher sketcher, Landscape land) {
    Map<String, FleetStatus.PatrolView> patrols = status.patrols();
    return Json.text(
        Json.object(
            "t", Scene.round(status.timeS()),
            "epoch", status.epoch(),
            "started", status.started(),
            "paused", paused,
            "speed", speed,
            "ended", ended,
            "replans", status.replans(),
            "dropped", status.dropped(),
            "vehicles",
                status.vehicles().stream()
                    .map(vehicle -> vehicle(vehicle, sketcher, land))
                    .toList(),
            "targets",
                status.targets().stream()
                    .map(view -> target(view, patrols.get(view.id())))
                    .toList(),
            "pads", status.pads(),
            "closed_stations", status.closedStations(),
            "swaps", status.swaps().stream().map(this::swap).toList(),
            "stations", status.stations().stream().map(this::station).toList(),
            "alerts", status.alerts().stream().map(Json::event).toList()));
  }

  private Object vehicle(FleetStatus.VehicleView view, PlanSketcher sketcher, Landscape land) {
    Telemetry report = view.telemetry();
    Plan plan = view.plan();
    Situation situation = view.situation();
    boolean acknowledged = !plan.id().isAfter(report.plan());
    int first = plan.id().equals(report.plan()) ? report.action() : 0;
    return Json.object(
        "id", report.vehicle(),
        "x", Scene.round(report.position().x()),
        "y", Scene.round(report.position().y()),
        "z", Scene.round(report.position().z()),
        "height_m", Scene.round(report.position().z() - land.groundZ(report.position().xy())),
        "battery", Scene.round(report.battery()),
        "memory", Double.isFinite(view.memory()) ? report.memoryUsed() : null,
        "state", report.state().label(),
        "target", report.state() == VehicleState.MONITOR ? report.look().target() : "",
        "health", report.health().name().toLowerCase(Locale.ROOT),
        "reason", report.reason(),
        "linked", view.linked(),
        "silent_s", Scene.round(view.silentS()),
        "recalled", view.recalled(),
        "in_service", view.inService(),
        "drain_factor", Scene.round(view.drainFactor()),
        "activity", view.activity(),
        "acknowledged", acknowledged,
        "heard", situation.heard(),
        "approach", situation.approach().name().toLowerCase(Locale.ROOT),
        "takeoff_s", Scene.round(situation.takeoffS()),
        "approach_words", situation.approachWords(status.timeS()),
        "sight", situation.sight().name().toLowerCase(Locale.ROOT),
        "recalled_by_name", situation.recalledByName(),
        "legs",
            view.followsPlan() ? sketcher.legs(plan, first, report.position().xy()) : List.of());
  }

  private Object swap(FleetStatus.SwapView view) {
    return Json.object(
        "vehicle", view.vehicle(),
        "station", view.station(),
        "pad", view.pad(),
        "stage", view.stage().name().toLowerCase(Locale.ROOT),
        "words", CrewWords.of(view, status.timeS()),
        "lands_s", Scene.round(view.landsS()),
        "starts_s", Scene.round(view.startsS()),
        "ready_s", Scene.round(view.readyS()),
        "overdue", view.overdue(),
        "releasable", view.releasable(),
        "stop", Long.toString(SeenRelease.stopOf(status, view.vehicle())));
  }

  private Object station(FleetStatus.StationView view) {
    return Json.object(
        "id", view.id(),
        "x", Scene.round(view.position().x()),
        "y", Scene.round(view.position().y()),
        "state", view.state().name().toLowerCase(Locale.ROOT),
        "withdrawn", view.state().withdrawn(),
        "late_s", Scene.round(view.lateS()),
        "activity", view.activity(),
        "packs", view.packs().orElse(null),
        "pack_words", view.packs().map(packs -> CrewWords.of(packs, status.timeS())).orElse(""));
  }

  /** {@code patrol} is null under the crossing rule. */
  private static Object target(FleetStatus.TargetView view, FleetStatus.PatrolView patrol) {
    return Json.object(
        "id", view.id(),
        "x", Scene.round(view.position().x()),
        "y", Scene.round(view.position().y()),
        "error_m", Scene.round(view.errorM()),
        "lost", view.lost(),
        "revisit_s", view.revisitS(),
        "due_s", Scene.round(view.revisitDueS()),
        "crossing_s", Scene.round(view.crossingS()),
        "vehicle", view.vehicle(),
        "off_road", view.notes().offRoad(),
        "fix", view.notes().fix().map(StatusSnapshot::fix).orElse(null),
        "doubt", view.notes().doubt().orElse(null),
        "patrol", patrol == null ? null : patrol(Entry.BeliefRow.of(view.id(), patrol), patrol));
  }

  private static Object fix(TrackNotes.Fix fix) {
    return Json.object(
        "t", Scene.round(fix.timeS()),
        "x", Scene.round(fix.position().x()),
        "y", Scene.round(fix.position().y()));
  }

  private static Object patrol(Entry.BeliefRow rounded, FleetStatus.PatrolView view) {
    return Json.object(
        "priority", view.priority(),
        "late_chance", rounded.lateChance(),
        "given_up", view.givenUp(),
        "watcher", view.watcher(),
        "stretches", rounded.stretches());
  }
}
