package org.lomoro.tracking.association;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.TargetEntry;
import org.lomoro.tracking.association.Matching.Candidate;
import org.lomoro.tracking.belief.BeliefModel;
import org.lomoro.tracking.motion.FreeMotion;
import org.lomoro.tracking.motion.Observation;

/**
 * Puts measurements whose ids are local or absent down to targets. It owns no clock, and the same
 * calls give the same results.
 */
@Internal
public final class Associator {
  /** A match that is this likely is made at once. */
  private static final double CLEAR = 0.95;

  /** Any other waits for this long, by when a walker's direction shows through the noise. */
  private static final double DECIDE_S = 3;

  /** A tracklet that is still undecided after that is matched again, and tidied, this often. */
  private static final double REVIEW_S = 1;

  /** The least chance of a swap that the operator is told of. */
  private static final double TOLD = 0.1;

  /** Within so many deviations of a target, something new may be a second box round it. */
  private static final double ON_TOP_SIGMAS = 2;

  /** A tag may give one wild fix, so it takes two to show that a tracklet is not its target. */
  private static final int CONTRADICTIONS = 2;

  private static final int MOST_SOURCES = 4096;

  private final Roster roster;
  private final Evidence evidence;
  private final Newcomers newcomers;
  private final double roadsM;
  private final Map<String, View> views = new LinkedHashMap<>();
  private final Hedges hedges;
  private final Map<String, Integer> contradictions = new HashMap<>();
  private double reviewedS = Double.NEGATIVE_INFINITY;

  /** For sources that each give {@code falsePerMin} false detections. */
  public Associator(Roster roster, BeliefModel model, double falsePerMin) {
    this.roster = roster;
    evidence = new Evidence(model, falsePerMin);
    newcomers = new Newcomers(roster, model.sightM());
    hedges = new Hedges(roster, evidence);
    roadsM = model.roads().lengthM();
  }

  /** Takes a valid measurement, which counts from the next {@link #advance}; false in a flood. */
  public boolean offer(Measurement measurement) {
    return (views.size() < MOST_SOURCES || views.containsKey(measurement.source()))
        && views
            .computeIfAbsent(measurement.source(), source -> new View(evidence))
            .offer(measurement);
  }

  /** Notes a measurement that names its target. What is elsewhere is not that target. */
  public void named(Measurement measurement) {
    if (views.isEmpty()) {
      return;
    }
    String id = measurement.id();
    newcomers.placed(id, measurement.timeS(), measurement.position(), true);
    Observation seen = evidence.observation(measurement);
    List<Tracklet> elsewhere =
        tracklets()
            .filter(one -> one.isOf(id) && !one.motion().canReach(seen, evidence.model().sightM()))
            .toList();
    if (elsewhere.isEmpty()) {
      contradictions.remove(id);
    } else if (contradictions.merge(id, 1, Integer::sum) >= CONTRADICTIONS) {
      elsewhere.forEach(Tracklet::release);
    }
  }

  /** Where a source has lately seen things that may yet be put down to a target. */
  public List<Vec2> undecided(String source, double nowS) {
    View view = views.get(source);
    return view == null
        ? List.of()
        : view.tracklets().stream()
            .filter(one -> one.isUndecided() && isFresh(one, nowS))
            .filter(one -> one.isReal() || nowS <= one.lastS() + evidence.model().silenceS())
            .map(one -> one.motion().position())
            .toList();
  }

  private boolean isFresh(Tracklet tracklet, double nowS) {
    return nowS <= tracklet.firstS() + DECIDE_S + evidence.quietS() + REVIEW_S;
  }

  /** Notes that a target was announced. It may be one that was seen there first. */
  public void announced(TargetEntry entry) {
    newcomers.placed(entry.id(), entry.timeS(), entry.position(), true);
  }

  /** Takes a target that it started before a restart. */
  public void restore(String id) {
    newcomers.restore(id);
  }

  /** Notes that a target is gone. What is still seen of it is ignored until it is out of view. */
  public void forget(String id) {
    tracklets().filter(one -> one.isOf(id)).forEach(Tracklet::ignore);
    hedges.forget(id);
    contradictions.remove(id);
    newcomers.remove(id);
  }

  /** Matches what has come. Call it ten times a second. */
  public void advance(double nowS) {
    boolean review = nowS >= reviewedS + REVIEW_S;
    reviewedS = review ? nowS : reviewedS;
    for (View view : views.values()) {
      view.advance(roster.topMps(), nowS).forEach(outcome -> part(outcome, nowS));
      view.tracklets().forEach(one -> send(one, nowS));
    }
    for (View view : views.values()) {
      decide(view, review, nowS);
      if (review) {
        tellApart(view);
      }
    }
    hedges.advance(nowS);
    newcomers.advance(this::rebind, nowS);
    views.values().removeIf(View::isEmpty);
  }

  private void send(Tracklet tracklet, double nowS) {
    tracklet.target().ifPresent(id -> tracklet.takeUnsent().forEach(m -> roster.see(id, m, nowS)));
  }

  private void decide(View view, boolean review, double nowS) {
    List<Tracklet> rows =
        view.tracklets().stream()
            .filter(one -> one.isUndecided() && one.isReal() && !one.hasEnded(nowS - REVIEW_S))
            .toList();
    if (rows.stream().noneMatch(one -> review || isFresh(one, nowS) || one.hasEnded(nowS))) {
      return;
    }
    Matching matching = new Matching(rows, view, roster, evidence.model(), roadsM);
    for (Tracklet tracklet : rows) {
      Optional<Candidate> best = matching.best(tracklet);
      boolean due = tracklet.lastS() >= tracklet.firstS() + DECIDE_S || tracklet.hasEnded(nowS);
      if (best.isPresent()) {
        if (due || best.get().chance() >= CLEAR) {
          match(tracklet, best.get(), matching, nowS);
        }
      } else if (tracklet.isSure() && (due || matching.chanceOfNew(tracklet) >= CLEAR)) {
        start(tracklet, matching.others(tracklet), nowS);
      }
    }
  }

  private void match(Tracklet tracklet, Candidate best, Matching matching, double nowS) {
    List<Candidate> others = matching.others(tracklet);
    hedges.place(tracklet, best, others, matching.chanceOfNew(tracklet), nowS);
    others.stream()
        .filter(other -> other.chance() >= TOLD)
        .forEach(other -> roster.doubt(best.id(), other.id(), other.chance(), nowS));
    bind(tracklet, best.id(), nowS);
  }

  private void start(Tracklet tracklet, List<Candidate> others, double nowS) {
    if (tracklets().anyMatch(other -> other.target().isPresent() && isOnTop(tracklet, other))) {
      return;
    }
    Optional<String> id = roster.start(tracklet.recent(), nowS);
    if (id.isPresent()) {
      newcomers.add(id.get(), others.stream().map(Candidate::id).toList());
      bind(tracklet, id.get(), nowS);
    }
  }

  private static boolean isOnTop(Tracklet tracklet, Tracklet other) {
    FreeMotion motion = tracklet.motion();
    Vec2 off = other.motion().positionAt(motion.timeS()).minus(motion.position());
    return !other.hasEnded(motion.timeS())
        && motion.newest().error().squaredSigmas(off) < ON_TOP_SIGMAS * ON_TOP_SIGMAS;
  }

  private void bind(Tracklet tracklet, String id, double nowS) {
    tracklet.bind(id);
    newcomers.sighted(id, tracklet);
    send(tracklet, nowS);
  }

  private void rebind(String duplicate, String into) {
    tracklets().filter(one -> one.isOf(duplicate)).forEach(one -> one.bind(into));
  }

  /** Gives two that have met their likelier targets, and says if that is in doubt. */
  private void part(Encounters.Outcome outcome, double nowS) {
    Optional<String> one = outcome.one().target();
    Optional<String> other = outcome.other().target();
    if (one.isEmpty() || other.isEmpty() || one.equals(other)) {
      return;
    }
    double wrong = Math.min(outcome.exchanged(), 1 - outcome.exchanged());
    if (outcome.exchanged() > wrong) {
      outcome.one().bind(other.get());
      outcome.other().bind(one.get());
    }
    if (wrong >= TOLD) {
      roster.doubt(one.get(), other.get(), wrong, nowS);
    }
  }

  /** Things that are seen side by side are two, so the later is not the earlier's target. */
  private void tellApart(View view) {
    List<Tracklet> all = view.tracklets();
    for (int later = 0; later < all.size(); later++) {
      for (Tracklet earlier : all.subList(0, later)) {
        Optional<String> one = earlier.target();
        Optional<String> other = all.get(later).target();
        if (one.isPresent() && other.isPresent() && earlier.isSeenWith(all.get(later))) {
          if (one.equals(other)) {
            all.get(later).release();
          } else {
            newcomers.areTwo(one.get(), other.get());
          }
        }
      }
    }
  }

  private Stream<Tracklet> tracklets() {
    return views.values().stream().flatMap(view -> view.tracklets().stream());
  }
}
