package org.lomoro.executor;

import java.util.List;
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
  private final SwapHold hold;
  private final Pads pads;
  private Vec2 place;
  private Optional<Pad> pad;
  private double refusedS = Double.NEGATIVE_INFINITY;
  private double landedS = Double.NEGATIVE_INFINITY;
  private double failedClimbS = Double.NaN;
  private String heldBecause = "";

  GroundPhase(Avionics avionics, Inbox inbox, SwapHold hold, Pad lastPad) {
    this.avionics = avionics;
    this.inbox = inbox;
    this.hold = hold;
    pads = avionics.pads();
    pad = Optional.of(lastPad);
    place = lastPad.position();
  }

  /** The pad that the vehicle stands on; empty if it stands elsewhere. */
  Optional<Pad> pad() {
    return pad;
  }

  /** Why the plan's take-off is being held or was dropped; otherwise empty. */
  String heldBecause() {
    return hold.isHeld() ? SwapHold.WAITING : heldBecause;
  }

  /** The rate at which the station that it stands on empties its memory. */
  double offloadPerS() {
    return pad.map(under -> pads.siteOf(under).offloadPerS()).orElse(0.0);
  }

  boolean isOnSwapPad() {
    return pad.filter(pads::swaps).isPresent();
  }

  /** Finds the pad under a vehicle that has come down. */
  void arrive(Vec2 at, Optional<Pad> likely, double nowS) {
    landedS = nowS;
    place = at;
    pad = pads.under(at, likely.orElse(avionics.spec().home()), nowS);
  }

  /** Notices if the vehicle has been carried off its pad, or to one. */
  void standAt(Vec2 at, double nowS) {
    place = at;
    if (pad.isEmpty() || !pads.stillCarries(pad.get(), at, nowS)) {
      pad = pads.under(at, avionics.spec().home(), nowS);
    }
  }

  /** Moves past what is over and what needs no flight. Call it for a new plan and on landing. */
  void adopt(PlanCursor cursor, double nowS) {
    heldBecause = "";
    cursor.catchUpOnGround(nowS);
  }

  /** Holds a released vehicle again if a new plan begins with another swap where it stands. */
  void expectSwap(Plan plan, double slackS) {
    if (isOnSwapPad()
        && !plan.actions().isEmpty()
        && plan.actions().get(0) instanceof Action.Charge charge
        && isHere(charge.pad())) {
      hold.holdAgain(plan.issuedS() - slackS);
    }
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
    Optional<Pad> landingPad = cursor.nextLanding().flatMap(pads::of);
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
    } else if (ready && !hold.isHeld() && nowS >= refusedS + RETRY_S) {
      return takeOff(cursor, landingPad.get(), layer, nowS);
    }
    return Optional.empty();
  }

  private Optional<Flight> takeOff(PlanCursor cursor, Pad to, int layer, double nowS) {
    Optional<Pad> from = departure(pad.orElseThrow(), layer, nowS);
    ReserveGuard guard = avionics.guard();
    List<Action> sortie = cursor.sortie();
    if (from.isEmpty()) {
      heldBecause = "its station is not known to stand at a stop for long enough";
    } else if (!guard.affords(sortie, from.get(), to, layer, nowS)) {
      heldBecause = "too little charge to reach the plan's landing";
    } else if (pads.moves(to)
        && pads.fallbacks().noneMatch(fixed -> guard.reaches(from.get(), fixed, layer))) {
      heldBecause = "too little charge to keep a fixed pad in reach";
    } else if (avionics.storage().isFull()
        && sortie.stream().anyMatch(Action.Monitor.class::isInstance)) {
      heldBecause = Storage.FULL;
    } else {
      heldBecause = "";
      return Optional.of(
          Flight.from(avionics, from.get(), layer, cursor.nextLanding().orElseThrow()));
    }
    return Optional.empty();
  }

  /**
   * The pad where it is now, if the vehicle may leave it. A station that has overstayed may drive
   * on at any moment, but to wait for its next stop could be to wait for ever.
   */
  private Optional<Pad> departure(Pad under, int layer, double nowS) {
    if (pads.isMetInMotion(under)) {
      return Optional.of(under.movedTo(place));
    }
    Optional<HeardStation> station = pads.watchOf(under);
    if (station.isEmpty()) {
      return Optional.of(under);
    }
    double leftS =
        station.get().leavesS().orElse(Double.POSITIVE_INFINITY)
            + MeetingAtStop.UNSEEN_STAND_S
            - nowS;
    return station
        .get()
        .standing(under, nowS)
        .filter(there -> leftS < 0 || leftS >= avionics.model().takeoffS(there, layer));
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
            && !pads.siteOf(pad.get()).charges();
    return queues || hold.isHeld() ? VehicleState.QUEUE : VehicleState.IDLE;
  }

  private boolean isHere(String padId) {
    return pad.isPresent() && pad.get().id().equals(padId);
  }
}
