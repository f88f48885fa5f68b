package org.lomoro.record.report;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.record.log.Entry;
import org.lomoro.record.log.RecordJson;
import org.lomoro.record.log.Thousandths;

/** What the coordinator believed of one patrolled target during one stay. */
final class PatrolHistory {
  private record Belief(double t, double lateChance, boolean givenUp, double[] stretches) {}

  private final double priority;
  private final double fromS;
  private List<Belief> beliefs = new ArrayList<>();
  private Belief last;
  private double givenUpS;

  PatrolHistory(double priority, double fromS) {
    this.priority = priority;
    this.fromS = fromS;
  }

  void add(double t, Entry.BeliefRow row) {
    if (t <= fromS) {
      beliefs.clear();
    } else if (last != null && last.givenUp()) {
      givenUpS += t - Math.max(fromS, last.t());
    }
    last = new Belief(t, row.lateChance(), row.givenUp(), row.stretches());
    beliefs.add(last);
  }

  /** Its size in stretches; a belief's other values weigh about as much as one. */
  long size() {
    return beliefs.stream().mapToLong(belief -> 1 + belief.stretches().length / 4).sum();
  }

  /** Keeps the first belief in each slot of time. */
  void keepOnePer(double slotS) {
    List<Belief> kept = new ArrayList<>();
    for (Belief belief : beliefs) {
      if (kept.isEmpty()
          || Math.floor(belief.t() / slotS) != Math.floor(kept.get(kept.size() - 1).t() / slotS)) {
        kept.add(belief);
      }
    }
    beliefs = kept;
  }

  Object toJson() {
    return RecordJson.object(
        "priority", priority, "given_up_s", Thousandths.coarse(givenUpS), "beliefs", beliefs);
  }
}
