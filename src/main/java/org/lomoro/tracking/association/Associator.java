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
import org.lomoro.tracking.association.Matching.Candidate;
import org.lomoro.tracking.belief.BeliefModel;
import org.lomoro.tracking.belief.Prior;
import org.lomoro.tracking.motion.FreeMotion;
import org.lomoro.tracking.motion.Observation;

/**
 * Puts measurements whose ids are local or absent down to targets. A decision is never taken back,
 * so it is hedged: if what was called A may have been B, then B's belief takes in where A might
 * have been, and the thing that was not seen is sought under either name. It owns no clock.
 */
@Internal
public final class Associator {
  /** A match that is this likely is made at once. */
  private static final double CLEAR = 0.95;

  /** Any other waits for this long, by when a walker's direction shows through the noise. */
  private static final double DECIDE_S = 3;

  /** A tracklet that is still undecided after that is matched again, and tidied, this often. */
  private static final double REVIEW_S = 1;

  /** The least chances of a swap for which beliefs are hedged, deadlines shared, and it is told. */
  private static final double HEDGED = 0.002;

  private static final double SHARED = 0.02;
  private static final double TOLD = 0.1;

  /** The chance that a tracklet which ended before it was sure was a burst of false detections. */
  private static final double BURST = 0.1;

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
  private final Map<Tracklet, Hedge> hedges = new LinkedHashMap<>();
  private final Map<String, Integer> contradictions = new HashMap<>();
  private double reviewedS = Double.NEGATIVE_INFINITY;

  /** What a target's belief was before a tracklet, and the chance that that was a stranger. */
  private record Hedge(String target, Prior prior, double strangerChance) {}

  /** For sources that each give {@code falsePerMin} false detections. */
  public Associator(Roster roster, BeliefModel model, double falsePerMin) {
    this.roster = roster;
    evidence = new Evidence(model, falsePerMin);
    newcomers = new Newcomers(roster, model.sightM());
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
    newcomers.placed(id, measurement, true);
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

  /** Takes a target that it started before a restart. */
  public void restore(String id) {
    newcomers.restore(id);
  }

  /** Notes that a target is gone. What is still seen of it is ignored until it is out of view. */
  public void forget(String id) {
    tracklets().filter(one -> one.isOf(id)).forEach(Tracklet::ignore);
    hedges.values().removeIf(hedge -> hedge.target.equals(id));
    contradictions.remove(id);
    newcomers.remove(id);
  }

  /** Matches what has come. Call it ten times a second. */
  public void advance(double nowS) {
    boolean review = nowS >= reviewedS + REVIEW_S;
    reviewedS = review ? nowS : reviewedS;
    for (View view : views.values()) {
      for (View.Confusion both : view.advance(roster.topMps(), nowS)) {
        doubt(both.one().target(), both.other().target(), both.chance(), nowS);
      }
      view.tracklets().forEach(one -> send(one, nowS));
    }
    for (View view : views.values()) {
      decide(view, review, nowS);
      if (review) {
        tellApart(view);
      }
    }
    settleHedges(nowS);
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
    String id = best.id();
    boolean unseen = isUnseen(id, tracklet);
    Prior prior = roster.belief(id).prior();
    for (Candidate other : matching.others(tracklet)) {
      double chance = other.chance() / (other.chance() + best.chance());
      if (chance >= HEDGED && unseen && !other.seenToo() && isUnseen(other.id(), tracklet)) {
        roster.belief(other.id()).admit(prior, chance, nowS);
        if (chance >= SHARED) {
          roster.shareLastLook(id, other.id());
        }
      }
      if (other.chance() >= TOLD) {
        roster.doubt(id, other.id(), other.chance(), nowS);
      }
    }
    if (unseen) {
      hedges.put(tracklet, new Hedge(id, prior, matching.chanceOfNew(tracklet)));
    }
    bind(tracklet, id, nowS);
  }

  private boolean isUnseen(String id, Tracklet during) {
    return roster.lastSeenS(id) < during.firstS() - evidence.quietS();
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

  private void doubt(Optional<String> one, Optional<String> other, double chance, double nowS) {
    if (one.isPresent() && other.isPresent() && !one.equals(other)) {
      roster.doubt(one.get(), other.get(), chance, nowS);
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

  /** Once a sighting is over, its target may still be where it would have been without it. */
  private void settleHedges(double nowS) {
    for (Tracklet tracklet : List.copyOf(hedges.keySet())) {
      if (tracklet.hasEnded(nowS)) {
        Hedge hedge = hedges.remove(tracklet);
        double chance = Math.max(hedge.strangerChance, tracklet.isSure() ? 0 : BURST);
        if (chance >= HEDGED && roster.lastSeenS(hedge.target) <= tracklet.lastS()) {
          roster.belief(hedge.target).admit(hedge.prior, chance, nowS);
        }
      }
    }
  }

  private Stream<Tracklet> tracklets() {
    return views.values().stream().flatMap(view -> view.tracklets().stream());
  }
}
