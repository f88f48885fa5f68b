package org.lomoro.px4.vehicle;

import io.mavsdk.telemetry.TelemetryProto.FlightMode;
import java.util.function.BooleanSupplier;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.input.Internal;
import org.lomoro.px4.mavsdk.LinkLost;
import org.lomoro.px4.mavsdk.Readings;
import org.lomoro.px4.mavsdk.Readings.Beat;
import org.lomoro.px4.mavsdk.Refusal;

/**
 * Takes an autopilot through its phases, flight after flight, for as long as one connection lasts.
 * Each method below runs one phase, and may block.
 */
@Internal
public final class PhaseLoop {
  private static final double LIFT_OFF_S = 12;
  private static final double TOUCH_DOWN_S = 45;
  private static final double SLOWEST_DESCENT_MPS = 0.5;
  private static final double FIRST_BACK_OFF_S = 30;
  private static final double LONGEST_BACK_OFF_S = 600;

  private final Connection link;
  private final PhaseControl control;
  private final ModeChanges modes;
  private final Readings readings;
  private final Readiness readiness;
  private double backOffS = FIRST_BACK_OFF_S;

  public PhaseLoop(Connection link, PhaseControl control, Preflight preflight) {
    this.link = link;
    this.control = control;
    modes = new ModeChanges(link);
    readings = link.readings();
    readiness = new Readiness(link, preflight);
  }

  public void run() throws LinkLost, InterruptedException {
    while (true) {
      switch (control.phase()) {
        case DISCONNECTED -> join();
        case UNREADY, GROUNDED -> stand();
        case ARMING -> launch();
        case FLYING -> fly();
        case LANDING -> land();
        case TAKEN_OVER -> standBy();
        case FAILED -> link.tick();
      }
    }
  }

  /** A vehicle found in the air has been without setpoints, so a failsafe or a pilot has it. */
  private void join() throws LinkLost, InterruptedException {
    if (!link.await(ModeChanges.COMMAND_S, () -> readings.beat().number() > 0)) {
      throw new LinkLost("the autopilot sends no heartbeat");
    }
    Beat beat = readings.beat();
    PhaseControl.State before = control.beforeLoss();
    if (beat.armed()) {
      link.await(ModeChanges.COMMAND_S, this::findsItsHeight);
    }
    boolean wasLanding = before.phase() == Phase.LANDING;
    if (beat.armed() && wasLanding && beat.mode() == FlightMode.FLIGHT_MODE_LAND) {
      control.enter(Phase.LANDING, "");
      descend();
    } else if (before.phase() == Phase.TAKEN_OVER) {
      control.enter(Phase.TAKEN_OVER, before.reason());
    } else if (beat.armed() || before.phase() == Phase.FLYING) {
      String cause = before.reason().isEmpty() ? "" : before.reason() + "; ";
      String found = beat.armed() ? "armed, in " + beat.modeName() + " mode" : "disarmed";
      control.enter(Phase.TAKEN_OVER, cause + "it was found " + found);
    } else {
      link.zeroHeight();
      String obstacle = readiness.obstacle();
      if (!isArmedByAnother()) {
        control.enter(obstacle.isEmpty() ? Phase.GROUNDED : Phase.UNREADY, obstacle);
      }
    }
  }

  private boolean findsItsHeight() {
    link.zeroHeightAtHome();
    return link.fix().isPresent();
  }

  private void stand() throws LinkLost, InterruptedException {
    Phase phase = control.phase();
    if (phase == Phase.ARMING || phase == Phase.LANDING || isArmedByAnother()) {
      return;
    }
    link.zeroHeight();
    String obstacle = readiness.obstacle();
    if (!isArmedByAnother()
        && control.move(phase, obstacle.isEmpty() ? Phase.GROUNDED : Phase.UNREADY, obstacle)) {
      link.tick();
    }
  }

  private boolean isArmedByAnother() {
    Beat beat = readings.beat();
    boolean armed = modes.isKnownToBeArmed();
    if (armed) {
      control.enter(Phase.TAKEN_OVER, "someone else armed it, in " + beat.modeName() + " mode");
    }
    return armed;
  }

  private void launch() throws LinkLost, InterruptedException {
    boolean fit = readiness.passesLastCheck();
    String obstacle = fit ? "" : readiness.obstacle();
    if (isArmedByAnother()) {
      return;
    }
    if (!fit) {
      control.enter(Phase.UNREADY, obstacle);
      return;
    }
    try {
      readings.forgetWarnings();
      BooleanSupplier wanted = () -> !isCalledOff() && !hasLostItsFenceOnThePad();
      modes.armInOffboard(wanted);
      if (!link.await(
          LIFT_OFF_S, () -> isAloft() || modes.hasLeftOffboard() || !wanted.getAsBoolean())) {
        throw new Refusal("it did not lift off");
      }
      if (hasLostItsFenceOnThePad()) {
        FenceLoader.requireKept(readings);
      }
      if (modes.hasLeftOffboard() && !readings.beat().armed()) {
        throw new Refusal("it disarmed before lifting off");
      }
      if (modes.hasLeftOffboard()) {
        yieldControl();
      } else if (control.move(Phase.ARMING, Phase.FLYING, "")) {
        backOffS = FIRST_BACK_OFF_S;
      }
    } catch (Refusal refusal) {
      if (!isCalledOff()) {
        giveUpLaunch(readings.explain(refusal.getMessage()));
      }
    }
  }

  private boolean isCalledOff() {
    return control.phase() != Phase.ARMING;
  }

  private boolean hasLostItsFenceOnThePad() {
    return readings.isFenceDropped() && readings.isOnGround();
  }

  private boolean isAloft() {
    return link.fix().filter(fix -> link.footing().isAloft(fix.position())).isPresent()
        && !readings.isOnGround();
  }

  /** Leaves the vehicle disarmed, and unready for long enough that another takes its work. */
  private void giveUpLaunch(String reason) throws LinkLost, InterruptedException {
    if (!modes.shutDown()) {
      control.enter(Phase.TAKEN_OVER, reason + "; it is still armed");
      return;
    }
    control.enter(Phase.UNREADY, reason);
    double untilS = control.nowS() + backOffS;
    backOffS = Math.min(LONGEST_BACK_OFF_S, 2 * backOffS);
    while (control.nowS() < untilS && !isArmedByAnother()) {
      link.zeroHeight();
      link.tick();
    }
  }

  private void fly() throws LinkLost, InterruptedException {
    if (!modes.hasLeftOffboard()) {
      if (readings.isFenceDropped()) {
        // The executor keeps to the fences by itself, which is safer than to hover and wait.
        control.warnInFlight("PX4 has dropped its fence, and flies without");
      }
      if (hasTouchedItsPad()) {
        control.move(Phase.FLYING, Phase.LANDING, "");
      }
      link.tick();
    } else if (readings.beat().armed()) {
      yieldControl();
    } else {
      control.enter(Phase.FAILED, readings.explain("its motors stopped in flight"));
      // Left in offboard, it would fly off to its last setpoint if anyone armed it.
      if (!modes.shutDown() && readings.beat().mode() == FlightMode.FLIGHT_MODE_OFFBOARD) {
        throw new LinkLost("mavsdk_server went on repeating a setpoint");
      }
    }
  }

  /**
   * On terrain a vehicle is flown right down on setpoints. PX4 may notice the touchdown before the
   * executor does, and its disarming must not then be taken for a fall.
   */
  private boolean hasTouchedItsPad() {
    return readings.isOnGround()
        && link.fix().flatMap(fix -> link.footing().padAt(fix.position().xy())).isPresent();
  }

  private void land() throws LinkLost, InterruptedException {
    boolean calledOff = readings.isOnGround();
    try {
      if (calledOff && modes.shutDown()) {
        touchDown();
      } else if (modes.landFrom(
          calledOff ? FlightMode.FLIGHT_MODE_HOLD : FlightMode.FLIGHT_MODE_OFFBOARD)) {
        link.setpoints().stop();
        descend();
      } else {
        yieldControl();
      }
    } catch (Refusal refusal) {
      control.enter(Phase.FLYING, readings.explain(refusal.getMessage()));
    }
  }

  private void descend() throws LinkLost, InterruptedException {
    double heightM =
        link.fix().map(fix -> Math.max(0, link.footing().heightM(fix.position()))).orElse(0.0);
    double limitS = TOUCH_DOWN_S + heightM / SLOWEST_DESCENT_MPS;
    if (!link.await(limitS, () -> modes.hasLeft(FlightMode.FLIGHT_MODE_LAND))) {
      control.enter(Phase.TAKEN_OVER, readings.explain("PX4 has not finished its landing in time"));
    } else if (readings.beat().armed()) {
      yieldControl();
    } else {
      touchDown();
    }
  }

  private void touchDown() {
    readiness.noteLanding();
    link.zeroHeight();
    control.enter(Phase.GROUNDED, "");
  }

  private void yieldControl() throws InterruptedException {
    Beat beat = readings.beat();
    String what = beat.armed() ? "selected " + beat.modeName() + " mode" : "disarmed it";
    control.enter(Phase.TAKEN_OVER, readings.explain("a pilot or a failsafe " + what));
    link.setpoints().stop();
  }

  /** Sends nothing, because PX4 goes back to offboard by itself when a failsafe clears. */
  private void standBy() throws LinkLost, InterruptedException {
    Beat beat = readings.beat();
    if (beat.armed() || !readings.isOnGround()) {
      link.zeroHeightAtHome();
    } else {
      link.zeroHeight();
    }
    try {
      if (control.takeResume()) {
        resume(beat);
      } else if (beat.mode() == FlightMode.FLIGHT_MODE_OFFBOARD
          && link.client().repeatsASetpoint()) {
        throw new LinkLost("mavsdk_server went on repeating a setpoint");
      }
    } catch (Refusal refusal) {
      link.setpoints().stop();
      control.enter(Phase.TAKEN_OVER, readings.explain("not resumed: " + refusal.getMessage()));
    }
    link.tick();
  }

  private void resume(Beat beat) throws Refusal, LinkLost, InterruptedException {
    if (!beat.armed()) {
      touchDown();
    } else if (readings.isOnGround()) {
      throw new Refusal("it is armed on the ground; disarm it first");
    } else {
      readings.forgetWarnings();
      readiness.requireFitToResume();
      modes.takeBack(beat.mode());
      control.enter(Phase.FLYING, "");
    }
  }
}
