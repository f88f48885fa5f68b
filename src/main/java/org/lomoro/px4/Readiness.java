package org.lomoro.px4;

import io.mavsdk.telemetry.TelemetryProto.FlightMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lomoro.px4.Readings.Beat;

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

  /** Overlooks the checks that fail only because the vehicle is still in the mode it landed in. */
  void noteLanding() {
    landedBeat = link.readings().beat().number();
  }

  /** Checks the parameters afresh. If they fail, the vehicle is unready until they are mended. */
  boolean passesLastCheck() {
    try {
      preflight.checkBeforeArming(link.client());
    } catch (Refusal refusal) {
      fail(refusal);
    }
    return prepared;
  }

  /** A vehicle that was found in the air has not been through the checks yet. */
  void requirePrepared() throws Refusal {
    if (!prepared) {
      prepare();
    }
    if (!prepared) {
      throw new Refusal(unprepared);
    }
  }

  /** Why the vehicle cannot launch; empty if it can. */
  String obstacle() {
    Readings readings = link.readings();
    Beat beat = readings.beat();
    if (!prepared && System.nanoTime() - checkedNanos >= RECHECK_MS * 1_000_000) {
      prepare();
    }
    if (SPENT.contains(beat.mode()) && beat.number() >= holdBeat + SETTLING_BEATS) {
      selectHold(beat);
    }
    if (!prepared) {
      return unprepared;
    }
    if (link.fix().isEmpty()) {
      return readings.explain("it has no global position yet");
    }
    List<String> faults = readings.faults().orElse(List.of("it has not reported its health"));
    return faults.isEmpty() || beat.number() < landedBeat + SETTLING_BEATS
        ? ""
        : readings.explain(String.join(", and ", faults));
  }

  private void prepare() {
    try {
      preflight.checkParameters(link.client());
      link.setOffboardLossS(link.client().parameter(SafetyParameters.OFFBOARD_LOSS, false));
      preflight.uploadFence(link.client(), link.map());
      prepared = true;
    } catch (Refusal refusal) {
      fail(refusal);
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

  private void fail(Refusal refusal) {
    prepared = false;
    unprepared = refusal.getMessage();
    checkedNanos = System.nanoTime();
  }
}
