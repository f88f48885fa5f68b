package org.lomoro.px4.mavsdk;

import java.util.List;
import java.util.Optional;
import org.lomoro.input.Internal;

/** The release of PX4 that an autopilot reports, and what follows from it. */
@Internal
public record Firmware(int major, int minor, int patch) {
  /** A build from a source tree without tags reports this. */
  static final Firmware UNKNOWN = new Firmware(0, 0, 0);

  private static final int OLDEST_MINOR = 15;
  private static final int NEWEST_MINOR = 18;
  private static final String RANGE =
      "LOMORO supports PX4 1." + OLDEST_MINOR + " to 1." + NEWEST_MINOR;

  /** The release in which MAN_OVERRIDE_SPD took the place of COM_RC_OVERRIDE. */
  private static final int RENAMED_MINOR = 18;

  private static final int OVERRIDE_IN_OFFBOARD = 2;

  /** The parameter that lets a pilot's sticks take a vehicle out of offboard. */
  private enum StickOverride {
    COM_RC_OVERRIDE,
    MAN_OVERRIDE_SPD;

    Optional<String> advice(ParameterStore store) throws Refusal {
      boolean isMask = this == COM_RC_OVERRIDE;
      double value = store.parameter(name(), isMask);
      boolean on = isMask ? ((int) value & OVERRIDE_IN_OFFBOARD) != 0 : value >= 0;
      String fix =
          isMask ? "add " + OVERRIDE_IN_OFFBOARD + " to " + name() : "set " + name() + " to 1";
      return on
          ? Optional.empty()
          : Optional.of("only the mode switch takes it over; for the sticks too, " + fix);
    }
  }

  /** An older release lacks checks that safety rests on, and another major one may be anything. */
  public void requireSupported() throws Refusal {
    if (!equals(UNKNOWN) && (major != 1 || minor < OLDEST_MINOR)) {
      throw new Refusal("it runs " + this + ", and " + RANGE + ": install one of those");
    }
  }

  /** A release that may work is flown, since every parameter and mode is read back. */
  public Optional<String> doubt() {
    return equals(UNKNOWN) || major == 1 && minor > NEWEST_MINOR
        ? Optional.of("it runs " + this + ", and " + RANGE + ": test it before you rely on it")
        : Optional.empty();
  }

  /**
   * What to change if the sticks do not take over. A development build reports a release before it
   * has all its changes, so the other name is tried too.
   */
  public Optional<String> stickAdvice(ParameterStore store) {
    String failure = "";
    for (StickOverride parameter :
        minor >= RENAMED_MINOR
            ? List.of(StickOverride.MAN_OVERRIDE_SPD, StickOverride.COM_RC_OVERRIDE)
            : List.of(StickOverride.COM_RC_OVERRIDE, StickOverride.MAN_OVERRIDE_SPD)) {
      try {
        return parameter.advice(store);
      } catch (Refusal absent) {
        failure = absent.getMessage();
      }
    }
    return Optional.of("it is not known whether the sticks take it over: " + failure);
  }

  @Override
  public String toString() {
    return equals(UNKNOWN)
        ? "a PX4 of unknown version"
        : "PX4 " + major + "." + minor + "." + patch;
  }
}
