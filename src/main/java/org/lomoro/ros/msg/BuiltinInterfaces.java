package org.lomoro.ros.msg;

/** The messages of {@code builtin_interfaces}. */
@RosPackage("builtin_interfaces")
public final class BuiltinInterfaces {
  private static final long NANOS_PER_S = 1_000_000_000;

  private BuiltinInterfaces() {}

  public record Time(int sec, int nanosec) {
    public static Time ofNanos(long nanos) {
      return new Time(
          (int) Math.floorDiv(nanos, NANOS_PER_S), (int) Math.floorMod(nanos, NANOS_PER_S));
    }

    public long nanos() {
      return sec * NANOS_PER_S + Integer.toUnsignedLong(nanosec);
    }
  }

  public record Duration(int sec, int nanosec) {}
}
