package org.lomoro.planner.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Course;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.scenario.MemorySpec;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/**
 * Replays a plan, action by action, from the vehicle's state. It shares no arithmetic with the
 * scheduler beyond the models of flight, sensor, replenishment and timetable, and no plan is sent
 * without passing it.
 */
public final class PlanChecker {
  /** Places this near are the same, as far as any vehicle can tell. */
  private static final double SAME_PLACE_M = 0.1;

  /** An intercept is not exact, so a look may start this share of the range from the vehicle. */
  private static final double START_OFF_SHARE = 0.05;

  /** A target this share of the range inside a zone may be out of sight from every legal place. */
  private static final double HIDDEN_SHARE = 0.5;

  private static final double TOLERANCE_S = 0.05;
  private static final double TOLERANCE_M = 0.01;

  /** For rounding in a sum of charge or of memory. */
  private static final double ROUNDING = 1e-6;

  private final Airspace airspace;
  private final double monitorS;
  private final Map<String, Pad> pads = new HashMap<>();
  private final Map<String, Site> sites = new HashMap<>();

  public PlanChecker(Scenario scenario, Airspace airspace) {
    this.airspace = airspace;
    monitorS = scenario.monitorS();
    for (Site site : scenario.sites()) {
      sites.put(site.id(), site);
      site.pads().forEach(pad -> pads.put(pad.id(), pad));
    }
  }

  /**
   * What is wrong with these actions; empty if nothing is.
   *
   * @param mayUse whether this vehicle may land on a pad, by id
   */
  public Optional<String> fault(Origin origin, List<Action> actions, Predicate<String> mayUse) {
    return fault(origin, actions, List.of(), mayUse);
  }

  /**
   * The same for a patrol.
   *
   * @param flownThrough those of the actions that the vehicle is to turn from before it arrives
   */
  @Internal
  public Optional<String> fault(
      Origin origin,
      List<Action> actions,
      List<Action.Travel> flownThrough,
      Predicate<String> mayUse) {
    DryRun run = new DryRun(origin, flownThrough, mayUse);
    for (int i = 0; i < actions.size(); i++) {
      String fault = run.apply(actions.get(i), i + 1 < actions.size() ? actions.get(i + 1) : null);
      if (fault != null) {
        return Optional.of("action " + (i + 1) + " " + fault);
      }
    }
    return Optional.ofNullable(run.finish(actions));
  }

  /** The vehicle's state along a plan. Each method gives the fault that it finds, or null. */
  private final class DryRun {
    private final Origin origin;
    private final List<Action.Travel> flownThrough;
    private final Predicate<String> mayUse;
    private final Set<String> targets = new HashSet<>();
    private double timeS;
    private Vec2 position;
    private Vec2 velocity;

    /** The pad that it stands on; null in the air. */
    private PadRules ground;

    private double groundedS;
    private double heldUntilS;
    private double stored;
    private double battery;
    private double leastBattery = Double.POSITIVE_INFINITY;
    private boolean losesFallback;
    private String watching;
    private double lookDoneS;

    DryRun(Origin origin, List<Action.Travel> flownThrough, Predicate<String> mayUse) {
      this.flownThrough = flownThrough;
      this.origin = origin;
      this.mayUse = mayUse;
      timeS = origin.timeS();
      position = origin.position();
      velocity = origin.velocityMps();
      ground = origin.ground().map(Landing::pad).map(this::rules).orElse(null);
      groundedS = timeS;
      heldUntilS = origin.heldUntilS();
      stored = origin.memory().used();
      battery = origin.energy().battery();
      watching = origin.watching();
      lookDoneS = origin.lookDoneS();
    }

    private PadRules rules(Pad pad) {
      return PadRules.of(origin, sites.get(pad.site()), pad);
    }

    String apply(Action action, Action next) {
      if (!Double.isFinite(action.endS())
          || !(action.startS() >= timeS - TOLERANCE_S
              && action.endS() >= action.startS() - TOLERANCE_S)) {
        return "is out of order in time";
      }
      drain(action.startS() - timeS, ground == null ? origin.waitDrainPerS() : 0);
      String fault;
      if (action instanceof Action.Travel travel) {
        fault = travel(travel, next);
      } else if (action instanceof Action.Monitor monitor) {
        fault = monitor(monitor, next);
      } else {
        fault = charge((Action.Charge) action);
      }
      timeS = action.endS();
      return fault;
    }

    private String travel(Action.Travel travel, Action next) {
      Pad end = pads.get(travel.pad());
      if (travel.lands() && (end == null || !mayUse.test(end.id()))) {
        return "lands on a pad that is not its own";
      }
      PadRules goal = end == null ? null : rules(end);
      Vec2 to = goal == null ? travel.to() : airspace.gate(goal.at(travel.endS()));
      if (airspace.nearestLegal(to).distanceTo(to) > SAME_PLACE_M) {
        return "goes outside legal airspace";
      }
      double takeoffS =
          ground == null ? 0 : origin.flight().takeoffS(ground.at(travel.startS()), origin.layer());
      String fault = ground == null ? null : takeOff(travel.startS(), takeoffS);
      if (fault != null) {
        return fault;
      }
      drain(travel.endS() - travel.startS(), origin.travelDrainPerS());
      watching = "";
      double cruiseS = travel.endS() - travel.startS() - takeoffS;
      if (goal == null && next instanceof Action.Travel && flownThrough.contains(travel)) {
        return flyThrough(travel.to(), cruiseS);
      }
      double landingS =
          goal == null ? 0 : origin.flight().landingS(goal.at(travel.endS()), origin.layer());
      if (origin.flight().travelS(position, velocity, to) + landingS > cruiseS + TOLERANCE_S) {
        return "allows too little time for the flight";
      }
      spend(origin.ascentEnergy(position, to));
      position = to;
      velocity = Vec2.ZERO;
      return goal == null ? null : land(goal, travel, landingS);
    }

    /** Leaves the pad with what the stay has given, for its gate. */
    private String takeOff(double startS, double takeoffS) {
      if (startS < heldUntilS - TOLERANCE_S) {
        return "cuts a swap short";
      }
      if (!ground.isSteady(startS + TOLERANCE_S, startS + takeoffS - TOLERANCE_S)) {
        return "takes off from a station that is not standing";
      }
      if (heldUntilS > Double.NEGATIVE_INFINITY && ground.site().swaps()) {
        battery = origin.spec().battery();
      }
      battery -=
          origin.flight().climbEnergy(ground.at(startS), origin.layer())
              * origin.energy().drainFactor();
      stored = MemorySpec.offloaded(stored, ground.site().offloadPerS(), startS - groundedS);
      position = airspace.gate(ground.at(startS));
      velocity = Vec2.ZERO;
      ground = null;
      return null;
    }

    private String land(PadRules goal, Action.Travel travel, double landingS) {
      double landedS = travel.endS();
      if (goal.site().moves()
          && goal.at(landedS).position().distanceTo(travel.to()) > SAME_PLACE_M) {
        return "lands where its station will not be";
      }
      if (!goal.isSteady(landedS - landingS + TOLERANCE_S, landedS - TOLERANCE_S)) {
        return "lands on a station that is not standing";
      }
      losesFallback |=
          goal.site().moves() && isBelowReserve(battery - goal.diversionEnergy(airspace, position));
      ground = goal;
      groundedS = landedS;
      heldUntilS = goal.heldUntilS(landedS);
      return null;
    }

    /** The vehicle turns for its next leg when this one's time is up, wherever it has got to. */
    private String flyThrough(Vec2 towards, double cruiseS) {
      if (cruiseS < -TOLERANCE_S) {
        return "allows too little time for the take-off";
      }
      Course course = origin.flight().flown(position, velocity, towards);
      spend(origin.flight().ascentEnergy(course, cruiseS) * origin.energy().drainFactor());
      position = course.at(Math.max(0, cruiseS));
      velocity = course.velocityAt(Math.max(0, cruiseS));
      return null;
    }

    private String monitor(Action.Monitor monitor, Action next) {
      if (ground != null) {
        return "monitors from the ground";
      }
      if (monitor.path().at(monitor.startS()).distanceTo(position)
          > SAME_PLACE_M + START_OFF_SHARE * origin.sightM()) {
        return "starts away from where the vehicle is";
      }
      double lookingS =
          monitor.endS() - (watching.equals(monitor.target()) ? timeS : monitor.startS());
      stored += lookingS * origin.spec().memory().perS();
      if (stored > origin.spec().memory().capacity() + ROUNDING) {
        return "looks with a full memory";
      }
      if (!watching.equals(monitor.target())) {
        lookDoneS = monitor.startS() + monitorS;
      }
      watching = monitor.target();
      targets.add(watching);
      boolean goesOn = next instanceof Action.Monitor more && more.target().equals(watching);
      if (!goesOn && monitor.endS() < lookDoneS - TOLERANCE_S) {
        return "is too short to count as a look";
      }
      for (int i = 0; i < monitor.path().points().size(); i++) {
        Vec2 target = monitor.track().at(monitor.path().timeS(i));
        // Rounding must not fail a look from the very edge of the range.
        Vec2 place = monitor.path().points().get(i);
        place = place.plus(target.minus(place).limitedTo(TOLERANCE_M));
        // Under a no-fly zone the nearest legal place is the best there is, in range or not.
        if (!origin.sees(place, target) && seenFromLegalAirspace(monitor)) {
          return "leaves sensor range";
        }
      }
      drain(monitor.endS() - monitor.startS(), origin.drainPerS(0));
      if (origin.flight().paysForSlopes() && monitor.endS() > monitor.startS()) {
        spend(
            origin.ascentEnergy(monitor.path().between(monitor.startS(), monitor.endS()).points()));
      }
      position = monitor.path().at(monitor.endS());
      velocity = Vec2.ZERO;
      return null;
    }

    private boolean seenFromLegalAirspace(Action.Monitor monitor) {
      return monitor.track().points().stream()
          .allMatch(
              point ->
                  airspace.nearestLegal(point).distanceTo(point) < HIDDEN_SHARE * origin.sightM());
    }

    private String charge(Action.Charge charge) {
      if (ground == null || !ground.pad().id().equals(charge.pad())) {
        return "charges away from its pad";
      }
      // A swap goes by the time of the landing, whatever the plan calls the stay.
      if (!ground.site().swaps()) {
        battery =
            ground
                .site()
                .replenishment()
                .chargeAfter(battery, origin.spec().battery(), charge.endS() - charge.startS());
      }
      return null;
    }

    private boolean isBelowReserve(double charge) {
      return charge < origin.spec().reserve() - ROUNDING;
    }

    private void drain(double seconds, double perS) {
      if (seconds > 0 && perS > 0) {
        spend(seconds * perS);
      }
    }

    private void spend(double energy) {
      if (energy > 0) {
        battery -= energy;
        leastBattery = Math.min(leastBattery, battery);
      }
    }

    String finish(List<Action> actions) {
      if (ground == null) {
        return "it does not end on a pad";
      }
      if (targets.size() > origin.spec().maxTargets()) {
        return "it holds more than max_targets targets";
      }
      // A vehicle in the air must land, whatever that leaves.
      boolean onlyLands =
          origin.airborne()
              && actions.stream().filter(action -> !(action instanceof Action.Charge)).count() == 1;
      if (onlyLands) {
        return null;
      }
      if (isBelowReserve(leastBattery)) {
        return "it goes below the reserve";
      }
      return losesFallback ? "it meets a moving station with no fixed pad in reach" : null;
    }
  }
}
