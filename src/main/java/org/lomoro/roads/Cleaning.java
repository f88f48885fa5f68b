package org.lomoro.roads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/** Turns a map's straight pieces of road into a network on which no target can get stuck. */
final class Cleaning {
  /** The most straight pieces in one network. */
  static final int MOST_PIECES = 200_000;

  private static final int MOST_ROADS_AT_A_NODE = 64;
  private static final int MOST_ROUNDS = 20;
  private static final double SAME_POINT_M = 1e-3;

  private final String source;
  private final double toleranceM;
  private final List<String> notes = new ArrayList<>();

  /**
   * @param toleranceM roads shorter than this, and gaps between twin roads, are errors of survey
   */
  Cleaning(String source, double toleranceM) {
    this.source = source;
    this.toleranceM = Math.max(SAME_POINT_M, toleranceM);
  }

  /** Drops what has no length and what is there twice, and merges bends. */
  List<Road> tidied(List<Road> pieces) {
    List<Road> roads = OverlapSplitter.split(withoutTwins(contracted(pieces, SAME_POINT_M)));
    int before = Integer.MAX_VALUE;
    for (int round = 0; round < MOST_ROUNDS && roads.size() < before; round++) {
      before = roads.size();
      roads = contracted(Bends.merge(withoutTwins(roads)), toleranceM);
    }
    if (roads.isEmpty()) {
      throw new InputException(source + " has no road of any length. Check its coordinates.");
    }
    return roads;
  }

  /** Joins tidied roads wherever one's dead end touches another, or wherever they cross. */
  List<Road> joined(List<Road> roads, Grades grades, boolean looseEnds, boolean crossings) {
    if (!looseEnds && !crossings) {
      return roads;
    }
    Joints joints = new Joints(source, roads, grades);
    if (looseEnds) {
      joints.joinLooseEnds(toleranceM);
    }
    if (crossings) {
      joints.joinCrossings();
    }
    return tidied(contracted(joints.roads(), toleranceM));
  }

  /** The network of tidied roads: of every part, or of the longest one alone. */
  RoadNetwork network(List<Road> roads, boolean longestPartOnly) {
    List<List<Road>> parts = StrongComponents.of(roads);
    if (parts.isEmpty()) {
      throw new InputException(
          source
              + " has only one-way roads with no way back, so targets would be trapped."
              + " Use a larger area, or set map.ignore_one_way: true (for init, --ignore-one-way).");
    }
    List<Road> all = parts.stream().flatMap(List::stream).toList();
    List<Road> kept = longestPartOnly ? parts.get(0) : all;
    leftOut(roads, all, "one-way road with no way back");
    leftOut(all, kept, "road not joined both ways to the main network");
    if (!longestPartOnly && parts.size() > 1) {
      notes.add(
          "The roads form " + parts.size() + " separate parts, and a target stays in its own.");
    }
    return new RoadNetwork(Bends.merge(kept), notes);
  }

  private void leftOut(List<Road> before, List<Road> after, String what) {
    if (after.size() < before.size()) {
      notes.add(
          "Left out %s of %s."
              .formatted(Words.distance(Road.lengthM(before) - Road.lengthM(after)), what));
    }
  }

  /** Shrinks each short road to one node, unless that would move a node farther than its length. */
  private static List<Road> contracted(List<Road> roads, double shortM) {
    Map<String, String> renamed = new HashMap<>();
    Map<String, Vec2> positions = new HashMap<>();
    for (Road road : roads) {
      if (road.shape().lengthM() < shortM) {
        positions.putIfAbsent(road.from(), road.shape().start());
        positions.putIfAbsent(road.to(), road.shape().end());
        String from = finalName(renamed, road.from());
        String to = finalName(renamed, road.to());
        if (!from.equals(to) && positions.get(from).distanceTo(positions.get(to)) < shortM) {
          renamed.put(Road.isCut(from) ? from : to, Road.isCut(from) ? to : from);
        }
      }
    }
    List<Road> kept = new ArrayList<>();
    for (Road road : roads) {
      String from = finalName(renamed, road.from());
      String to = finalName(renamed, road.to());
      if (from.equals(road.from()) && to.equals(road.to()) && road.shape().lengthM() >= shortM) {
        kept.add(road);
      } else if (!from.equals(to) || road.shape().lengthM() >= shortM) {
        List<Vec2> points = new ArrayList<>(road.shape().points());
        points.set(0, positions.getOrDefault(from, road.shape().start()));
        points.set(points.size() - 1, positions.getOrDefault(to, road.shape().end()));
        Polyline shape = new Polyline(withoutRepeats(points));
        if (shape.lengthM() > 0) {
          kept.add(new Road(from, to, shape, road.oneWay()));
        }
      }
    }
    return kept;
  }

  private static List<Vec2> withoutRepeats(List<Vec2> points) {
    return IntStream.range(0, points.size())
        .filter(i -> i == 0 || !points.get(i).equals(points.get(i - 1)))
        .mapToObj(points::get)
        .toList();
  }

  private static String finalName(Map<String, String> renamed, String node) {
    String name = node;
    while (renamed.containsKey(name)) {
      name = renamed.get(name);
    }
    for (String step = node; !step.equals(name); ) {
      step = renamed.put(step, name);
    }
    return name;
  }

  /** Keeps one of the roads that run along each other between two nodes, with every direction. */
  private List<Road> withoutTwins(List<Road> roads) {
    List<Road> kept = new ArrayList<>();
    Map<String, List<Integer>> meeting = new HashMap<>();
    for (Road road : roads) {
      List<Integer> here = meeting.getOrDefault(road.from(), List.of());
      if (here.stream().noneMatch(index -> absorbs(kept, index, road))) {
        for (String node : List.of(road.from(), road.to())) {
          List<Integer> ends = meeting.computeIfAbsent(node, unused -> new ArrayList<>(2));
          ends.add(kept.size());
          if (ends.size() > MOST_ROADS_AT_A_NODE) {
            throw new InputException(
                "%s: more than %d roads meet at node %s. Check that these lines are roads."
                    .formatted(source, MOST_ROADS_AT_A_NODE, Words.quote(node)));
          }
        }
        kept.add(road);
      }
    }
    return kept;
  }

  private boolean absorbs(List<Road> kept, int index, Road road) {
    Road twin = kept.get(index);
    boolean along =
        twin.from().equals(road.from())
            && twin.to().equals(road.to())
            && coincide(twin.shape(), road.shape());
    boolean against =
        !along
            && twin.from().equals(road.to())
            && twin.to().equals(road.from())
            && coincide(twin.shape(), road.shape().reversed());
    if (against || along && !road.oneWay()) {
      kept.set(index, twin.twoWay());
    }
    return along || against;
  }

  private boolean coincide(Polyline a, Polyline b) {
    return follows(a, b) && follows(b, a);
  }

  /** Whether each corner of one line is near the point as far, in proportion, along the other. */
  private boolean follows(Polyline a, Polyline b) {
    double scale = b.lengthM() / a.lengthM();
    return IntStream.range(0, a.points().size())
        .allMatch(i -> a.points().get(i).distanceTo(b.at(a.offsetM(i) * scale)) <= toleranceM);
  }
}
