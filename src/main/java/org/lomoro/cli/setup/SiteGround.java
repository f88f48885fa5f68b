package org.lomoro.cli.setup;

import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.lomoro.geo.Box;
import org.lomoro.geo.Jts;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.FlightSurface;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Sites;
import org.lomoro.terrain.Landscape;

/** How well a place in a landscape suits a site, as the detour that a better one would be worth. */
final class SiteGround {
  /** A multirotor stands and takes off on this slope, about 10 degrees, with no platform. */
  static final double LEVEL_ENOUGH = 0.18;

  /** A slope that nobody would walk further to avoid. */
  private static final double GENTLE = 0.05;

  /** A slope that is steeper by 0.1 is worth avoiding by 150 m, and by twice that if not level. */
  private static final double DETOUR_PER_SLOPE_M = 1500;

  /** Terrain shows water only as ground at about sea level, or as ground that is dead flat. */
  private static final double SHORE_M = 4;

  private static final double WATER_DETOUR_M = 1000;

  /** Between a site and what bars the airspace, which shifts when the surface is fitted to it. */
  private static final double BARRIER_MARGIN_M = 12;

  /** Places are written to a decimetre or so, and must still have their room when read back. */
  private static final double ROUNDING_M = 1;

  private final Landscape land;
  private final FlightSurface surface;
  private final RoadNetwork roads;
  private final List<Polyline> shores;
  private final Box known;
  private final double roomM;

  /** {@code surface} is one that was fitted to the roads alone. */
  SiteGround(Surroundings around, FlightSurface surface, RoadNetwork roads, AirspaceSpec airspace) {
    land = around.land();
    shores = around.shores();
    this.roads = roads;
    this.surface = surface;
    known = around.known(roads.bounds());
    roomM = Sites.roomM(airspace) + ROUNDING_M;
  }

  /** No site is further than this from a place. */
  double reachM(Vec2 from) {
    return known.farthestM(from);
  }

  /** The slope across a pad, over about the width in which a vehicle comes down. */
  static double slopeAt(Landscape land, Vec2 pad) {
    return land.slope(pad).norm();
  }

  double detourM(List<Vec2> pads) {
    if (!land.hasTerrain()) {
      return 0;
    }
    double slope = pads.stream().mapToDouble(pad -> slopeAt(land, pad)).max().orElseThrow();
    double excess = Math.max(0, slope - GENTLE) + Math.max(0, slope - LEVEL_ENOUGH);
    double lowestM = land.lowestGroundZ(Box.round(pads)) + land.originAboveSeaM().orElseThrow();
    return DETOUR_PER_SLOPE_M * excess + (slope == 0 || lowestM < SHORE_M ? WATER_DETOUR_M : 0);
  }

  /** Whether pads that need this rectangle have dry, open ground round them, and airspace above. */
  boolean isOpen(List<Vec2> pads, Box site) {
    double reachM = Math.max(site.size().x(), site.size().y()) / 2;
    Box ample = site.grownBy(BARRIER_MARGIN_M);
    return known.holds(ample)
        && pads.stream().allMatch(pad -> land.nearestStructure(pad, roomM).isEmpty())
        && surface.barrierNear(site.centre(), reachM + BARRIER_MARGIN_M).isEmpty()
        && (shores.isEmpty() || isDry(site));
  }

  /** A site is dry if no shore runs through it, or between it and the nearest road. */
  private boolean isDry(Box site) {
    Vec2 centre = site.centre();
    Coordinate from = Jts.point(centre);
    Coordinate road =
        Jts.point(roads.near(centre, roads.distanceM(centre) + ROUNDING_M).get(0).position());
    LineIntersector lines = new RobustLineIntersector();
    for (Polyline shore : shores) {
      List<Vec2> points = shore.points();
      for (int i = 1; i < points.size(); i++) {
        lines.computeIntersection(
            from, road, Jts.point(points.get(i - 1)), Jts.point(points.get(i)));
        if (lines.hasIntersection() || site.clip(points.get(i - 1), points.get(i)).isPresent()) {
          return false;
        }
      }
    }
    return true;
  }
}
