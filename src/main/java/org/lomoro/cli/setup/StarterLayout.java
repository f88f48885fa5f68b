package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Planners;
import org.lomoro.roads.WorkingArea;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.DrainCurve;
import org.lomoro.scenario.LinkSpec;
import org.lomoro.scenario.PlannerSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.Sites;
import org.lomoro.scenario.VehicleSpec;

/** Lays out a first scenario's sites for a fleet, and gives it field-like values. */
record StarterLayout(String name, WorkingArea area, double separationM, Surroundings around) {
  static final double MONITOR_S = 3;
  static final double CHARGE_PER_S = 0.07;
  static final int CHARGE_LEVELS = 5;

  private static final double DURATION_S = 3600;
  private static final int PADS_PER_STATION = 16;
  private static final int MOST_STATIONS = 12;
  private static final double SPAN_PER_STATION_M = 400;

  /** SRTM's heights, and the guessed ones of buildings, are often out by several metres. */
  private static final double CLEARANCE_M = 10;

  /** A climb at full rate draws about 15% more than a hover, as it does on a Matrice 100. */
  private static final DrainCurve CLIMBING = new DrainCurve(List.of(), 0.087);

  /** A scenario with this fleet and no targets. */
  Scenario withFleet(int vehicles, double ceilingM) {
    int wanted =
        Math.max(
            (int) Math.round(area.roads().bounds().size().norm() / SPAN_PER_STATION_M),
            (vehicles - 1) / PADS_PER_STATION + 1);
    int count = Math.max(2, Math.min(MOST_STATIONS, wanted));
    // Charged vehicles wait where they are, so the stations between them must hold the whole fleet.
    int pads = 2 * (int) Math.ceil((vehicles + 1.0) / count / 2);
    AirspaceSpec airspace = airspace(ceilingM);
    SitePlacer placer = new SitePlacer(area.roads(), airspace, siteGround(airspace));
    Vec2 middle = placer.place(area.roads().bounds().centre(), vehicles);
    Site depot = Sites.laidOut("depot", middle, 0, vehicles, airspace, false);
    List<Site> stations = new ArrayList<>();
    for (Vec2 hub : placer.hubs(count)) {
      String id = "station_" + (stations.size() + 1);
      stations.add(Sites.laidOut(id, placer.place(hub, pads), CHARGE_PER_S, pads, airspace, false));
    }
    return scenario(airspace, depot, stations);
  }

  private AirspaceSpec airspace(double ceilingM) {
    AirspaceSpec airspace =
        new AirspaceSpec(separationM, ceilingM, List.of(), List.of())
            .withAllowances(
                AirspaceSpec.PX4_HORIZONTAL_ALLOWANCE_M, AirspaceSpec.PX4_VERTICAL_ALLOWANCE_M);
    return around.land().isLevel() ? airspace : airspace.withClearance(CLEARANCE_M);
  }

  /**
   * Judges places by the surface of a scenario whose one pad is on a road, and so bends nothing.
   */
  private Optional<SiteGround> siteGround(AirspaceSpec airspace) {
    if (around.land().isLevel()) {
      return Optional.empty();
    }
    Vec2 onRoad = area.roads().roads().get(0).shape().start();
    Scenario unplaced =
        scenario(airspace, Sites.laidOut("depot", onRoad, 0, 1, airspace, false), List.of());
    return Optional.of(
        new SiteGround(around, new Airspace(unplaced).surface(), area.roads(), airspace));
  }

  private Scenario scenario(AirspaceSpec airspace, Site depot, List<Site> stations) {
    return new Scenario(
            name,
            1,
            DURATION_S,
            MONITOR_S,
            0.1,
            area.roads(),
            area.frame().origin(),
            depot,
            stations,
            IntStream.range(0, depot.pads().size())
                .mapToObj(i -> vehicle(i, depot))
                .map(spec -> around.land().hasTerrain() ? spec.withDrain(CLIMBING) : spec)
                .toList(),
            List.of(),
            airspace,
            new SensingSpec(5, 1, 0.02, 0),
            new LinkSpec(0, 0, 0, 3),
            Vec2.ZERO,
            new PlannerSpec(Planners.DEFAULT, DURATION_S, CHARGE_LEVELS, 1),
            List.of())
        .withLandscape(around.land());
  }

  /** A small field quadrotor, with twenty minutes of flight. */
  private static VehicleSpec vehicle(int index, Site depot) {
    return new VehicleSpec(
        "uav_" + (index + 1),
        /* maxSpeedMps= */ 12,
        /* maxAccelMps2= */ 3,
        /* altitudeM= */ 20,
        /* climbMps= */ 3,
        /* descentMps= */ 1.5,
        /* battery= */ 100,
        /* hoverDrainPerS= */ 0.075,
        /* cruiseDrainPerS= */ 0.0833,
        /* reserve= */ 15,
        /* sensorRangeM= */ 40,
        /* maxTargets= */ 4,
        /* freeWaiting= */ false,
        depot.pads().get(index),
        new AutopilotSpec("", index + 1));
  }
}
