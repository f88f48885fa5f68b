package org.lomoro.planner.router;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * A path that ends at a station.
 *
 * @param nodes its tasks and stations in order, without the start
 * @param visited a bit for each task, in the order in which they were added
 * @param used the energy missing from a full battery at the end
 */
public record Tour(List<Integer> nodes, long visited, double endS, double used) {
  static Tour endingAt(Label end) {
    Deque<Integer> nodes = new ArrayDeque<>();
    for (Label label = end; label.parent != null; label = label.parent) {
      if (label.kind != Label.Kind.CHARGED) {
        nodes.addFirst(label.node);
      }
    }
    return new Tour(List.copyOf(nodes), end.visited, end.timeS, end.used);
  }
}
