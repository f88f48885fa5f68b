package org.lomoro.coordinator.targets;

import java.util.HashMap;
import java.util.Map;
import org.lomoro.mission.Covariance;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.Measurement.IdKind;
import org.lomoro.mission.Measurement.SourceKind;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;

/** Fills in what a detection or a measurement leaves unsaid, from what the scenario states. */
final class Labels {
  /** The noise of a tag that states none: a GNSS receiver's under an open sky. */
  private static final double TAG_NOISE_M = 5;

  /** A stated noise of 0 must still count as stated. */
  private static final double LEAST_NOISE_M = 1e-3;

  private final SensingSpec.Labelling ids;
  private final Map<String, Double> cameraNoiseM = new HashMap<>();
  private final Map<String, Double> tagNoiseM = new HashMap<>();

  Labels(Scenario scenario) {
    ids = scenario.sensing().ids();
    scenario.sensing().fixedCameras().forEach(one -> cameraNoiseM.put(one.id(), one.noiseM()));
    scenario
        .targets()
        .forEach(spec -> spec.tag().ifPresent(tag -> tagNoiseM.put(spec.id(), tag.noiseM())));
  }

  /** With the scenario's kind of id, and from a fixed camera if the scenario lists it as one. */
  Measurement read(Detection detection) {
    IdKind kind =
        switch (ids) {
          case STABLE -> IdKind.STABLE;
          case PER_SIGHTING -> detection.target().isEmpty() ? IdKind.NONE : IdKind.LOCAL;
          case ABSENT -> IdKind.NONE;
        };
    return new Measurement(
        detection.vehicle(),
        cameraNoiseM.containsKey(detection.vehicle()) ? SourceKind.FIXED : SourceKind.VEHICLE,
        detection.timeS(),
        detection.position(),
        Covariance.UNSTATED,
        kind == IdKind.NONE ? "" : detection.target(),
        kind);
  }

  /** With its tag's or its fixed camera's noise, if it states none. */
  Measurement complete(Measurement measurement) {
    Double noiseM =
        switch (measurement.sourceKind()) {
          case TAG -> tagNoiseM.getOrDefault(measurement.id(), TAG_NOISE_M);
          case FIXED -> cameraNoiseM.get(measurement.source());
          case VEHICLE -> null;
        };
    return noiseM == null || measurement.covariance().isStated()
        ? measurement
        : measurement.with(Covariance.round(Math.max(LEAST_NOISE_M, noiseM)));
  }
}
