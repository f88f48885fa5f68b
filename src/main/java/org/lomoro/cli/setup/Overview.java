package org.lomoro.cli.setup;

import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.roads.WorkingArea;
import org.lomoro.scenario.Scenario;

/** A scenario in a few lines, for the terminal. */
public final class Overview {
  private Overview() {}

  public static String of(Scenario scenario) {
    RoadNetwork roads = scenario.roads();
    return "Roads: %s with %s, over %s.%nMission: %s, %s and %s, for %s s."
        .formatted(
            Words.distance(roads.lengthM()),
            Words.count(roads.junctions(), "junction"),
            size(roads.bounds().size()),
            Words.count(scenario.targets().size(), "target"),
            Words.count(scenario.vehicles().size(), "vehicle"),
            Words.count(scenario.stations().size(), "station"),
            Words.number(scenario.durationS()));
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
