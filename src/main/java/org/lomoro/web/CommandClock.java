package org.lomoro.web;

import java.util.function.DoubleSupplier;

/**
 * The real time by which commands expire. It begins at Unix time, never goes back, and runs on
 * while a simulation is paused, the process is stopped or the computer sleeps. It must be read
 * several times a second, since it takes a longer gap to mean that the process was not listening.
 */
final class CommandClock {
  /** A smaller step of the calendar against the steady clock is the noise of reading both. */
  private static final double LEAST_SLEEP_S = 0.5;

  /** A shorter gap between readings is the ordinary lateness of a busy computer. */
  private static final double LEAST_GAP_S = 2;

  /** How long a process that wakes needs to read the requests that waited for it. */
  private static final double BACKLOG_S = 1;

  private final DoubleSupplier steadyS;
  private final DoubleSupplier unixS;
  private double leadS;
  private double offsetS;
  private double readS;
  private double stoppedS;
  private double wokeS = Double.NEGATIVE_INFINITY;

  CommandClock(DoubleSupplier steadyS, DoubleSupplier unixS) {
    this.steadyS = steadyS;
    this.unixS = unixS;
    readS = unixS.getAsDouble();
    offsetS = readS - steadyS.getAsDouble();
    leadS = offsetS;
  }

  static CommandClock system() {
    return new CommandClock(() -> System.nanoTime() / 1e9, () -> System.currentTimeMillis() / 1e3);
  }

  synchronized double nowS() {
    double calendarS = unixS.getAsDouble();
    double runningS = steadyS.getAsDouble();
    // The steady clock stands still while the computer sleeps, and the calendar does not.
    double stepS = calendarS - runningS - leadS;
    leadS += stepS;
    offsetS += stepS > LEAST_SLEEP_S ? stepS : 0;
    double nowS = runningS + offsetS;
    if (nowS - readS > LEAST_GAP_S) {
      stoppedS = readS < wokeS + BACKLOG_S ? stoppedS : readS;
      wokeS = nowS;
    }
    readS = nowS;
    return nowS;
  }

  /** The earliest that a request which is read now can have reached this computer. */
  synchronized double earliestArrivalS() {
    double nowS = nowS();
    return nowS < wokeS + BACKLOG_S ? stoppedS : nowS;
  }
}
