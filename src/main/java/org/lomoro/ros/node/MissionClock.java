package org.lomoro.ros.node;

import java.util.Optional;
import java.util.function.LongSupplier;
import org.lomoro.input.Internal;
import org.lomoro.ros.convert.MissionTime;

/**
 * A node's mission time, which never goes back. When the system clock is set, as on a computer that
 * gets its time after it boots, the origin moves with it and mission time runs on evenly.
 */
@Internal
public final class MissionClock {
  private static final long LEAST_STEP_NANOS = 20_000_000;

  private final MissionTime time;
  private final LongSupplier rosNanos;
  private final Optional<LongSupplier> steadyNanos;
  private long offsetNanos;
  private double nowS;

  private MissionClock(
      MissionTime time, LongSupplier rosNanos, Optional<LongSupplier> steadyNanos) {
    this.time = time;
    this.rosNanos = rosNanos;
    this.steadyNanos = steadyNanos;
    steadyNanos.ifPresent(steady -> offsetNanos = rosNanos.getAsLong() - steady.getAsLong());
  }

  static MissionClock simulated(LongSupplier rosNanos) {
    return new MissionClock(new MissionTime(0), rosNanos, Optional.empty());
  }

  static MissionClock system(long originNanos, LongSupplier systemNanos, LongSupplier steadyNanos) {
    return new MissionClock(new MissionTime(originNanos), systemNanos, Optional.of(steadyNanos));
  }

  public MissionTime time() {
    return time;
  }

  /** The time at the last {@link #tick}. */
  public double nowS() {
    return nowS;
  }

  /** Reads the clock. */
  public double tick() {
    long before = steadyNanos.map(LongSupplier::getAsLong).orElse(0L);
    long nanos = rosNanos.getAsLong();
    if (steadyNanos.isPresent()) {
      long after = steadyNanos.get().getAsLong();
      // The thread may have been held up between the readings, so only what lies outside them
      // counts.
      long steadyNow = nanos - offsetNanos;
      long stepNanos = steadyNow - Math.max(before, Math.min(after, steadyNow));
      if (Math.abs(stepNanos) > LEAST_STEP_NANOS) {
        offsetNanos += stepNanos;
        time.shiftOrigin(stepNanos);
      }
    }
    nowS = Math.max(nowS, time.fromNanos(nanos));
    return nowS;
  }
}
