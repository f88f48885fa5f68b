package org.lomoro.px4.vehicle;

import io.mavsdk.telemetry.TelemetryProto.FlightMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lomoro.px4.mavsdk.LinkLost;
import org.lomoro.px4.mavsdk.Readings;
import org.lomoro.px4.mavsdk.Readings.Beat;
import org.lomoro.px4.mavsdk.Refusal;

/** Prepares a disarmed vehicle, and says what still keeps it from launching. */
final class Readiness {
  private static final long RECHECK_MS = 2000;

  /** PX4 does not arm in these modes, and is left in one after a flight. */
  private static final Set<FlightMode> SPENT =
      EnumSet.of(
          FlightMode.FLIGHT_MODE_LAND,
          FlightMode.FLIGHT_MODE_OFFBOARD,
          FlightMode.FLIGHT_MODE_RETURN_TO_LAUNCH,
          FlightMode.FLIGHT_MODE_MISSION);

  /** Health and mode arrive with heartbeats, so they are stale for this many after a change. */
  private static final long SETTLING_BEATS = 3;

  private final Connection link;
  private final Preflight preflight;
  private boolean prepared;
  private String unprepared = "";
  private long checkedNanos = System.nanoTime() - RECHECK_MS * 1_000_000;
  private long holdBeat = -SETTLING_BEATS;
  private long landedBeat = -SETTLING_BEATS;

  Readiness(Connection link, Preflight preflight) {
    this.link = link;
    this.preflight = preflight;
  }

  /**
   * Overlooks the checks that fail only because the vehicle is still in the mode it landed in. Call
   * it while its heights still count from where it took off.
   */
  void noteLanding() {
    landedBeat = link.readings().beat().number();
    link.fix().ifPresent(fix -> preflight.heights().noteLanding(link.zeroedAt(), fix.position()));
  }

  /** Checks everything afresh. If that fails, the vehicle is unready until it is mended. */
  boolean passesLastCheck() throws LinkLost, InterruptedException {
    if (!prepared) {
      attempt(() -> preflight.prepare(link));
    }
    if (prepared) {
      attempt(() -> preflight.checkBeforeArming(link));
    }
    return prepared;
  }

  /** A vehicle that was found in the air has not been through the checks yet. */
  void requireFitToResume() throws Refusal, LinkLost, InterruptedException {
    if (!prepared || link.readings().isFenceDropped()) {
      preflight.prepareInFlight(link);
    }
    preflight.requireSoundHeights(link);
  }

  /** Why the vehicle cannot launch; empty if it can. */
  String obstacle() throws LinkLost, InterruptedException {
    Readings readings = link.readings();
    boolean retryIsDue = System.nanoTime() - checkedNanos >= RECHECK_MS * 1_000_000;
    if (prepared ? readings.isFenceDropped() : retryIsDue) {
      attempt(() -> preflight.prepare(link));
    }
    Beat beat = readings.beat();
    if (!beat.armed()
        && SPENT.contains(beat.mode())
        && beat.number() >= holdBeat + SETTLING_BEATS) {
      selectHold(beat);
    }
    if (!prepared) {
      return unprepared;
    }
    if (link.fix().isEmpty()) {
      return readings.explain("it has no global position yet");
    }
    Optional<String> misfit = preflight.heights().objection(link.groundM());
    if (misfit.isPresent()) {
      return misfit.get();
    }
    List<String> faults = readings.faults().orElse(List.of("it has not reported its health"));
    return faults.isEmpty() || beat.number() < landedBeat + SETTLING_BEATS
        ? ""
        : readings.explain(String.join(", and ", faults));
  }

  private void attempt(Connection.Call check) throws LinkLost, InterruptedException {
    try {
      check.run();
      prepared = true;
    } catch (Refusal refusal) {
      prepared = false;
      unprepared = refusal.getMessage();
      checkedNanos = System.nanoTime();
    }
  }

  private void selectHold(Beat beat) {
    holdBeat = beat.number();
    try {
      link.client().hold();
    } catch (Refusal refusal) {
      link.readings().onWarning(refusal.getMessage());
    }
  }
}
