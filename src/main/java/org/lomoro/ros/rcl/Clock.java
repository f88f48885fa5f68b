package org.lomoro.ros.rcl;

import java.time.Instant;
import java.util.OptionalLong;
import org.lomoro.ros.msg.BuiltinInterfaces;
import org.lomoro.ros.msg.RosgraphMsgs;

/** ROS time: the system's, or with {@code use_sim_time} the last time heard on {@code /clock}. */
public final class Clock {
  private final boolean simulated;
  private OptionalLong heardNanos = OptionalLong.empty();

  Clock(Node node, boolean simulated) {
    this.simulated = simulated;
    if (simulated) {
      node.createSubscription(
          RosgraphMsgs.Clock.class,
          "/clock",
          Qos.bestEffort(1),
          tick -> heardNanos = OptionalLong.of(tick.clock().nanos()));
    }
  }

  public boolean isSimulated() {
    return simulated;
  }

  /** False while a simulated clock has not been heard, and its time is 0. */
  public boolean isKnown() {
    return !simulated || heardNanos.isPresent();
  }

  public long nanos() {
    if (simulated) {
      return heardNanos.orElse(0);
    }
    Instant now = Instant.now();
    return now.getEpochSecond() * 1_000_000_000 + now.getNano();
  }

  public BuiltinInterfaces.Time now() {
    return BuiltinInterfaces.Time.ofNanos(nanos());
  }
}
