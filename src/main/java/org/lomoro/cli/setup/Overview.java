package org.lomoro.cli.setup;

import org.lomoro.geo.Box;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.roads.WorkingArea;
import org.lomoro.scenario.Scenario;
import org.lomoro.terrain.Landscape;

/** A scenario in a few lines, for the terminal. */
public final class Overview {
  private Overview() {}

  public static String of(Scenario scenario) {
    RoadNetwork roads = scenario.roads();
    return "Roads: %s with %s, over %s.%n%sMission: %s, %s and %s, for %s s."
        .formatted(
            Words.distance(roads.lengthM()),
            Words.count(roads.junctions(), "junction"),
            size(roads.bounds().size()),
            landscape(scenario),
            Words.count(scenario.targets().size(), "target"),
            Words.count(scenario.vehicles().size(), "vehicle"),
            Words.count(scenario.stations().size(), "station"),
            Words.number(scenario.durationS()));
  }

  /** A line, or nothing for level, empty ground. */
  private static String landscape(Scenario scenario) {
    Landscape land = scenario.landscape();
    if (land.isEmpty()) {
      return "";
    }
    Box roads = scenario.roads().bounds();
    double seaZ = -land.originAboveSeaM().orElse(0);
    String ground =
        land.hasTerrain()
            ? Words.format(
                "from %d to %d m above sea level, with a post every %s m",
                Math.round(land.lowestGroundZ(roads) - seaZ),
                Math.round(land.highestGroundZ(roads) - seaZ),
                Words.number(Math.round(10 * land.spacingM()) / 10.0))
            : "level";
    return "Ground: %s; %s and %s of tunnel.%n"
        .formatted(
            ground,
            Words.count(land.structures().size(), "building"),
            Words.distance(land.tunnels().stream().mapToDouble(Polyline::lengthM).sum()));
  }

  /** What a patrol of the same targets takes, for a user who has asked for crossings. */
  @Internal
  public static String ofPatrol(Scenario patrol) {
    double cruising = PatrolLoad.cruising(patrol, new Airspace(patrol), patrol.targets());
    return Words.format(
        "If crossings may go unseen, a patrol does it with roughly %.1f vehicles cruising, in a fleet of %d under %s m: add --watch patrol.",
        cruising, patrol.vehicles().size(), Words.number(patrol.airspace().ceilingM()));
  }

  /** Says which part of a map is used. */
  public static String of(WorkingArea area, Scenario scenario, boolean chosen) {
    String whole = "The map measures " + size(area.mapSizeM()) + ". ";
    return area.options()
        .area()
        .map(
            box ->
                whole
                    + "Working area: "
                    + size(box.size())
                    + " about "
                    + Finding.place(scenario, box.centre())
                    + (chosen
                        ? ", where it has the most road. To pick another, use --centre and --width."
                        : "."))
        .orElse(
            "%sWorking area: all of it, about %s."
                .formatted(whole, Finding.place(scenario, area.roads().bounds().centre())));
  }

  private static String size(Vec2 sizeM) {
    return Words.distance(sizeM.x()) + " by " + Words.distance(sizeM.y());
  }
}
