package org.lomoro.executor;

import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.scenario.LinkSpec;
import org.lomoro.scenario.VehicleSpec;

/** Judges what the coordinator sends: which plans to take, and whether the link is up. */
final class Inbox {
  private static final double FARTHEST_M = 1e6;
  private static final double CLOCK_SLACK_S = 5;

  private final VehicleSpec spec;
  private final Airspace airspace;
  private final Pads pads;
  private final LinkSpec link;
  private PlanId newest = PlanId.NONE;
  private PlanId oldestAllowed = PlanId.NONE;
  private Heartbeat heartbeat = new Heartbeat(0, Double.NEGATIVE_INFINITY);
  private double heardS = Double.NEGATIVE_INFINITY;

  Inbox(VehicleSpec spec, Airspace airspace, Pads pads, LinkSpec link) {
    this.spec = spec;
    this.airspace = airspace;
    this.pads = pads;
    this.link = link;
  }

  PlanId newest() {
    return newest;
  }

  /** Refuses plans before one that this vehicle had before its executor restarted. */
  void refuseBefore(PlanId id) {
    oldestAllowed = id;
  }

  void hear(Heartbeat next, double nowS) {
    if (next.timeS() > heartbeat.timeS() && isTimely(next, nowS)) {
      heartbeat = next;
      heardS = nowS;
    }
  }

  /** Whether a heartbeat is neither stale nor from a clock that disagrees with the vehicle's. */
  boolean isTimely(Heartbeat beat, double nowS) {
    return Math.abs(beat.timeS() - nowS) <= slackS();
  }

  boolean isLinked(double nowS) {
    return nowS - heardS <= link.timeoutS();
  }

  /** Whether the plan is this vehicle's, sound, and the newest so far; if so it is noted. */
  boolean accept(Plan plan, double nowS) {
    boolean fresh =
        plan.id().isAfter(newest)
            && !oldestAllowed.isAfter(plan.id())
            && (plan.id().epoch() >= heartbeat.epoch() || !isLinked(nowS));
    if (!spec.id().equals(plan.vehicle()) || !fresh || !isSound(plan, nowS)) {
      return false;
    }
    newest = plan.id();
    return true;
  }

  private boolean isSound(Plan plan, double nowS) {
    boolean layerExists =
        plan.layer() >= airspace.lowestLayer(spec) && plan.layer() < airspace.layers();
    if (!Double.isFinite(plan.issuedS() + plan.resumedS())
        || Math.max(plan.issuedS(), plan.resumedS()) > nowS + slackS()
        || !layerExists && plan.layer() != Plan.NO_LAYER) {
      return false;
    }
    double earliestS = Double.NEGATIVE_INFINITY;
    for (Action action : plan.actions()) {
      earliestS = Math.max(earliestS, action.startS());
      if (!Double.isFinite(action.startS() + action.endS())
          || action.endS() < earliestS - 1e-6
          || !isSound(action)) {
        return false;
      }
    }
    return true;
  }

  private boolean isSound(Action action) {
    if (action instanceof Action.Travel travel) {
      return isNear(travel.to()) && (!travel.lands() || pads.named(travel.pad()).isPresent());
    }
    if (action instanceof Action.Monitor monitor) {
      return !monitor.target().isEmpty()
          && monitor.path().points().stream().allMatch(this::isNear)
          && monitor.track().points().stream().allMatch(this::isNear);
    }
    return pads.named(((Action.Charge) action).pad()).isPresent();
  }

  private boolean isNear(Vec2 place) {
    return place.distanceTo(spec.home().position()) <= FARTHEST_M;
  }

  private double slackS() {
    return Math.max(CLOCK_SLACK_S, link.timeoutS()) + link.delayS();
  }
}
