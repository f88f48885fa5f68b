package org.lomoro.ros.world;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Plan;
import org.lomoro.mission.TrackReport;
import org.lomoro.record.Audit;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.record.RunRecorder;
import org.lomoro.record.Summary;
import org.lomoro.ros.node.RunLog;
import org.lomoro.scenario.Scenario;
import org.lomoro.sim.Population;

/**
 * The record of a simulated fleet that outside targets may join. Those are judged from detections,
 * which come late, so from the first of them on the whole record runs a few seconds behind.
 */
final class WorldRecord {
  /** For the detector's latency, the tracker's decision and the coordinator's next report. */
  private static final double PATIENCE_S = 4;

  private record Held(double timeS, Runnable writing) {}

  private final RunLog log;
  private final RunObserver observer;
  private final Population population;
  private final Provenance provenance;
  private final ReportedPlaces places;
  private final double behindS;
  private final Queue<Held> held = new ArrayDeque<>();
  private final Set<String> declared = new HashSet<>();
  private double nowS;

  /** Without a recorder, it only audits. */
  WorldRecord(Scenario scenario, Optional<RunRecorder> recorder, Population population) {
    if (recorder.isPresent()) {
      observer = recorder.get();
      log = new RunLog(recorder.get());
    } else {
      Audit audit = new Audit(scenario);
      observer = audit;
      log = new RunLog(audit);
    }
    this.population = population;
    provenance = new Provenance(population, scenario.shortestSightM());
    places = new ReportedPlaces(scenario.sensing());
    behindS = PATIENCE_S + scenario.sensing().delayS() + places.gapS();
  }

  void frame(Frame frame) {
    nowS = frame.timeS();
    for (Frame.TargetTruth target : frame.targets()) {
      if (population.outside().contains(target.id()) && declared.add(target.id())) {
        hold(() -> observer.outside(target.id()));
      }
    }
    hold(() -> log.frame(places.fill(frame)));
  }

  void event(Event event) {
    hold(() -> log.event(event));
  }

  void plan(Plan plan) {
    hold(() -> log.plan(plan));
  }

  void patrol(double timeS, Supplier<Map<String, FleetStatus.PatrolView>> beliefs) {
    hold(() -> log.patrol(timeS, beliefs));
  }

  /** Notes what the simulated sensors have just reported, and hands it back. */
  List<Detection> sent(List<Detection> detections) {
    provenance.sent(nowS, detections);
    return detections;
  }

  void tracks(double timeS, List<TrackReport> tracks, List<Detection> attributed) {
    provenance.hear(tracks, attributed).stream()
        .filter(seen -> !population.simulates(seen.target()))
        .forEach(places::add);
    Set<String> current = new HashSet<>(declared);
    tracks.forEach(track -> current.add(track.id()));
    places.keepOnly(current);
    hold(() -> observer.tracks(timeS, () -> tracks));
  }

  /** Ends the record. May be repeated. */
  Summary end() {
    writeUpTo(Double.POSITIVE_INFINITY);
    return log.end();
  }

  /** Ends the record, prints the summary, and returns the run's exit status. */
  int announce() {
    end();
    return log.announce();
  }

  private void hold(Runnable writing) {
    held.add(new Held(nowS, writing));
    writeUpTo(declared.isEmpty() ? nowS : nowS - behindS);
  }

  private void writeUpTo(double timeS) {
    while (!held.isEmpty() && held.peek().timeS() <= timeS) {
      held.remove().writing().run();
    }
  }
}
