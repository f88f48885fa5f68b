package org.lomoro.cli.setup;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Planners;
import org.lomoro.roads.WorkingArea;
import org.lomoro.scenario.Limits;
import org.lomoro.scenario.PlannerSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.WatchRule;

/** Makes a first scenario for a working area: field-like values, sites, and a fleet to match. */
public final class Starter {
  private static final double LEAST_REVISIT_S = 180;
  private static final double HIGHEST_CEILING_M = 420;
  private static final int SAMPLES = 200;

  /** An interval this many times T_h leaves a vehicle time to come from anywhere. */
  private static final double REVISIT_HORIZONS = 1.5;

  /** A first guess, which only serves to lay out the sites. */
  private static final int USUAL_SHIFTS = 3;

  /** Spare vehicles for searches and busy spells: these, and one for every few on duty. */
  private static final int SPARES = 2;

  private static final int ON_DUTY_PER_SPARE = 3;

  /** Layers for each vehicle on duty: the least lets half of them be relieved at once. */
  private static final double LEAST_LAYERS_EACH = 1.5;

  private static final int AMPLE_LAYERS_EACH = 2;

  /** However far the roads are, this share of a flight is reckoned to be spent watching. */
  private static final double LEAST_WATCH_SHARE = 0.25;

  /** What a sortie loses to hand-overs and to the planner's margin above the reserve. */
  private static final double SORTIE_SLACK_S = 90;

  /** A target moves on while its vehicle is on the way. */
  private static final double CHASE_FACTOR = 1.1;

  private final StarterLayout layout;
  private final int targets;

  /** The scenario with one vehicle, under the highest ceiling. */
  private final Scenario probe;

  public Starter(String name, WorkingArea area, int targets, double separationM) {
    this(name, area, targets, separationM, Surroundings.NONE);
  }

  /** For a working area with this ground and these buildings. */
  @Internal
  public Starter(
      String name, WorkingArea area, int targets, double separationM, Surroundings around) {
    layout = new StarterLayout(name, area, separationM, around);
    this.targets = targets;
    probe = layout.withFleet(1, HIGHEST_CEILING_M);
  }

  /**
   * In a town each target needs a vehicle nearly all the time. All start together, so all are
   * relieved together: the fleet is whole shifts, and twice the targets may be in the air at once.
   */
  public Scenario scenario() {
    if (targets > mostOnDuty()) {
      throw new InputException(
          ("%d targets need more cruising layers than the %d that fit under %s m, as each vehicle in the air has its own."
                  + " Use --targets %d or fewer, a smaller --separation, or --separation 0 for a study without it.")
              .formatted(targets, layers(), Words.number(HIGHEST_CEILING_M), mostOnDuty()));
    }
    Scenario sized = sized(targets, AMPLE_LAYERS_EACH * targets + 1);
    double horizonS = horizonS(sized, targets);
    return finished(sized, horizonS, revisitS(horizonS));
  }

  /**
   * The same vehicles, targets and interval under the patrol rule. The fleet is sized for the
   * shortest interval that the map gets with any number of targets, so that a user can shorten it.
   */
  @Internal
  public Scenario patrol() {
    Scenario tightest =
        finished(probe, 0, revisitS(horizonS(probe, 1))).withWatch(WatchRule.PATROL);
    double cruising = PatrolLoad.cruising(tightest, new Airspace(probe), tightest.targets());
    int onDuty = (int) Math.ceil(PatrolLoad.peak(cruising));
    if (onDuty > mostOnDuty()) {
      throw new InputException(
          ("A patrol of %d targets here has up to %d vehicles cruising, and the %d layers under %s m leave room for %d."
                  + " Use fewer --targets, a smaller --width or --separation, or --separation 0 for a study without it.")
              .formatted(targets, onDuty, layers(), Words.number(HIGHEST_CEILING_M), mostOnDuty()));
    }
    Scenario sized = sized(onDuty, (int) Math.ceil(LEAST_LAYERS_EACH * onDuty) + SPARES);
    double horizonS = horizonS(sized, onDuty);
    return finished(sized, horizonS, crossingsRevisitS().orElse(revisitS(horizonS)))
        .withWatch(WatchRule.PATROL);
  }

  /** Empty if there are too many targets for the crossing rule. */
  private OptionalDouble crossingsRevisitS() {
    try {
      return OptionalDouble.of(scenario().targets().get(0).revisitS());
    } catch (InputException tooMany) {
      return OptionalDouble.empty();
    }
  }

  /** The sites and the fleet that keep so many vehicles on duty. */
  private Scenario sized(int onDuty, int layers) {
    double ceilingM = SettingConflicts.USUAL_CEILING_M;
    if (layout.separationM() > 0) {
      ceilingM =
          Math.max(
              ceilingM,
              Math.min(HIGHEST_CEILING_M, roundedUp(Layers.ceilingFor(probe, layers), 10)));
    }
    Scenario trial = layout.withFleet(fleetOf(USUAL_SHIFTS, onDuty), ceilingM);
    return layout.withFleet(fleetOf(shifts(trial, onDuty), onDuty), ceilingM);
  }

  private Scenario finished(Scenario sized, double horizonS, double revisitS) {
    return sized
        .withPlanner(new PlannerSpec(Planners.DEFAULT, horizonS, StarterLayout.CHARGE_LEVELS, 1))
        .withTargets(IntStream.rangeClosed(1, targets).mapToObj(i -> walker(i, revisitS)).toList());
  }

  private static TargetSpec walker(int number, double revisitS) {
    double never = Double.POSITIVE_INFINITY;
    return new TargetSpec(
        "target_" + number, 1, 2, revisitS, 0, never, Optional.empty(), never, 0, true);
  }

  private int fleetOf(int shifts, int onDuty) {
    int vehicles = shifts * onDuty + SPARES + onDuty / ON_DUTY_PER_SPARE;
    if (vehicles > Limits.MOST_VEHICLES) {
      throw new InputException(
          "%d targets would need about %d vehicles here, and the limit is %d. Use fewer --targets."
              .formatted(targets, vehicles, Limits.MOST_VEHICLES));
    }
    return vehicles;
  }

  private int layers() {
    return new Airspace(probe).layers();
  }

  private int mostOnDuty() {
    return layout.separationM() == 0
        ? Integer.MAX_VALUE
        : (int) ((layers() - SPARES) / LEAST_LAYERS_EACH);
  }

  /** How many turns of watching pass before a vehicle has flown, charged, and is ready again. */
  private static int shifts(Scenario trial, int onDuty) {
    Reach reach = new Reach(trial.vehicles().get(0), new Airspace(trial));
    double roundS =
        reach
            .trips(trial.stations(), RoadSample.along(trial.roads(), SAMPLES), reach.layer(onDuty))
            .stream()
            .mapToDouble(Reach.Trip::drainS)
            .average()
            .orElseThrow();
    double watchS =
        Math.max(
            LEAST_WATCH_SHARE * reach.enduranceS(), reach.enduranceS() - roundS - SORTIE_SLACK_S);
    double cycleS =
        (watchS + roundS) * (1 + reach.vehicle().cruiseDrainPerS() / StarterLayout.CHARGE_PER_S);
    return (int) Math.ceil(cycleS / watchS);
  }

  /** Enough to come from any site, by way of a high layer, to the road that is farthest from it. */
  private static double horizonS(Scenario scenario, int onDuty) {
    Reach reach = new Reach(scenario.vehicles().get(0), new Airspace(scenario));
    List<Vec2> corners =
        scenario.roads().roads().stream().flatMap(road -> road.shape().points().stream()).toList();
    double farthestS = 0;
    for (Site site : scenario.sites()) {
      Vec2 corner =
          Collections.max(corners, Comparator.comparingDouble(site.position()::distanceTo));
      farthestS =
          Math.max(
              farthestS,
              reach.trip(List.of(site), corner, reach.layer(AMPLE_LAYERS_EACH * onDuty)).outS());
    }
    return roundedUp(CHASE_FACTOR * farthestS + StarterLayout.MONITOR_S, 5);
  }

  private static double revisitS(double horizonS) {
    return Math.max(LEAST_REVISIT_S, roundedUp(REVISIT_HORIZONS * horizonS, 30));
  }

  private static double roundedUp(double value, double step) {
    return Math.ceil(value / step) * step;
  }
}
