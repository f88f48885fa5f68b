package org.lomoro.ros.ground;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lomoro.coordinator.Coordinator;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Plan;
import org.lomoro.mission.Situation;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame;
import org.lomoro.record.RunFolder;
import org.lomoro.record.RunRecorder;
import org.lomoro.record.log.FolderClaim;
import org.lomoro.ros.Settings;
import org.lomoro.ros.convert.MissionTime;
import org.lomoro.ros.convert.PlanMessages;
import org.lomoro.ros.convert.ReportMessages;
import org.lomoro.ros.node.RunLog;
import org.lomoro.ros.rcl.Parameters;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/**
 * The run record of a fleet with no world node. Nothing there knows the truth, so it is made from
 * telemetry and tracks, and says so. Its time 0 is the start command, or this node's restart.
 */
final class FieldRecord {
  private final Scenario scenario;
  private final MissionTime plain = new MissionTime(0);
  private final RunLog log;
  private final Map<String, Site> moving;

  /** Keeps the first part from being replaced while the mission goes on in a later one. */
  private final Optional<FolderClaim> firstPart;

  private Optional<MissionTime> since = Optional.empty();
  private long frames;

  /**
   * A restarted coordinator leaves the record so far as it is, and goes on in a folder within it.
   */
  FieldRecord(Parameters parameters, Scenario scenario, Path out, boolean resumed) {
    this.scenario = scenario;
    moving = scenario.movingStations().stream().collect(Collectors.toMap(Site::id, site -> site));
    boolean continued = resumed && Files.exists(out.resolve(RunFolder.EVENTS));
    firstPart = continued ? Optional.of(FolderClaim.take(out)) : Optional.empty();
    Path folder = continued ? RunFolder.fresh(out, "restarted") : out;
    boolean ends = parameters.get(Settings.DURATION_S) > 0;
    Scenario recorded = ends ? scenario : scenario.withDuration(Double.POSITIVE_INFINITY);
    log =
        new RunLog(
            RunRecorder.openEstimated(
                folder, recorded, parameters.get(Settings.TRACE), parameters.get(Settings.FORCE)));
  }

  /** Records one step of a mission that has started. */
  void record(double nowS, Coordinator.Output output, Supplier<FleetStatus> status) {
    if (since.isEmpty()) {
      since = Optional.of(new MissionTime(Math.round(nowS * 1e9)));
    }
    MissionTime own = since.get();
    // A round trip through the messages moves every time in them to the record's own origin.
    for (Plan plan : output.plans()) {
      log.plan(new PlanMessages(own).read(new PlanMessages(plain).write(plan)));
    }
    for (Event event : output.events()) {
      log.event(new ReportMessages(own).read(new ReportMessages(plain).write(event)));
    }
    double elapsedS = own.fromRos(nowS) + 1e-6;
    if (frames * scenario.traceStepS() <= elapsedS) {
      FleetStatus now = status.get();
      for (; frames * scenario.traceStepS() <= elapsedS; frames++) {
        log.frame(frame(frames * scenario.traceStepS(), now));
      }
      log.patrol((frames - 1) * scenario.traceStepS(), now::patrols);
    }
  }

  /** Ends the record, and returns the exit status. */
  int finish() {
    int status = since.isEmpty() ? 0 : log.announce();
    firstPart.ifPresent(FolderClaim::close);
    return status;
  }

  private Frame frame(double timeS, FleetStatus status) {
    Map<String, Vec2> ridingPads = new HashMap<>();
    List<Frame.StationTruth> stations = new ArrayList<>();
    for (FleetStatus.StationView view : status.stations()) {
      Site site = moving.get(view.id());
      if (site != null) {
        stations.add(new Frame.StationTruth(view.id(), view.position()));
        site.pads()
            .forEach(pad -> ridingPads.put(pad.id(), site.padAt(pad, view.position()).position()));
      }
    }
    return new Frame(
        timeS,
        status.vehicles().stream().map(view -> estimate(view, status.timeS(), ridingPads)).toList(),
        status.targets().stream().map(FieldRecord::estimate).toList(),
        stations);
  }

  /** A patrolled target's place is only its likeliest, so to pass over that is no look. */
  private static Frame.TargetTruth estimate(FleetStatus.TargetView view) {
    boolean unseen = view.patrol().filter(patrol -> patrol.watcher().isEmpty()).isPresent();
    return new Frame.TargetTruth(view.id(), view.position(), "", unseen);
  }

  /**
   * Reports are further apart than frames, so a linked vehicle is carried on at its velocity. One
   * that rides a station may be silent, so it is where its pad is.
   */
  private Frame.VehicleTruth estimate(
      FleetStatus.VehicleView view, double nowS, Map<String, Vec2> ridingPads) {
    Telemetry report = view.telemetry();
    double ageS = Math.max(0, Math.min(1, nowS - report.timeS()));
    boolean looking = view.situation().sight() == Situation.Sight.WATCHING;
    VehicleState state =
        report.state() == VehicleState.MONITOR && !looking ? VehicleState.WAIT : report.state();
    boolean rides =
        !state.airborne() && state != VehicleState.FAILED && ridingPads.containsKey(report.pad());
    return new Frame.VehicleTruth(
        report.vehicle(),
        rides
            ? ridingPads.get(report.pad()).atHeight(0)
            : report.position().plus(report.velocity().xy().times(ageS).atHeight(0)),
        report.battery(),
        state,
        looking ? report.look().target() : "",
        report.memoryUsed());
  }
}
