package org.lomoro.executor;

import java.security.SecureRandom;
import java.util.random.RandomGenerator;
import org.lomoro.mission.Telemetry;

/**
 * Keeps a vehicle from arming while somebody may have their hands on it. A vehicle on a swap pad is
 * held unless this very process has been told to release it, and has had it in view ever since. So
 * neither a lost file nor a wrong clock can free it.
 */
final class SwapHold {
  static final String WAITING = "it is held for its swap until it is released";

  /** A stop's name must outlast JSON, whose numbers are doubles. */
  private static final long MOST_STOP = 1L << 53;

  /** No counter or clock is sure to go on after a power cut, so a stop's name is drawn. */
  private final RandomGenerator names = new SecureRandom();

  private long stop = Telemetry.NOT_HELD;
  private boolean unattended;
  private double releasedS = Double.NaN;

  /** Starts held if the vehicle was held before a restart, wherever it has been put since. */
  SwapHold(boolean wasHeld) {
    if (wasHeld) {
      begin();
      unattended = true;
    }
  }

  boolean isHeld() {
    return stop != Telemetry.NOT_HELD;
  }

  /** The name of the stop for which it is held, or {@link Telemetry#NOT_HELD}. */
  long stop() {
    return stop;
  }

  /** Call it at each step at which the vehicle stands disarmed, before it may be launched. */
  void stand(boolean onSwapPad) {
    if (unattended && isHeld() || onSwapPad && !isHeld() && !isReleased()) {
      begin();
    }
    unattended = false;
    releasedS = onSwapPad ? releasedS : Double.NaN;
  }

  /**
   * Notes that the autopilot is off or is somebody else's. No release that was given before it is
   * back counts, since the vehicle would arm in the hands of whoever plugs it in.
   */
  void loseSight() {
    if (isReleased()) {
      begin();
    }
    unattended = true;
  }

  /** Notes that the executor has it in the air, so that its next landing is a new stop. */
  void fly() {
    stop = Telemetry.NOT_HELD;
    releasedS = Double.NaN;
    unattended = false;
  }

  /** Frees the vehicle if this is its stop. The time is the coordinator's. */
  void release(long named, double sentS) {
    if (isHeld() && named == stop && !unattended) {
      stop = Telemetry.NOT_HELD;
      releasedS = sentS;
    }
  }

  /** Holds a released vehicle for another swap, unless that was planned before its release. */
  void holdAgain(double plannedS) {
    if (plannedS > releasedS) {
      begin();
    }
  }

  private boolean isReleased() {
    return !Double.isNaN(releasedS);
  }

  private void begin() {
    stop = names.nextLong(1, MOST_STOP);
    releasedS = Double.NaN;
  }
}
