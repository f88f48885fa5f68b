package org.lomoro.tracking;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.mission.Covariance;
import org.lomoro.mission.Event;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.TargetEntry;
import org.lomoro.roads.LanesAhead;
import org.lomoro.tracking.belief.BeliefModel;
import org.lomoro.tracking.belief.RoadBelief;
import org.lomoro.tracking.motion.Conduct;
import org.lomoro.tracking.motion.FreeMotion;

/** One target: its detections, its forecast on the roads or off them, and whether it is lost. */
final class Track {
  private static final int MOST_FOOTPRINTS = 600;

  /** Where the error is wider than the sensor, so long over the likeliest place is a loss. */
  private static final double HOVER_S = 6;

  private static final int OUTLIERS_TO_BELIEVE = 3;

  /**
   * An estimate has drifted if a road is nearer by this share of the range, and some deviations.
   */
  private static final double DRIFT_SHARE = 0.15;

  private static final double DRIFT_DEVIATIONS = 3;

  private final TargetEntry entry;
  private final MotionModel motionModel;
  private final DetectionModel sensing;
  private final RoadFilter filter;
  private final Conduct conduct;
  private final Deque<Footprint> footprints = new ArrayDeque<>();
  private DetectionHistory history;
  private Forecaster forecaster;

  /** Null while it is on the roads. Otherwise the history and the forecaster lie idle. */
  private Excursion excursion;

  /** Made when it is first asked for after each detection; null until then. */
  private RoadBelief belief;

  private double lastSeenS;
  private Measurement newest;
  private double listeningS = Double.NEGATIVE_INFINITY;
  private double missedShare;

  /** False while the last miss is one that the error of the forecast explains. */
  private boolean surprising = true;

  private double lastMissS = Double.NEGATIVE_INFINITY;

  /** When the sweep that is looking for it ends; infinite if there is none. */
  private double sweptS = Double.POSITIVE_INFINITY;

  private Measurement outlier;
  private int outliers;
  private SweepPlanner search;
  private double lostS;
  private double seenWhenLostS;

  Track(TargetEntry entry, LanesAhead lanesAhead, DetectionModel sensing, Estimate first) {
    this.entry = entry;
    this.sensing = sensing;
    motionModel = MotionModel.of(entry);
    filter = new RoadFilter(lanesAhead, motionModel, sensing);
    conduct = new Conduct(lanesAhead.roads(), sensing.rangeM(), motionModel.maxMps());
    startOnRoads(first);
    lastSeenS = first.timeS();
  }

  private void startOnRoads(Estimate first) {
    history = new DetectionHistory(first, 2 * sensing.delayS() + 1);
    forecaster = new Forecaster(filter.lanesAhead(), motionModel, sensing, first);
    excursion = null;
  }

  private void restartOnRoads(double timeS, Vec2 place) {
    startOnRoads(filter.startNear(motionModel.entry(entry.id(), timeS, place, Vec2.ZERO)));
  }

  /**
   * Whether the estimate has parted from the detections. One that has learnt a wide scatter can
   * follow the wrong road, or the wrong way, and put the growing miss down to more scatter.
   */
  private boolean hasDrifted() {
    Estimate estimate = estimate();
    if (sensing.noiseM(estimate.scatterVar()) == sensing.noiseM()
        || motion().timeS() != estimate.timeS()) {
      return false;
    }
    Vec2 seen = motion().position();
    double beyondM =
        seen.distanceTo(estimate.best().position())
            - DRIFT_SHARE * sensing.rangeM()
            - DRIFT_DEVIATIONS * motion().spreadAt(estimate.timeS()).widestM();
    return beyondM > 0 && !filter.lanesAhead().roads().near(seen, beyondM).isEmpty();
  }

  /** Takes it as wayward from its start, which may be off the roads. */
  void startFreely() {
    conduct.startFreely(entry.timeS(), entry.position());
    leaveRoadsIfOff();
  }

  private void leaveRoadsIfOff() {
    if (conduct.isOffRoad() && excursion == null) {
      excursion = new Excursion(estimate().best().lane(), motion(), motionModel.maxMps(), sensing);
    }
  }

  private FreeMotion motion() {
    return conduct.motion().orElseThrow();
  }

  boolean isOffRoad() {
    return excursion != null;
  }

  /** Where it was when it was last seen. */
  Vec2 lastPlace() {
    return isOffRoad() ? motion().position() : estimate().best().position();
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
    return isOffRoad() ? excursion.forecast() : forecaster.forecast();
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
    if (conduct.isWayward()) {
      return waywardSearch();
    }
    SearchBelief flow = new SearchBelief(cells, motionModel, estimate(), surprising);
    for (Footprint footprint : footprints) {
      flow.advance(footprint.timeS());
      flow.drain(footprint);
    }
    return new SweepPlanner(flow, sensing.lines());
  }

  private SweepPlanner waywardSearch() {
    return new SweepPlanner(new WaywardSearch(belief(), sensing.lines()), sensing.lines());
  }

  /** Where it may be, as particles that start from its last sighting and go past junctions. */
  RoadBelief belief() {
    if (belief == null) {
      TargetEntry last = motionModel.entry(entry.id(), lastSeenS, lastPlace(), heading());
      BeliefModel model = sensing.forBeliefs(filter.lanesAhead().roads());
      double never = Double.POSITIVE_INFINITY;
      belief =
          conduct.isWayward()
              ? RoadBelief.ofWayward(model, last, never)
              : RoadBelief.of(model, last, never).orElseThrow();
      footprints.forEach(this::clearBelief);
    }
    return belief;
  }

  /** Zero if it is not known. */
  private Vec2 heading() {
    return isOffRoad() ? motion().heading() : estimate().heading();
  }

  private void clearBelief(Footprint footprint) {
    if (belief != null && footprint.timeS() > lastSeenS + sensing.silenceS()) {
      footprint.clear(belief);
    }
  }

  /**
   * Takes a measurement.
   *
   * @return false if it is off the roads or out of reach, and no others bear it out yet
   */
  boolean accept(Measurement seen) {
    Covariance noise = sensing.noise(seen.covariance(), 0);
    boolean reachable = conduct.see(seen.timeS(), seen.position(), noise);
    double toleranceM = sensing.toleranceM(noise.widestM());
    leaveRoadsIfOff();
    boolean fresh;
    if (isOffRoad()) {
      if (!reachable) {
        return false;
      }
      if (!conduct.isOffRoad()) {
        restartOnRoads(seen.timeS(), seen.position());
      }
      fresh = true;
    } else if (!isNearRoad(seen, toleranceM) || isOutlier(seen)) {
      return false;
    } else {
      fresh = history.add(seen);
    }
    if (fresh && seen.timeS() >= lastSeenS) {
      belief = seen.timeS() > lastSeenS ? null : belief;
      lastSeenS = seen.timeS();
      newest = seen;
      missedShare = 0;
      sweptS = Double.POSITIVE_INFINITY;
      surprising = true;
      footprints.clear();
    }
    return true;
  }

  private boolean isNearRoad(Measurement seen, double toleranceM) {
    Vec2 position = seen.position();
    return !lost() && forecast().expected().at(seen.timeS()).distanceTo(position) <= toleranceM
        || !filter.lanesAhead().roads().near(position, toleranceM).isEmpty();
  }

  /** One impossible jump is bad input; several to the same place show that the track was wrong. */
  private boolean isOutlier(Measurement seen) {
    if (newest == null || canJoin(newest, seen)) {
      outliers = 0;
      return false;
    }
    boolean follows = outliers > 0 && canJoin(outlier, seen);
    if (!follows || seen.timeS() > outlier.timeS()) {
      outliers = follows ? outliers + 1 : 1;
      outlier = seen;
    }
    return outliers < OUTLIERS_TO_BELIEVE;
  }

  private boolean canJoin(Measurement one, Measurement other) {
    double noiseM =
        Math.max(
            sensing.noise(one.covariance(), 0).widestM(),
            sensing.noise(other.covariance(), 0).widestM());
    return one.position().distanceTo(other.position())
        <= TrackerTuning.JUMP_SPEED_FACTOR
                * motionModel.maxMps()
                * Math.abs(other.timeS() - one.timeS())
            + TrackerTuning.JUMP_DEVIATIONS * noiseM
            + TrackerTuning.JUMP_SHARE * sensing.rangeM();
  }

  /** Whether the sensor's view holds every place where the target can be, stops aside. */
  boolean isSurelyWithin(Footprint footprint) {
    Vec2 expected = forecast().expected().at(footprint.timeS());
    double errorM = forecast().errorAt(footprint.timeS());
    return expected.distanceTo(footprint.position()) + errorM
            < TrackerTuning.SURE_SHARE * footprint.rangeM()
        && footprint.chance(expected) == 1
        && footprint.isClearAlong(forecast().expected().points(), expected, errorM);
  }

  void observe(Footprint footprint) {
    if (search != null) {
      search.belief().drain(footprint);
    }
    if (footprint.timeS() <= lastSeenS) {
      return;
    }
    if (footprints.size() == MOST_FOOTPRINTS) {
      footprints.removeFirst();
    }
    footprints.addLast(footprint);
    clearBelief(footprint);
    if (search == null && !footprint.mayShow(forecast().expected().at(footprint.timeS()))) {
      countMiss(footprint);
    }
  }

  private void countMiss(Footprint footprint) {
    boolean sure = isSurelyWithin(footprint);
    Vec2 aim = forecast().aim().at(footprint.timeS());
    boolean overAim =
        aim.distanceTo(footprint.position()) < TrackerTuning.OVER_SHARE * footprint.rangeM()
            && footprint.chance(aim) > 0
            && sweptS == Double.POSITIVE_INFINITY;
    if (footprint.timeS() > lastMissS && (sure || overAim)) {
      double spanS = Math.min(Footprint.PERIOD_S, footprint.timeS() - lastMissS);
      missedShare += spanS / (sensing.silenceS() + (sure ? Footprint.PERIOD_S : HOVER_S));
      lastMissS = footprint.timeS();
      surprising = sure;
    }
  }

  Optional<Event> advance(double nowS, Supplier<RoadCells> cells) {
    if (search != null && lastSeenS <= seenWhenLostS) {
      goOnSearching(nowS);
      return Optional.empty();
    }
    if (isOffRoad()) {
      excursion.advance(motion(), nowS);
    } else {
      boolean watched = newest != null && nowS - lastSeenS <= sensing.silenceS();
      if (watched && hasDrifted()) {
        restartOnRoads(motion().timeS(), motion().position());
      }
      forecaster.advance(estimate(), nowS, watched);
    }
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
    if (!isOffRoad() && nowS > dueS + sensing.silenceS()) {
      return Optional.of(lose(nowS, cells.get(), "not seen to take a road at its junction"));
    }
    if (!isOffRoad() && mayHaveCrossedUnderCover(nowS)) {
      return Optional.of(
          lose(nowS, cells.get(), "its junction is under cover, so it is awaited at the ways out"));
    }
    return Optional.empty();
  }

  /** No vehicle can show which road it takes there, so the search begins as soon as it may have. */
  private boolean mayHaveCrossedUnderCover(double nowS) {
    double passingS = TrackerTuning.OVER_SHARE * sensing.rangeM() / motionModel.maxMps();
    return nowS > lastSeenS + sensing.silenceS() + passingS
        && forecast()
            .crossing()
            .filter(crossing -> crossing.earliestS() < nowS)
            .filter(crossing -> sensing.lines().isCovered(crossing.lane().shape().end()))
            .isPresent();
  }

  private void goOnSearching(double nowS) {
    if (search.belief().isExhausted()) {
      conduct.eludedSearch();
      belief = null;
      search = waywardSearch();
    }
    search.belief().advance(nowS);
    if (belief != null) {
      belief.widenIfCleared(nowS);
    }
  }

  Event lose(double nowS, RoadCells cells, String cause) {
    search = search(cells);
    search.belief().advance(nowS);
    lostS = nowS;
    seenWhenLostS = lastSeenS;
    double sideM = TrackerTuning.OVER_SHARE * sensing.rangeM();
    Vec2 likeliest = search.belief().spotsAt(nowS, sideM).get(0).position();
    if (isOffRoad()) {
      excursion.lose(nowS, likeliest);
    } else {
      forecaster.lose(nowS, likeliest);
    }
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
