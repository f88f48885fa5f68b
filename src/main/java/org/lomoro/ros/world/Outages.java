package org.lomoro.ros.world;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.lomoro.scenario.Fault;

/**
 * The restarts of nodes that a scenario's faults and swaps call for. The nodes carry them out
 * themselves.
 */
final class Outages {
  private final Map<String, Integer> restarts = new HashMap<>();
  private final Map<String, Double> backS = new HashMap<>();
  private final Set<String> unpowered = new HashSet<>();

  /** A restart with no end is over at once. */
  void begin(String node, Fault fault, double nowS) {
    restarts.merge(node, 1, Integer::sum);
    backS.merge(node, nowS + (Double.isFinite(fault.forS()) ? fault.forS() : 0), Math::max);
  }

  /** A node that loses its power is down until that is back, and then starts anew. */
  void setPowered(String node, boolean powered) {
    if (!powered) {
      unpowered.add(node);
    } else if (unpowered.remove(node)) {
      restarts.merge(node, 1, Integer::sum);
    }
  }

  int restarts(String node) {
    return restarts.getOrDefault(node, 0);
  }

  boolean isDown(String node, double nowS) {
    return unpowered.contains(node) || nowS < backS.getOrDefault(node, 0.0);
  }
}
