package org.lomoro.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Detection;
import org.lomoro.mission.StatedStarts;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.TrackReport;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.record.audit.Gospa;
import org.lomoro.record.audit.Identities;
import org.lomoro.record.log.RecordJson;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.sim.Simulation;

/** One run's detections, truth and tracks, second by second, by which any tracker can be scored. */
final class DetectionLog implements RunObserver {
  /** The detections are those that reached the coordinator since the moment before. */
  private record Moment(double timeS, List<Detection> detections, Map<String, Vec2> truths) {}

  private final Scenario scenario;
  private final List<Moment> moments = new ArrayList<>();
  private final List<List<TrackReport>> ownTracks = new ArrayList<>();
  private final List<Detection> heard = new ArrayList<>();
  private Frame latest;

  private DetectionLog(Scenario scenario) {
    this.scenario = scenario;
  }

  static DetectionLog fly(Scenario scenario) {
    DetectionLog log = new DetectionLog(scenario);
    Simulation simulation = new Simulation(scenario, log);
    simulation.onDetection(log.heard::add);
    simulation.run();
    return log;
  }

  @Override
  public void frame(Frame frame) {
    latest = frame;
  }

  @Override
  public void tracks(double timeS, Supplier<List<TrackReport>> tracks) {
    if (timeS >= moments.size()) {
      Map<String, Vec2> truths = new LinkedHashMap<>();
      latest.targets().forEach(target -> truths.put(target.id(), target.position()));
      moments.add(new Moment(timeS, List.copyOf(heard), truths));
      heard.clear();
      ownTracks.add(tracks.get().stream().filter(TrackReport::confirmed).toList());
    }
  }

  /** The coordinator's confirmed tracks at each moment. */
  List<List<TrackReport>> ownTracks() {
    return ownTracks;
  }

  /** The mean GOSPA of those tracks whose own spread is at most {@code mostSpreadM}. */
  double gospaM(List<List<TrackReport>> tracks, double cutOffM, double mostSpreadM) {
    double sumM = 0;
    for (int i = 0; i < moments.size(); i++) {
      List<Vec2> claimed =
          tracks.get(i).stream()
              .filter(track -> track.spreadM() <= mostSpreadM)
              .map(TrackReport::position)
              .toList();
      sumM += Gospa.distanceM(List.copyOf(moments.get(i).truths().values()), claimed, cutOffM);
    }
    return sumM / moments.size();
  }

  Identities identities(List<List<TrackReport>> tracks) {
    Identities identities = new Identities(scenario);
    for (int i = 0; i < moments.size(); i++) {
      identities.score(moments.get(i).timeS(), moments.get(i).truths(), tracks.get(i));
    }
    return identities;
  }

  /** What another tracker is given, as JSON. It holds no truth but the stated starts. */
  String forTracker() {
    List<TargetEntry> unstated = new ArrayList<>(StatedStarts.of(scenario));
    List<Object> rows = new ArrayList<>();
    for (Moment moment : moments) {
      List<TargetEntry> due =
          unstated.stream().filter(entry -> entry.timeS() <= moment.timeS()).toList();
      unstated.removeAll(due);
      rows.add(
          RecordJson.object(
              "t", moment.timeS(),
              "starts", due.stream().map(DetectionLog::row).toList(),
              "detections", moment.detections().stream().map(DetectionLog::row).toList()));
    }
    return RecordJson.text(
        RecordJson.object(
            "noise_m", scenario.sensing().noiseM(),
            "speed_mps",
                scenario.targets().stream().mapToDouble(TargetSpec::maxSpeedMps).max().orElse(1),
            "moments", rows));
  }

  private static Object row(TargetEntry entry) {
    Vec2 velocity = entry.direction().times((entry.minSpeedMps() + entry.maxSpeedMps()) / 2);
    return RecordJson.object(
        "t", entry.timeS(),
        "id", entry.id(),
        "x", entry.position().x(),
        "y", entry.position().y(),
        "vx", velocity.x(),
        "vy", velocity.y());
  }

  private static Object row(Detection seen) {
    return RecordJson.object(
        "t", seen.timeS(),
        "source", seen.vehicle(),
        "id", seen.target(),
        "x", seen.position().x(),
        "y", seen.position().y());
  }
}
