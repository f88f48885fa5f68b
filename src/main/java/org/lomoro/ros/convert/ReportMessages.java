package org.lomoro.ros.convert;

import java.util.HashMap;
import java.util.Map;
import org.lomoro.input.Internal;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.Health;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Look;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.GeometryMsgs.Vector3;
import org.lomoro.ros.msg.Lomoro;

/** Translates telemetry, detections, heartbeats and events to and from their messages. */
@Internal
public record ReportMessages(MissionTime time) {
  public Lomoro.Telemetry write(Telemetry report) {
    Look look = report.look();
    return new Lomoro.Telemetry(
        time.header(report.timeS()),
        report.vehicle(),
        Point.of(report.position()),
        Vector3.of(report.velocity()),
        report.battery(),
        EnumCodes.of(report.state()),
        look.target().isEmpty()
            ? new Lomoro.Look("", 0, 0)
            : new Lomoro.Look(look.target(), time.toRos(look.startS()), time.toRos(look.endS())),
        PlanMessages.write(report.plan()),
        report.action(),
        report.pad(),
        report.landingPad(),
        report.layer(),
        EnumCodes.of(report.health()),
        report.reason());
  }

  public Telemetry read(Lomoro.Telemetry report) {
    Lomoro.Look look = report.look();
    double timeS = time.of(report.header());
    // A double on the system clock is coarser than a stamp, and could put a look's end after it.
    double endS =
        Math.abs(time.fromRos(look.endS()) - timeS) < 1e-6 ? timeS : time.fromRos(look.endS());
    double startS = look.startS() == look.endS() ? endS : time.fromRos(look.startS());
    return new Telemetry(
        report.vehicle(),
        timeS,
        report.position().vec3(),
        report.velocity().vec3(),
        report.battery(),
        EnumCodes.read(VehicleState.class, report.state()),
        look.target().isEmpty() ? Look.NONE : new Look(look.target(), startS, endS),
        PlanMessages.read(report.plan()),
        report.action(),
        report.pad(),
        report.landingPad(),
        report.layer(),
        EnumCodes.read(Health.class, report.health()),
        report.reason());
  }

  public Lomoro.Detection write(Detection detection) {
    return new Lomoro.Detection(
        time.header(detection.timeS()),
        detection.target(),
        detection.vehicle(),
        Point.of(detection.position()));
  }

  public Detection read(Lomoro.Detection detection) {
    return new Detection(
        detection.target(),
        detection.vehicle(),
        time.of(detection.header()),
        detection.position().vec3().xy());
  }

  public Lomoro.Heartbeat write(Heartbeat heartbeat) {
    return new Lomoro.Heartbeat(time.header(heartbeat.timeS()), heartbeat.epoch());
  }

  public Heartbeat read(Lomoro.Heartbeat heartbeat) {
    return new Heartbeat(heartbeat.epoch(), time.of(heartbeat.header()));
  }

  public Lomoro.Event write(Event event) {
    return new Lomoro.Event(
        time.header(event.timeS()),
        event.kind().label(),
        event.kind().alert(),
        event.subject(),
        event.message(),
        event.figures().entrySet().stream()
            .map(figure -> new Lomoro.Figure(figure.getKey(), figure.getValue()))
            .toList());
  }

  public Event read(Lomoro.Event event) {
    Map<String, Double> figures = new HashMap<>();
    event.figures().forEach(figure -> figures.put(figure.name(), figure.value()));
    return new Event(
        time.of(event.header()),
        EnumCodes.read(Event.Kind.class, event.kind()),
        event.subject(),
        event.message(),
        figures);
  }
}
