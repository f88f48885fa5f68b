package org.lomoro.record.report;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.record.log.Entry;
import org.lomoro.record.log.RecordJson;

/** One vehicle's part of the report. */
final class VehicleHistory {
  /** A plan, which holds from {@code t} until the next one that was recorded. */
  private record Held(double t, double untilS, List<Entry.LegRow> legs) {}

  private final double capacity;
  private final double fromS;
  private final Series path;
  private final Series charge;
  private final Series memory;
  private final Series spans;
  private final List<Held> plans = new ArrayList<>();
  private Entry.VehicleRow last;
  private double lastS;
  private double memoryCapacity;

  VehicleHistory(double capacity, double fromS) {
    this.capacity = capacity;
    this.fromS = fromS;
    path = new Series(4, fromS);
    charge = new Series(2, fromS);
    memory = new Series(2, fromS);
    spans = new Series(2, fromS);
  }

  /**
   * Adds a row.
   *
   * @param sampledS the last sample before it, up to which the vehicle had not changed
   * @param activity the number that stands for its state and target
   */
  void add(double t, Entry.VehicleRow row, double sampledS, int activity) {
    holdUntil(sampledS);
    if (last == null || !last.doesTheSameAs(row)) {
      spans.add(t, activity);
    }
    last = row;
    mark(t);
  }

  void holdUntil(double t) {
    if (last != null && t > lastS) {
      mark(t);
    }
  }

  private void mark(double t) {
    lastS = t;
    path.add(t, last.x(), last.y(), last.z());
    charge.add(t, 100 * last.battery() / capacity);
  }

  void limitMemory(double most) {
    memoryCapacity = most;
    if (most > 0) {
      memory.add(0, 0);
    }
  }

  /** Notes what is in use, which had not changed up to {@code sampledS}. */
  void memory(double t, double used, double sampledS) {
    if (memoryCapacity > 0) {
      memory.add(sampledS, memory.last(1));
      memory.add(t, 100 * used / memoryCapacity);
    }
  }

  Series memory() {
    return memory;
  }

  void plan(double t, List<Entry.LegRow> legs) {
    if (t <= fromS) {
      plans.clear();
    }
    if (!plans.isEmpty()) {
      Held before = plans.get(plans.size() - 1);
      plans.set(plans.size() - 1, new Held(before.t(), t, before.legs()));
    }
    plans.add(new Held(t, Double.POSITIVE_INFINITY, legs));
  }

  /** The size of its plans, in points; a leg's times and names weigh about as much as four. */
  long planSize() {
    return plans.stream()
            .flatMap(plan -> plan.legs().stream())
            .mapToLong(leg -> 4 + leg.line().length / 2)
            .sum()
        + plans.size();
  }

  /** Keeps the newest plan, and the first in each slot of time. */
  void keepOnePlanPer(double slotS) {
    List<Held> all = List.copyOf(plans);
    plans.clear();
    for (int i = 0; i < all.size(); i++) {
      if (i == 0
          || i == all.size() - 1
          || Math.floor(all.get(i).t() / slotS) != Math.floor(all.get(i - 1).t() / slotS)) {
        plans.add(all.get(i));
      }
    }
  }

  Series path() {
    return path;
  }

  Series charge() {
    return charge;
  }

  Series spans() {
    return spans;
  }

  Object toJson() {
    return RecordJson.object(
        "path",
        path.packed(),
        "charge",
        charge.packed(),
        "memory",
        memory.packed(),
        "spans",
        spans.packed(),
        "plans",
        plans);
  }
}
