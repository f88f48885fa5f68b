package org.lomoro.record.audit;

import java.util.List;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.record.log.Thousandths;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.terrain.Landscape;

/** The fences as the scenario states them, with no margin, and independent of the route finder. */
@Internal
public final class StatedFences {
  private final Landscape land;
  private final double ceilingM;
  private final Coordinate[] keepIn;
  private final List<Coordinate[]> noFly;

  public StatedFences(AirspaceSpec airspace, Landscape land) {
    this.land = land;
    ceilingM = airspace.ceilingM();
    keepIn = Jts.ring(airspace.keepIn());
    noFly = airspace.noFly().stream().map(Jts::ring).toList();
  }

  /** Which fence this place breaks, in words; empty if none. A fence's own line is legal. */
  String breach(Vec3 place) {
    if (place.z() - land.groundZ(place.xy()) > ceilingM + Thousandths.SLACK_M) {
      return "above the ceiling";
    }
    Coordinate point = Jts.point(place.xy());
    if (keepIn.length > 0
        && RayCrossingCounter.locatePointInRing(point, keepIn) == Location.EXTERIOR) {
      return "outside the keep-in fence";
    }
    for (int i = 0; i < noFly.size(); i++) {
      if (RayCrossingCounter.locatePointInRing(point, noFly.get(i)) == Location.INTERIOR) {
        return "inside no-fly zone " + (i + 1);
      }
    }
    return "";
  }
}
