package org.lomoro.coordinator.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.lomoro.coordinator.targets.TargetRegistry.Grounds;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.Measurement.IdKind;
import org.lomoro.mission.Measurement.SourceKind;
import org.lomoro.mission.TargetEntry;
import org.lomoro.scenario.Scenario;
import org.lomoro.tracking.association.Associator;
import org.lomoro.tracking.association.Roster;
import org.lomoro.tracking.belief.RoadBelief;

/**
 * Takes each measurement to its target: by a stable id, or else by association. It starts the
 * targets that nobody announced.
 */
final class Attribution implements Roster {
  /** A target that association starts is called this, and a number. */
  private static final String PREFIX = "track_";

  private static final Pattern STARTED = Pattern.compile(PREFIX + "\\d{1,9}");

  /** Even targets that are said to stand still are taken to creep, so that filters can move. */
  private static final double LEAST_TOP_MPS = 0.05;

  private final TargetRegistry targets;
  private final Timetable timetable;
  private final Notebook notebook;
  private final Labels labels;
  private final IdAdmission admission = new IdAdmission();
  private final Misfits misfits;
  private final Associator associator;
  private final boolean expectsFalseIds;
  private Consumer<Detection> attributed = detection -> {};
  private Consumer<String> dropped = cause -> {};
  private double topMps;
  private int lastNumber;
  private int started;

  Attribution(Scenario scenario, TargetRegistry targets, Timetable timetable, Notebook notebook) {
    this.targets = targets;
    this.timetable = timetable;
    this.notebook = notebook;
    labels = new Labels(scenario);
    misfits = new Misfits(targets.patrolled().model());
    expectsFalseIds = scenario.sensing().falsePerMin() > 0;
    topMps = Math.max(LEAST_TOP_MPS, timetable.topMps());
    associator =
        new Associator(this, targets.patrolled().model(), scenario.sensing().falsePerMin());
    targets.patrolled().allowFor(associator::undecided);
    targets.tracks().allowFor(associator::undecided);
  }

  void onAttributed(Consumer<Detection> listener) {
    attributed = attributed.andThen(listener);
  }

  void onDropped(Consumer<String> listener) {
    dropped = listener;
  }

  Measurement read(Detection detection) {
    return labels.read(detection);
  }

  void take(Measurement stated, double nowS) {
    Measurement seen = labels.complete(stated);
    boolean named = seen.idKind() == IdKind.STABLE;
    if (named && targets.wasRemoved(seen.id())) {
      return;
    }
    if (seen.sourceKind() == SourceKind.VEHICLE) {
      targets.patrolled().heardFrom(seen.source());
    }
    if (!named) {
      if (!associator.offer(seen)) {
        dropped.accept("detection in a flood of new ids");
      }
    } else if (targets.contains(seen.id()) || admit(seen, nowS)) {
      notebook.named(seen);
      associator.named(seen);
      see(seen.id(), seen, nowS);
    }
  }

  /** Makes a target of a stable id that is new, and says whether it did. */
  private boolean admit(Measurement seen, double nowS) {
    Detection detection = seen.asDetectionOf(seen.id());
    Grounds byId = timetable.states(seen.id()) ? Grounds.EVIDENCE : Grounds.NEW_ID;
    Grounds grounds = seen.sourceKind() == SourceKind.TAG ? Grounds.TAG : byId;
    if (grounds == Grounds.NEW_ID && expectsFalseIds && !admission.isSeenAgain(detection)) {
      return false;
    }
    if (!timetable.states(seen.id()) && !admission.admit(detection, nowS)) {
      dropped.accept("detection in a flood of new ids");
      return false;
    }
    boolean added = targets.add(timetable.entryOf(detection), grounds, nowS);
    if (!added) {
      dropped.accept("detection away from every road");
    }
    return added;
  }

  void advance(double nowS) {
    associator.advance(nowS);
    misfits.advance(dropped, nowS);
  }

  void entered(TargetEntry entry) {
    topMps = Math.max(topMps, entry.maxSpeedMps());
  }

  void announced(TargetEntry entry) {
    associator.announced(entry);
  }

  /** Notes a target that a saved state holds. */
  void restored(String id) {
    if (isStarted(id)) {
      lastNumber = Math.max(lastNumber, Integer.parseInt(id.substring(PREFIX.length())));
      started++;
      associator.restore(id);
    }
  }

  void resume(double savedS) {
    admission.restore(savedS);
  }

  void forget(String id) {
    started = Math.max(0, started - (isStarted(id) ? 1 : 0));
    associator.forget(id);
  }

  private boolean isStarted(String id) {
    return STARTED.matcher(id).matches() && !timetable.states(id);
  }

  @Override
  public List<String> ids() {
    List<String> ids = new ArrayList<>();
    targets.all().forEach(one -> ids.add(one.id()));
    targets.patrolled().all().forEach(one -> ids.add(one.id()));
    return ids;
  }

  @Override
  public RoadBelief belief(String id) {
    return patrolled(id).map(PatrolledTarget::belief).orElseGet(() -> targets.tracks().belief(id));
  }

  @Override
  public double lastSeenS(String id) {
    return patrolled(id)
        .map(PatrolledTarget::lastSeenS)
        .orElseGet(() -> targets.tracks().lastSeenS(id));
  }

  @Override
  public boolean isLost(String id) {
    return patrolled(id)
        .map(PatrolledTarget::isLost)
        .orElseGet(() -> targets.tracks().forecast(id).lost());
  }

  @Override
  public double revisitS(String id) {
    return patrolled(id)
        .map(PatrolledTarget::revisitS)
        .orElseGet(() -> targets.target(id).orElseThrow().entry().revisitS());
  }

  private Optional<PatrolledTarget> patrolled(String id) {
    return targets.patrolled().target(id);
  }

  @Override
  public double topMps() {
    return topMps;
  }

  @Override
  public int unannounced() {
    return Math.max(0, awaited().size() - started);
  }

  /** The scenario's unannounced targets that have entered, and have not been seen. */
  private List<String> awaited() {
    return timetable.unannounced().stream()
        .filter(id -> !targets.contains(id) && !targets.wasRemoved(id))
        .toList();
  }

  @Override
  public void see(String id, Measurement seen, double nowS) {
    Optional<String> fault = targets.see(id, seen, nowS);
    if (fault.isPresent()) {
      misfits.hold(id, seen, fault.get(), nowS);
      return;
    }
    if (seen.sourceKind() == SourceKind.VEHICLE) {
      attributed.accept(seen.asDetectionOf(id));
    }
    misfits.excuse(id, seen);
  }

  /** If just one listed target is awaited, this is taken to be it. */
  @Override
  public Optional<String> start(List<Measurement> measurements, double nowS) {
    List<String> awaited = awaited();
    String id = awaited.size() == 1 && started == 0 ? awaited.get(0) : unusedName();
    TargetEntry entry = timetable.entryOf(measurements.get(0).asDetectionOf(id));
    if (!targets.add(entry, Grounds.EVIDENCE, nowS)) {
      dropped.accept("detection away from every road");
      return Optional.empty();
    }
    if (isStarted(id)) {
      lastNumber = Integer.parseInt(id.substring(PREFIX.length()));
      started++;
    }
    return Optional.of(id);
  }

  private String unusedName() {
    for (int number = lastNumber + 1; ; number++) {
      String id = PREFIX + number;
      if (!targets.contains(id) && !targets.wasRemoved(id) && !timetable.states(id)) {
        return id;
      }
    }
  }

  @Override
  public void shareLastLook(String one, String other) {
    double olderS = Math.min(targets.lastLookS(one), targets.lastLookS(other));
    targets.setLastLook(one, olderS);
    targets.setLastLook(other, olderS);
  }

  @Override
  public void doubt(String one, String other, double chance, double nowS) {
    notebook.doubt(one, other, chance, nowS);
  }

  @Override
  public void merge(String duplicate, String into, List<Measurement> latest, double nowS) {
    double lookedS = Math.max(targets.lastLookS(duplicate), targets.lastLookS(into));
    targets.forget(duplicate, "it is " + into, nowS);
    latest.forEach(seen -> targets.see(into, seen, nowS));
    targets.setLastLook(into, lookedS);
  }

  @Override
  public void drop(String id, double nowS) {
    targets.forget(id, "it was never seen again", nowS);
  }
}
