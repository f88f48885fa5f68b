package org.lomoro.executor;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Plan;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Pad;

/** Carries out a plan on the ground, and decides when the vehicle may take off. */
final class GroundPhase {
  /** A take-off that could not be made for this long is dropped, with the rest of its plan. */
  private static final double OVERDUE_S = 10;

  private static final double RETRY_S = 2;

  /** Whatever stopped a climb is likely to last, so others should take the work for a while. */
  private static final double REST_S = 600;

  private final Avionics avionics;
  private final Inbox inbox;
  private Optional<Pad> pad;
  private double refusedS = Double.NEGATIVE_INFINITY;
  private double landedS = Double.NEGATIVE_INFINITY;
  private double failedClimbS = Double.NaN;
  private String heldBecause = "";

  GroundPhase(Avionics avionics, Inbox inbox) {
    this.avionics = avionics;
    this.inbox = inbox;
    pad = Optional.of(avionics.spec().home());
  }

  /** The pad that the vehicle stands on; empty if it stands elsewhere. */
  Optional<Pad> pad() {
    return pad;
  }

  /** Why the plan's take-off is being held or was dropped; otherwise empty. */
  String heldBecause() {
    return heldBecause;
  }

  /** Finds the pad under a vehicle that has come down. */
  void arrive(Vec2 place, Optional<Pad> likely, double nowS) {
    landedS = nowS;
    pad = avionics.pads().under(place, likely.orElse(avionics.spec().home()));
  }

  /** Notices if the vehicle has been carried off its pad, or to one. */
  void standAt(Vec2 place) {
    if (pad.isEmpty() || !avionics.pads().isOver(pad.get(), place)) {
      pad = avionics.pads().under(place, avionics.spec().home());
    }
  }

  /** Moves past what is over and what needs no flight. Call it for a new plan and on landing. */
  void adopt(PlanCursor cursor, double nowS) {
    heldBecause = "";
    cursor.catchUpOnGround(nowS);
  }

  /** Waits, drops the plan, or returns the flight that should begin now. */
  Optional<Flight> step(PlanCursor cursor, boolean ready, double nowS) {
    if (nowS >= failedClimbS + REST_S) {
      failedClimbS = Double.NaN;
    }
    while (cursor.current() instanceof Action.Charge charge && PlanCursor.isOver(charge, nowS)
        || cursor.current() instanceof Action.Travel travel && isHere(travel.pad())) {
      cursor.advance();
    }
    Action first = cursor.current();
    if (first == null || first instanceof Action.Charge || !PlanCursor.isDue(first, nowS)) {
      return Optional.empty();
    }
    Optional<Pad> landingPad = cursor.nextLanding().flatMap(avionics.pads()::named);
    int layer = cursor.plan().layer();
    if (landingPad.isEmpty() || layer == Plan.NO_LAYER) {
      heldBecause = "the plan has no landing or no layer";
      cursor.drop();
    } else if (nowS
        > Math.max(first.startS(), Math.max(cursor.plan().issuedS(), landedS)) + OVERDUE_S) {
      heldBecause = heldBecause.isEmpty() ? "the take-off is long overdue" : heldBecause;
      cursor.drop();
    } else if (!inbox.isLinked(nowS)) {
      heldBecause = "no heartbeat from the coordinator";
    } else if (ready && nowS >= refusedS + RETRY_S) {
      ReserveGuard guard = avionics.guard();
      if (guard.affords(cursor.sortie(), pad.orElseThrow(), landingPad.get(), layer, nowS)) {
        heldBecause = "";
        return Optional.of(Flight.from(avionics, pad.get(), layer, landingPad.get()));
      }
      heldBecause = "too little charge to reach the plan's landing";
    }
    return Optional.empty();
  }

  /** Notes a launch that the autopilot refused, so that the next try waits a little. */
  void refused(double nowS) {
    refusedS = nowS;
    heldBecause = "the autopilot did not arm";
  }

  /** Notes a take-off that was given up short of its layer. */
  void failedToClimb(double nowS) {
    failedClimbS = nowS;
  }

  boolean restsAfterFailedClimb() {
    return !Double.isNaN(failedClimbS);
  }

  VehicleState state(PlanCursor cursor, boolean charging) {
    if (charging) {
      return VehicleState.CHARGE;
    }
    boolean queues =
        cursor.current() instanceof Action.Charge
            && pad.isPresent()
            && !avionics.pads().siteOf(pad.get()).charges();
    return queues ? VehicleState.QUEUE : VehicleState.IDLE;
  }

  private boolean isHere(String padId) {
    return pad.isPresent() && pad.get().id().equals(padId);
  }
}
