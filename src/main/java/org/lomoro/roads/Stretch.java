package org.lomoro.roads;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * A part of a road that does not lie on open ground.
 *
 * @param road the index of its road in {@link RoadNetwork#roads()}
 * @param fromM where it starts along that road's shape
 * @param shape the part of the road's shape that it covers
 */
@Internal
public record Stretch(int road, double fromM, double toM, Kind kind, Polyline shape) {
  /** What carries or covers the road. */
  @Internal
  public enum Kind {
    /** Under the ground. */
    TUNNEL,
    /** On the ground, under a roof or through a building. */
    COVERED,
    BRIDGE;

    /** Whether nothing on such a stretch can be seen from the air. */
    public boolean hides() {
      return this != BRIDGE;
    }
  }

  public static Stretch of(RoadNetwork network, int road, double fromM, double toM, Kind kind) {
    Polyline whole = network.roads().get(road).shape();
    List<Vec2> points = new ArrayList<>(List.of(whole.at(fromM)));
    for (int i = 0; i < whole.points().size(); i++) {
      if (whole.offsetM(i) > fromM && whole.offsetM(i) < toM) {
        points.add(whole.points().get(i));
      }
    }
    points.add(whole.at(toM));
    return new Stretch(road, fromM, toM, kind, new Polyline(points));
  }

  public double lengthM() {
    return toM - fromM;
  }
}
