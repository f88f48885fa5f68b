package org.lomoro.tracking.association;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.Measurement.IdKind;
import org.lomoro.tracking.motion.FreeMotion;
import org.lomoro.tracking.motion.Observation;

/** One source's measurements of one thing while it stays in view, and the target that it is. */
final class Tracklet {
  /** It is real, and may be a known target, after so many measurements at these odds. */
  private static final int HITS_TO_BE_REAL = 3;

  private static final double ODDS_TO_BE_REAL = 1e4;

  /** To be a new target it needs more, and must last: a detector's errors come in bursts. */
  private static final int HITS_TO_BE_SURE = 5;

  private static final double ODDS_TO_BE_SURE = 1e10;
  private static final double SPAN_TO_BE_SURE_S = 2;

  /** Its measurements are kept for longer than it can take to decide, and no more than so many. */
  private static final double KEPT_S = 8;

  private static final int MOST_KEPT = 256;

  /** One image may hold a false detection, so it takes two to show two things. */
  private static final int IMAGES_TO_BE_TWO = 2;

  /** The variance of a measurement that may be another's grows by this, times that chance. */
  private static final double DISTRUST = 40;

  private final Evidence evidence;
  private final List<Measurement> recent = new ArrayList<>();
  private final List<Measurement> unsent = new ArrayList<>();
  private final Set<String> barred = new HashSet<>();
  private final double firstS;
  private FreeMotion motion;
  private String id;
  private int idHits = 1;
  private int hits = 1;
  private double score;
  private String target;
  private boolean ignored;

  Tracklet(Measurement first, Evidence evidence, double topMps) {
    this.evidence = evidence;
    motion = FreeMotion.from(evidence.observation(first), topMps);
    firstS = first.timeS();
    id = idOf(first);
    recent.add(first);
    unsent.add(first);
  }

  private static String idOf(Measurement measurement) {
    return measurement.idKind() == IdKind.NONE ? "" : measurement.id();
  }

  /** Takes one more measurement, which is of this thing with the chance given. */
  void add(Measurement measurement, double chance) {
    Observation seen = evidence.observation(measurement);
    boolean sameId = hasIdOf(measurement);
    score += evidence.score(motion, seen, sameId);
    // While two things are confused, each goes on by its velocity.
    double distrust = 1 + DISTRUST * (1 - chance);
    motion =
        motion.with(new Observation(seen.timeS(), seen.position(), seen.error().times(distrust)));
    id = idOf(measurement);
    idHits = sameId ? idHits + 1 : 1;
    hits++;
    keep(recent, measurement);
    keep(unsent, measurement);
  }

  private void keep(List<Measurement> kept, Measurement measurement) {
    kept.add(measurement);
    kept.sort(Comparator.comparingDouble(Measurement::timeS));
    while (kept.size() > MOST_KEPT || kept.size() > 1 && kept.get(0).timeS() < lastS() - KEPT_S) {
      kept.remove(0);
    }
  }

  FreeMotion motion() {
    return motion;
  }

  double firstS() {
    return firstS;
  }

  double lastS() {
    return motion.timeS();
  }

  /** In order of time. */
  List<Measurement> recent() {
    return List.copyOf(recent);
  }

  /** The measurements that no target has been given yet, in order of time. */
  List<Measurement> takeUnsent() {
    List<Measurement> taken = List.copyOf(unsent);
    unsent.clear();
    return taken;
  }

  boolean hasIdOf(Measurement measurement) {
    return !id.isEmpty() && id.equals(idOf(measurement));
  }

  /** Whether its source has kept one id on it from image to image. */
  boolean keepsItsId() {
    return idHits >= HITS_TO_BE_REAL;
  }

  boolean holds(Measurement measurement) {
    return recent.contains(measurement);
  }

  boolean isInImage(double timeS) {
    return recent.stream().anyMatch(one -> evidence.isOneImage(one.timeS(), timeS));
  }

  /** Whether this and another of the same source were seen side by side, and so are two things. */
  boolean isSeenWith(Tracklet other) {
    return recent.stream()
            .filter(one -> other.isInImage(one.timeS()))
            .limit(IMAGES_TO_BE_TWO)
            .count()
        == IMAGES_TO_BE_TWO;
  }

  boolean isReal() {
    return hits >= HITS_TO_BE_REAL && score >= Math.log(ODDS_TO_BE_REAL);
  }

  boolean isSure() {
    return hits >= HITS_TO_BE_SURE
        && score >= Math.log(ODDS_TO_BE_SURE)
        && lastS() - firstS >= SPAN_TO_BE_SURE_S;
  }

  boolean hasEnded(double nowS) {
    return nowS > lastS() + evidence.quietS();
  }

  Optional<String> target() {
    return Optional.ofNullable(target);
  }

  boolean isOf(String other) {
    return other.equals(target);
  }

  boolean isUndecided() {
    return target == null && !ignored;
  }

  void bind(String other) {
    target = other;
  }

  /** It is not its target after all, and is matched again among the others. */
  void release() {
    barred.add(target);
    target = null;
  }

  boolean mayBe(String other) {
    return !barred.contains(other);
  }

  /** It is never matched again. */
  void ignore() {
    target = null;
    ignored = true;
  }
}
