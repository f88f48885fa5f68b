package org.lomoro.px4.standin;

import java.util.Optional;
import java.util.function.Consumer;
import org.lomoro.executor.Setpoint;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.sim.Quadrotor;
import org.lomoro.terrain.Landscape;

/** PX4's rules for arming, modes and failsafes, over the simulator's quadrotor. */
final class Commander {
  private static final double OVER_HOME_M = 0.5;
  private static final double BRAKING_S = 1;

  private final Quadrotor airframe;
  private final Landscape landscape;
  private final ParameterTable parameters;
  private final Geofence fence;
  private final Consumer<String> warn;
  private double nowS;
  private boolean armed;
  private double armedS;
  private boolean hasFlown;
  private Vec2 home;
  private boolean homeIsManual;
  private Mode intended = Mode.HOLD;
  private Mode afterDisarming = Mode.HOLD;
  private Mode mode = Mode.HOLD;
  private Optional<Mode> failsafe = Optional.empty();
  private boolean breached;
  private Vec3 holdAt;
  private Setpoint setpoint;
  private double setpointS = Double.NEGATIVE_INFINITY;
  private String fault = "";

  Commander(
      VehicleSpec spec,
      Landscape landscape,
      ParameterTable parameters,
      Geofence fence,
      Consumer<String> warn) {
    airframe = new Quadrotor(spec, landscape);
    this.landscape = landscape;
    this.parameters = parameters;
    this.fence = fence;
    this.warn = warn;
    home = spec.home().position();
    holdAt = airframe.position();
  }

  Quadrotor airframe() {
    return airframe;
  }

  double nowS() {
    return nowS;
  }

  boolean isArmed() {
    return armed;
  }

  /** How long it has been armed; infinite while it is not. */
  double armedForS() {
    return armed ? nowS - armedS : Double.POSITIVE_INFINITY;
  }

  Mode mode() {
    return mode;
  }

  Vec2 home() {
    return home;
  }

  /** Its limits on height count from here. */
  double homeZ() {
    return landscape.topZ(home);
  }

  /** A Home that a ground station has set stays where it is on arming. */
  void setHome(Vec2 place) {
    home = place;
    homeIsManual = true;
  }

  void runLowOnFlightTime() {
    warn.accept("Remaining flight time low");
    if (armed && parameters.get("COM_FLTT_LOW_ACT") == 3) {
      failsafe = Optional.of(Mode.RETURN);
    }
  }

  boolean isOnGround() {
    return airframe.isOnGround() && airframe.phase() != Phase.FAILED;
  }

  double setpointAgeS() {
    return nowS - setpointS;
  }

  /** Sets a failing pre-flight check, or with no text clears it. */
  void setFault(String text) {
    fault = text;
  }

  void offer(Setpoint next) {
    setpoint = next;
    setpointS = nowS;
  }

  boolean isArmable() {
    return fault.isEmpty()
        && airframe.phase() != Phase.FAILED
        && fence.allows(airframe.position().xy())
        && !intended.preventsArming()
        && canRun(intended);
  }

  boolean arm() {
    if (armed) {
      return true;
    }
    if (!isArmable()) {
      denyArming(fault);
      return false;
    }
    armed = true;
    armedS = nowS;
    hasFlown = false;
    home = homeIsManual ? home : airframe.position().xy();
    return true;
  }

  void denyArming(String cause) {
    if (!cause.isEmpty()) {
      warn.accept("Preflight Fail: " + cause);
    }
    warn.accept("Arming denied: Resolve system health failures first");
  }

  boolean disarm() {
    if (armed && !isOnGround()) {
      warn.accept("Disarming denied: not landed");
      return false;
    }
    airframe.land(nowS);
    stopMotors();
    return true;
  }

  /** Stops the motors wherever it is, and forgets its mode and Home. */
  void cutPower() {
    if (isOnGround()) {
      airframe.land(nowS);
    } else {
      airframe.crash();
    }
    stopMotors();
    select(Mode.HOLD);
    home = airframe.position().xy();
    homeIsManual = false;
  }

  /** Any mode can be selected while disarmed. */
  boolean select(Mode next) {
    if (armed && !canRun(next)) {
      warn.accept("Switching to " + next + " is currently not available");
      return false;
    }
    intended = next;
    afterDisarming = next.preventsArming() ? afterDisarming : next;
    failsafe = Optional.empty();
    settleMode();
    return true;
  }

  void advance(double dtS, Vec2 windMps) {
    nowS += dtS;
    fence.load(dtS, home, isOnGround() ? home : airframe.position().xy(), warn);
    watchFence();
    settleMode();
    if (armed) {
      steer();
    }
    airframe.advance(dtS, windMps);
    // The scenario's energy is the world's business.
    airframe.battery().setLevel(Double.MAX_VALUE);
    hasFlown |= !airframe.isOnGround();
    double idleLimitS = parameters.get("COM_DISARM_PRFLT");
    if (armed && airframe.phase() == Phase.FAILED) {
      warn.accept("Critical failure detected: terminate flight");
      stopMotors();
    } else if (armed
        && (hasFlown ? !airframe.isArmed() : idleLimitS > 0 && armedForS() > idleLimitS)) {
      disarm();
    }
  }

  private void stopMotors() {
    if (armed) {
      armed = false;
      intended = afterDisarming;
      failsafe = Optional.empty();
      settleMode();
    }
  }

  private boolean canRun(Mode wanted) {
    return wanted != Mode.OFFBOARD || setpointAgeS() < parameters.get("COM_OF_LOSS_T");
  }

  private void watchFence() {
    double topM = parameters.get("GF_MAX_VER_DIST");
    Vec3 at = airframe.position();
    boolean outside = armed && (!fence.allows(at.xy()) || topM > 0 && at.z() - homeZ() > topM);
    if (outside && !breached) {
      warn.accept("Geofence violated");
      failsafe =
          switch ((int) parameters.get("GF_ACTION")) {
            case 2 -> Optional.of(Mode.HOLD);
            case 3 -> Optional.of(Mode.RETURN);
            case 5 -> Optional.of(Mode.LAND);
            default -> Optional.empty();
          };
    }
    breached = outside;
  }

  /** A failsafe leaves the intended mode alone, so offboard comes back as soon as setpoints do. */
  private void settleMode() {
    Mode next =
        armed ? failsafe.orElse(canRun(intended) ? intended : offboardLossAction()) : intended;
    if (next != mode) {
      if (next != intended) {
        warn.accept("Failsafe activated");
      }
      mode = next;
      holdAt = airframe.position().plus(airframe.velocityMps().xy().times(BRAKING_S).atHeight(0));
    }
  }

  private Mode offboardLossAction() {
    return switch ((int) parameters.get("COM_OBL_RC_ACT")) {
      case 3 -> Mode.RETURN;
      case 4 -> Mode.LAND;
      case 5 -> Mode.HOLD;
      default -> Mode.POSITION;
    };
  }

  private void steer() {
    Vec3 at = airframe.position();
    if (mode == Mode.LAND || mode == Mode.RETURN && at.xy().distanceTo(home) < OVER_HOME_M) {
      airframe.land(nowS);
      return;
    }
    if (airframe.phase() == Phase.LANDING) {
      airframe.takeOver(at);
      airframe.resume(nowS);
    }
    if (mode != Mode.OFFBOARD) {
      airframe.fly(new Setpoint(mode == Mode.RETURN ? wayHome(at) : holdAt, Vec3.ZERO, 0), nowS);
      return;
    }
    if (!hasFlown
        && (setpoint.velocityMps().z() > 0 || setpoint.position().z() - at.z() > OVER_HOME_M)) {
      airframe.launch(nowS);
    }
    airframe.fly(setpoint, nowS);
  }

  /** It climbs to its return altitude, if it is lower, and then flies straight at that height. */
  private Vec3 wayHome(Vec3 at) {
    double returnZ = Math.max(holdAt.z(), homeZ() + parameters.get("RTL_RETURN_ALT"));
    return (at.z() < returnZ - OVER_HOME_M ? holdAt.xy() : home).atHeight(returnZ);
  }
}
