package org.lomoro.roads;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Splits roads into parts within which a target can get from anywhere to anywhere (Kosaraju). */
final class StrongComponents {
  private StrongComponents() {}

  /** The parts, longest first. A one-way road with no way back belongs to none. */
  static List<List<Road>> of(List<Road> roads) {
    Map<String, List<String>> ahead = new LinkedHashMap<>();
    Map<String, List<String>> behind = new HashMap<>();
    for (Road road : roads) {
      link(ahead, road.from(), road.to(), road.oneWay());
      link(behind, road.to(), road.from(), road.oneWay());
    }
    List<String> order = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    ahead.keySet().forEach(node -> explore(node, ahead, seen, order::add));
    Collections.reverse(order);
    Map<String, String> partOf = new HashMap<>();
    seen.clear();
    order.forEach(root -> explore(root, behind, seen, node -> partOf.put(node, root)));

    Map<String, List<Road>> parts = new LinkedHashMap<>();
    for (Road road : roads) {
      if (partOf.get(road.from()).equals(partOf.get(road.to()))) {
        parts.computeIfAbsent(partOf.get(road.from()), part -> new ArrayList<>()).add(road);
      }
    }
    return parts.values().stream()
        .map(part -> Map.entry(-Road.lengthM(part), part))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  private static void link(Map<String, List<String>> links, String a, String b, boolean oneWay) {
    links.computeIfAbsent(a, node -> new ArrayList<>(2)).add(b);
    List<String> back = links.computeIfAbsent(b, node -> new ArrayList<>(2));
    if (!oneWay) {
      back.add(a);
    }
  }

  /** Depth first, with a stack of its own because a road map is deeper than the call stack. */
  private static void explore(
      String root, Map<String, List<String>> links, Set<String> seen, Consumer<String> finished) {
    Deque<Map.Entry<String, Iterator<String>>> stack = new ArrayDeque<>();
    if (seen.add(root)) {
      stack.push(Map.entry(root, links.get(root).iterator()));
    }
    while (!stack.isEmpty()) {
      Iterator<String> rest = stack.peek().getValue();
      if (!rest.hasNext()) {
        finished.accept(stack.pop().getKey());
        continue;
      }
      String next = rest.next();
      if (seen.add(next)) {
        stack.push(Map.entry(next, links.get(next).iterator()));
      }
    }
  }
}
