package org.lomoro.scenario;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;

/**
 * The quality of detections. Every vehicle in the air detects every target within its range.
 *
 * @param noiseM the standard deviation of a detected position, on each axis
 * @param missRate the share of detections that never happen
 * @param delayS the most that a detection is late
 * @param falsePerMin the mean rate of false detections, for each vehicle in the air
 * @param outside whether a target that is added during the run has no simulated twin
 */
public record SensingSpec(
    double rateHz,
    double noiseM,
    double missRate,
    double delayS,
    Labelling ids,
    double falsePerMin,
    List<FixedCamera> fixedCameras,
    boolean outside) {

  /** Which id a detection carries. */
  public enum Labelling {
    /** The target's own, whichever sensor sees it. */
    STABLE,
    /** A new one from each sensor whenever a target comes into its view. */
    PER_SIGHTING,
    /** None. */
    ABSENT;

    /** The word for it in scenarios and records. */
    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public SensingSpec {
    fixedCameras = List.copyOf(fixedCameras);
  }

  /** With stable ids, no false detections and no fixed cameras. */
  public SensingSpec(double rateHz, double noiseM, double missRate, double delayS) {
    this(rateHz, noiseM, missRate, delayS, Labelling.STABLE, 0, List.of(), false);
  }

  public SensingSpec withNoise(double value) {
    return new SensingSpec(
        rateHz, value, missRate, delayS, ids, falsePerMin, fixedCameras, outside);
  }

  public SensingSpec withIds(Labelling value) {
    return new SensingSpec(
        rateHz, noiseM, missRate, delayS, value, falsePerMin, fixedCameras, outside);
  }

  public SensingSpec withFalsePerMin(double value) {
    return new SensingSpec(rateHz, noiseM, missRate, delayS, ids, value, fixedCameras, outside);
  }

  public SensingSpec withFixedCameras(List<FixedCamera> value) {
    return new SensingSpec(rateHz, noiseM, missRate, delayS, ids, falsePerMin, value, outside);
  }

  public SensingSpec withOutside(boolean value) {
    return new SensingSpec(rateHz, noiseM, missRate, delayS, ids, falsePerMin, fixedCameras, value);
  }
}
