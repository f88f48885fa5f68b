package org.lomoro.executor;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.scenario.Pad;

/** Where one flight is to end: the plan's pad while the charge allows, and otherwise a refuge. */
final class Destination {
  private final Avionics avionics;
  private final Pads pads;
  private final ReserveGuard guard;
  private Optional<Pad> pad;
  private Optional<StationApproach> approach = Optional.empty();
  private boolean returning;
  private String returnsBecause = "its battery is down to what it needs to reach its pad";

  Destination(Avionics avionics, Optional<Pad> pad, boolean returning) {
    this.avionics = avionics;
    this.pad = pad;
    this.returning = returning;
    pads = avionics.pads();
    guard = avionics.guard();
  }

  /** Empty only for a vehicle that was found in the air with no memory. */
  Optional<Pad> pad() {
    return pad;
  }

  Pad padOrHome() {
    return pad.orElse(avionics.spec().home());
  }

  /** The way to meet a moving pad; empty if no plan that it still follows says where and when. */
  Optional<StationApproach> approach() {
    return approach.filter(any -> !returning);
  }

  /** Whether it has dropped its plan, and flies no other but to land. */
  boolean isReturning() {
    return returning;
  }

  String returnsBecause() {
    return returnsBecause;
  }

  /** Takes a plan's landing, whatever it costs. */
  void take(Action.Travel landing) {
    Pad named = pads.of(landing).orElseThrow();
    pad = Optional.of(named);
    approach =
        pads.watchOf(named).map(one -> StationApproach.with(one, avionics, named, landing.endS()));
  }

  /** Takes a new plan's landing if the charge allows, and otherwise returns to the pad it had. */
  void consider(Action.Travel landing, VehicleStatus status, int layer) {
    Pad named = pads.of(landing).orElseThrow();
    if (pads.moves(named) ? returning : pad.equals(Optional.of(named))) {
      return;
    }
    if (pad.isEmpty()
        || costToBeSafe(named, status, layer)
            <= Math.max(guard.spare(), costToBeSafe(pad.get(), status, layer))) {
      take(landing);
    } else {
      returning = true;
    }
  }

  /** Notes the pad whose column it has entered to land. */
  void landOn(Pad entered) {
    approach = approach.filter(any -> padOrHome().id().equals(entered.id()));
    pad = Optional.of(entered);
  }

  /** Whether one more step on its course would put every pad that it is sure of out of reach. */
  boolean mustTurnBack(int layer) {
    Guidance guidance = avionics.guidance();
    Vec2 place = guidance.nextPosition();
    Vec2 velocityMps = guidance.nextVelocityMps();
    return surePads(padOrHome())
        .allMatch(sure -> guard.mustReturn(place, velocityMps, sure, layer, guidance.stepS()));
  }

  /** Returns to a fixed pad if the battery lasts to it, or else to the nearest that is sure. */
  void turnBack(VehicleStatus status, int layer) {
    returning = true;
    if (pad.isEmpty()
        || pads.moves(pad.get())
        || costToLand(pad.get(), status, layer) > guard.level()) {
      pad =
          Stream.concat(surePads(padOrHome()), pads.unlimited())
              .min(Comparator.comparingDouble(other -> costToLand(other, status, layer)));
    }
  }

  /** Leaves a moving station for a fixed pad. The obstacle's words follow the station's name. */
  void giveUp(String obstacle, VehicleStatus status, int layer) {
    returnsBecause = "it is going to a fixed pad: station " + padOrHome().site() + " " + obstacle;
    turnBack(status, layer);
  }

  /** The pads of which a vehicle that is bound for this one must keep one in reach. */
  private Stream<Pad> surePads(Pad bound) {
    return pads.moves(bound) ? pads.fallbacks() : Stream.of(bound);
  }

  private double costToBeSafe(Pad bound, VehicleStatus status, int layer) {
    return surePads(bound).mapToDouble(sure -> costToLand(sure, status, layer)).min().orElseThrow();
  }

  private double costToLand(Pad on, VehicleStatus status, int layer) {
    Vec2 place = status.position().xy();
    return guard.costToLand(place, status.velocityMps().xy(), on, Math.max(0, layer));
  }
}
