package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;

/** A point on a road that stands for the stretch about it. */
record RoadSample(Vec2 position, double lengthM) {
  /**
   * About {@code count} points, evenly spread along the roads. Every road has its ends among them.
   */
  static List<RoadSample> along(RoadNetwork roads, int count) {
    double stepM = roads.lengthM() / count;
    List<RoadSample> samples = new ArrayList<>();
    for (Road road : roads.roads()) {
      Polyline shape = road.shape();
      int steps = (int) Math.ceil(shape.lengthM() / stepM);
      double eachM = shape.lengthM() / steps;
      for (int i = 0; i <= steps; i++) {
        samples.add(new RoadSample(shape.at(i * eachM), i == 0 || i == steps ? eachM / 2 : eachM));
      }
    }
    return samples;
  }
}
