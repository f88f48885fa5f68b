package org.lomoro.tracking;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.TargetEntry;
import org.lomoro.roads.LanesAhead;

/** One target: its detections, its forecast, and whether it is lost. */
final class Track {
  private static final int MOST_FOOTPRINTS = 600;
  private static final double FOOTPRINT_PERIOD_S = 0.25;

  /** Where the error is wider than the sensor, so long over the likeliest place is a loss. */
  private static final double HOVER_S = 6;

  private static final int OUTLIERS_TO_BELIEVE = 3;

  private final TargetEntry entry;
  private final MotionModel motionModel;
  private final DetectionModel sensing;
  private final RoadFilter filter;
  private final DetectionHistory history;
  private final Forecaster forecaster;
  private final Deque<Footprint> footprints = new ArrayDeque<>();
  private double lastSeenS;
  private Vec2 lastSeenAt;
  private double listeningS = Double.NEGATIVE_INFINITY;
  private double missedShare;

  /** False while the last miss is one that the error of the forecast explains. */
  private boolean surprising = true;

  private double lastMissS = Double.NEGATIVE_INFINITY;

  /** When the sweep that is looking for it ends; infinite if there is none. */
  private double sweptS = Double.POSITIVE_INFINITY;

  private Detection outlier;
  private int outliers;
  private SweepPlanner search;
  private double lostS;
  private double seenWhenLostS;

  Track(TargetEntry entry, LanesAhead lanesAhead, DetectionModel sensing, Estimate first) {
    this.entry = entry;
    this.sensing = sensing;
    motionModel = MotionModel.of(entry);
    filter = new RoadFilter(lanesAhead, motionModel, sensing);
    history = new DetectionHistory(first, 2 * sensing.delayS() + 1);
    forecaster = new Forecaster(lanesAhead, motionModel, sensing, first);
    lastSeenS = first.timeS();
  }

  /** Gives detections time to arrive, from the next step on, before a crossing counts as unseen. */
  void restarted() {
    listeningS = Double.POSITIVE_INFINITY;
  }

  void sweepUntil(double endS) {
    sweptS = endS;
  }

  TargetEntry entry() {
    return entry;
  }

  Estimate estimate() {
    return history.estimate(filter);
  }

  Forecast forecast() {
    return forecaster.forecast();
  }

  double lastSeenS() {
    return lastSeenS;
  }

  boolean lost() {
    return search != null;
  }

  /** The search under way, or else one that starts from what is known now. */
  SweepPlanner search(RoadCells cells) {
    if (search != null) {
      return search;
    }
    SearchBelief belief = new SearchBelief(cells, motionModel, estimate(), surprising);
    for (Footprint footprint : footprints) {
      belief.advance(footprint.timeS());
      belief.drain(footprint);
    }
    return new SweepPlanner(belief);
  }

  /** Takes a detection near a road; false if the target cannot have got there. */
  boolean accept(Detection detection) {
    if (isOutlier(detection)) {
      return false;
    }
    if (history.add(detection) && detection.timeS() >= lastSeenS) {
      lastSeenS = detection.timeS();
      lastSeenAt = detection.position();
      missedShare = 0;
      sweptS = Double.POSITIVE_INFINITY;
      surprising = true;
      footprints.clear();
    }
    return true;
  }

  /** One impossible jump is bad input; several to the same place show that the track was wrong. */
  private boolean isOutlier(Detection detection) {
    if (lastSeenAt == null || canJoin(lastSeenS, lastSeenAt, detection)) {
      outliers = 0;
      return false;
    }
    boolean follows = outliers > 0 && canJoin(outlier.timeS(), outlier.position(), detection);
    if (!follows || detection.timeS() > outlier.timeS()) {
      outliers = follows ? outliers + 1 : 1;
      outlier = detection;
    }
    return outliers < OUTLIERS_TO_BELIEVE;
  }

  private boolean canJoin(double timeS, Vec2 position, Detection detection) {
    double apartS = Math.abs(detection.timeS() - timeS);
    return position.distanceTo(detection.position())
        <= TrackerTuning.JUMP_SPEED_FACTOR * motionModel.maxMps() * apartS
            + TrackerTuning.JUMP_DEVIATIONS * sensing.noiseM()
            + TrackerTuning.JUMP_SHARE * sensing.rangeM();
  }

  /** Whether the sensor's range holds every place where the target can be, stops aside. */
  boolean isSurelyWithin(Footprint footprint) {
    Vec2 expected = forecast().expected().at(footprint.timeS());
    double farthestM =
        expected.distanceTo(footprint.position()) + forecast().errorAt(footprint.timeS());
    return farthestM < TrackerTuning.SURE_SHARE * footprint.rangeM()
        && footprint.chance(expected) == 1;
  }

  void observe(Footprint footprint) {
    if (search != null) {
      search.belief().drain(footprint);
      return;
    }
    if (footprint.timeS() <= lastSeenS) {
      return;
    }
    if (footprints.size() == MOST_FOOTPRINTS) {
      footprints.removeFirst();
    }
    footprints.addLast(footprint);
    boolean sure = isSurelyWithin(footprint);
    Vec2 aim = forecast().aim().at(footprint.timeS());
    boolean overAim =
        aim.distanceTo(footprint.position()) < TrackerTuning.OVER_SHARE * footprint.rangeM()
            && footprint.chance(aim) > 0
            && sweptS == Double.POSITIVE_INFINITY;
    if (footprint.timeS() > lastMissS && (sure || overAim)) {
      double spanS = Math.min(FOOTPRINT_PERIOD_S, footprint.timeS() - lastMissS);
      missedShare += spanS / (sensing.silenceS() + (sure ? FOOTPRINT_PERIOD_S : HOVER_S));
      lastMissS = footprint.timeS();
      surprising = sure;
    }
  }

  Optional<Event> advance(double nowS, Supplier<RoadCells> cells) {
    if (search != null && lastSeenS <= seenWhenLostS) {
      search.belief().advance(nowS);
      return Optional.empty();
    }
    boolean watched = lastSeenAt != null && nowS - lastSeenS <= sensing.silenceS();
    forecaster.advance(estimate(), nowS, watched);
    if (search != null) {
      search = null;
      String message = Words.format("found after %.1f s", nowS - lostS);
      Map<String, Double> figures = Map.of("lost_s", nowS - lostS);
      return Optional.of(new Event(nowS, Event.Kind.TARGET_FOUND, entry.id(), message, figures));
    }
    if (missedShare >= 1) {
      return Optional.of(lose(nowS, cells.get(), "not seen where it was expected"));
    }
    if (nowS > sweptS + sensing.silenceS()) {
      return Optional.of(lose(nowS, cells.get(), "not met along its road"));
    }
    listeningS = Math.min(listeningS, nowS);
    double dueS = Math.max(forecaster.crossedByS(), Math.max(lastSeenS, listeningS));
    if (nowS > dueS + sensing.silenceS()) {
      return Optional.of(lose(nowS, cells.get(), "not seen to take a road at its junction"));
    }
    return Optional.empty();
  }

  Event lose(double nowS, RoadCells cells, String cause) {
    search = search(cells);
    search.belief().advance(nowS);
    lostS = nowS;
    seenWhenLostS = lastSeenS;
    forecaster.lose(
        nowS, search.belief().spots(TrackerTuning.OVER_SHARE * sensing.rangeM()).get(0).position());
    double unseenS = nowS - lastSeenS;
    String message = Words.format("%s; last seen %.1f s ago", cause, unseenS);
    return new Event(
        nowS, Event.Kind.TARGET_LOST, entry.id(), message, Map.of("unseen_s", unseenS));
  }

  /** When it was declared lost; meaningful only while it is. */
  double lostS() {
    return lostS;
  }
}
