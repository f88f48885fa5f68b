package org.lomoro.ros.world;

import java.util.HashMap;
import java.util.Map;
import org.lomoro.scenario.Fault;

/** The restarts of nodes that a scenario's faults call for. The nodes carry them out themselves. */
final class Outages {
  private final Map<String, Integer> restarts = new HashMap<>();
  private final Map<String, Double> backS = new HashMap<>();

  /** A restart with no end is over at once. */
  void begin(String node, Fault fault, double nowS) {
    restarts.merge(node, 1, Integer::sum);
    backS.merge(node, nowS + (Double.isFinite(fault.forS()) ? fault.forS() : 0), Math::max);
  }

  int restarts(String node) {
    return restarts.getOrDefault(node, 0);
  }

  boolean isDown(String node, double nowS) {
    return nowS < backS.getOrDefault(node, 0.0);
  }
}
