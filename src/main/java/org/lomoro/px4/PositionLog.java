package org.lomoro.px4;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.lomoro.geo.Vec3;

/** One vehicle's recent true positions. */
public final class PositionLog {
  private static final double KEPT_S = 120;

  private final NavigableMap<Double, Vec3> positions = new TreeMap<>();

  public synchronized void add(double timeS, Vec3 position) {
    positions.put(timeS, position);
    positions.headMap(timeS - KEPT_S).clear();
  }

  /** Interpolates; outside the log it gives the nearest end. */
  public synchronized Optional<Vec3> at(double timeS) {
    Map.Entry<Double, Vec3> before = positions.floorEntry(timeS);
    Map.Entry<Double, Vec3> after = positions.higherEntry(timeS);
    if (before == null || after == null) {
      return Optional.ofNullable(before == null ? after : before).map(Map.Entry::getValue);
    }
    double share = (timeS - before.getKey()) / (after.getKey() - before.getKey());
    return Optional.of(
        before.getValue().plus(after.getValue().minus(before.getValue()).times(share)));
  }
}
