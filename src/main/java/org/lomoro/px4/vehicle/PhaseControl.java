package org.lomoro.px4.vehicle;

import java.util.Locale;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.input.Internal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What the executor's thread and the autopilot's thread share: the phase and the mission's time. An
 * order is a change of phase, so one that does not fit the phase is dropped, never queued.
 */
@Internal
public final class PhaseControl {
  public static final String STARTING = "starting mavsdk_server";

  private static final Logger LOG = LoggerFactory.getLogger(PhaseControl.class);

  private final String vehicleId;
  private State state = new State(Phase.DISCONNECTED, STARTING);
  private Phase beforeLoss = Phase.DISCONNECTED;
  private String lostBecause = "";
  private boolean resumeAsked;
  private volatile double nowS;

  public record State(Phase phase, String reason) {}

  public PhaseControl(String vehicleId) {
    this.vehicleId = vehicleId;
  }

  double nowS() {
    return nowS;
  }

  public void setTime(double timeS) {
    nowS = timeS;
  }

  public synchronized State state() {
    return state;
  }

  public synchronized Phase phase() {
    return state.phase();
  }

  synchronized void enter(Phase phase, String reason) {
    State next = new State(phase, reason);
    if (!next.equals(state)) {
      String why = reason.isEmpty() ? "" : ": " + reason;
      LOG.debug("{}: {}{}", vehicleId, phase.name().toLowerCase(Locale.ROOT), why);
      resumeAsked = false;
      state = next;
      notifyAll();
    }
  }

  /** Changes the phase, unless the other thread has just changed it. */
  public synchronized boolean move(Phase from, Phase to, String reason) {
    boolean fits = state.phase() == from;
    if (fits) {
      enter(to, reason);
    }
    return fits;
  }

  /** Gives a flight that goes on a reason, and logs it once. */
  synchronized void warnInFlight(String reason) {
    if (!state.reason().equals(reason) && move(Phase.FLYING, Phase.FLYING, reason)) {
      LOG.warn("{}: {}.", vehicleId, reason);
    }
  }

  /** Notes a lost link. A failed vehicle stays failed. */
  public synchronized void lose(String reason) {
    if (state.phase() != Phase.DISCONNECTED) {
      beforeLoss = state.phase();
      lostBecause = beforeLoss == Phase.TAKEN_OVER ? state.reason() : reason;
    }
    if (state.phase() != Phase.FAILED) {
      enter(Phase.DISCONNECTED, reason);
    }
  }

  /** The phase in which the link was last lost, and why control was. */
  synchronized State beforeLoss() {
    return new State(beforeLoss, lostBecause);
  }

  public synchronized void askResume() {
    resumeAsked = state.phase() == Phase.TAKEN_OVER;
    notifyAll();
  }

  synchronized boolean takeResume() {
    boolean asked = resumeAsked;
    resumeAsked = false;
    return asked;
  }

  /** Waits, but no longer than until the next order. */
  synchronized void pause(long millis) throws InterruptedException {
    wait(millis);
  }
}
