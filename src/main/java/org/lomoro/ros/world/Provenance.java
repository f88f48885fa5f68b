package org.lomoro.ros.world;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Detection;
import org.lomoro.mission.TrackReport;
import org.lomoro.sim.Population;

/** Tells which of the coordinator's tracks come from outside the simulator, and tells the world. */
final class Provenance {
  /** Twice the age at which the coordinator drops a detection. */
  private static final double REMEMBERED_S = 120;

  private enum Origin {
    UNKNOWN,
    SIMULATOR,
    OUTSIDE
  }

  private final Population population;
  private final double sightM;

  /** When the simulator reported each place, oldest first. Places come back to the last bit. */
  private final Map<Vec2, Double> sentS = new LinkedHashMap<>();

  private final Map<String, Origin> origins = new HashMap<>();

  Provenance(Population population, double sightM) {
    this.population = population;
    this.sightM = sightM;
  }

  /** Notes what the simulated sensors have just reported. */
  void sent(double nowS, List<Detection> detections) {
    for (Detection seen : detections) {
      sentS.remove(seen.position());
      sentS.put(seen.position(), nowS);
    }
    var oldest = sentS.values().iterator();
    while (oldest.hasNext() && oldest.next() < nowS - REMEMBERED_S) {
      oldest.remove();
    }
  }

  /**
   * Takes one report of the coordinator's, and gives the detections in it that are outside ones.
   */
  List<Detection> hear(List<TrackReport> tracks, List<Detection> attributed) {
    Map<Boolean, List<Detection>> own =
        attributed.stream()
            .collect(Collectors.partitioningBy(seen -> sentS.containsKey(seen.position())));
    Set<String> fromSimulator = targetsOf(own.get(true));
    Set<String> fromOutside = targetsOf(own.get(false));
    Map<String, Origin> before = new HashMap<>(origins);
    origins.clear();
    for (TrackReport track : tracks) {
      String id = track.id();
      Origin earlier = before.remove(id);
      Origin origin = earlier == null ? Origin.UNKNOWN : earlier;
      if (fromOutside.contains(id)) {
        origin = Origin.OUTSIDE;
      } else if (origin == Origin.UNKNOWN && (fromSimulator.contains(id) || isAtATwin(track))) {
        origin = Origin.SIMULATOR;
      } else if (earlier == Origin.UNKNOWN) {
        // Only tags or fixed sensors report it. A second has passed, in which a twin would have
        // come.
        origin = Origin.OUTSIDE;
      }
      origins.put(id, origin);
      if (origin == Origin.OUTSIDE && track.confirmed()) {
        population.reportedFromOutside(id, track.position());
      }
    }
    before.keySet().forEach(population::dropOutside);
    return own.get(false);
  }

  private boolean isAtATwin(TrackReport track) {
    return population.simulates(track.id()) || population.toTwinM(track.position()) <= sightM;
  }

  private static Set<String> targetsOf(List<Detection> detections) {
    return detections.stream().map(Detection::target).collect(Collectors.toSet());
  }
}
