package org.lomoro.record;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.TrackReport;
import org.lomoro.record.audit.Gospa;
import org.lomoro.record.audit.Identities;
import org.lomoro.record.log.Thousandths;
import org.lomoro.scenario.Scenario;

/** Scores the coordinator's tracks against the latest true frame, about once a second. */
final class TrackScore {
  /** Under a second, so that reports that come once a second are all taken. */
  private static final double LEAST_GAP_S = 0.95;

  private final Identities identities;
  private final double cutOffM;
  private Frame latest = new Frame(0, List.of(), List.of());
  private double scoredS = Double.NEGATIVE_INFINITY;
  private long scorings;
  private int peak;
  private double gospaSumM;

  TrackScore(Scenario scenario) {
    identities = new Identities(scenario);
    cutOffM = scenario.shortestSightM();
  }

  void frame(Frame frame) {
    latest = frame;
  }

  /** An outside target has no truth, so its track counts only towards the peak. */
  void tracks(double timeS, Supplier<List<TrackReport>> source, Set<String> outside) {
    if (timeS < scoredS + LEAST_GAP_S) {
      return;
    }
    scoredS = timeS;
    List<TrackReport> all = source.get();
    peak = Math.max(peak, all.size());
    List<TrackReport> tracks = all.stream().filter(track -> !outside.contains(track.id())).toList();
    Map<String, Vec2> truths = new LinkedHashMap<>();
    latest.targets().forEach(target -> truths.put(target.id(), target.position()));
    truths.keySet().removeAll(outside);
    identities.forget(outside);
    identities.score(timeS, truths, tracks);
    List<Vec2> places = tracks.stream().map(TrackReport::position).toList();
    gospaSumM += Gospa.distanceM(List.copyOf(truths.values()), places, cutOffM);
    scorings++;
  }

  Summary.Tracking summary() {
    return scorings == 0
        ? Summary.Tracking.UNSCORED
        : new Summary.Tracking(
            true,
            peak,
            identities.falseTracks(),
            identities.switches(),
            Thousandths.round(gospaSumM / scorings),
            cutOffM);
  }
}
