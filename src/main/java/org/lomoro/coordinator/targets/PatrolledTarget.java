package org.lomoro.coordinator.targets;

import java.util.List;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.Lookouts;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.Measurement.SourceKind;
import org.lomoro.mission.PossiblePaths;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.TrackReport;
import org.lomoro.planner.patrol.PatrolScales;
import org.lomoro.planner.patrol.PatrolTarget;
import org.lomoro.scenario.SensorModel;
import org.lomoro.tracking.belief.Centre;
import org.lomoro.tracking.belief.RoadBelief;
import org.lomoro.tracking.belief.RoadChances;

/** One target under the patrol rule: where it may be, and when it last had a look. */
@Internal
public final class PatrolledTarget {
  /** Its paths are drawn again once sensors have cleared more than this share of the belief. */
  private static final double OUTDATING_SHARE = 0.03;

  private final TargetEntry entry;
  private final PatrolTerms terms;
  private final RoadBelief belief;
  private final PassingLooks looks;
  private int detections;
  private double newsS;
  private PossiblePaths paths;

  /** The share of the belief from which the paths were drawn that sensors have not cleared. */
  private double pathsLeft;

  /** What the scenario asks for a target. */
  record PatrolTerms(double priority, double risk) {}

  PatrolledTarget(
      TargetEntry entry, PatrolTerms terms, RoadBelief belief, PassingLooks looks, int detections) {
    this.entry = entry;
    this.terms = terms;
    this.belief = belief;
    this.looks = looks;
    this.detections = detections;
  }

  public String id() {
    return entry.id();
  }

  public double revisitS() {
    return entry.revisitS();
  }

  public double priority() {
    return terms.priority;
  }

  public double risk() {
    return terms.risk;
  }

  public double lastLookS() {
    return looks.lastLookS();
  }

  /** The deadline of its next look. */
  public double dueS() {
    return lastLookS() + entry.revisitS();
  }

  /** How often it has been seen, counted only until it is confirmed. */
  public int detections() {
    return detections;
  }

  /** When the coordinator last learnt that it had come into sight, or was nowhere expected. */
  public double newsS() {
    return newsS;
  }

  public boolean isLost() {
    return belief.isLost();
  }

  /** A vehicle that has it in sight; empty if none has. */
  public String watcher(double nowS) {
    return looks.watcher(nowS);
  }

  public boolean isInSightOf(String vehicle, double nowS) {
    return looks.doneS(nowS).containsKey(vehicle);
  }

  public RoadChances chances(double nowS) {
    return belief.chances(nowS);
  }

  /** As if it had entered where it was last seen. */
  public TargetEntry asEntry() {
    return belief.asEntry();
  }

  /** What the planner is told of it. */
  public PatrolTarget forPlanner(
      PatrolScales scales, Lookouts lookouts, double weight, double nowS) {
    if (paths == null
        || pathsLeft < 1 - OUTDATING_SHARE
        || nowS > paths.startS() + scales.pathsLastS()) {
      int steps = scales.pathSteps(entry.maxSpeedMps());
      paths = belief.paths(nowS, scales.pathsSpanS() / (steps - 1), steps, lookouts::isHidden);
      pathsLeft = 1;
    }
    return new PatrolTarget(
        id(),
        paths,
        lastLookS(),
        entry.revisitS(),
        weight,
        terms.risk,
        isLost(),
        looks.doneS(nowS));
  }

  /** The chance that no legal place has it in view at a time, by the paths that were last drawn. */
  public double hiddenChance(Lookouts lookouts, double timeS) {
    double chance = 0;
    for (int path = 0; paths != null && !lookouts.isOpen() && path < paths.count(); path++) {
      chance += lookouts.isHidden(paths.at(timeS, path)) ? paths.chance(path) : 0;
    }
    return chance;
  }

  boolean isConfirmed() {
    return detections >= Sightings.DETECTIONS_TO_CONFIRM;
  }

  double enteredS() {
    return entry.timeS();
  }

  double lastSeenS() {
    return belief.lastSeenS();
  }

  PassingLooks looks() {
    return looks;
  }

  RoadBelief belief() {
    return belief;
  }

  TrackReport report(double nowS) {
    Centre centre = belief.centre(nowS);
    return new TrackReport(
        id(),
        centre.position(),
        centre.spreadM(),
        lastSeenS(),
        isConfirmed(),
        isLost(),
        belief.isOffRoad());
  }

  /** False if the belief does not take it. Only a vehicle's measurement is part of a look. */
  boolean see(Measurement seen, double nowS) {
    boolean newer = detections == 0 || seen.timeS() > belief.lastSeenS();
    boolean wasInSight = belief.isInSight(seen.timeS());
    if (!(seen.sourceKind() == SourceKind.TAG
        ? belief.fix(seen.timeS(), seen.position(), seen.covariance())
        : belief.see(seen.timeS(), seen.position(), seen.covariance()))) {
      return false;
    }
    detections += newer && !isConfirmed() ? 1 : 0;
    boolean news =
        seen.sourceKind() == SourceKind.VEHICLE
            ? looks.see(seen.source(), seen.timeS())
            : newer && !wasInSight;
    newsS = news ? nowS : newsS;
    paths = null;
    return true;
  }

  /** Notes a sensor's silence but for what it sees at {@code spared}, and gives its chance. */
  double clear(Vec3 pose, SensorModel sensor, double atS, double forS, List<Vec2> spared) {
    double chance = belief.clear(pose, sensor, atS, forS, spared);
    pathsLeft *= chance;
    return chance;
  }

  void widenIfCleared(double nowS) {
    if (belief.widenIfCleared(nowS)) {
      newsS = nowS;
      paths = null;
    }
  }
}
