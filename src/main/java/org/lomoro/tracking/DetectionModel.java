package org.lomoro.tracking;

import org.lomoro.mission.Covariance;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.sight.LinesOfSight;
import org.lomoro.tracking.belief.BeliefModel;

/**
 * What the tracker expects of detections, once they have come over the radio.
 *
 * @param noiseM the deviation on each axis; never quite 0
 * @param missRate the share of detections that never arrive
 * @param delayS the most that one is late
 * @param rangeM the shortest sensor range in the fleet
 * @param perfect whether every detection arrives, exact and at once
 * @param lines what hides a target from a sensor
 */
record DetectionModel(
    double periodS,
    double noiseM,
    double missRate,
    double delayS,
    double rangeM,
    boolean perfect,
    LinesOfSight lines) {
  /** Beyond this, the silence that proves a loss would grow without bound. */
  private static final double MOST_MISS_RATE = 0.9;

  private static final double LEAST_NOISE_M = 5e-4;
  private static final double FALSE_LOSS = 1e-7;
  private static final int LEAST_MISSES = 4;
  private static final double CLEARLY_MORE = 3;

  /** The log of the odds at which one road is as good as told from another. */
  private static final double DECISIVE = 16;

  /** How far off a road's centre line a position may be, beyond what noise explains. */
  private static final double VERGE_M = 10;

  /** In a level and empty world. */
  DetectionModel(
      double periodS,
      double noiseM,
      double missRate,
      double delayS,
      double rangeM,
      boolean perfect) {
    this(periodS, noiseM, missRate, delayS, rangeM, perfect, LinesOfSight.OPEN);
  }

  static DetectionModel of(Scenario scenario) {
    SensingSpec spec = scenario.sensing();
    double missRate = 1 - (1 - spec.missRate()) * (1 - scenario.link().lossRate());
    double delayS = spec.delayS() + scenario.link().delayS();
    return new DetectionModel(
        1 / spec.rateHz(),
        Math.max(LEAST_NOISE_M, spec.noiseM()),
        Math.min(MOST_MISS_RATE, missRate),
        delayS,
        scenario.shortestSightM(),
        spec.noiseM() == 0 && missRate == 0 && delayS == 0,
        LinesOfSight.of(scenario));
  }

  /**
   * The noise to work with: the stated one, unless detections scatter clearly more, as they do
   * where targets keep to one side of the road or the scenario understates the noise.
   */
  double noiseM(double scatterVar) {
    return scatterVar > CLEARLY_MORE * noiseM * noiseM ? Math.sqrt(2 * scatterVar) : noiseM;
  }

  /** The same for a measurement that may state its own noise, to which that scatter is added. */
  Covariance noise(Covariance stated, double scatterVar) {
    double learntM = noiseM(scatterVar);
    if (!stated.isStated()) {
      return Covariance.round(learntM);
    }
    double beyondVar = learntM * learntM - noiseM * noiseM;
    return stated.plus(Covariance.round(Math.max(LEAST_NOISE_M, Math.sqrt(beyondVar))));
  }

  /** How far from a road a target on it may be reported, with this noise. */
  double toleranceM(double deviationM) {
    return TrackerTuning.ROAD_GATE_DEVIATIONS * deviationM + VERGE_M;
  }

  /** What a patrol's belief expects of the same detections. */
  BeliefModel forBeliefs(RoadNetwork roads) {
    return new BeliefModel(roads, 0, rangeM, periodS, noiseM, missRate, delayS, lines);
  }

  /** The longest that a target within range of a working sensor goes unreported. */
  double silenceS() {
    double misses = missRate > 0 ? Math.ceil(Math.log(FALSE_LOSS) / Math.log(missRate)) : 0;
    return Math.max(LEAST_MISSES, misses) * periodS + delayS;
  }

  /** How much of a decision one second of detections gives between places this far apart. */
  double decisionPerS(double apartM) {
    return (1 - missRate) / periodS * apartM * apartM / (2 * noiseM * noiseM) / DECISIVE;
  }

  /** The time that it takes to tell apart two hypotheses that part at this speed. */
  double tellingS(double partingMps) {
    return Math.cbrt(3 / decisionPerS(partingMps));
  }
}
