package org.lomoro.tracking.belief;

import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Covariance;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensingSpec;
import org.lomoro.sight.LinesOfSight;
import org.lomoro.tracking.motion.Observation;

/**
 * What all of a mission's beliefs share: the roads, and what detections are like once they have
 * come over the radio.
 *
 * @param sightM the shortest sensor range, which is the scale on which places differ
 * @param missRate the share of detections that never arrive
 * @param delayS the most that one is late
 * @param lines what hides a target from a sensor
 */
@Internal
public record BeliefModel(
    RoadNetwork roads,
    long seed,
    double sightM,
    double periodS,
    double noiseM,
    double missRate,
    double delayS,
    LinesOfSight lines) {
  /** As the tracker does, it expects something even of a sensor that is said to see nothing. */
  private static final double MOST_MISS_RATE = 0.9;

  /** A run of missed detections that is rarer than this means that the target is out of sight. */
  private static final double RARE_RUN = 0.002;

  /** How far off a road's centre line a target may be, beyond what noise explains. */
  private static final double VERGE_M = 10;

  private static final double NOISE_SIGMAS = 6;

  /**
   * What a detection leaves to a place under cover: not 0, since a mapped portal is never exact.
   */
  private static final double SEEN_UNDER_COVER = 0.1;

  /** In a level and empty world. */
  public BeliefModel(
      RoadNetwork roads,
      long seed,
      double sightM,
      double periodS,
      double noiseM,
      double missRate,
      double delayS) {
    this(roads, seed, sightM, periodS, noiseM, missRate, delayS, LinesOfSight.OPEN);
  }

  public static BeliefModel of(Scenario scenario) {
    SensingSpec sensing = scenario.sensing();
    return new BeliefModel(
        scenario.roads(),
        scenario.seed(),
        scenario.shortestSightM(),
        1 / sensing.rateHz(),
        sensing.noiseM(),
        Math.min(MOST_MISS_RATE, 1 - (1 - sensing.missRate()) * (1 - scenario.link().lossRate())),
        sensing.delayS() + scenario.link().delayS(),
        LinesOfSight.of(scenario));
  }

  /** The longest time between two detections of a target that stays in sight, and half a period. */
  public double gapS() {
    double misses = missRate > 0 ? Math.floor(Math.log(RARE_RUN) / Math.log(missRate)) : 0;
    return (misses + 1.5) * periodS;
  }

  /** The longest that nothing is heard of a target that is in sight. */
  public double silenceS() {
    return gapS() + delayS;
  }

  /**
   * How much longer a target must be in sight than its detections are to span: a wait at each end.
   */
  public double spanLossS() {
    return 2 * periodS / (1 - missRate) - periodS / 2;
  }

  /** A measurement's noise: as it states, or else as the scenario does. */
  public Covariance noise(Covariance stated) {
    return stated.isStated() ? stated : Covariance.round(noiseM);
  }

  /** The same, for a measurement that states its own noise. */
  BeliefModel given(Covariance stated) {
    return stated.isStated()
        ? new BeliefModel(roads, seed, sightM, periodS, stated.widestM(), missRate, delayS, lines)
        : this;
  }

  /** The deviation of a detection from the target's place on its lane, on each axis. */
  double errorM() {
    return Math.hypot(noiseM, Observation.LEAST_ERROR_SHARE * sightM);
  }

  /** How far from a road a target on it may be reported. */
  public double toleranceM() {
    return NOISE_SIGMAS * noiseM + VERGE_M;
  }

  /**
   * The likelihood that what a sensor has detected is at a place, by that place's cover alone. A
   * street and a tunnel under it are otherwise alike.
   */
  double detectable(Vec2 place) {
    return lines.isCovered(place) ? SEEN_UNDER_COVER : 1;
  }

  /** The chance of no detection of a target that is in view for so long. */
  double unseenChance(double forS) {
    double samples = forS / periodS;
    return samples < 1 ? 1 - samples * (1 - missRate) : Math.pow(missRate, samples);
  }
}
