package org.lomoro.executor;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Plan;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Pad;

/** Carries out a plan on the ground, and decides when the vehicle may take off. */
final class Ground {
  /** A take-off that could not be made for this long is dropped, with the rest of its plan. */
  private static final double OVERDUE_S = 10;

  private static final double RETRY_S = 2;

  /** Whatever stopped a climb is likely to last, so others should take the work for a while. */
  private static final double REST_S = 600;

  private final Rig rig;
  private final Inbox inbox;
  private Optional<Pad> pad;
  private double refusedS = Double.NEGATIVE_INFINITY;
  private double landedS = Double.NEGATIVE_INFINITY;
  private double failedClimbS = Double.NaN;
  private String heldBecause = "";

  Ground(Rig rig, Inbox inbox) {
    this.rig = rig;
    this.inbox = inbox;
    pad = Optional.of(rig.spec().home());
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
    pad = rig.pads().under(place, likely.orElse(rig.spec().home()));
  }

  /** Notices if the vehicle has been carried off its pad, or to one. */
  void standAt(Vec2 place) {
    if (pad.isEmpty() || !rig.pads().isOver(pad.get(), place)) {
      pad = rig.pads().under(place, rig.spec().home());
    }
  }

  /** Moves past what is over and what needs no flight. Call it for a new plan and on landing. */
  void adopt(Agenda agenda, double nowS) {
    heldBecause = "";
    agenda.catchUpOnGround(nowS);
  }

  /** Waits, drops the plan, or returns the flight that should begin now. */
  Optional<Flight> step(Agenda agenda, boolean ready, double nowS) {
    if (nowS >= failedClimbS + REST_S) {
      failedClimbS = Double.NaN;
    }
    while (agenda.current() instanceof Action.Charge charge && Agenda.isOver(charge, nowS)
        || agenda.current() instanceof Action.Travel travel && isHere(travel.pad())) {
      agenda.advance();
    }
    Action first = agenda.current();
    if (first == null || first instanceof Action.Charge || !Agenda.isDue(first, nowS)) {
      return Optional.empty();
    }
    Optional<Pad> landingPad = agenda.nextLanding().flatMap(rig.pads()::named);
    int layer = agenda.plan().layer();
    if (landingPad.isEmpty() || layer == Plan.NO_LAYER) {
      heldBecause = "the plan has no landing or no layer";
      agenda.drop();
    } else if (nowS
        > Math.max(first.startS(), Math.max(agenda.plan().issuedS(), landedS)) + OVERDUE_S) {
      heldBecause = heldBecause.isEmpty() ? "the take-off is long overdue" : heldBecause;
      agenda.drop();
    } else if (!inbox.isLinked(nowS)) {
      heldBecause = "no heartbeat from the coordinator";
    } else if (ready && nowS >= refusedS + RETRY_S) {
      if (rig.guard().affords(agenda.sortie(), pad.orElseThrow(), landingPad.get(), layer, nowS)) {
        heldBecause = "";
        return Optional.of(Flight.from(rig, pad.get(), layer, landingPad.get()));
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

  VehicleState state(Agenda agenda, boolean charging) {
    if (charging) {
      return VehicleState.CHARGE;
    }
    boolean queues =
        agenda.current() instanceof Action.Charge
            && pad.isPresent()
            && !rig.pads().siteOf(pad.get()).charges();
    return queues ? VehicleState.QUEUE : VehicleState.IDLE;
  }

  private boolean isHere(String padId) {
    return pad.isPresent() && pad.get().id().equals(padId);
  }
}
