package org.lomoro.ros.rcl;

import com.sun.jna.Pointer;

/**
 * A topic's quality of service. It keeps the last {@code depth} messages.
 *
 * @param latched whether it is transient-local, so that those who join late get what is kept
 */
public record Qos(boolean reliable, boolean latched, int depth) {
  public static Qos reliable(int depth) {
    return new Qos(true, false, depth);
  }

  public static Qos latched(int depth) {
    return new Qos(true, true, depth);
  }

  /** A subscription with this hears reliable publishers too. */
  public static Qos bestEffort(int depth) {
    return new Qos(false, false, depth);
  }

  /** The profile is the first member of a publisher's, a subscription's and a service's options. */
  Pointer writtenTo(Pointer options) {
    options.setLong(Abi.QOS_DEPTH, depth);
    options.setInt(Abi.QOS_RELIABILITY, reliable ? Abi.RELIABLE : Abi.BEST_EFFORT);
    options.setInt(Abi.QOS_DURABILITY, latched ? Abi.TRANSIENT_LOCAL : Abi.VOLATILE);
    return options;
  }
}
