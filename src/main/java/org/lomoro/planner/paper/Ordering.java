package org.lomoro.planner.paper;

import java.util.List;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Task;

/**
 * A node of the search in III-A: some vehicles in order, with what Alg. 1 gives each.
 *
 * @param vehicle the index of the last vehicle's route; -1 at the root
 * @param remaining the tasks that none of them took
 */
record Ordering(Ordering parent, int vehicle, Schedule schedule, List<Task> remaining, Cost cost) {

  /** The three-part cost of III-A, compared in order. */
  record Cost(int active, double makespanS, double energy) implements Comparable<Cost> {
    @Override
    public int compareTo(Cost other) {
      if (active != other.active) {
        return Integer.compare(active, other.active);
      }
      return Math.abs(makespanS - other.makespanS) > 1e-6
          ? Double.compare(makespanS, other.makespanS)
          : Double.compare(energy, other.energy);
    }
  }

  boolean has(int index) {
    return vehicle == index || parent != null && parent.has(index);
  }

  /** Fewer tasks left, and then a lower cost. */
  boolean beats(Ordering other) {
    return remaining.size() != other.remaining.size()
        ? remaining.size() < other.remaining.size()
        : cost.compareTo(other.cost) < 0;
  }
}
