package org.lomoro.executor;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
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

  private final Avionics avionics;
  private final Guidance guidance;
  private final ReserveGuard guard;
  private final CruisePhase cruise;
  private final FlightProfile profile;

  private int layer;
  private Optional<Pad> landingPad;
  private Optional<Column> column = Optional.empty();
  private Optional<Pad> undecidedColumn = Optional.empty();
  private double holdUntilS = Double.NEGATIVE_INFINITY;
  private boolean offLayer;
  private boolean returning;
  private boolean forcedDown;
  private boolean climbFailed;

  private Flight(Avionics avionics, int layer, Optional<Pad> landingPad) {
    this.avionics = avionics;
    this.layer = layer;
    this.landingPad = landingPad;
    guidance = avionics.guidance();
    guard = avionics.guard();
    cruise = new CruisePhase(guidance, avionics.lookTimer());
    profile = avionics.model().profile();
  }

  static Flight from(Avionics avionics, Pad pad, int layer, Pad landingPad) {
    Flight flight = new Flight(avionics, layer, Optional.of(landingPad));
    flight.useColumn(pad, false);
    return flight;
  }

  /** Picks up a vehicle found in the air. It holds its place until a plan comes or time is up. */
  static Flight found(
      Avionics avionics, VehicleStatus status, ExecutorMemory memory, double holdUntilS) {
    boolean layerKnown = memory.layer() >= 0 && memory.layer() < avionics.airspace().layers();
    int layer = layerKnown ? memory.layer() : Plan.NO_LAYER;
    Flight flight = new Flight(avionics, layer, avionics.pads().named(memory.landingPad()));
    flight.returning = memory.returning();
    flight.holdUntilS = holdUntilS;
    flight.locate(status, avionics.pads().named(memory.pad()), memory.landing());
    return flight;
  }

  /** The layer; {@link Plan#NO_LAYER} only if it was found in a column, with no memory. */
  int layer() {
    return layer;
  }

  Optional<Pad> landingPad() {
    return landingPad;
  }

  /** The pad whose column or way it is in. */
  Optional<Pad> pad() {
    return column.map(Column::pad).or(() -> undecidedColumn);
  }

  boolean isLanding() {
    return column.isPresent() && column.get().isLanding();
  }

  /** How far it is from the pad that it means to descend on; 0 if there is none. */
  double offColumnM(VehicleStatus status) {
    return isLanding() && !forcedDown
        ? column.get().pad().position().distanceTo(status.position().xy())
        : 0;
  }

  boolean isReturning() {
    return returning;
  }

  boolean isForcedDown() {
    return forcedDown;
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
    Optional<Pad> named = cursor.nextLanding().flatMap(avionics.pads()::named);
    if (layer == Plan.NO_LAYER) {
      layer = cursor.plan().layer();
    }
    if (named.isPresent() && !named.equals(landingPad)) {
      if (landingPad.isEmpty() || isWithinReach(named.get(), landingPad.get(), status)) {
        landingPad = named;
      } else {
        returning = true;
      }
    }
    if (returning && named.equals(landingPad) && named.isPresent()) {
      cursor.skipTo(cursor.index() + cursor.sortie().size() - 1);
    } else if (returning) {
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
    if (forcedDown || mustComeDown(status)) {
      forcedDown = true;
      cruise.stop();
      avionics.vehicle().land(nowS);
      return VehicleState.LAND;
    }
    if (undecidedColumn.isPresent() && nowS >= holdUntilS) {
      decideColumn(cursor);
    }
    if (undecidedColumn.isPresent()) {
      return VehicleState.WAIT;
    }
    if (column.isPresent() && !isLanding() && takeOff(column.get(), cursor, status)) {
      return VehicleState.TAKEOFF;
    }
    VehicleState state = column.isPresent() ? VehicleState.LAND : roam(cursor, status, nowS);
    if (isLanding()) {
      FlightProfile.Touchdown touchdown = profile.touchdown(avionics.airspace().spec());
      column.get().enter(avionics.vehicle(), status, touchdown, nowS);
      return VehicleState.LAND;
    }
    return state;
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
      guidance.holdHeight(status.position().z());
      useColumn(leaving.pad(), true);
    }
    return !climbFailed;
  }

  private VehicleState roam(PlanCursor cursor, VehicleStatus status, double nowS) {
    if (offLayer && !regainLayer(status)) {
      return VehicleState.TRAVEL;
    }
    VehicleState state = returning ? goHome() : obey(cursor, status, nowS);
    Pad pad = landingPad.orElse(avionics.spec().home());
    if (!returning && !isLanding() && mustReturn(pad)) {
      returning = true;
      landingPad = Optional.of(refuge(pad, status));
      cursor.drop();
      return goHome();
    }
    return state;
  }

  private boolean mustReturn(Pad pad) {
    Vec2 place = guidance.nextPosition();
    return guard.mustReturn(place, guidance.nextVelocityMps(), pad, layer, guidance.stepS());
  }

  private VehicleState obey(PlanCursor cursor, VehicleStatus status, double nowS) {
    if (!cruise.advance(cursor, nowS)) {
      return cruise.fly(cursor, status.position(), nowS);
    }
    if (nowS < holdUntilS || landingPad.isEmpty()) {
      cruise.stop();
      guidance.hold();
      return VehicleState.WAIT;
    }
    return goHome();
  }

  private VehicleState goHome() {
    cruise.stop();
    Pad pad = landingPad.orElseGet(avionics.spec()::home);
    Vec2 gate = avionics.airspace().gate(pad);
    guidance.goTo(gate);
    guidance.face(gate);
    if (guidance.isRoughlyAt(gate) || profile.lags().landsAtOnce() && guidance.isAt(gate)) {
      useColumn(pad, true);
    }
    return VehicleState.TRAVEL;
  }

  /** Clears any keep-out at its present height, then changes height on the spot. */
  private boolean regainLayer(VehicleStatus status) {
    Vec2 place = guidance.reference();
    if (avionics.airspace().isSafe(place, place) && guidance.restedS() >= 0) {
      guidance.holdHeight(heightM());
    }
    guidance.hold();
    offLayer = Math.abs(status.position().z() - heightM()) > FlightModel.LEVEL_M;
    if (!offLayer) {
      guidance.holdHeight(heightM());
    }
    return !offLayer;
  }

  /**
   * Works out from the vehicle's position whether it is in a column, and how it stands to its
   * layer.
   */
  private void locate(VehicleStatus status, Optional<Pad> lastPad, boolean wasLanding) {
    Vec3 at = status.position();
    double flyingAtM = status.phase() == Phase.FLYING ? at.z() : Double.NEGATIVE_INFINITY;
    boolean low = !profile.isAbove(flyingAtM, avionics.model().heightM(0) - UNDER_LAYERS_M);
    Pads pads = avionics.pads();
    Optional<Pad> way = pads.wayThrough(at.xy());
    if (way.isEmpty() && low) {
      way = pads.under(at.xy(), avionics.spec().home());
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
        layer = avionics.airspace().layerAt(at.z());
      }
    } else {
      layer = layer == Plan.NO_LAYER ? avionics.airspace().layerAt(at.z()) : layer;
      offLayer = true;
    }
  }

  /** With no memory, goes up if the plan has a layer and work to do, and otherwise down. */
  private void decideColumn(PlanCursor cursor) {
    Pad pad = undecidedColumn.orElseThrow();
    undecidedColumn = Optional.empty();
    boolean landsHere = PlanCursor.lands(cursor.current()) && landingPad.equals(Optional.of(pad));
    useColumn(pad, layer == Plan.NO_LAYER || landingPad.isEmpty() || landsHere);
  }

  private void useColumn(Pad pad, boolean landing) {
    column = Optional.of(new Column(pad, landing, avionics.airspace().gate(pad), guidance));
    if (landing) {
      landingPad = Optional.of(pad);
    }
  }

  private boolean isWithinReach(Pad pad, Pad otherwise, VehicleStatus status) {
    return costToLand(pad, status) <= Math.max(guard.spare(), costToLand(otherwise, status));
  }

  /** The pad itself if the battery lasts to it; otherwise the nearest that needs no reservation. */
  private Pad refuge(Pad pad, VehicleStatus status) {
    if (landingPad.isPresent() && costToLand(pad, status) <= guard.level()) {
      return pad;
    }
    return Stream.concat(Stream.of(pad), avionics.pads().unlimited())
        .min(Comparator.comparingDouble(other -> costToLand(other, status)))
        .orElseThrow();
  }

  /**
   * Whether the battery has just enough to land where it is, whatever has kept it from its pad.
   * Where a landing costs nothing, plans may end with nothing left, so only a return that fell
   * short counts.
   */
  private boolean mustComeDown(VehicleStatus status) {
    return (!profile.lags().landsAtOnce() || returning && column.isEmpty())
        && guard.isSpent(status.position().z(), guidance.stepS());
  }

  private double costToLand(Pad pad, VehicleStatus status) {
    Vec2 place = status.position().xy();
    return guard.costToLand(place, status.velocityMps().xy(), pad, Math.max(0, layer));
  }

  private double heightM() {
    return avionics.model().heightM(layer);
  }
}
