package org.lomoro.record.report;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.record.log.Entry;
import org.lomoro.record.log.RecordJson;

/** One vehicle's part of the report. */
final class VehicleHistory {
  /** A plan, which holds from {@code t} until the next one that was recorded. */
  record Held(double t, double untilS, List<Entry.LegRow> legs) {}

  private final double capacity;
  private final double fromS;
  private final Series path;
  private final Series charge;
  private final Series memory;
  private final Series height;
  private final Series spans;
  private final List<Held> plans = new ArrayList<>();
  private Entry.VehicleRow last;
  private double lastS;
  private double lastHeightM;
  private double memoryCapacity;
  private boolean used;

  VehicleHistory(double capacity, double fromS) {
    this.capacity = capacity;
    this.fromS = fromS;
    path = new Series(4, fromS);
    charge = new Series(2, fromS);
    memory = new Series(2, fromS);
    height = new Series(2, fromS);
    spans = new Series(2, fromS);
  }

  /**
   * Adds a row.
   *
   * @param sampledS the last sample before it, up to which the vehicle had not changed
   * @param activity the number that stands for its state and target
   * @param heightM above the ground; NaN where that is its z
   */
  void add(double t, Entry.VehicleRow row, double sampledS, int activity, double heightM) {
    holdUntil(sampledS);
    if (last == null || !last.doesTheSameAs(row)) {
      spans.add(t, activity);
    }
    used |= !row.state().equals("idle");
    last = row;
    lastHeightM = heightM;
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
    height.add(t, lastHeightM);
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

  /**
   * Whether it has done anything but stand idle. What it did before the window counts, so that the
   * parts of a run give their vehicles the same colours.
   */
  boolean used() {
    return used && spans.rows() > 0;
  }

  List<Held> plans() {
    return plans;
  }

  /** What was left at this time of the plan that it had been given. */
  List<Entry.LegRow> legsAt(double t) {
    int held = Series.lastUpTo(plans.size(), i -> plans.get(i).t(), t);
    return held < 0 || t >= plans.get(held).untilS()
        ? List.of()
        : plans.get(held).legs().stream().filter(leg -> leg.endS() >= t).toList();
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

  Series height() {
    return height;
  }

  Series spans() {
    return spans;
  }

  Object toJson() {
    return RecordJson.object(
        "used",
        used(),
        "path",
        path.packed(),
        "charge",
        charge.packed(),
        "memory",
        memory.packed(),
        "height",
        height.packed(),
        "spans",
        spans.packed(),
        "plans",
        plans);
  }
}
