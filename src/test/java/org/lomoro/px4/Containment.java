package org.lomoro.px4;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import java.lang.ref.Reference;

/** Gives a test's own process the limit that a container without SYS_PTRACE has. */
final class Containment {
  private static final int PR_SET_SECCOMP = 22;
  private static final int PR_SET_NO_NEW_PRIVS = 38;
  private static final long SECCOMP_MODE_FILTER = 2;

  /** Load the call's number; if it is 438, pidfd_getfd, fail with EPERM; otherwise allow it. */
  private static final long[] FILTER = {
    0x20L, 438L << 32 | 0x0100_0015L, 0x0005_0001L << 32 | 0x06, 0x7FFF_0000L << 32 | 0x06
  };

  private Containment() {}

  /** Holds for this thread, and for those that it starts from here on. */
  static void denyBorrowingSockets() {
    Memory filter = new Memory((long) FILTER.length * Long.BYTES);
    filter.write(0, FILTER, 0, FILTER.length);
    Memory program = new Memory(2L * Long.BYTES);
    program.setLong(0, FILTER.length);
    program.setPointer(Long.BYTES, filter);
    Function prctl = Function.getFunction("c", "prctl", Function.THROW_LAST_ERROR);
    prctl.invokeInt(new Object[] {PR_SET_NO_NEW_PRIVS, 1L, 0L, 0L, 0L});
    prctl.invokeInt(new Object[] {PR_SET_SECCOMP, SECCOMP_MODE_FILTER, program, 0L, 0L});
    Reference.reachabilityFence(filter);
  }
}
