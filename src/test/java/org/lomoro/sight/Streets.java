package org.lomoro.sight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Box;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.WatchRule;
import org.lomoro.terrain.Hills;

/** Plain roads with tunnels and walls, for the bundled patrol's fleet, which sees 40 m. */
public final class Streets {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private Streets() {}

  /** Four dead ends of 300 m that meet at the origin. Road 0 runs east, and road 1 north. */
  public static Scenario cross() {
    return Scenarios.load("patrol")
        .withFleetSize(4)
        .withTargets(List.of(walker(new Vec2(-200, 0), 120, WatchRule.PATROL)))
        .withRoads(
            new RoadNetwork(
                List.of(arm("e", 300, 0), arm("n", 0, 300), arm("w", -300, 0), arm("s", 0, -300))));
  }

  /** One road from 300 m west of the origin to 300 m east, with a walker at its west end. */
  public static Scenario avenue(double revisitS, WatchRule rule) {
    Road road = new Road("w", "e", line(-300, 0, 300, 0), false);
    return cross()
        .withRoads(new RoadNetwork(List.of(road)))
        .withTargets(List.of(walker(new Vec2(-300, 0), revisitS, rule)));
  }

  /** It goes at 1.8 to 2 m/s, and is called "t". */
  public static TargetSpec walker(Vec2 start, double revisitS, WatchRule rule) {
    return new TargetSpec("t", 1.8, 2, revisitS, 0, NEVER, Optional.of(start), NEVER, 0, true)
        .withWatch(rule);
  }

  /** With one more tunnel, which should lie along a road. */
  public static Scenario tunnelled(Scenario scenario, Polyline tunnel) {
    List<Polyline> all = new ArrayList<>(scenario.landscape().tunnels());
    all.add(tunnel);
    return scenario.withLandscape(scenario.landscape().withTunnels(all));
  }

  /** With the x axis between two places as a street 8 m wide, between blocks of this height. */
  public static Scenario walled(Scenario scenario, double fromX, double toX, double heightM) {
    Scenario north = Hills.withBlock(scenario, box(fromX, 4, toX, 16), heightM);
    return Hills.withBlock(north, box(fromX, -16, toX, -4), heightM);
  }

  public static Polyline line(double fromX, double fromY, double toX, double toY) {
    return new Polyline(List.of(new Vec2(fromX, fromY), new Vec2(toX, toY)));
  }

  public static Box box(double west, double south, double east, double north) {
    return new Box(new Vec2(west, south), new Vec2(east, north));
  }

  private static Road arm(String end, double x, double y) {
    return new Road("hub", end, line(0, 0, x, y), false);
  }
}
