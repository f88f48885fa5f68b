package org.lomoro.coordinator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Health;
import org.lomoro.mission.Look;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.planner.Schedule;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.VehicleSpec;

/** All that the coordinator knows of one vehicle, and all that it has promised it. */
final class Member {
  /** How long a failed vehicle may take to fall out of its layer. */
  private static final double FALL_S = 15;

  /** Reports older than this are not extrapolated further. */
  private static final double LONGEST_GUESS_S = 1;

  final VehicleSpec spec;
  final FlightModel flight;
  final DrainEstimate drain;

  /** The latest report; before the first, its start in the scenario. */
  Telemetry telemetry;

  double heardS = Double.NEGATIVE_INFINITY;

  /** When it entered its present state. */
  double stateSinceS;

  boolean linked;
  boolean recalled;
  boolean inService = true;
  boolean flown;
  double resumedS = -1;
  double reportedDrainFactor = 1;

  /** What it is meant to do, as last timed; empty if nothing. */
  Optional<Schedule> schedule = Optional.empty();

  /** The schedule from which its plan was made. */
  Optional<Schedule> published = Optional.empty();

  Plan plan;
  double sentS;

  /** Every plan that the vehicle may yet act on: the last acknowledged, and all since. */
  private final Deque<Plan> sent = new ArrayDeque<>();

  /**
   * What it held before a restart at either end, which stands until it acknowledges a plan again.
   */
  private Optional<CoordinatorState.VehicleEntry> inherited = Optional.empty();

  /** The flight between the gates of two pads, which is asked for at every review. */
  private final Map<List<String>, Double> hopsS = new HashMap<>();

  Member(VehicleSpec spec, Airspace airspace) {
    this.spec = spec;
    flight = new FlightModel(spec, airspace);
    drain = new DrainEstimate(spec);
    telemetry =
        new Telemetry(
            spec.id(),
            0,
            spec.home().position().atHeight(0),
            Vec3.ZERO,
            spec.battery(),
            VehicleState.IDLE,
            Look.NONE,
            PlanId.NONE,
            0,
            spec.home().id(),
            "",
            Plan.NO_LAYER,
            Health.UNREADY,
            "not heard from yet");
    plan = new Plan(spec.id(), PlanId.NONE, 0, Plan.NO_LAYER, resumedS, List.of());
  }

  /** From one pad to another, by a layer. */
  double hopS(Pad from, Pad to, int layer, Airspace airspace) {
    return flight.takeoffS(from, layer)
        + hopsS.computeIfAbsent(
            List.of(from.id(), to.id()),
            key -> flight.travelS(airspace.gate(from), airspace.gate(to)))
        + flight.landingS(to, layer);
  }

  String id() {
    return spec.id();
  }

  boolean heard() {
    return heardS > Double.NEGATIVE_INFINITY;
  }

  boolean airborne() {
    return telemetry.state().airborne();
  }

  boolean failed() {
    return telemetry.health() == Health.FAILED || telemetry.state() == VehicleState.FAILED;
  }

  /** Whether a plan sent now would be received and followed. */
  boolean reachable() {
    return linked && !failed() && telemetry.health() != Health.RETURNING;
  }

  /** Whether it can be given looks. */
  boolean available() {
    return reachable()
        && telemetry.health() == Health.READY
        && !recalled
        && inService
        && !Double.isNaN(telemetry.battery());
  }

  /** How far its last report is carried forward. */
  double reportAgeS(double nowS) {
    return Math.max(0, Math.min(LONGEST_GUESS_S, nowS - telemetry.timeS()));
  }

  Vec2 positionAt(double nowS) {
    return telemetry.position().xy().plus(telemetry.velocity().xy().times(reportAgeS(nowS)));
  }

  /** The target that it is monitoring; empty if none. */
  String watching() {
    return telemetry.state() == VehicleState.MONITOR ? telemetry.look().target() : "";
  }

  void hear(Telemetry report, double nowS) {
    if (heard() && report.plan().equals(PlanId.NONE) && !telemetry.plan().equals(PlanId.NONE)) {
      inherited = Optional.of(save(nowS));
    }
    if (heard()) {
      drain.update(telemetry, report);
    }
    if (!heard() || report.state() != telemetry.state()) {
      stateSinceS = report.timeS();
    }
    telemetry = report;
    heardS = nowS;
    flown |= airborne();
    if (sent.stream().anyMatch(one -> one.id().equals(report.plan()))) {
      inherited = Optional.empty();
      sent.removeIf(one -> report.plan().isAfter(one.id()));
    }
  }

  void send(Plan newPlan, double nowS) {
    plan = newPlan;
    sentS = nowS;
    // Of several unacknowledged plans with the same loans, the latest stands for all.
    sent.removeIf(old -> old.layer() == newPlan.layer() && padsOf(old).equals(padsOf(newPlan)));
    sent.addLast(newPlan);
  }

  boolean acknowledged() {
    return !plan.id().isAfter(telemetry.plan());
  }

  /** Whether it may be flying a plan that this coordinator did not make. */
  boolean stray() {
    return telemetry.plan().isAfter(plan.id())
        || plan.id().equals(PlanId.NONE) && inherited.isPresent();
  }

  /** Every pad that it may be on or bound for, the one that it is meant to end on first. */
  Set<String> pads() {
    Set<String> pads = new LinkedHashSet<>();
    if (!failed()) {
      if (!acknowledged()) {
        plan.finalPad().ifPresent(pads::add);
      }
      pads.add(telemetry.landingPad());
      standing().forEach(one -> pads.addAll(padsOf(one)));
      inherited.ifPresent(entry -> pads.addAll(entry.pads()));
    }
    if (heard() || inherited.isEmpty()) {
      pads.add(telemetry.pad());
    }
    pads.remove("");
    return pads;
  }

  /** Every layer that it may be in or bound for, the one that it reports first. */
  Set<Integer> layers(double nowS) {
    Set<Integer> layers = new LinkedHashSet<>();
    if (!failed() || nowS < stateSinceS + FALL_S) {
      layers.add(telemetry.layer());
      standing().forEach(one -> layers.add(one.layer()));
      inherited.ifPresent(entry -> layers.addAll(entry.layers()));
    }
    layers.remove(Plan.NO_LAYER);
    return layers;
  }

  /**
   * The plans whose loans telemetry may not show. In the air that includes a flight after the next
   * landing.
   */
  private List<Plan> standing() {
    return acknowledged() && !airborne()
        ? List.of()
        : sent.stream().filter(one -> airborne() || one.id().isAfter(telemetry.plan())).toList();
  }

  private static List<String> padsOf(Plan plan) {
    List<String> pads = new ArrayList<>();
    for (Action action : plan.actions()) {
      if (action instanceof Action.Travel travel && travel.lands()) {
        pads.add(travel.pad());
      }
    }
    return pads;
  }

  CoordinatorState.VehicleEntry save(double nowS) {
    return new CoordinatorState.VehicleEntry(
        id(),
        List.copyOf(pads()),
        List.copyOf(layers(nowS)),
        recalled,
        inService,
        flown,
        resumedS,
        drain.factor());
  }

  void restore(CoordinatorState.VehicleEntry entry) {
    inherited = Optional.of(entry);
    recalled = entry.recalled();
    inService = entry.inService();
    flown = entry.flown();
    resumedS = entry.resumedS();
    drain.restore(entry.drainFactor());
    reportedDrainFactor = entry.drainFactor();
  }
}
