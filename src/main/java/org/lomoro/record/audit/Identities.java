package org.lomoro.record.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.TrackReport;
import org.lomoro.scenario.FixedCamera;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TagSpec;
import org.lomoro.scenario.TargetSpec;

/**
 * Counts identity switches and false tracks, by the CLEAR MOT rule: a target keeps its track while
 * that stays near it, and the rest are paired by distance.
 *
 * <p>Only tracks that have just been measured take part. Between looks a track is a guess, and to
 * drift over another target is no switch.
 */
@Internal
public final class Identities {
  /** A scoring period, and the time for which a tracker may hold measurements back. */
  private static final double FRESH_S = 3;

  /** A measured track is this many deviations of the noise from its target, at most. */
  private static final double DEVIATIONS = 3;

  /** Beyond noise and motion, for a track that keeps to the road while its target is beside it. */
  private static final double SIGHT_SHARE = 0.25;

  private final double freshS;
  private final double gateM;
  private final Map<String, String> trackOfTarget = new HashMap<>();

  /** Of the present tracks, whether each has ever stood for a true target. */
  private final Map<String, Boolean> real = new HashMap<>();

  private long endedFalse;
  private long switches;

  public Identities(Scenario scenario) {
    freshS = FRESH_S + scenario.sensing().delayS() + scenario.link().delayS();
    double noiseM = scenario.sensing().noiseM();
    for (FixedCamera camera : scenario.sensing().fixedCameras()) {
      noiseM = Math.max(noiseM, camera.noiseM());
    }
    double fastestMps = 0;
    for (TargetSpec target : scenario.targets()) {
      fastestMps = Math.max(fastestMps, target.maxSpeedMps());
      noiseM = Math.max(noiseM, target.tag().map(TagSpec::noiseM).orElse(0.0));
    }
    gateM = SIGHT_SHARE * scenario.shortestSightM() + DEVIATIONS * noiseM + fastestMps * freshS;
  }

  /** Takes the true targets' places and the tracks at one time. */
  public void score(double timeS, Map<String, Vec2> truths, List<TrackReport> tracks) {
    noteArrivals(truths, tracks);
    Map<String, Vec2> free = new LinkedHashMap<>();
    tracks.stream()
        .filter(track -> timeS - track.lastSeenS() <= freshS)
        .forEach(track -> free.put(track.id(), track.position()));
    List<String> unpaired = new ArrayList<>();
    truths.forEach(
        (target, place) -> {
          Vec2 kept = free.get(trackOfTarget.get(target));
          if (kept != null && kept.distanceTo(place) <= gateM) {
            free.remove(trackOfTarget.get(target));
          } else {
            unpaired.add(target);
          }
        });
    List<String> ids = List.copyOf(free.keySet());
    int[] partners =
        NearestPairs.of(
            unpaired.stream().map(truths::get).toList(), List.copyOf(free.values()), gateM);
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] != NearestPairs.NONE) {
        pair(unpaired.get(i), ids.get(partners[i]));
      }
    }
  }

  /** Leaves out tracks that have turned out to have no truth to be scored against. */
  public void forget(Set<String> tracks) {
    real.keySet().removeAll(tracks);
  }

  /** How often a target went from one track to another. A swap of two targets counts twice. */
  public long switches() {
    return switches;
  }

  /** The tracks that never stood for a true target. A duplicate is one. */
  public long falseTracks() {
    return endedFalse + real.values().stream().filter(matched -> !matched).count();
  }

  /** A track that has a true target's id stands for that target from its start. */
  private void noteArrivals(Map<String, Vec2> truths, List<TrackReport> tracks) {
    Set<String> ids = tracks.stream().map(TrackReport::id).collect(Collectors.toSet());
    for (String id : new HashSet<>(real.keySet())) {
      if (!ids.contains(id) && !real.remove(id)) {
        endedFalse++;
      }
    }
    trackOfTarget.keySet().retainAll(truths.keySet());
    for (String id : ids) {
      real.merge(id, truths.containsKey(id), Boolean::logicalOr);
      if (truths.containsKey(id)) {
        trackOfTarget.putIfAbsent(id, id);
      }
    }
  }

  private void pair(String target, String track) {
    String before = trackOfTarget.put(target, track);
    switches += before == null || before.equals(track) ? 0 : 1;
    real.put(track, true);
  }
}
