package org.lomoro.tracking.association;

import org.lomoro.geo.Vec2;
import org.lomoro.mission.Measurement;
import org.lomoro.tracking.belief.BeliefModel;
import org.lomoro.tracking.motion.FreeMotion;
import org.lomoro.tracking.motion.Observation;

/**
 * What measurements are worth as evidence that something is there.
 *
 * @param falsePerMin the stated rate of false detections from one source
 */
record Evidence(BeliefModel model, double falsePerMin) {
  /** No detector is trusted to do better than this, whatever is stated. */
  private static final double LEAST_FALSE_PER_MIN = 1;

  private static final double LEAST_MISS_RATE = 0.2;

  /** The least odds that one more measurement with the same id gives. */
  private static final double SAME_ID_ODDS = 100;

  /** Beside the false ones, something real comes into view about once in so many images. */
  private static final double IMAGES_PER_ARRIVAL = 100;

  /** A tracklet has ended after twice the silence that its source may keep, and at least this. */
  private static final double LEAST_QUIET_S = 1.2;

  /** One image's stamps lie within this long, which is less than a frame at 30 Hz. */
  private static final double IMAGE_S = 0.02;

  Observation observation(Measurement measurement) {
    return Observation.of(
        measurement.timeS(),
        measurement.position(),
        model.noise(measurement.covariance()),
        model.sightM());
  }

  /** The density, for each square metre, with which a motion expects a measurement. */
  double density(FreeMotion motion, Observation seen) {
    Vec2 miss = seen.position().minus(motion.positionAt(seen.timeS()));
    return Observation.density(miss, motion.spreadAt(seen.timeS()).plus(seen.error()));
  }

  /** The density of measurements that are of nothing that has a tracklet. */
  double strangeDensity() {
    return falseDensity() + 1 / IMAGES_PER_ARRIVAL / footprintM2();
  }

  /** The log of the odds that a measurement goes on from a motion, against its being false. */
  double score(FreeMotion motion, Observation seen, boolean sameId) {
    double missed = Math.max(0, (seen.timeS() - motion.timeS()) / model.periodS() - 1);
    double score =
        Math.log(density(motion, seen) / falseDensity())
            + missed * Math.log(Math.max(LEAST_MISS_RATE, model.missRate()));
    return sameId ? Math.max(score, Math.log(SAME_ID_ODDS)) : score;
  }

  double quietS() {
    return Math.max(LEAST_QUIET_S, 2 * model.silenceS());
  }

  /** Whether two times are those of one image. A detector may stamp each box as it sends it. */
  boolean isOneImage(double oneS, double otherS) {
    return Math.abs(oneS - otherS) < Math.min(model.periodS() / 2, IMAGE_S);
  }

  private double falseDensity() {
    return Math.max(LEAST_FALSE_PER_MIN, falsePerMin) / 60 * model.periodS() / footprintM2();
  }

  private double footprintM2() {
    return Math.PI * model.sightM() * model.sightM();
  }
}
