package org.lomoro.ros.convert;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.FleetStatus;
import org.lomoro.scenario.Scenario;

/** Shades the roads where patrolled targets may be, in the same four strengths as the pages. */
final class RoadShading {
  /** The chance of finding a target within one sensor's width, from which each shade begins. */
  private static final double[] LEAST_CHANCES = {0, 0.1, 0.25, 0.6};

  private static final float[] OPACITIES = {0.2f, 0.35f, 0.55f, 0.8f};

  private RoadShading() {}

  /** By opacity, faintest first: the two ends of each straight piece. */
  static Map<Float, List<Vec2>> of(Scenario scenario, Collection<FleetStatus.PatrolView> views) {
    double widthM = 2 * scenario.shortestSightM();
    Map<Float, List<Vec2>> shades = new TreeMap<>();
    for (FleetStatus.PatrolView view : views) {
      for (FleetStatus.Stretch stretch : view.stretches()) {
        double chance = stretch.chance() * widthM / (stretch.toM() - stretch.fromM());
        int level = LEAST_CHANCES.length - 1;
        while (level > 0 && chance < LEAST_CHANCES[level]) {
          level--;
        }
        trace(
            scenario.roads().roads().get(stretch.road()).shape(),
            stretch,
            shades.computeIfAbsent(OPACITIES[level], opacity -> new ArrayList<>()));
      }
    }
    return shades;
  }

  private static void trace(Polyline road, FleetStatus.Stretch stretch, List<Vec2> ends) {
    ends.add(road.at(stretch.fromM()));
    for (int i = 0; i < road.points().size(); i++) {
      if (road.offsetM(i) > stretch.fromM() && road.offsetM(i) < stretch.toM()) {
        ends.add(road.points().get(i));
        ends.add(road.points().get(i));
      }
    }
    ends.add(road.at(stretch.toM()));
  }
}
