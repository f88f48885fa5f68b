package org.lomoro.web;

import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import org.lomoro.input.InputException;

/** Holds a simulation to a multiple of real time. For the simulation's thread alone. */
public final class Pace {
  static final double LEAST_SPEED = 0.01;
  static final double MOST_SPEED = 10_000;
  private static final double NAP_S = 0.02;

  /** A simulation that falls further behind than this does not race to catch up. */
  private static final double MOST_LAG_S = 0.25;

  private final LongSupplier nanos;
  private final DoubleConsumer nap;
  private double speed;
  private boolean paused;
  private double allowedS = Double.NaN;
  private double reachedS = Double.NEGATIVE_INFINITY;
  private long lastNanos;

  /** Starts at this many simulated seconds for each real one. */
  public Pace(double speed) {
    this(speed, System::nanoTime, seconds -> LockSupport.parkNanos((long) (seconds * 1e9)));
  }

  Pace(double speed, LongSupplier nanos, DoubleConsumer nap) {
    this.nanos = nanos;
    this.nap = nap;
    setSpeed(speed);
  }

  /**
   * Returns when the simulation may go on from {@code timeS}, or the thread is interrupted. Runs
   * {@code meanwhile} at least once, and often while it waits.
   */
  public void await(double timeS, Runnable meanwhile) {
    reachedS = timeS;
    if (Double.isNaN(allowedS)) {
      allowedS = timeS;
      lastNanos = nanos.getAsLong();
    }
    while (true) {
      long now = nanos.getAsLong();
      if (!paused) {
        allowedS = Math.min(allowedS + speed * (now - lastNanos) / 1e9, timeS + speed * MOST_LAG_S);
      }
      lastNanos = now;
      meanwhile.run();
      if (!paused && allowedS >= timeS - 1e-6 || Thread.currentThread().isInterrupted()) {
        return;
      }
      nap.accept(paused ? NAP_S : Math.min(NAP_S, (timeS - allowedS) / speed + 1e-6));
    }
  }

  /** How far the simulation has run past a time, as it does while its coordinator is down. */
  double pastS(double timeS) {
    return Math.max(0, reachedS - timeS);
  }

  public double speed() {
    return speed;
  }

  public void setSpeed(double speed) {
    if (!(speed >= LEAST_SPEED && speed <= MOST_SPEED)) {
      throw new InputException(
          "The speed is " + speed + ". Give one from 0.01 to 10000 times real time.");
    }
    this.speed = speed;
  }

  public boolean paused() {
    return paused;
  }

  public void setPaused(boolean paused) {
    this.paused = paused;
  }
}
