package org.lomoro.record;

import java.util.TreeMap;
import org.lomoro.mission.Event;

/** Counts events, and sums up the replans' figures in bounded memory. */
final class EventTally {
  private static final double PERCENTILE = 0.99;

  /** Replan times are counted in bins, each this much wider than the one before. */
  private static final double BIN_RATIO = 1.01;

  private static final double LEAST_MS = 1e-4;

  private final long[] counts = new long[Event.Kind.values().length];
  private final TreeMap<Integer, Long> bins = new TreeMap<>();
  private long dropped;
  private long pluginPlans;
  private long pluginRepairs;
  private long pluginFallbacks;
  private double totalMs;
  private double mostMs;
  private double totalNodes;

  void add(Event event) {
    counts[event.kind().ordinal()]++;
    if (event.kind() == Event.Kind.INPUT_DROPPED) {
      dropped += Math.round(event.figures().getOrDefault("count", 1.0));
    } else if (event.kind() == Event.Kind.REPLAN) {
      double ms = event.figures().getOrDefault("ms", 0.0);
      pluginPlans += Math.round(event.figures().getOrDefault("plugin_plans", 0.0));
      pluginRepairs += Math.round(event.figures().getOrDefault("plugin_repairs", 0.0));
      pluginFallbacks += Math.round(event.figures().getOrDefault("plugin_fallbacks", 0.0));
      totalMs += ms;
      mostMs = Math.max(mostMs, ms);
      totalNodes += event.figures().getOrDefault("nodes", 0.0);
      bins.merge(
          (int) Math.ceil(Math.log(Math.max(ms, LEAST_MS)) / Math.log(BIN_RATIO)), 1L, Long::sum);
    }
  }

  long replans() {
    return count(Event.Kind.REPLAN);
  }

  double meanNodes() {
    return totalNodes / Math.max(1, replans());
  }

  Summary.ReplanTimes replanTimes() {
    long rank = (long) Math.ceil(PERCENTILE * replans());
    for (var bin : bins.entrySet()) {
      rank -= bin.getValue();
      if (rank <= 0) {
        return new Summary.ReplanTimes(
            totalMs / replans(), Math.min(mostMs, Math.pow(BIN_RATIO, bin.getKey())), mostMs);
      }
    }
    return new Summary.ReplanTimes(0, 0, 0);
  }

  Summary.Incidents incidents() {
    return new Summary.Incidents(
        count(Event.Kind.TARGET_LOST),
        count(Event.Kind.TARGET_FOUND),
        dropped,
        count(Event.Kind.LINK_LOST),
        count(Event.Kind.LINK_RESTORED),
        count(Event.Kind.RESTARTED),
        count(Event.Kind.RESERVE_GUARD),
        count(Event.Kind.DRAIN_CHANGED),
        count(Event.Kind.STATION_CLOSED),
        count(Event.Kind.COMMAND),
        count(Event.Kind.UNCOVERED),
        count(Event.Kind.PLAN_REJECTED),
        count(Event.Kind.PLANNER_LIMIT),
        count(Event.Kind.FAULT),
        count(Event.Kind.VEHICLE_STRAYED),
        pluginPlans,
        pluginRepairs,
        pluginFallbacks);
  }

  private long count(Event.Kind kind) {
    return counts[kind.ordinal()];
  }
}
