package org.lomoro.executor;

import org.lomoro.mission.Looking;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.MemorySpec;

/**
 * How much of a vehicle's memory its looks have filled. It goes by its recorder's readings, and
 * reckons by the scenario's rates between them or without them.
 */
final class Storage {
  static final String FULL = "its memory is full, so it cannot look";

  /** A recorder that has been silent for this long is not there. */
  private static final double READING_LASTS_S = 5;

  /** The figure for a restart moves in so many steps, lest its file be written at every one. */
  private static final double SAVED_STEPS = 50;

  private final MemorySpec spec;
  private final boolean patrols;
  private double used;
  private double reckonedS = Double.NaN;
  private double readS = Double.NEGATIVE_INFINITY;

  /** With {@code patrols}, a target may be in sight at any time, unknown to the executor. */
  Storage(MemorySpec spec, boolean patrols) {
    this.spec = spec;
    this.patrols = patrols;
  }

  double used() {
    return used;
  }

  boolean isFull() {
    return spec.isFull(used);
  }

  /** Starts from what was saved before a restart. */
  void recall(double saved) {
    if (spec.isLimited() && saved >= 0) {
      used = Math.min(spec.capacity(), saved);
    }
  }

  /** What to save: no less than is in use. */
  double toSave() {
    double step = spec.capacity() / SAVED_STEPS;
    return used > 0 ? Math.min(spec.capacity(), Math.ceil(used / step) * step) : 0;
  }

  /** Takes a reading, unless it cannot be true. */
  void read(double reading, double nowS) {
    if (reading >= 0 && Double.isFinite(reading)) {
      recall(reading);
      reckonedS = nowS;
      readS = nowS;
    }
  }

  /** Moves on to a time, given the state and the station's rate of offloading since the last. */
  void advance(VehicleState state, double offloadPerS, double nowS) {
    if (nowS > reckonedS && spec.isLimited()) {
      boolean inSight = patrols && nowS > readS + READING_LASTS_S;
      used =
          Looking.fillsMemory(state, inSight)
              ? spec.after(used, nowS - reckonedS)
              : MemorySpec.offloaded(used, offloadPerS, nowS - reckonedS);
    }
    reckonedS = nowS;
  }
}
