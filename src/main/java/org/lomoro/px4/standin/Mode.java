package org.lomoro.px4.standin;

import java.util.Arrays;
import java.util.Optional;

/** The flight modes of PX4's that the stand-in has. */
public enum Mode {
  POSITION(3, 0),
  HOLD(4, 3),
  RETURN(4, 5),
  LAND(4, 6),
  OFFBOARD(6, 0);

  private final int main;
  private final int sub;

  Mode(int main, int sub) {
    this.main = main;
    this.sub = sub;
  }

  static Optional<Mode> of(int main, int sub) {
    return Arrays.stream(values()).filter(mode -> mode.main == main && mode.sub == sub).findAny();
  }

  /** The heartbeat's {@code custom_mode}. */
  long code() {
    return main << 16 | sub << 24;
  }

  boolean preventsArming() {
    return this == RETURN || this == LAND;
  }
}
