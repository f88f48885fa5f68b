package org.lomoro.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lomoro.geo.GeoPoint;

/**
 * The points that a bridge or a tunnel shares with a road that it only passes over or under. A GIS
 * file has no ids for its points, and many tools put a point on both lines wherever two cross.
 */
final class Flyovers {
  private record Deck(long place, int layer) {}

  /** A line that leaves a point. */
  private record Arm(double bearing, int layer) {}

  private final Set<Deck> apart = new HashSet<>();

  Flyovers(List<GeoLine> lines) {
    Map<Long, List<Arm>> arms = new HashMap<>();
    for (GeoLine line : lines) {
      if (line.nodes().length == 0 && layer(line) != 0) {
        for (long place : line.places()) {
          arms.putIfAbsent(place, new ArrayList<>(2));
        }
      }
    }
    if (!arms.isEmpty()) {
      lines.forEach(line -> addArms(line, arms));
      arms.forEach(this::separate);
    }
  }

  /** What sets this line's node at a place apart from the other lines'; empty if they meet. */
  String suffix(GeoLine line, long place) {
    int layer = layer(line);
    return layer != 0 && apart.contains(new Deck(place, layer)) ? "_layer" + layer : "";
  }

  private static int layer(GeoLine line) {
    Grade grade = line.traits().grade();
    return grade.isOffGround() ? grade.layer() : 0;
  }

  private static void addArms(GeoLine line, Map<Long, List<Arm>> arms) {
    long[] places = line.places();
    for (int i = 0; i < places.length; i++) {
      List<Arm> here = arms.get(places[i]);
      for (int next = i - 1; here != null && next <= i + 1; next += 2) {
        if (next >= 0 && next < places.length && places[next] != places[i]) {
          GeoPoint from = line.point(i);
          GeoPoint to = line.point(next);
          double bearing = Math.atan2(to.lonDeg() - from.lonDeg(), to.latDeg() - from.latDeg());
          here.add(new Arm(bearing, layer(line)));
        }
      }
    }
  }

  /**
   * A layer passes through if other roads leave the point on both sides of it. At a bridge's end,
   * even one that forks, its arms lie side by side.
   */
  private void separate(long place, List<Arm> arms) {
    arms.sort(Comparator.comparingDouble(Arm::bearing));
    Set<Integer> entered = new HashSet<>();
    for (int i = 0; i < arms.size(); i++) {
      int layer = arms.get(i).layer();
      if (layer != arms.get((i + 1) % arms.size()).layer() && !entered.add(layer)) {
        apart.add(new Deck(place, layer));
      }
    }
  }
}
