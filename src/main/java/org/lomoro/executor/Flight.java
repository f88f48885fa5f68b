package org.lomoro.executor;

import java.util.Optional;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.FlightProfile;
import org.lomoro.mission.Plan;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Pad;

/**
 * One flight, from the order to launch until the vehicle is on the ground again. It holds the two
 * things that keep vehicles apart with no radio: one layer throughout, and a pad to land on.
 */
final class Flight {
  /** A vehicle this far under the lowest layer is in a column, or on the ground. */
  private static final double UNDER_LAYERS_M = 1;

  /** On a slope, a vehicle this far beyond its allowance in height stops until it is level. */
  private static final double OFF_SLOPE_M = 0.5;

  private final Avionics avionics;
  private final Guidance guidance;
  private final HeightHold height;
  private final ReserveGuard guard;
  private final CruisePhase cruise;
  private final FlightProfile profile;
  private final Pads pads;
  private final Destination destination;

  private int layer;
  private Optional<Column> column = Optional.empty();
  private Optional<Pad> undecidedColumn = Optional.empty();
  private double holdUntilS = Double.NEGATIVE_INFINITY;
  private boolean offLayer;
  private Optional<Descent> forcedDescent = Optional.empty();
  private boolean climbFailed;

  private Flight(Avionics avionics, int layer, Destination destination) {
    this.avionics = avionics;
    this.layer = layer;
    this.destination = destination;
    guidance = avionics.guidance();
    height = guidance.height();
    guard = avionics.guard();
    cruise = new CruisePhase(guidance, avionics.lookTimer());
    profile = avionics.model().profile();
    pads = avionics.pads();
  }

  static Flight from(Avionics avionics, Pad pad, int layer, Action.Travel landing) {
    Flight flight = new Flight(avionics, layer, new Destination(avionics, Optional.empty(), false));
    flight.destination.take(landing);
    flight.useColumn(pad, false);
    return flight;
  }

  /** Picks up a vehicle found in the air. It holds its place until a plan comes or time is up. */
  static Flight found(
      Avionics avionics, VehicleStatus status, ExecutorMemory memory, double holdUntilS) {
    boolean layerKnown = memory.layer() >= 0 && memory.layer() < avionics.airspace().layers();
    int layer = layerKnown ? memory.layer() : Plan.NO_LAYER;
    Optional<Pad> landingPad = avionics.pads().named(memory.landingPad());
    Flight flight =
        new Flight(avionics, layer, new Destination(avionics, landingPad, memory.returning()));
    flight.holdUntilS = holdUntilS;
    Optional<Pad> lastPad = avionics.pads().named(memory.pad(), status.position().xy());
    flight.locate(status, lastPad, memory.landing());
    return flight;
  }

  /** The layer; {@link Plan#NO_LAYER} only if it was found in a column, with no memory. */
  int layer() {
    return layer;
  }

  Optional<Pad> landingPad() {
    return destination.pad();
  }

  /** The pad whose column or way it is in. */
  Optional<Pad> pad() {
    return column.map(Column::pad).or(() -> undecidedColumn);
  }

  boolean isLanding() {
    return column.isPresent() && column.get().isLanding();
  }

  boolean landsForSwap() {
    return isLanding() && pads.swaps(column.get().pad());
  }

  /** How far it is from the pad that it means to descend on; 0 if there is none. */
  double offColumnM(VehicleStatus status) {
    return isLanding() && !isForcedDown()
        ? column.get().pad().position().distanceTo(status.position().xy())
        : 0;
  }

  boolean isReturning() {
    return destination.isReturning();
  }

  /** Why it has dropped its plan, if it {@link #isReturning}. */
  String returnsBecause() {
    return destination.returnsBecause();
  }

  boolean isForcedDown() {
    return forcedDescent.isPresent();
  }

  /** Whether it gave up its take-off, because it could not reach its layer. */
  boolean hasFailedToClimb() {
    return climbFailed;
  }

  /** Takes what it may from a new plan. One that comes during a landing is for the next flight. */
  void adopt(PlanCursor cursor, VehicleStatus status, double nowS) {
    holdUntilS = Double.NEGATIVE_INFINITY;
    if (isLanding()) {
      return;
    }
    if (column.isEmpty()) {
      guidance.reconsider();
    }
    cursor.catchUpInAir(nowS, avionics.lookTimer().unfinishedTarget(nowS, guidance.stepS()));
    Optional<Action.Travel> landing = cursor.nextLanding();
    if (layer == Plan.NO_LAYER) {
      layer = cursor.plan().layer();
    }
    landing.ifPresent(named -> destination.consider(named, status, layer));
    if (isReturning() && landing.isPresent() && landing.flatMap(pads::of).equals(landingPad())) {
      cursor.skipToLanding();
    } else if (isReturning()) {
      cursor.drop();
    }
  }

  /** Takes up the flight again from wherever a pilot, a failsafe or a lost autopilot left it. */
  void regain(VehicleStatus status) {
    cruise.stop();
    locate(status, pad(), isLanding());
  }

  /** Steers for one step, while the autopilot takes setpoints. */
  VehicleState step(PlanCursor cursor, VehicleStatus status, double nowS) {
    if (isForcedDown() || mustComeDown(status)) {
      comeDown(status, nowS);
      return VehicleState.LAND;
    }
    if (undecidedColumn.isPresent() && nowS >= holdUntilS) {
      decideColumn(cursor);
    }
    if (undecidedColumn.isPresent()) {
      return VehicleState.WAIT;
    }
    if (status.phase() == Phase.ARMING && hasLostItsStand(nowS)) {
      avionics.vehicle().land(nowS);
      return VehicleState.LAND;
    }
    if (column.isPresent() && !isLanding() && takeOff(column.get(), cursor, status)) {
      return VehicleState.TAKEOFF;
    }
    VehicleState state = column.isPresent() ? VehicleState.LAND : roam(cursor, status, nowS);
    return isLanding() ? land(column.get(), cursor, status, nowS) : state;
  }

  /** Lands where it can stop. */
  private void comeDown(VehicleStatus status, double nowS) {
    cruise.stop();
    Descent descent = forcedDescent.orElseGet(() -> new Descent(avionics));
    if (descent.isForAutopilot(status)) {
      avionics.vehicle().land(nowS);
    } else if (forcedDescent.isEmpty()) {
      guidance.brake();
    }
    forcedDescent = Optional.of(descent);
  }

  /** Whether the station that it is about to lift off from is no longer known to stand. */
  private boolean hasLostItsStand(double nowS) {
    return pad()
        .flatMap(pad -> pads.watchOf(pad).filter(one -> one.standing(pad, nowS).isEmpty()))
        .isPresent();
  }

  /**
   * If a moving station has gone, the vehicle climbs back up the column, which it still holds. With
   * no layer to go to, the ground that is kept clear for the stop must do.
   */
  private VehicleState land(Column landing, PlanCursor cursor, VehicleStatus status, double nowS) {
    if (!pads.moves(landing.pad()) || climbFailed || layer == Plan.NO_LAYER) {
      landing.enter(avionics.vehicle(), status, avionics.touchdown(), nowS);
      return VehicleState.LAND;
    }
    if (destination.approach().filter(way -> way.land(landing, status, nowS)).isPresent()) {
      return VehicleState.LAND;
    }
    destination.giveUp("was not known to stand until the landing was over", status, layer);
    cursor.drop();
    useColumn(landing.pad(), false);
    takeOff(column.orElseThrow(), cursor, status);
    return VehicleState.TAKEOFF;
  }

  /**
   * Says whether the take-off goes on. One that is stuck lands on its pad, which it still holds.
   */
  private boolean takeOff(Column leaving, PlanCursor cursor, VehicleStatus status) {
    if (leaving.leave(status, heightM())) {
      column = Optional.empty();
      return false;
    }
    climbFailed = leaving.isStuck(avionics.model().takeoffS(leaving.pad(), layer));
    if (climbFailed) {
      cursor.drop();
      height.hold(height.of(status.position()));
      useColumn(leaving.pad(), true);
    }
    return !climbFailed;
  }

  private VehicleState roam(PlanCursor cursor, VehicleStatus status, double nowS) {
    if (!offLayer && cannotFollowTheSlope()) {
      cruise.stop();
      guidance.brake();
      offLayer = true;
    }
    if (offLayer && !regainLayer(status)) {
      return VehicleState.TRAVEL;
    }
    VehicleState state = isReturning() ? goHome(cursor, status, nowS) : obey(cursor, status, nowS);
    if (!isReturning() && !isLanding() && destination.mustTurnBack(layer)) {
      destination.turnBack(status, layer);
      cursor.drop();
      return goHome(cursor, status, nowS);
    }
    return state;
  }

  private VehicleState obey(PlanCursor cursor, VehicleStatus status, double nowS) {
    if (avionics.storage().isFull()) {
      cursor.skipToLanding();
    }
    if (!cruise.advance(cursor, nowS)) {
      return cruise.fly(cursor, status.position(), nowS);
    }
    if (nowS < holdUntilS || landingPad().isEmpty()) {
      cruise.stop();
      guidance.hold();
      return VehicleState.WAIT;
    }
    return goHome(cursor, status, nowS);
  }

  private VehicleState goHome(PlanCursor cursor, VehicleStatus status, double nowS) {
    cruise.stop();
    Pad pad = destination.padOrHome();
    if (pads.moves(pad)) {
      return meet(cursor, status, nowS);
    }
    Vec2 gate = avionics.airspace().gate(pad);
    guidance.goTo(gate);
    guidance.face(gate);
    if (guidance.isRoughlyAt(gate) || profile.lags().landsAtOnce() && guidance.isAt(gate)) {
      useColumn(pad, true);
    }
    return VehicleState.TRAVEL;
  }

  private VehicleState meet(PlanCursor cursor, VehicleStatus status, double nowS) {
    Optional<StationApproach> approach = destination.approach();
    Optional<String> obstacle =
        approach
            .map(way -> way.obstacle(layer, nowS))
            .orElse(Optional.of("is in no plan that it can fly"));
    if (obstacle.isPresent()) {
      destination.giveUp(obstacle.get(), status, layer);
      cursor.drop();
      return goHome(cursor, status, nowS);
    }
    approach.orElseThrow().steer(status, layer, nowS).ifPresent(there -> useColumn(there, true));
    return guidance.hasArrived() ? VehicleState.WAIT : VehicleState.TRAVEL;
  }

  /** One that is too heavy for its climb_mps would otherwise fly on into the hill. */
  private boolean cannotFollowTheSlope() {
    Airspace airspace = avionics.airspace();
    return !airspace.surface().isLevel()
        && height.offM() > airspace.spec().verticalAllowanceM() + OFF_SLOPE_M;
  }

  /**
   * Clears any keep-out at its present height, then changes height on the spot. Under the layers
   * there may be a building or a slope in the way, so it climbs first, unless it is in a column.
   */
  private boolean regainLayer(VehicleStatus status) {
    Vec2 place = guidance.reference();
    boolean climbsFirst =
        !avionics.footing().isLevel() && isUnderLayers(status) && pads.wayThrough(place).isEmpty();
    if ((climbsFirst || avionics.airspace().isSafe(place, place)) && guidance.restedS() >= 0) {
      height.hold(heightM());
    }
    if (!climbsFirst) {
      guidance.hold();
    }
    offLayer = Math.abs(height.of(status.position()) - heightM()) > FlightModel.LEVEL_M;
    if (!offLayer) {
      height.hold(heightM());
    }
    return !offLayer;
  }

  /**
   * Works out from the vehicle's position whether it is in a column, and how it stands to its
   * layer.
   */
  private void locate(VehicleStatus status, Optional<Pad> lastPad, boolean wasLanding) {
    Vec3 at = status.position();
    Optional<Pad> way = pads.wayThrough(at.xy());
    if (way.isEmpty() && isUnderLayers(status)) {
      way = pads.columnAt(at.xy());
    }
    boolean stillThere =
        lastPad.isPresent() && (way.equals(lastPad) || pads.isOnWay(lastPad.get(), at.xy()));
    column = Optional.empty();
    undecidedColumn = Optional.empty();
    offLayer = false;
    if (stillThere && (wasLanding || layer != Plan.NO_LAYER)) {
      useColumn(lastPad.get(), wasLanding);
    } else if (way.isPresent() && status.phase() == Phase.LANDING) {
      useColumn(way.get(), true);
    } else if (way.isPresent() && layer == Plan.NO_LAYER) {
      undecidedColumn = way;
      if (!pads.isOver(way.get(), at.xy())) {
        layer = avionics.airspace().layerAt(at);
      }
    } else {
      layer = layer == Plan.NO_LAYER ? avionics.airspace().layerAt(at) : layer;
      offLayer = true;
    }
  }

  private boolean isUnderLayers(VehicleStatus status) {
    double flyingAtM =
        status.phase() == Phase.FLYING ? height.of(status.position()) : Double.NEGATIVE_INFINITY;
    return !profile.isAbove(flyingAtM, avionics.model().heightM(0) - UNDER_LAYERS_M);
  }

  /** With no memory, goes up if the plan has a layer and work to do, and otherwise down. */
  private void decideColumn(PlanCursor cursor) {
    Pad pad = undecidedColumn.orElseThrow();
    undecidedColumn = Optional.empty();
    boolean landsHere = PlanCursor.lands(cursor.current()) && landingPad().equals(Optional.of(pad));
    useColumn(pad, layer == Plan.NO_LAYER || landingPad().isEmpty() || landsHere);
  }

  private void useColumn(Pad pad, boolean landing) {
    column = Optional.of(new Column(pad, landing, avionics));
    if (landing) {
      destination.landOn(pad);
    }
  }

  /**
   * Whether the battery has just enough to land where it is, whatever has kept it from its pad.
   * Where a landing costs nothing, plans may end with nothing left, so only a return that fell
   * short counts.
   */
  private boolean mustComeDown(VehicleStatus status) {
    return (!profile.lags().landsAtOnce() || isReturning() && column.isEmpty())
        && guard.isSpent(status.position(), status.velocityMps().xy(), guidance.stepS());
  }

  private double heightM() {
    return avionics.model().heightM(layer);
  }
}
