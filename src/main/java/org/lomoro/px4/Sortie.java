package org.lomoro.px4;

import io.mavsdk.telemetry.TelemetryProto.FlightMode;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.px4.Readings.Beat;

/**
 * Takes an autopilot through its phases, flight after flight, for as long as one connection lasts.
 * Each method below runs one phase, and may block.
 */
final class Sortie {
  private static final double COMMAND_S = 3;
  private static final long REFUSED_RETRY_MS = 700;
  private static final long OFFBOARD_RETRY_MS = 50;
  private static final double LIFT_OFF_S = 12;
  private static final double TOUCH_DOWN_S = 45;
  private static final double SLOWEST_DESCENT_MPS = 0.5;
  private static final double ALOFT_M = 0.3;
  private static final double FIRST_BACK_OFF_S = 30;
  private static final double LONGEST_BACK_OFF_S = 600;

  private final Connection link;
  private final Control control;
  private final MavsdkClient client;
  private final Readings readings;
  private final Readiness readiness;
  private double backOffS = FIRST_BACK_OFF_S;

  /** Heartbeats up to this one may have been sent before the last command was carried out. */
  private long staleBeat;

  Sortie(Connection link, Control control, Preflight preflight) {
    this.link = link;
    this.control = control;
    client = link.client();
    readings = link.readings();
    readiness = new Readiness(link, preflight);
  }

  void run() throws LinkLost, InterruptedException {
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
    if (!link.await(COMMAND_S, () -> readings.beat().number() > 0)) {
      throw new LinkLost("the autopilot sends no heartbeat");
    }
    Beat beat = readings.beat();
    Control.State before = control.beforeLoss();
    if (beat.armed()) {
      link.await(COMMAND_S, this::findsItsHeight);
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
      control.enter(obstacle.isEmpty() ? Phase.GROUNDED : Phase.UNREADY, obstacle);
    }
  }

  private boolean findsItsHeight() {
    link.zeroHeightAtHome();
    return link.state().isPresent();
  }

  private void stand() throws LinkLost, InterruptedException {
    Phase phase = control.phase();
    if (phase == Phase.ARMING || phase == Phase.LANDING || isArmedByAnother()) {
      return;
    }
    link.zeroHeight();
    String obstacle = readiness.obstacle();
    if (control.move(phase, obstacle.isEmpty() ? Phase.GROUNDED : Phase.UNREADY, obstacle)) {
      link.tick();
    }
  }

  private boolean isArmedByAnother() {
    Beat beat = readings.beat();
    boolean armed = beat.armed() && beat.number() > staleBeat;
    if (armed) {
      control.enter(Phase.TAKEN_OVER, "someone else armed it, in " + beat.modeName() + " mode");
    }
    return armed;
  }

  private void launch() throws LinkLost, InterruptedException {
    if (!readiness.passesLastCheck()) {
      control.enter(Phase.UNREADY, readiness.obstacle());
      return;
    }
    if (isArmedByAnother()) {
      return;
    }
    try {
      readings.forgetWarnings();
      link.retry(COMMAND_S, REFUSED_RETRY_MS, client::hold);
      link.setpoints().start(link.standstill());
      link.retry(COMMAND_S, REFUSED_RETRY_MS, this::arm);
      noteCommand();
      enterOffboard(Phase.ARMING);
      if (!link.await(LIFT_OFF_S, () -> isAloft() || hasLeftOffboard() || isCalledOff())) {
        throw new Refusal("it did not lift off");
      }
      if (hasLeftOffboard() && !readings.beat().armed()) {
        throw new Refusal("it disarmed before lifting off");
      }
      if (hasLeftOffboard()) {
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

  private void arm() throws Refusal {
    if (!isCalledOff()) {
      client.arm();
    }
  }

  private boolean isCalledOff() {
    return control.phase() != Phase.ARMING;
  }

  /**
   * A heartbeat between a setpoint and the start makes the server forget the setpoint, and PX4
   * refuses offboard until setpoints flow. So both are repeated, but never over a pilot's choice.
   */
  private void enterOffboard(Phase during) throws Refusal, LinkLost, InterruptedException {
    FlightMode from = during == Phase.ARMING ? FlightMode.FLIGHT_MODE_HOLD : readings.beat().mode();
    link.retry(
        COMMAND_S,
        OFFBOARD_RETRY_MS,
        () -> {
          Beat beat = readings.beat();
          if (control.phase() == during && (beat.number() <= staleBeat || beat.mode() == from)) {
            link.setpoints().resend();
            client.startOffboard();
            noteCommand();
          }
        });
  }

  private boolean isAloft() {
    return link.state().filter(state -> state.position().z() > ALOFT_M).isPresent()
        && !readings.isOnGround();
  }

  /** Leaves the vehicle disarmed, and unready for long enough that another takes its work. */
  private void giveUpLaunch(String reason) throws LinkLost, InterruptedException {
    if (!shutDown()) {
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

  /** Ends a flight that never left the ground. Says whether the vehicle is disarmed. */
  private boolean shutDown() throws LinkLost, InterruptedException {
    link.setpoints().stop();
    try {
      link.retry(COMMAND_S, REFUSED_RETRY_MS, client::hold);
      link.retry(COMMAND_S, REFUSED_RETRY_MS, client::disarm);
      noteCommand();
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }

  private void fly() throws LinkLost, InterruptedException {
    if (!hasLeftOffboard()) {
      link.tick();
    } else if (readings.beat().armed()) {
      yieldControl();
    } else {
      control.enter(Phase.FAILED, readings.explain("its motors stopped in flight"));
      // Left in offboard, it would fly off to its last setpoint if anyone armed it.
      if (!shutDown() && readings.beat().mode() == FlightMode.FLIGHT_MODE_OFFBOARD) {
        throw new LinkLost("mavsdk_server went on repeating a setpoint");
      }
    }
  }

  /** The mode can be a second old. So the order waits for a heartbeat, lest it overrule a pilot. */
  private void land() throws LinkLost, InterruptedException {
    if (readings.isOnGround() && !isAloft() && shutDown()) {
      touchDown();
      return;
    }
    try {
      link.retry(COMMAND_S, 0, this::orderLanding);
    } catch (Refusal refusal) {
      control.move(Phase.LANDING, Phase.FLYING, readings.explain(refusal.getMessage()));
      return;
    }
    if (control.phase() == Phase.LANDING) {
      link.setpoints().stop();
      descend();
    }
  }

  private void orderLanding() throws Refusal, LinkLost, InterruptedException {
    long last = Math.max(staleBeat, readings.beat().number());
    if (!link.await(COMMAND_S, () -> readings.beat().number() > last)) {
      throw new Refusal("no heartbeat came before the landing");
    }
    if (hasLeft(FlightMode.FLIGHT_MODE_OFFBOARD) && hasLeft(FlightMode.FLIGHT_MODE_LAND)) {
      yieldControl();
    } else {
      client.land();
      noteCommand();
    }
  }

  private void descend() throws LinkLost, InterruptedException {
    double heightM = link.state().map(state -> state.position().z()).orElse(0.0);
    double limitS = TOUCH_DOWN_S + heightM / SLOWEST_DESCENT_MPS;
    if (!link.await(limitS, () -> hasLeft(FlightMode.FLIGHT_MODE_LAND))) {
      control.enter(Phase.TAKEN_OVER, readings.explain("PX4 has not finished its landing in time"));
    } else if (readings.beat().armed()) {
      yieldControl();
    } else {
      touchDown();
    }
  }

  private void touchDown() {
    link.zeroHeight();
    readiness.noteLanding();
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
      } else if (beat.mode() == FlightMode.FLIGHT_MODE_OFFBOARD && client.repeatsASetpoint()) {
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
      staleBeat = 0;
      link.setpoints().start(link.standstill());
      enterOffboard(Phase.TAKEN_OVER);
      control.enter(Phase.FLYING, "");
    }
  }

  private void noteCommand() {
    staleBeat = readings.beat().number() + 1;
  }

  private boolean hasLeftOffboard() {
    return hasLeft(FlightMode.FLIGHT_MODE_OFFBOARD);
  }

  private boolean hasLeft(FlightMode mode) {
    Beat beat = readings.beat();
    return beat.number() > staleBeat && (!beat.armed() || beat.mode() != mode);
  }
}
