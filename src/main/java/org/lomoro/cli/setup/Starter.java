package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Planners;
import org.lomoro.roads.WorkingArea;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.Limits;
import org.lomoro.scenario.LinkSpec;
import org.lomoro.scenario.PlannerSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.Sites;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;

/** Makes a first scenario for a working area: field-like values, sites, and a fleet to match. */
public final class Starter {
  /** An interval this many times T_h leaves a vehicle time to come from anywhere. */
  private static final double REVISIT_HORIZONS = 1.5;

  /** A first guess, which only serves to lay out the sites. */
  private static final int USUAL_SHIFTS = 3;

  /** Spare vehicles for searches and busy spells: these, and one for every few targets. */
  private static final int SPARES = 2;

  private static final int TARGETS_PER_SPARE = 3;

  /** However far the roads are, this share of a flight is reckoned to be spent watching. */
  private static final double LEAST_WATCH_SHARE = 0.25;

  private static final double DURATION_S = 3600;
  private static final double MONITOR_S = 3;
  private static final double CHARGE_PER_S = 0.07;
  private static final double LEAST_REVISIT_S = 180;
  private static final double HIGHEST_CEILING_M = 420;
  private static final int PADS_PER_STATION = 16;
  private static final int MOST_STATIONS = 12;
  private static final double SPAN_PER_STATION_M = 400;
  private static final int SAMPLES = 200;
  private static final int CHARGE_LEVELS = 5;

  /** What a sortie loses to hand-overs and to the planner's margin above the reserve. */
  private static final double SORTIE_SLACK_S = 90;

  /** A target moves on while its vehicle is on the way. */
  private static final double CHASE_FACTOR = 1.1;

  private final String name;
  private final WorkingArea area;
  private final int targets;
  private final double separationM;

  public Starter(String name, WorkingArea area, int targets, double separationM) {
    this.name = name;
    this.area = area;
    this.targets = targets;
    this.separationM = separationM;
  }

  /**
   * In a town each target needs a vehicle nearly all the time. All start together, so all are
   * relieved together: the fleet is whole shifts, and twice the targets may be in the air at once.
   */
  public Scenario scenario() {
    double ceilingM = ceilingM();
    Scenario trial = withFleet(fleetOf(USUAL_SHIFTS), ceilingM);
    Scenario sized = withFleet(fleetOf(shifts(trial)), ceilingM);
    double horizonS = roundedUp(CHASE_FACTOR * farthestS(sized) + MONITOR_S, 5);
    double revisitS = Math.max(LEAST_REVISIT_S, roundedUp(REVISIT_HORIZONS * horizonS, 30));
    return sized
        .withPlanner(new PlannerSpec(Planners.DEFAULT, horizonS, CHARGE_LEVELS, 1))
        .withTargets(IntStream.rangeClosed(1, targets).mapToObj(i -> walker(i, revisitS)).toList());
  }

  private static TargetSpec walker(int number, double revisitS) {
    double never = Double.POSITIVE_INFINITY;
    return new TargetSpec(
        "target_" + number, 1, 2, revisitS, 0, never, Optional.empty(), never, 0, true);
  }

  private int fleetOf(int shifts) {
    int vehicles = shifts * targets + SPARES + targets / TARGETS_PER_SPARE;
    if (vehicles > Limits.MOST_VEHICLES) {
      throw new InputException(
          "%d targets would need about %d vehicles here, and the limit is %d. Use fewer --targets."
              .formatted(targets, vehicles, Limits.MOST_VEHICLES));
    }
    return vehicles;
  }

  private double ceilingM() {
    if (separationM == 0) {
      return SettingConflicts.USUAL_CEILING_M;
    }
    Scenario probe = withFleet(1, HIGHEST_CEILING_M);
    int layers = new Airspace(probe).layers();
    // Three layers for two targets leave room for half of them to be relieved at once.
    int mostTargets = (layers - 2) * 2 / 3;
    if (targets > mostTargets) {
      throw new InputException(
          ("%d targets need more cruising layers than the %d that fit under %s m, as each vehicle in the air has its own."
                  + " Use --targets %d or fewer, a smaller --separation, or --separation 0 for a study without it.")
              .formatted(targets, layers, Words.number(HIGHEST_CEILING_M), mostTargets));
    }
    return Math.max(
        SettingConflicts.USUAL_CEILING_M,
        Math.min(HIGHEST_CEILING_M, roundedUp(Layers.ceilingFor(probe, 2 * targets + 1), 10)));
  }

  /** How many turns of watching pass before a vehicle has flown, charged, and is ready again. */
  private int shifts(Scenario trial) {
    Reach reach = new Reach(trial.vehicles().get(0), new Airspace(trial));
    double roundS =
        reach
            .trips(trial.stations(), RoadSample.along(area.roads(), SAMPLES), reach.layer(targets))
            .stream()
            .mapToDouble(Reach.Trip::roundS)
            .average()
            .orElseThrow();
    double watchS =
        Math.max(
            LEAST_WATCH_SHARE * reach.enduranceS(), reach.enduranceS() - roundS - SORTIE_SLACK_S);
    double cycleS = (watchS + roundS) * (1 + reach.vehicle().cruiseDrainPerS() / CHARGE_PER_S);
    return (int) Math.ceil(cycleS / watchS);
  }

  /** From any site, by way of a high layer, to the road that is farthest from it. */
  private double farthestS(Scenario scenario) {
    Reach reach = new Reach(scenario.vehicles().get(0), new Airspace(scenario));
    List<Vec2> corners =
        area.roads().roads().stream().flatMap(road -> road.shape().points().stream()).toList();
    return scenario.sites().stream()
        .mapToDouble(
            site ->
                reach
                    .trip(
                        List.of(site),
                        Collections.max(
                            corners, Comparator.comparingDouble(site.position()::distanceTo)),
                        reach.layer(2 * targets))
                    .outS())
        .max()
        .orElseThrow();
  }

  private Scenario withFleet(int vehicles, double ceilingM) {
    int wanted =
        Math.max(
            (int) Math.round(area.roads().bounds().size().norm() / SPAN_PER_STATION_M),
            (vehicles - 1) / PADS_PER_STATION + 1);
    int count = Math.max(2, Math.min(MOST_STATIONS, wanted));
    // Charged vehicles wait where they are, so the stations between them must hold the whole fleet.
    int pads = (int) roundedUp((vehicles + 1.0) / count, 2);
    AirspaceSpec airspace =
        new AirspaceSpec(separationM, ceilingM, List.of(), List.of())
            .withAllowances(
                AirspaceSpec.PX4_HORIZONTAL_ALLOWANCE_M, AirspaceSpec.PX4_VERTICAL_ALLOWANCE_M);
    SitePlacer placer = new SitePlacer(area.roads(), airspace);
    Vec2 middle = placer.place(area.roads().bounds().centre(), vehicles);
    Site depot = Sites.laidOut("depot", middle, 0, vehicles, airspace, false);
    List<Site> stations = new ArrayList<>();
    for (Vec2 hub : placer.hubs(count)) {
      String id = "station_" + (stations.size() + 1);
      stations.add(Sites.laidOut(id, placer.place(hub, pads), CHARGE_PER_S, pads, airspace, false));
    }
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
        IntStream.range(0, vehicles).mapToObj(i -> vehicle(i, depot)).toList(),
        List.of(),
        airspace,
        new SensingSpec(5, 1, 0.02, 0),
        new LinkSpec(0, 0, 0, 3),
        Vec2.ZERO,
        new PlannerSpec(Planners.DEFAULT, DURATION_S, CHARGE_LEVELS, 1),
        List.of());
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

  private static double roundedUp(double value, double step) {
    return Math.ceil(value / step) * step;
  }
}
