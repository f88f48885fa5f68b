package org.lomoro.gazebo;

import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.StationRoute;

/**
 * A moving station in Gazebo: an actor, which drives its timetable by itself on simulated time. It
 * touches nothing, so it carries no aircraft.
 */
final class StationActor {
  /** Gazebo lays a spline through the waypoints, which is straight only where they are close. */
  private static final double FINEST_STEP_S = 1;

  private static final int MOST_WAYPOINTS = 600;
  private static final double DECK_M = 0.2;

  private StationActor() {}

  static void addTo(Sdf world, Site station) {
    Sdf actor = world.add("actor", ModelNames.station(station.id()));
    Sdf link = actor.add("link", "deck");
    double sideM = Scenery.padSideM(station);
    for (int i = 0; i < station.pads().size(); i++) {
      Pad pad = station.pads().get(i);
      Vec3 centre = pad.position().minus(station.position()).atHeight(DECK_M / 2);
      Colour.STATION
          .addVisual(link, "pad_" + (i + 1))
          .addBox(centre, new Vec3(sideM, sideM, DECK_M));
    }
    Sdf trajectory =
        actor
            .add("script")
            .with("loop", "true")
            .with("auto_start", "true")
            .add("trajectory")
            .attribute("id", "0")
            .attribute("type", "round");
    StationRoute route = station.route().orElseThrow();
    int steps = (int) Math.min(MOST_WAYPOINTS, Math.ceil(route.periodS() / FINEST_STEP_S));
    for (int i = 0; i <= steps; i++) {
      double timeS = route.periodS() * i / steps;
      Vec2 at = route.placeAt(timeS);
      trajectory
          .add("waypoint")
          .with("time", Sdf.decimal(timeS, 3))
          .with("pose", Sdf.decimal(at.x(), 2) + " " + Sdf.decimal(at.y(), 2) + " 0 0 0 0");
    }
  }
}
