package org.lomoro.ros.convert;

import org.lomoro.input.Internal;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Situation;
import org.lomoro.mission.TrackNotes;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** Translates the coordinator's view of the fleet to its messages. */
@Internal
public record StatusMessages(MissionTime time, Scenario scenario) {
  public Lomoro.FleetStatus write(FleetStatus status) {
    return new Lomoro.FleetStatus(
        time.header(status.timeS()),
        status.epoch(),
        status.started(),
        status.vehicles().stream().map(this::write).toList(),
        status.targets().stream().map(this::write).toList(),
        status.pads().stream()
            .map(
                pad ->
                    new Lomoro.PadView(
                        pad.id(), pad.site(), pad.vehicle(), pad.occupied(), pad.inService()))
            .toList(),
        status.closedStations(),
        status.alerts().stream().map(new ReportMessages(time)::write).toList(),
        status.dropped().entrySet().stream()
            .map(drop -> new Lomoro.DropCount(drop.getKey(), drop.getValue()))
            .toList(),
        status.replans());
  }

  public Lomoro.FleetDetail detail(FleetStatus status, double commandClockS) {
    return new Lomoro.FleetDetail(
        time.header(status.timeS()),
        commandClockS,
        status.vehicles().stream().map(view -> detail(view, status.timeS())).toList());
  }

  /** Of those targets that have any. */
  public Lomoro.TargetNotes notes(FleetStatus status) {
    return new Lomoro.TargetNotes(
        time.header(status.timeS()),
        status.targets().stream()
            .filter(view -> !view.notes().equals(TrackNotes.NONE))
            .map(view -> note(view.id(), view.notes()))
            .toList());
  }

  private Lomoro.TargetNote note(String id, TrackNotes notes) {
    return new Lomoro.TargetNote(
        id,
        notes.offRoad(),
        notes.fix().isPresent(),
        notes.fix().map(fix -> time.toRos(fix.timeS())).orElse(0.0),
        notes.fix().map(fix -> Point.of(fix.position())).orElse(Point.ZERO),
        notes.doubt().map(TrackNotes.Doubt::other).orElse(""),
        notes.doubt().map(TrackNotes.Doubt::chance).orElse(0.0));
  }

  private Lomoro.VehicleDetail detail(FleetStatus.VehicleView view, double nowS) {
    Situation situation = view.situation();
    return new Lomoro.VehicleDetail(
        view.telemetry().vehicle(),
        situation.heard(),
        EnumCodes.of(situation.approach()),
        time.toRos(situation.takeoffS()),
        situation.approachWords(nowS),
        EnumCodes.of(situation.sight()),
        situation.recalledByName());
  }

  private Lomoro.VehicleView write(FleetStatus.VehicleView view) {
    VehicleSpec spec = scenario.vehicle(view.telemetry().vehicle()).orElseThrow();
    return new Lomoro.VehicleView(
        new ReportMessages(time).write(view.telemetry()),
        spec.battery(),
        spec.reserve(),
        new PlanMessages(time).write(view.plan()),
        view.linked(),
        view.silentS(),
        view.recalled(),
        view.inService(),
        view.drainFactor(),
        view.activity());
  }

  private Lomoro.TargetView write(FleetStatus.TargetView view) {
    return new Lomoro.TargetView(
        view.id(),
        Point.of(view.position()),
        view.errorM(),
        view.lost(),
        view.revisitS(),
        time.toRos(view.revisitDueS()),
        time.toRos(view.crossingS()),
        view.vehicle());
  }
}
