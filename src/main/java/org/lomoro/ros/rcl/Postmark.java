package org.lomoro.ros.rcl;

import com.sun.jna.Pointer;
import org.lomoro.input.Internal;

/**
 * The middleware's own stamps on a message or a request, in nanoseconds of Unix time. They go by
 * system clocks even under {@code use_sim_time}, and are 0 where the middleware gives none.
 *
 * @param sentNanos by the sender's clock
 * @param receivedNanos by this computer's
 */
@Internal
public record Postmark(long sentNanos, long receivedNanos) {
  /** Reads an {@code rmw_message_info_t} or an {@code rmw_service_info_t}, which begin alike. */
  static Postmark of(Pointer info) {
    return new Postmark(info.getLong(Abi.INFO_SENT), info.getLong(Abi.INFO_RECEIVED));
  }
}
