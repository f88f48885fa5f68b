package org.lomoro.tracking.association;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.tracking.association.Matching.Candidate;
import org.lomoro.tracking.belief.Prior;

/**
 * Keeps a wrong match from losing a target. If what was called A may have been B, then B's belief
 * takes in where A might have been, so the one that was not seen is sought under either name. If it
 * may have been a stranger or nothing at all, A's own belief does, once the sighting is over.
 */
final class Hedges {
  /** The least chance that is hedged, which is about a patrol's usual risk. */
  private static final double HEDGED = 0.002;

  /** From this chance on, both are held to the earlier deadline. That costs flight. */
  private static final double SHARED = 0.02;

  /** The chance that a tracklet which ends before it is sure was a burst of false detections. */
  private static final double BURST = 0.1;

  private final Roster roster;
  private final Evidence evidence;
  private final Map<Tracklet, Hedge> open = new LinkedHashMap<>();

  /**
   * What a target's belief was before a tracklet.
   *
   * @param settledS the time of the tracklet's last measurement when that was last given back
   */
  private record Hedge(String target, Prior prior, double strangerChance, double settledS) {}

  Hedges(Roster roster, Evidence evidence) {
    this.roster = roster;
    this.evidence = evidence;
  }

  /** Hedges a match that is about to be made. A target that is in sight anyway needs none. */
  void place(
      Tracklet tracklet,
      Candidate best,
      List<Candidate> others,
      double strangerChance,
      double nowS) {
    if (!isUnseen(best.id(), tracklet)) {
      return;
    }
    Prior prior = roster.belief(best.id()).prior();
    for (Candidate other : others) {
      double chance = other.chance() / (other.chance() + best.chance());
      if (chance >= HEDGED && !other.seenToo() && isUnseen(other.id(), tracklet)) {
        roster.belief(other.id()).admit(prior, chance, nowS);
        if (chance >= SHARED) {
          roster.shareLastLook(best.id(), other.id());
        }
      }
    }
    open.put(tracklet, new Hedge(best.id(), prior, strangerChance, Double.NEGATIVE_INFINITY));
  }

  private boolean isUnseen(String id, Tracklet during) {
    return roster.lastSeenS(id) < during.firstS() - evidence.quietS();
  }

  void forget(String id) {
    open.values().removeIf(hedge -> hedge.target.equals(id));
  }

  /** Acts as soon as a tracklet falls silent, since its silence clears its target's belief. */
  void advance(double nowS) {
    open.replaceAll(
        (tracklet, hedge) ->
            nowS > tracklet.lastS() + evidence.model().silenceS()
                    && tracklet.lastS() > hedge.settledS
                ? settle(tracklet, hedge, nowS)
                : hedge);
    open.keySet().removeIf(tracklet -> tracklet.hasEnded(nowS));
  }

  private Hedge settle(Tracklet tracklet, Hedge hedge, double nowS) {
    double chance = Math.max(hedge.strangerChance, tracklet.isSure() ? 0 : BURST);
    if (chance >= HEDGED && roster.lastSeenS(hedge.target) <= tracklet.lastS()) {
      roster.belief(hedge.target).doubtSighting(hedge.prior, chance, nowS);
    }
    return new Hedge(hedge.target, hedge.prior, hedge.strangerChance, tracklet.lastS());
  }
}
