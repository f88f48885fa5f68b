package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.planner.Planners;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.scenario.WatchRule;

/** Tests whether a fleet can do what its scenario asks, without flying it. */
public final class Feasibility {
  private static final int OUTERMOST_STEP_DEGREES = 10;
  private static final int ROUTED_SAMPLES = 400;
  private static final int SPARES = 1;

  private final Scenario scenario;
  private final Airspace airspace;
  private final List<RoadSample> samples;
  private final List<Reach> types = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  private Feasibility(Scenario scenario) {
    this.scenario = scenario;
    airspace = new Airspace(scenario);
    List<RoadSample> all = RoadSample.along(scenario.roads(), ROUTED_SAMPLES);
    samples = thinned(all);
    Set<List<Object>> seen = new HashSet<>();
    for (VehicleSpec v : scenario.vehicles()) {
      if (seen.add(
          List.of(
              v.maxSpeedMps(),
              v.maxAccelMps2(),
              v.altitudeM(),
              v.climbMps(),
              v.descentMps(),
              v.battery() - v.reserve(),
              v.cruiseDrainPerS(),
              v.hoverDrainPerS(),
              v.sensorRangeM(),
              v.curve(),
              v.memory(),
              v.camera()))) {
        types.add(new Reach(v, airspace));
      }
    }
  }

  /** What there is to say, the gravest first. */
  public static List<Finding> of(Scenario scenario) {
    Feasibility check = new Feasibility(scenario);
    Reach best = check.range();
    boolean inRange = check.findings.stream().noneMatch(one -> one.level() == Level.PROBLEM);
    check.response(best);
    check.findings.addAll(new Sightlines(scenario, check.airspace, check.types).review());
    check.findings.addAll(CameraAdvice.review(scenario, check.airspace));
    check.supply(best, inRange);
    check.alternative(best);
    check.findings.addAll(LieOfTheLand.review(scenario, best));
    check.findings.addAll(MemoryLoad.review(scenario));
    check.findings.addAll(SettingConflicts.review(scenario));
    check.findings.addAll(FenceCapacity.review(scenario));
    check.findings.addAll(FenceFindings.review(scenario));
    return check.findings.stream().sorted(Comparator.comparing(Finding::level)).toList();
  }

  /** On a large map, an even share of the samples and the outermost in every direction. */
  private static List<RoadSample> thinned(List<RoadSample> all) {
    int every = Math.max(1, all.size() / (2 * ROUTED_SAMPLES));
    List<RoadSample> kept = new ArrayList<>();
    for (int i = 0; i < all.size(); i += every) {
      kept.add(all.get(i));
    }
    for (int degrees = 0; every > 1 && degrees < 360; degrees += OUTERMOST_STEP_DEGREES) {
      Vec2 outwards =
          new Vec2(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
      kept.add(
          Collections.max(
              all, Comparator.comparingDouble(sample -> sample.position().dot(outwards))));
    }
    return kept;
  }

  /** The paper's Eq. 5, with take-off, the look, landing and the reserve. Returns the best type. */
  private Reach range() {
    Map<Reach, Reach.Trip> longest = new LinkedHashMap<>();
    types.forEach(
        type ->
            longest.put(
                type, type.dearest(type.trips(scenario.stations(), samples, type.layer(0)))));
    ToDoubleFunction<Reach> neededS = type -> longest.get(type).drainS() + scenario.monitorS();
    Reach best =
        Collections.min(
            types,
            Comparator.comparingDouble(type -> neededS.applyAsDouble(type) / type.enduranceS()));
    boolean possible = neededS.applyAsDouble(best) <= best.enduranceS();
    for (Reach type : types) {
      Reach.Trip trip = longest.get(type);
      double seconds = neededS.applyAsDouble(type);
      if (seconds > type.enduranceS() && (possible || type == best)) {
        add(
            possible ? Level.WARNING : Level.PROBLEM,
            "Range (Eq. 5): %s needs %.0f s for a look at %s from station %s and back, but flies only %.0f s above its reserve. Add a station near there, or raise battery to at least %s.",
            type.vehicle().id(),
            seconds,
            Finding.place(scenario, trip.place()),
            trip.site().id(),
            type.enduranceS(),
            Finding.roundedUp(
                type.vehicle().battery()
                    + (seconds - type.enduranceS()) * type.vehicle().mostDrainPerS()));
      } else if (type == best) {
        add(
            Level.OK,
            "Range (Eq. 5): a look at the farthest road takes %.0f s of the %.0f s that a battery lasts.",
            seconds,
            type.enduranceS());
      }
    }
    Reach.Trip ferry = best.trip(scenario.stations(), scenario.depot().position(), best.layer(0));
    if (ferry.outS() > best.enduranceS()) {
      add(
          Level.PROBLEM,
          "No station can be reached from the depot: %s is %.0f s away. Move the depot closer.",
          ferry.site().id(),
          ferry.outS());
    }
    return best;
  }

  /** Whether a vehicle that is called T_h ahead gets there, from a station and from the depot. */
  private void response(Reach type) {
    long escorted =
        scenario.targets().stream().filter(target -> !PatrolLoad.has(scenario, target)).count();
    int layer =
        type.layer((int) (escorted + PatrolLoad.cruising(scenario, airspace, scenario.targets())));
    Reach.Trip station = Reach.longest(type.trips(scenario.stations(), samples, layer));
    Reach.Trip depot = Reach.longest(type.trips(List.of(scenario.depot()), samples, layer));
    Reach.Trip worst = depot.outS() > station.outS() ? depot : station;
    double horizonS = scenario.planner().triggerHorizonS();
    if (PatrolLoad.hasAll(scenario)) {
      // A patrol launches by its risks, and not T_h before a look.
      add(
          Level.OK,
          "Reach: every road is within %.0f s of the depot and %.0f s of a station.",
          depot.outS(),
          station.outS());
    } else if (worst.outS() > horizonS) {
      add(
          Level.WARNING,
          "Reach: the road at %s is %.0f s from %s, but a look is planned only %s s ahead. Raise planner.trigger_horizon_s to at least %.0f, or %s.",
          Finding.place(scenario, worst.place()),
          Math.ceil(worst.outS()),
          worst == depot ? "the depot" : "its nearest station",
          Words.number(horizonS),
          Math.ceil(worst.outS()),
          worst == depot ? "move the depot" : "add a station there");
    } else {
      add(
          Level.OK,
          "Reach: every road is within %.0f s of the depot and %.0f s of a station; T_h is %s s.",
          depot.outS(),
          station.outS(),
          Words.number(horizonS));
    }
    findings.addAll(new FirstLooks(scenario, type, layer, depot).review());
  }

  /** Whether the batteries and the fleet last, and the wind's part in it if they do not. */
  private void supply(Reach type, boolean inRange) {
    Workload load = Workload.of(scenario, type, samples);
    Reliefs reliefs = new Reliefs(scenario, type, samples, load);
    int before = findings.size();
    if (inRange) {
      findings.addAll(reliefs.review());
      Rendezvous.rangeWhenAway(scenario, type, samples).ifPresent(findings::add);
    }
    if (load.patrolling() > 0) {
      add(
          Level.OK,
          "Patrol: roughly %.1f vehicles will be cruising for its %s. Its promise is statistical: 'lomoro simulate' gives the share of revisits met.",
          load.patrolling(),
          Words.count(
              scenario.targets().stream().filter(TargetSpec::isPatrolled).count(), "target"));
    }
    capacity(load);
    findings.addAll(SwapLoad.review(scenario, type, load));
    if (findings.stream().skip(before).anyMatch(finding -> finding.level() == Level.WARNING)) {
      reliefs.windsPart().ifPresent(findings::add);
    }
    findings.addAll(Rendezvous.review(scenario, type, load.airborne()));
  }

  /** What the same targets would ask of the fleet if no crossing had to be seen. */
  private void alternative(Reach type) {
    if (scenario.targets().stream().allMatch(TargetSpec::isPatrolled)) {
      return;
    }
    Workload load =
        Workload.of(
            scenario.withWatch(WatchRule.PATROL).withPlanner(Planners.DEFAULT), type, samples);
    add(
        Level.OK,
        "With watch: patrol for every target, so that crossings may go unseen, roughly %.1f vehicles would be cruising and %.1f flying or charging, in a fleet of %d or more.",
        load.patrolling(),
        load.active(),
        fleetFor(load));
  }

  private static int fleetFor(Workload load) {
    return (int) Math.round(load.surge() * load.active()) + SPARES;
  }

  /** Whether there are vehicles, pads and layers for a busy spell. */
  private void capacity(Workload load) {
    int vehicles = scenario.vehicles().size();
    int wanted = fleetFor(load);
    if (vehicles < wanted && load.active() > 0) {
      add(
          Level.WARNING,
          "Fleet: roughly %.1f vehicles will be flying or charging on average, and the fleet has %d. Raise its count to %d or more; 'lomoro size' finds the fewest that succeed.",
          load.active(),
          vehicles,
          wanted);
    } else {
      add(
          Level.OK,
          "Fleet: roughly %.1f of the %d vehicles will be flying or charging on average.",
          load.active(),
          vehicles);
    }
    int pads = scenario.stations().stream().mapToInt(station -> station.pads().size()).sum();
    if (scenario.stations().stream().allMatch(Site::limited) && pads < load.charging()) {
      add(
          Level.WARNING,
          "Pads: roughly %.1f vehicles will be charging on average, and the stations have %s. Add pads, or %s.",
          load.charging(),
          Words.count(pads, "pad"),
          scenario.hasSwaps() ? "lower swap_s" : "raise charge_per_s");
    }
    int layers = (int) Math.ceil(load.surge() * load.airborne()) + SPARES;
    if (airspace.isLayered() && airspace.layers() < Math.min(layers, vehicles)) {
      add(
          Level.WARNING,
          "Layers: each vehicle in the air needs its own, so about %d are needed, and there is room for %d. Raise airspace.ceiling_m to %.0f, or lower altitude_m or separation_m.",
          layers,
          airspace.layers(),
          Layers.ceilingFor(scenario, layers));
    }
  }

  private void add(Level level, String format, Object... values) {
    findings.add(Finding.of(level, format, values));
  }
}
