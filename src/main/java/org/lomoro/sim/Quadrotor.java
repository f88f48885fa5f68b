package org.lomoro.sim;

import org.lomoro.executor.Setpoint;
import org.lomoro.executor.Vehicle;
import org.lomoro.executor.VehicleStatus;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.mission.AutopilotModel;
import org.lomoro.mission.FlightProfile;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Replenishment;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.Landscape;

/**
 * A simulated quadrotor with its autopilot, after {@link AutopilotModel}. Its speed over the ground
 * and its acceleration never pass the vehicle's limits. In a flat world it takes off and lands at
 * once. It comes to rest on the ground or on a roof, and crashes if it flies into either.
 */
public final class Quadrotor implements Vehicle {
  private static final double LONGEST_STEP_S = 0.025;

  /** Below this speed a braking vehicle takes its place as the one to hold. */
  private static final double STOPPED_MPS = 2;

  private static final double CLIMB_LAG_S = 0.25;
  private static final double GRAVITY_MPS2 = 9.81;

  /** It survives meeting a slope or a roof no faster than this, and no further under its top. */
  private static final double GRAZING_MPS = 2;

  private static final double GRAZING_M = 0.3;

  private final VehicleSpec spec;
  private final Landscape landscape;
  private final Battery battery;
  private final FlightProfile.Lags lags;

  private Phase phase = Phase.GROUNDED;
  private String reason = "";
  private Vec2 place;
  private double heightM;
  private boolean touching = true;

  /** Where it was launched. Like PX4, it slows a landing by its height above that. */
  private double homeZ;

  private Vec2 velocityMps = Vec2.ZERO;
  private double climbMps;
  private Vec2 thrustMps2 = Vec2.ZERO;
  private Vec2 integralMps2 = Vec2.ZERO;
  private Setpoint setpoint;

  /** The heading along which it brakes with no setpoints; otherwise zero. */
  private Vec2 brakingAlong = Vec2.ZERO;

  private double phaseLeftS;
  private Replenishment replenishment = Replenishment.NONE;
  private double servedS;
  private boolean swapping;
  private boolean waiting;

  /** Stands on its home pad with a full battery, on level and empty ground. */
  public Quadrotor(VehicleSpec spec) {
    this(spec, Landscape.LEVEL);
  }

  /** The same among hills and buildings. */
  @Internal
  public Quadrotor(VehicleSpec spec, Landscape landscape) {
    this.spec = spec;
    this.landscape = landscape;
    battery = new Battery(spec);
    lags = FlightProfile.of(spec).lags();
    place = spec.home().position();
    heightM = landscape.topZ(place);
    holdHere();
  }

  public Phase phase() {
    return phase;
  }

  public Vec3 position() {
    return place.atHeight(heightM);
  }

  public Vec3 velocityMps() {
    return velocityMps.atHeight(climbMps);
  }

  public Battery battery() {
    return battery;
  }

  /** Whether it rests on the ground or on a roof, with its motors running or not. */
  @Internal
  public boolean isOnGround() {
    return touching;
  }

  /** Whether its motors run. */
  public boolean isArmed() {
    return phase != Phase.GROUNDED && phase != Phase.FAILED;
  }

  /** Whether it takes charge from a charger, or is having its battery swapped. */
  public boolean isCharging() {
    return phase == Phase.GROUNDED
        && (swapping || replenishment.isAvailable() && !battery.isFull());
  }

  /** Sets the rate of the charger under it, or 0 for none. It charges only while disarmed. */
  public void setChargerPerS(double ratePerS) {
    setReplenishment(new Replenishment.Charger(ratePerS));
  }

  /** The same for any kind of station. */
  @Internal
  public void setReplenishment(Replenishment offered) {
    replenishment = offered;
  }

  /**
   * Says whether its executor is in the wait state, which is free if the vehicle's spec says so.
   */
  public void setWaiting(boolean nowWaiting) {
    waiting = nowWaiting;
  }

  /** Whether it stands, and so goes where the ground under it goes. */
  @Internal
  public Turnarounds.Contact contact() {
    if (phase == Phase.GROUNDED) {
      return Turnarounds.Contact.DISARMED;
    }
    return standsArmed() ? Turnarounds.Contact.ARMED : Turnarounds.Contact.NONE;
  }

  /** Takes what the station under it does: a ride, a charger or a swap. */
  @Internal
  public void receive(Turnarounds.Care care) {
    carryTo(care.place());
    replenishment = care.charger();
    swapping = care.swap() == VehicleState.CHARGE;
  }

  /** Moves it with the station that it stands on. In the air it stays where it is. */
  @Internal
  public void carryTo(Vec2 next) {
    if (contact() != Turnarounds.Contact.NONE && !next.equals(place)) {
      place = next;
      heightM = landscape.topZ(place);
      holdHere();
    }
  }

  /** Drops it to the ground where it is, for good. */
  public void crash() {
    fail("crashed");
  }

  /** Brakes and then holds where it has stopped, until the next setpoint. Only in flight. */
  void brakeAndHold() {
    if (phase == Phase.FLYING) {
      brakingAlong = velocityMps.unit();
    }
    if (phase == Phase.FLYING || phase == Phase.ARMING) {
      holdHere();
    }
  }

  /** Gives it to a pilot, who hovers at a position until {@link #resume}. Only in flight. */
  public void takeOver(Vec3 hoverAt) {
    if (phase == Phase.FLYING || phase == Phase.LANDING || phase == Phase.TAKEN_OVER) {
      phase = Phase.TAKEN_OVER;
      reason = "a pilot has taken over";
      setpoint = new Setpoint(hoverAt, Vec3.ZERO, setpoint.yawRad());
    }
  }

  @Override
  public VehicleStatus status(double nowS) {
    return new VehicleStatus(
        phase, position(), velocityMps(), battery.level(), isCharging(), reason);
  }

  @Override
  public void launch(double nowS) {
    if (phase == Phase.GROUNDED && !battery.isEmpty()) {
      phase = lags.launchesAtOnce() ? Phase.FLYING : Phase.ARMING;
      phaseLeftS = lags.spoolUpS();
      homeZ = heightM;
      holdHere();
    }
  }

  @Override
  public void fly(Setpoint next, double nowS) {
    if (phase == Phase.ARMING || phase == Phase.FLYING) {
      setpoint = next;
      brakingAlong = Vec2.ZERO;
    }
  }

  @Override
  public void land(double nowS) {
    if (phase == Phase.ARMING || phase == Phase.FLYING && lags.landsAtOnce()) {
      stop(Phase.GROUNDED);
    } else if (phase == Phase.FLYING) {
      phase = Phase.LANDING;
      phaseLeftS = lags.disarmS();
      holdHere();
    }
  }

  @Override
  public void resume(double nowS) {
    if (phase == Phase.TAKEN_OVER) {
      phase = Phase.FLYING;
      reason = "";
      holdHere();
    }
  }

  /** Moves time on: flies and drains, or charges. An empty battery drops it. */
  public void advance(double dtS, Vec2 windMps) {
    if (isCharging()) {
      battery.replenish(replenishment, servedS, dtS);
    }
    servedS = isCharging() ? servedS + dtS : 0;
    int steps = (int) Math.ceil(dtS / LONGEST_STEP_S - 1e-9);
    for (int i = 0; i < steps && isArmed(); i++) {
      step(dtS / steps, windMps);
    }
  }

  private void step(double dtS, Vec2 windMps) {
    boolean standing = standsArmed();
    if (!(waiting && spec.freeWaiting())) {
      battery.drain(dtS, standing ? 0 : velocityMps.distanceTo(windMps));
    }
    if (battery.isEmpty()) {
      fail("the battery is empty");
    } else if (standing) {
      phaseLeftS -= dtS;
      stop(phaseLeftS > 1e-9 ? phase : phase == Phase.ARMING ? Phase.FLYING : Phase.GROUNDED);
    } else {
      Vec2 from = place;
      moveAcross(dtS, windMps);
      // A vehicle that lands at once has no height to change.
      if (!lags.landsAtOnce()) {
        moveUp(dtS);
        meetGround(from);
      }
    }
  }

  private boolean standsArmed() {
    return phase == Phase.ARMING || phase == Phase.LANDING && touching;
  }

  private void moveAcross(double dtS, Vec2 windMps) {
    if (phase == Phase.FLYING && velocityMps.dot(brakingAlong) > STOPPED_MPS) {
      setpoint =
          new Setpoint(place.atHeight(setpoint.position().z()), Vec3.ZERO, setpoint.yawRad());
    } else {
      brakingAlong = Vec2.ZERO;
    }
    Vec2 pullMps = setpoint.position().xy().minus(place).times(AutopilotModel.POSITION_GAIN_PER_S);
    Vec2 errorMps = setpoint.velocityMps().xy().plus(pullMps).minus(velocityMps);
    Vec2 demandMps2 = errorMps.times(1 / AutopilotModel.VELOCITY_LAG_S).plus(integralMps2);
    Vec2 dragMps2 = windMps.minus(velocityMps).times(AutopilotModel.DRAG_PER_S);
    Vec2 netMps2 = demandMps2.plus(dragMps2).limitedTo(spec.maxAccelMps2());
    Vec2 allowedMps2 = netMps2.minus(dragMps2).limitedTo(spec.maxAccelMps2() + GRAVITY_MPS2);
    thrustMps2 = thrustMps2.lerp(allowedMps2, dtS / (lags.tiltS() + dtS));
    Vec2 freeMps =
        velocityMps.plus(thrustMps2.plus(dragMps2).limitedTo(spec.maxAccelMps2()).times(dtS));
    Vec2 nextMps = freeMps.limitedTo(spec.maxSpeedMps());
    // What the limits withheld is taken off the error, so that the integrator does not wind up.
    Vec2 withheldMps2 = demandMps2.minus(allowedMps2).plus(freeMps.minus(nextMps).times(1 / dtS));
    Vec2 learntMps = errorMps.minus(withheldMps2.times(AutopilotModel.VELOCITY_LAG_S));
    integralMps2 = integralMps2.plus(learntMps.times(AutopilotModel.INTEGRAL_GAIN_PER_S2 * dtS));
    place = place.plus(velocityMps.plus(nextMps).times(dtS / 2));
    velocityMps = nextMps;
  }

  private void moveUp(double dtS) {
    double pullMps = AutopilotModel.HEIGHT_GAIN_PER_S * (setpoint.position().z() - heightM);
    double askedMps = setpoint.velocityMps().z() + pullMps;
    double wantedMps =
        phase == Phase.LANDING ? -AutopilotModel.descentMps(spec, heightM - homeZ) : askedMps;
    wantedMps = Math.max(-spec.descentMps(), Math.min(spec.climbMps(), wantedMps));
    climbMps += (wantedMps - climbMps) * dtS / CLIMB_LAG_S;
    heightM += climbMps * dtS;
    battery.climb(climbMps * dtS);
  }

  /** One that crashes falls where it last was in the open. */
  private void meetGround(Vec2 from) {
    double topZ = landscape.topZ(place);
    touching = heightM <= topZ;
    boolean gentle = velocityMps.norm() <= GRAZING_MPS && topZ - heightM <= GRAZING_M;
    if (touching && (gentle || landscape.isLevel())) {
      stop(phase);
    } else if (touching) {
      boolean building = topZ > landscape.groundZ(place);
      place = from;
      fail(building ? "it flew into a building" : "it flew into the ground");
    }
  }

  private void holdHere() {
    setpoint = new Setpoint(position(), Vec3.ZERO, setpoint == null ? 0 : setpoint.yawRad());
  }

  private void fail(String why) {
    if (phase != Phase.FAILED) {
      reason = why;
      stop(Phase.FAILED);
    }
  }

  private void stop(Phase next) {
    phase = next;
    heightM = landscape.topZ(place);
    touching = true;
    climbMps = 0;
    velocityMps = Vec2.ZERO;
    thrustMps2 = Vec2.ZERO;
    integralMps2 = Vec2.ZERO;
  }
}
