package org.lomoro.tracking;

/** The tracker's gates, and the scales at which it works. Shares are of the sensor's range. */
final class TrackerTuning {
  /**
   * Places this near look the same to a vehicle, so a forecast or a road in doubt may be so far
   * off.
   */
  static final double PLACES_PER_RANGE = 10;

  /** A target is surely in view only this far out, as a sensor's place is a little old. */
  static final double SURE_SHARE = 0.95;

  /** A sensor is over a place within this share, and a sweep's goals are squares of this side. */
  static final double OVER_SHARE = 0.5;

  /** Tracks are indexed by where they were a moment ago, so a sensor asks this much farther out. */
  static final double LOOKUP_RANGES = 1.5;

  /** Noise never puts a detection more deviations than this from its road. */
  static final double ROAD_GATE_DEVIATIONS = 6;

  /**
   * Two detections are of one target unless they are farther apart than this many times its top
   * speed allows, so many deviations, and this share. The gate is only for impossible jumps.
   */
  static final double JUMP_SPEED_FACTOR = 2;

  static final double JUMP_DEVIATIONS = 10;
  static final double JUMP_SHARE = 0.25;

  /** A passage through a junction is bounded by so many deviations of its time. */
  static final double PASSAGE_DEVIATIONS = 5;

  /** A vehicle seems blind after this many times the silence that a working sensor can keep. */
  static final double BLIND_SILENCES = 2;

  /** Roads that are not told apart in this many times the usual time may never be. */
  static final double PATIENCE_FACTOR = 3;

  private TrackerTuning() {}
}
