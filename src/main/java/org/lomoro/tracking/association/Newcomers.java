package org.lomoro.tracking.association;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.lomoro.geo.Vec2;

/**
 * The targets that association has started. Each may yet prove to be a known target that did the
 * unlikely, and is merged into that one if it is lost. One that is lost itself is dropped in time.
 */
final class Newcomers {
  /** One that has been seen more than once is sought for so many revisit intervals. */
  private static final double INTERVALS_SOUGHT = 2;

  /** Two measurements may be of one thing within this share of the range, and this long. */
  private static final double TOGETHER_SHARE = 0.5;

  private static final double TOGETHER_S = 10;

  private final Roster roster;
  private final double sightM;
  private final Map<String, Newcomer> all = new LinkedHashMap<>();

  private static final class Newcomer {
    /** The targets that it may be, likeliest first. */
    private final List<String> mayBe = new ArrayList<>();

    private Tracklet latest;
    private int sightings;
    private double lostS = Double.POSITIVE_INFINITY;
  }

  Newcomers(Roster roster, double sightM) {
    this.roster = roster;
    this.sightM = sightM;
  }

  /** Takes a new target, which may be any of these, likeliest first. */
  void add(String id, List<String> mayBe) {
    all.computeIfAbsent(id, key -> new Newcomer()).mayBe.addAll(mayBe);
  }

  /** Takes one that a saved state holds. It may be any target, and has been seen before. */
  void restore(String id) {
    add(id, roster.ids().stream().filter(other -> !other.equals(id)).toList());
    all.get(id).sightings = 2;
  }

  void remove(String id) {
    all.remove(id);
    all.values().forEach(one -> one.mayBe.remove(id));
  }

  /** Notes that a tracklet has been put down to a target. */
  void sighted(String id, Tracklet tracklet) {
    Newcomer newcomer = all.get(id);
    if (newcomer != null) {
      newcomer.latest = tracklet;
      newcomer.sightings++;
    }
    placed(id, tracklet.lastS(), tracklet.motion().position(), false);
  }

  /**
   * Notes where a target is. It is then none of the newcomers that are elsewhere.
   *
   * @param named whether its own id or its entry says so, in which case it may be any newcomer that
   *     is there
   */
  void placed(String id, double timeS, Vec2 place, boolean named) {
    all.forEach(
        (other, newcomer) -> {
          if (!isAt(newcomer, timeS, place)) {
            newcomer.mayBe.remove(id);
          } else if (named && !other.equals(id) && !newcomer.mayBe.contains(id)) {
            newcomer.mayBe.add(0, id);
          }
        });
  }

  private boolean isAt(Newcomer newcomer, double timeS, Vec2 place) {
    Tracklet latest = newcomer.latest;
    return latest != null
        && Math.abs(timeS - latest.lastS()) <= TOGETHER_S
        && latest.motion().positionAt(timeS).distanceTo(place) <= TOGETHER_SHARE * sightM;
  }

  /** Notes that two targets were seen side by side. */
  void areTwo(String one, String other) {
    Optional.ofNullable(all.get(one)).ifPresent(newcomer -> newcomer.mayBe.remove(other));
    Optional.ofNullable(all.get(other)).ifPresent(newcomer -> newcomer.mayBe.remove(one));
  }

  /** Merges and drops. {@code rebind} takes each duplicate, and the target that it is. */
  void advance(BiConsumer<String, String> rebind, double nowS) {
    for (String id : List.copyOf(all.keySet())) {
      Newcomer newcomer = all.get(id);
      if (roster.isLost(id)) {
        newcomer.lostS = Math.min(newcomer.lostS, nowS);
        if (nowS - newcomer.lostS > patienceS(id, newcomer)) {
          roster.drop(id, nowS);
        }
        continue;
      }
      newcomer.lostS = Double.POSITIVE_INFINITY;
      Optional<String> into =
          newcomer.mayBe.stream()
              .filter(one -> roster.isLost(one) && roster.lastSeenS(one) < roster.lastSeenS(id))
              .findFirst();
      if (into.isPresent() && newcomer.latest != null) {
        rebind.accept(id, into.get());
        roster.merge(id, into.get(), newcomer.latest.recent(), nowS);
      }
    }
  }

  /** One that was seen once is sought for as long as it took to lose: briefly, if it vanished. */
  private double patienceS(String id, Newcomer newcomer) {
    double longestS = INTERVALS_SOUGHT * roster.revisitS(id);
    return newcomer.sightings > 1
        ? longestS
        : Math.min(longestS, newcomer.lostS - roster.lastSeenS(id));
  }
}
