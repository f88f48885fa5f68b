package org.lomoro.pointmodel;

import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Course;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Health;
import org.lomoro.mission.Look;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.planner.Landing;
import org.lomoro.scenario.VehicleSpec;

/**
 * A vehicle that does exactly what its plan says, in continuous time. Its battery follows II-B: it
 * stops at empty, and the vehicle flies on, which the audit reports.
 */
final class PointVehicle {
  /** What happens within this of a moment has happened by then. */
  static final double SAME_TIME_S = 1e-6;

  private final VehicleSpec spec;
  private final PointTerms terms;
  private final FlightModel flight;
  private Plan plan;
  private int next;
  private double nowS;
  private Vec2 position;
  private Vec2 velocityMps = Vec2.ZERO;
  private double battery;
  private Landing ground;
  private VehicleState state = VehicleState.IDLE;
  private boolean fresh = true;

  /** The course of the travel in progress, where acceleration is limited; otherwise null. */
  private Course course;

  PointVehicle(VehicleSpec stated, PointTerms terms) {
    this.terms = terms;
    spec = terms.specOf(stated);
    flight = new FlightModel(spec, terms.airspace());
    plan = new Plan(spec.id(), PlanId.NONE, 0, Plan.NO_LAYER, -1, List.of());
    ground = terms.homeOf(spec);
    position = ground.gate();
    battery = spec.battery();
  }

  VehicleSpec spec() {
    return spec;
  }

  FlightModel flight() {
    return flight;
  }

  Plan plan() {
    return plan;
  }

  Vec2 position() {
    return position;
  }

  /** Zero wherever it can turn at once. */
  Vec2 velocityMps() {
    return velocityMps;
  }

  double battery() {
    return battery;
  }

  Optional<Landing> ground() {
    return Optional.ofNullable(ground);
  }

  boolean isFresh() {
    return fresh;
  }

  boolean hasFailed() {
    return state == VehicleState.FAILED;
  }

  /** The look in progress. */
  Optional<Action.Monitor> look() {
    return state == VehicleState.MONITOR
        ? Optional.of((Action.Monitor) plan.actions().get(next))
        : Optional.empty();
  }

  double lookDrainPerS() {
    return spec.mostDrainPerS(terms.topSpeedMps(look().orElseThrow().target()));
  }

  void crash() {
    state = VehicleState.FAILED;
  }

  /** Takes a plan that starts now, or with the look in progress. */
  void follow(Plan newPlan) {
    plan = newPlan;
    next = 0;
    course = null;
    advanceTo(nowS);
  }

  void advanceTo(double timeS) {
    while (!hasFailed()) {
      Action action = next < plan.actions().size() ? plan.actions().get(next) : null;
      if (action == null || action.startS() > timeS + SAME_TIME_S) {
        rest(timeS);
        return;
      }
      rest(Math.min(timeS, action.startS()));
      perform(action, Math.min(timeS, action.endS()));
      if (action.endS() > timeS + SAME_TIME_S) {
        return;
      }
      finish(action);
    }
  }

  Telemetry report() {
    return new Telemetry(
        spec.id(),
        nowS,
        position.atHeight(0),
        velocityMps.atHeight(0),
        battery,
        state,
        look().map(it -> new Look(it.target(), it.startS(), nowS)).orElse(Look.NONE),
        plan.id(),
        next,
        ground == null ? "" : ground.pad().id(),
        plan.finalPad().orElse(""),
        ground == null ? 0 : Plan.NO_LAYER,
        hasFailed() ? Health.FAILED : Health.READY,
        "");
  }

  private void perform(Action action, double untilS) {
    if (action instanceof Action.Travel travel) {
      travel(travel, untilS);
    } else if (action instanceof Action.Monitor look) {
      state = VehicleState.MONITOR;
      position = look.path().at(untilS);
      drain(untilS, lookDrainPerS());
    } else {
      rest(untilS);
    }
  }

  private void travel(Action.Travel travel, double untilS) {
    state = VehicleState.TRAVEL;
    ground = null;
    fresh = false;
    if (terms.accelerates()) {
      course = course == null ? flight.flown(position, velocityMps, travel.to()) : course;
      position = course.at(untilS - travel.startS());
      velocityMps = course.velocityAt(untilS - travel.startS());
    } else if (untilS > nowS) {
      position = position.lerp(travel.to(), (untilS - nowS) / (travel.endS() - nowS));
    }
    drain(untilS, spec.mostDrainPerS(spec.maxSpeedMps()));
  }

  private void finish(Action action) {
    if (action instanceof Action.Travel travel) {
      position = travel.to();
      velocityMps = Vec2.ZERO;
      course = null;
      ground = travel.lands() ? terms.station(travel.pad()) : null;
    }
    next++;
  }

  /** Hovers, or charges on a station. */
  private void rest(double untilS) {
    if (ground == null) {
      state = VehicleState.WAIT;
      drain(untilS, spec.freeWaiting() ? 0 : spec.drainPerS(0));
      return;
    }
    battery = ground.replenishment().chargeAfter(battery, spec.battery(), passTo(untilS));
    boolean charges = ground.stopover() && battery < spec.battery();
    state = charges ? VehicleState.CHARGE : VehicleState.IDLE;
  }

  private void drain(double untilS, double perS) {
    battery = Math.max(0, battery - perS * passTo(untilS));
  }

  private double passTo(double untilS) {
    double passedS = Math.max(0, untilS - nowS);
    nowS = Math.max(nowS, untilS);
    return passedS;
  }
}
