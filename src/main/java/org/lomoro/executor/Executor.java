package org.lomoro.executor;

import java.util.Optional;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Health;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.StationReport;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * Flies one vehicle by the coordinator's plans, and keeps it safe whatever they say. It is a
 * single-threaded state machine: times and messages go in, setpoints and telemetry come out.
 */
public final class Executor {
  /** An autopilot gets this long to answer, before its silence is reported or a launch given up. */
  private static final double ANSWER_S = 3;

  /** A restarted executor waits at least this long for its plan before it goes to land. */
  private static final double LEAST_HOLD_S = 10;

  /** A resume that is older than this might surprise a pilot who has flown on since. */
  private static final double RESUME_LASTS_S = 10;

  private final Avionics avionics;
  private final Inbox inbox;
  private final GroundPhase ground;
  private final SwapHold hold;
  private final TelemetryThrottle reporter = new TelemetryThrottle();
  private final StrayWatch strays;
  private final ExecutorMemory saved;
  private final double holdS;
  private final double linkTimeoutS;

  private PlanCursor cursor;
  private boolean planIsNew;
  private Optional<Flight> flight = Optional.empty();
  private VehicleStatus status;
  private VehicleState state = VehicleState.IDLE;
  private Optional<Setpoint> setpoint = Optional.empty();
  private boolean contacted;
  private boolean located;
  private boolean steering;
  private boolean hasFlown;
  private double startedS = Double.NaN;
  private double orderedS = Double.NEGATIVE_INFINITY;
  private double takenOverS = -1;
  private boolean stranded;

  public Executor(Scenario scenario, Airspace airspace, String vehicleId, Vehicle vehicle) {
    this(scenario, airspace, vehicleId, vehicle, Optional.empty());
  }

  /** Restarts with the last {@link #memory}. On the ground, its plan does not count. */
  public Executor(
      Scenario scenario,
      Airspace airspace,
      String vehicleId,
      Vehicle vehicle,
      Optional<ExecutorMemory> memory) {
    VehicleSpec spec = scenario.vehicle(vehicleId).orElse(null);
    if (spec == null) {
      throw new InputException(
          "The scenario has no vehicle '" + vehicleId + "'. Name one of its fleet.");
    }
    avionics = Avionics.of(scenario, airspace, spec, vehicle);
    inbox = new Inbox(spec, airspace, avionics.pads(), scenario.link());
    saved = memory.orElse(ExecutorMemory.BLANK);
    Pads pads = avionics.pads();
    hold = new SwapHold(saved.showsHold(pads));
    Pad lastPad = saved.standingPad(pads).orElse(spec.home());
    ground = new GroundPhase(avionics, inbox, hold, lastPad);
    strays = new StrayWatch(scenario.airspace());
    avionics.guard().recall(saved.drainFactor());
    avionics.storage().recall(saved.memoryUsed());
    linkTimeoutS = scenario.link().timeoutS();
    holdS = Math.max(LEAST_HOLD_S, 2 * linkTimeoutS);
    cursor = PlanCursor.empty(vehicleId);
    status = VehicleStatus.unheard(lastPad.point(), "");
  }

  /** Takes a plan for the next step, unless it is old, another vehicle's, or makes no sense. */
  public void onPlan(Plan plan, double nowS) {
    if (inbox.accept(plan, nowS)) {
      cursor = new PlanCursor(plan);
      planIsNew = true;
    } else if (plan.id().equals(inbox.newest()) && avionics.spec().id().equals(plan.vehicle())) {
      reporter.prompt();
    }
  }

  /** Notes that the link is up, and takes this vehicle's release if the heartbeat has it. */
  public void onHeartbeat(Heartbeat heartbeat, double nowS) {
    inbox.hear(heartbeat, nowS);
    Long released = heartbeat.releases().get(avionics.spec().id());
    if (released != null && inbox.isTimely(heartbeat, nowS)) {
      hold.release(released, heartbeat.timeS());
    }
  }

  /** Takes a moving station's report of where it is. */
  @Internal
  public void onStation(StationReport report, double nowS) {
    avionics.pads().hear(report, nowS);
  }

  /**
   * Takes the recorder's own figure for the memory in use, in place of the executor's reckoning.
   */
  public void onMemoryUsed(double used, double nowS) {
    avionics.storage().read(used, nowS);
  }

  /** Reads the vehicle and commands it. Call at 10 Hz or more. Returns a report if one is due. */
  public Optional<Telemetry> step(double nowS) {
    startedS = Double.isNaN(startedS) ? nowS : startedS;
    setpoint = Optional.empty();
    boolean draining =
        state.airborne() && !(state == VehicleState.WAIT && avionics.spec().freeWaiting());
    boolean unheard = status.phase() == Phase.DISCONNECTED;
    read(nowS);
    // A vehicle that comes back on the ground may have another pack, which says nothing of drain.
    draining &= !(unheard && isStanding());
    avionics.guard().observe(status.battery(), status.velocityMps(), draining, nowS);
    avionics.storage().advance(state, flight.isEmpty() ? ground.offloadPerS() : 0, nowS);
    if (status.phase() == Phase.DISCONNECTED || status.phase() == Phase.TAKEN_OVER) {
      hold.loseSight();
    }
    if (status.phase() != Phase.DISCONNECTED) {
      act(nowS);
    } else {
      letGo();
    }
    watchStraying(nowS);
    // Until the autopilot answers, a report could call a vehicle grounded that is in the air.
    return contacted || nowS >= startedS + ANSWER_S
        ? reporter.offer(telemetry(nowS))
        : Optional.empty();
  }

  public VehicleState state() {
    return state;
  }

  /** Whether it is on the ground for a swap, and will not arm until it is released. */
  public boolean isHeld() {
    return hold.isHeld() && !state.airborne();
  }

  /** The target that it monitors; empty in any other state. */
  public String target() {
    return avionics.lookTimer().target();
  }

  /** The point on the ground that it monitors; empty in any other state. */
  @Internal
  public Optional<Vec2> lookingAt() {
    return avionics.lookTimer().point();
  }

  /** Where the vehicle was at the last step; empty if its autopilot did not say. */
  @Internal
  public Optional<Vec3> position() {
    return Optional.of(status.position())
        .filter(any -> located && status.phase() != Phase.DISCONNECTED);
  }

  /** What the last step sent to the vehicle, if anything. */
  public Optional<Setpoint> setpoint() {
    return setpoint;
  }

  /** Where the vehicle should have been at the last step, if it was being steered. */
  public Optional<Vec3> reference() {
    return setpoint.map(Setpoint::position);
  }

  /** What to keep for a restart. Save it whenever it differs from the last one saved. */
  public ExecutorMemory memory() {
    if (!contacted) {
      return saved;
    }
    double drainFactor = Math.round(10 * avionics.guard().drainFactor()) / 10.0;
    double used = avionics.storage().toSave();
    if (flight.isEmpty()) {
      Optional<Pad> pad =
          ground.pad().filter(under -> hold.isHeld() || avionics.pads().moves(under));
      return ExecutorMemory.onGround(idOf(pad), drainFactor, hold.isHeld(), used);
    }
    Flight current = flight.get();
    boolean planned = inbox.newest().isAfter(PlanId.NONE);
    return new ExecutorMemory(
        planned ? inbox.newest() : saved.plan(),
        planned ? cursor.index() : saved.action(),
        current.layer(),
        idOf(current.landingPad()),
        idOf(current.pad()),
        current.isLanding(),
        current.isReturning(),
        takenOverS,
        drainFactor,
        hold.isHeld() || current.landsForSwap(),
        used);
  }

  private void read(double nowS) {
    VehicleStatus own = avionics.vehicle().status(nowS);
    located = own.position().isFinite();
    status = own.orLastKnown(status.position());
  }

  private boolean isStanding() {
    return status.phase() == Phase.GROUNDED || status.phase() == Phase.UNREADY;
  }

  private void act(double nowS) {
    if (status.phase() == Phase.FAILED || stranded) {
      fail(nowS);
    } else if (isStanding()) {
      stand(nowS);
    } else {
      fly(nowS);
    }
    contacted = true;
  }

  private void stand(double nowS) {
    if (flight.isPresent()) {
      if (!hasFlown && status.phase() == Phase.GROUNDED && nowS < orderedS + ANSWER_S) {
        return;
      }
      touchDown(nowS);
    }
    if (stranded) {
      return;
    }
    if (located) {
      ground.standAt(status.position().xy(), nowS);
    }
    hold.stand(ground.isOnSwapPad());
    if (planIsNew) {
      planIsNew = false;
      // A plan that crossed its release on the way must not undo that.
      ground.expectSwap(cursor.plan(), linkTimeoutS);
      ground.adopt(cursor, nowS);
    }
    flight = ground.step(cursor, condition().health() == Health.READY, nowS);
    state = ground.state(cursor, status.charging());
    if (flight.isPresent()) {
      hasFlown = false;
      orderedS = nowS;
      state = VehicleState.TAKEOFF;
      avionics.vehicle().launch(nowS);
      read(nowS);
      if (status.phase() == Phase.ARMING || status.phase() == Phase.FLYING) {
        fly(nowS);
      }
    }
  }

  private void touchDown(double nowS) {
    Flight ended = flight.orElseThrow();
    flight = Optional.empty();
    letGo();
    takenOverS = -1;
    if (!hasFlown) {
      ground.refused(nowS);
      return;
    }
    ground.arrive(status.position().xy(), ended.pad().or(ended::landingPad), nowS);
    // The crew comes for it even if it has missed its pad.
    hold.stand(ended.landsForSwap());
    if (ended.hasFailedToClimb()) {
      ground.failedToClimb(nowS);
    }
    if (ended.isForcedDown() && ground.pad().isEmpty()) {
      stranded = true;
      fail(nowS);
    } else if (!planIsNew) {
      // Only a landing that the plan asked for leads on to the rest of it.
      boolean asked = ended.isLanding() && PlanCursor.lands(cursor.current());
      cursor.skipTo(asked ? cursor.index() + 1 : Integer.MAX_VALUE);
      ground.adopt(cursor, nowS);
    }
  }

  private void fly(double nowS) {
    if (flight.isEmpty()) {
      pickUp(nowS);
    }
    Flight current = flight.orElseThrow();
    Phase phase = status.phase();
    hasFlown |= phase != Phase.ARMING;
    if (phase == Phase.TAKEN_OVER) {
      yieldToPilot(nowS);
      return;
    }
    if (phase == Phase.LANDING) {
      letGo();
      state = VehicleState.LAND;
      return;
    }
    if (phase == Phase.FLYING) {
      hold.fly();
    }
    if (steering) {
      avionics.guidance().observe(status, nowS);
    } else {
      avionics.guidance().restart(status, nowS);
      if (orderedS != nowS) {
        current.regain(status);
      }
    }
    steering = true;
    takenOverS = -1;
    adoptPlan(current, nowS);
    state = current.step(cursor, status, nowS);
    if (state == VehicleState.LAND) {
      read(nowS);
    }
    if (status.phase() == Phase.ARMING || status.phase() == Phase.FLYING) {
      setpoint = Optional.of(avionics.guidance().setpoint());
      avionics.vehicle().fly(setpoint.get(), nowS);
    } else if (status.phase() == Phase.GROUNDED) {
      stand(nowS);
    }
  }

  /** Takes charge of a vehicle that is off the ground with no flight of this executor's. */
  private void pickUp(double nowS) {
    ExecutorMemory memory = contacted ? ExecutorMemory.BLANK : saved;
    if (memory.plan().isAfter(cursor.plan().id()) || contacted && !planIsNew) {
      cursor.drop();
    }
    inbox.refuseBefore(memory.plan());
    takenOverS = Math.min(nowS, memory.takenOverS());
    flight = Optional.of(Flight.found(avionics, status, memory, nowS + holdS));
  }

  private void adoptPlan(Flight current, double nowS) {
    if (planIsNew) {
      if (cursor.plan().id().equals(saved.plan())) {
        cursor.skipTo(saved.action());
      }
      current.adopt(cursor, status, nowS);
      planIsNew = current.isLanding() && !cursor.plan().id().equals(saved.plan());
    }
  }

  private void yieldToPilot(double nowS) {
    letGo();
    takenOverS = takenOverS < 0 ? nowS : takenOverS;
    state = isAloft() ? VehicleState.WAIT : VehicleState.IDLE;
    double resumedS = cursor.plan().resumedS();
    if (resumedS <= takenOverS || nowS > resumedS + RESUME_LASTS_S) {
      planIsNew = false;
      cursor.drop();
    } else if (nowS >= orderedS + ANSWER_S) {
      orderedS = nowS;
      avionics.vehicle().resume(nowS);
    }
  }

  /** A vehicle answers for its course while it is steered, and for its column as it lands. */
  private void watchStraying(double nowS) {
    double offM = 0;
    double offHeightM = 0;
    if (isAloft()) {
      if (steering && status.phase() == Phase.FLYING) {
        offM = avionics.guidance().offCourseM();
        offHeightM = avionics.guidance().height().offM();
      } else if (status.phase() == Phase.LANDING) {
        offM = flight.map(current -> current.offColumnM(status)).orElse(0.0);
      }
    }
    strays.observe(offM, offHeightM, inbox.isLinked(nowS), nowS);
  }

  private boolean isAloft() {
    return avionics.guidance().isAloft(status.position());
  }

  private void letGo() {
    steering = false;
    avionics.lookTimer().stop();
    state = state == VehicleState.MONITOR ? VehicleState.WAIT : state;
  }

  private void fail(double nowS) {
    letGo();
    flight = Optional.empty();
    cursor.drop();
    ground.standAt(status.position().xy(), nowS);
    state = VehicleState.FAILED;
  }

  private HealthReport condition() {
    return HealthReport.of(status, flight, ground, stranded)
        .orSaying(avionics.storage().isFull() ? Storage.FULL : "");
  }

  private Telemetry telemetry(double nowS) {
    HealthReport condition = condition();
    String pad = idOf(flight.isPresent() ? flight.get().pad() : ground.pad());
    String landingPad =
        flight
            .map(f -> idOf(f.landingPad()))
            .or(() -> cursor.nextLanding().map(Action.Travel::pad))
            .orElse("");
    int plannedLayer = landingPad.isEmpty() ? Plan.NO_LAYER : cursor.plan().layer();
    int layer = flight.map(Flight::layer).orElse(plannedLayer);
    if (!contacted && saved.layer() != Plan.NO_LAYER) {
      pad = saved.pad();
      landingPad = saved.landingPad();
      layer = saved.layer();
    }
    return new Telemetry(
        avionics.spec().id(),
        nowS,
        status.position(),
        status.velocityMps(),
        status.battery(),
        state,
        avionics.lookTimer().look(),
        inbox.newest(),
        cursor.index(),
        pad,
        landingPad,
        layer,
        condition.health(),
        strays.after(condition.reason()),
        isHeld() ? hold.stop() : Telemetry.NOT_HELD,
        avionics.storage().used());
  }

  private static String idOf(Optional<Pad> pad) {
    return pad.map(Pad::id).orElse("");
  }
}
