package org.lomoro.mission;

import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * A place at which something was reported at {@code timeS}. Which target it was, if any, is for the
 * coordinator to decide. The measurements of one image have the same source and time.
 *
 * @param source the id of the vehicle or the fixed sensor; for a tag, that of its target
 * @param id what the source calls it; empty if {@code idKind} is {@code NONE}
 */
@Internal
public record Measurement(
    String source,
    SourceKind sourceKind,
    double timeS,
    Vec2 position,
    Covariance covariance,
    String id,
    IdKind idKind) {

  /** What made a measurement. Only a vehicle's can be part of a look. */
  public enum SourceKind {
    VEHICLE,
    FIXED,
    TAG
  }

  /** What a measurement's id is worth. */
  public enum IdKind {
    /** It names one target for the whole fleet. */
    STABLE,
    /** It holds for one source, while that keeps the target in view. */
    LOCAL,
    NONE
  }

  /** What a vehicle saw, as the {@code detections} topic says it. */
  public static Measurement of(Detection detection, IdKind idKind) {
    return new Measurement(
        detection.vehicle(),
        SourceKind.VEHICLE,
        detection.timeS(),
        detection.position(),
        Covariance.UNSTATED,
        detection.target(),
        idKind);
  }

  /** A fix from the tag that a target carries. */
  public static Measurement ofTag(
      String target, double timeS, Vec2 position, Covariance covariance) {
    return new Measurement(
        target, SourceKind.TAG, timeS, position, covariance, target, IdKind.STABLE);
  }

  public Measurement with(Covariance other) {
    return new Measurement(source, sourceKind, timeS, position, other, id, idKind);
  }

  /** As a detection of the target that it has been put down to. */
  public Detection asDetectionOf(String target) {
    return new Detection(target, source, timeS, position);
  }
}
