package org.lomoro.coordinator.fleet;

import org.lomoro.input.Internal;
import org.lomoro.mission.Telemetry;

/**
 * One vehicle's stay for a battery swap, from its first report of a hold to its first without one.
 *
 * @param oldShare the share of its battery with which it landed
 * @param begunS when it first reported that its swap was under way; infinite if it has not
 * @param changedS when it first reported a new pack; infinite if it has not
 * @param released the {@link Telemetry#heldStop} of its last release
 * @param releasedS when that was given; minus infinity if it has had none
 */
@Internal
public record SwapStop(
    String vehicle,
    String pad,
    double landedS,
    double oldShare,
    double begunS,
    double changedS,
    long released,
    double releasedS) {
  private static final double NOT_YET = Double.POSITIVE_INFINITY;

  static SwapStop landing(String vehicle, String pad, double landedS, double oldShare) {
    return new SwapStop(
        vehicle, pad, landedS, oldShare, NOT_YET, NOT_YET, Telemetry.NOT_HELD, -NOT_YET);
  }

  boolean hasBegun() {
    return begunS < NOT_YET;
  }

  public boolean hasNewPack() {
    return changedS < NOT_YET;
  }

  /** Whether a release is on its way to the vehicle. */
  public boolean isReleased() {
    return released != Telemetry.NOT_HELD;
  }

  SwapStop begun(double timeS) {
    return new SwapStop(vehicle, pad, landedS, oldShare, timeS, changedS, released, releasedS);
  }

  SwapStop changed(double timeS) {
    return new SwapStop(vehicle, pad, landedS, oldShare, begunS, timeS, released, releasedS);
  }

  SwapStop releasing(long stop, double nowS) {
    return new SwapStop(vehicle, pad, landedS, oldShare, begunS, changedS, stop, nowS);
  }

  SwapStop withoutRelease() {
    return releasing(Telemetry.NOT_HELD, releasedS);
  }
}
