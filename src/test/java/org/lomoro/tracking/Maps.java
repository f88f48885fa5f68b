package org.lomoro.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.Lane;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;

/** Small road networks that are hard on a tracker. */
final class Maps {
  private Maps() {}

  static Road road(String from, String to, boolean oneWay, double... xy) {
    List<Vec2> points = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      points.add(new Vec2(xy[i], xy[i + 1]));
    }
    return new Road(from, to, new Polyline(points), oneWay);
  }

  static Lane lane(RoadNetwork roads, String from, String to) {
    return roads.lanes().stream()
        .filter(lane -> lane.from().equals(from) && lane.to().equals(to))
        .findFirst()
        .orElseThrow();
  }

  /** Four dead-end arms of this length that meet at the origin. */
  static RoadNetwork cross(double armM) {
    return new RoadNetwork(
        List.of(
            road("west", "centre", false, -armM, 0, 0, 0),
            road("centre", "east", false, 0, 0, armM, 0),
            road("centre", "north", false, 0, 0, 0, armM),
            road("centre", "south", false, 0, 0, 0, -armM)));
  }

  /** A grid of bent streets, with 2 m links, sharp forks and dead ends, scaled by its block. */
  static RoadNetwork town(long seed, double blockM) {
    SplittableRandom random = new SplittableRandom(seed);
    int side = 4;
    Vec2[][] corners = new Vec2[side][side];
    for (int i = 0; i < side * side; i++) {
      corners[i / side][i % side] = new Vec2(i / side, i % side).plus(jitter(random)).times(blockM);
    }
    List<Road> roads = new ArrayList<>();
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        if (x + 1 < side) {
          street(roads, random, x + "," + y, corners[x][y], x + 1 + "," + y, corners[x + 1][y]);
        }
        if (y + 1 < side) {
          street(roads, random, x + "," + y, corners[x][y], x + "," + (y + 1), corners[x][y + 1]);
        }
      }
    }
    return new RoadNetwork(roads);
  }

  private static void street(
      List<Road> roads, SplittableRandom random, String from, Vec2 start, String to, Vec2 end) {
    double lengthM = start.distanceTo(end);
    Vec2 bend = start.lerp(end, 0.5).plus(jitter(random).times(lengthM));
    String name = from + "-" + to;
    int kind = random.nextInt(5);
    if (kind == 0) {
      Vec2 split = start.lerp(end, 0.02);
      Vec2 tip = start.lerp(end, 0.5).plus(new Vec2(0.25, 0.25).times(lengthM));
      roads.add(new Road(from, name, new Polyline(List.of(start, split)), false));
      roads.add(new Road(name, name + " end", new Polyline(List.of(split, tip)), false));
      roads.add(new Road(name, to, new Polyline(List.of(split, end)), false));
      return;
    }
    roads.add(new Road(from, to, new Polyline(List.of(start, bend, end)), false));
    if (kind == 1) {
      Vec2 beside = bend.plus(new Vec2(0.04, 0.04).times(lengthM));
      roads.add(new Road(from, to, new Polyline(List.of(start, beside, end)), true));
    }
  }

  private static Vec2 jitter(SplittableRandom random) {
    return new Vec2(random.nextDouble(-0.2, 0.2), random.nextDouble(-0.2, 0.2));
  }
}
