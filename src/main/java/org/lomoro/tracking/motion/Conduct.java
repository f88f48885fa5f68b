package org.lomoro.tracking.motion;

import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.mission.Covariance;
import org.lomoro.roads.LanePosition;
import org.lomoro.roads.RoadNetwork;

/**
 * Judges from one target's measurements whether it is on the roads, and whether it is
 * <i>wayward</i>: known not to move as the model says. No one measurement decides either, and noise
 * as it is stated never does.
 */
@Internal
public final class Conduct {
  /** A target is off the roads beyond this, or this share of a short range, and some deviations. */
  private static final double VERGE_M = 10;

  private static final double VERGE_SHARE = 0.5;
  private static final double VERGE_DEVIATIONS = 3;

  /** It is back within this share of that, so that one that walks along the limit stays off. */
  private static final double BACK_SHARE = 0.7;

  /**
   * So many measurements in a row take it off the roads or back, or to where it cannot have got.
   */
  private static final int TO_BELIEVE = 3;

  /** Two do if they are this far apart, as a tag's fixes are. */
  private static final double SPARSE_S = 5;

  /**
   * It is wayward after so many in a row that are beside the roads by this share and deviations.
   */
  private static final int TO_BE_BESIDE = 10;

  private static final double BESIDE_SHARE = 0.05;
  private static final double BESIDE_DEVIATIONS = 2;

  /** A lane that is more than 120 degrees from its heading runs against it. */
  private static final double AGAINST_COSINE = -0.5;

  /** It is against the lanes for this long before that counts: an estimate lags behind a turn. */
  private static final double AGAINST_S = 5;

  /** The model loses a target once in hundreds of revisits, so twice is not by chance. */
  private static final int LOSSES_TO_BE_WAYWARD = 2;

  /** The weight of one measurement in the running offset from the roads. */
  private static final double LEARNING = 0.01;

  /** Until that is measured, it is this share of the range: half a street. */
  private static final double ASIDE_SHARE = 0.12;

  /** It roams if it goes this share of the range from the roads. Less may be the map's error. */
  private static final double ROAMING_SHARE = 0.75;

  private final RoadNetwork roads;
  private final double sightM;
  private final double topMps;
  private FreeMotion motion;
  private FreeMotion rival;
  private int rivalCount;
  private boolean wayward;
  private boolean offRoad;
  private boolean roams;
  private int contrary;
  private double contrarySinceS;
  private double againstSinceS = Double.POSITIVE_INFINITY;
  private int beside;
  private int losses;
  private double asideVar;

  /** For sensors of this range, and a target of this top speed. */
  public Conduct(RoadNetwork roads, double sightM, double topMps) {
    this.roads = roads;
    this.sightM = sightM;
    this.topMps = Math.max(topMps, Observation.LEAST_ERROR_SHARE * sightM / SPARSE_S);
    asideVar = Math.pow(ASIDE_SHARE * sightM, 2);
  }

  /** Takes a target that need not keep to the model as starting here, on the roads or off them. */
  public void startFreely(double timeS, Vec2 position) {
    wayward = true;
    offRoad = roads.near(position, vergeM(0)).isEmpty();
    Observation start = Observation.of(timeS, position, Covariance.round(asideM()), sightM);
    motion = FreeMotion.from(start, topMps);
  }

  /** Takes a measurement with this noise; false if the target cannot have got there. */
  public boolean see(double timeS, Vec2 position, Covariance noise) {
    Observation seen = Observation.of(timeS, position, noise, sightM);
    if (motion != null && timeS <= motion.timeS()) {
      // Another sensor's view of the same moment, or a late one, decides nothing.
      return motion.canReach(seen, sightM);
    }
    if (!follow(seen)) {
      return false;
    }
    judge(seen, noise.widestM());
    return true;
  }

  private boolean follow(Observation seen) {
    if (motion == null || motion.canReach(seen, sightM)) {
      motion = motion == null ? FreeMotion.from(seen, topMps) : motion.with(seen);
    } else {
      boolean agrees = rival != null && rival.canReach(seen, sightM);
      rivalCount = agrees ? rivalCount + (seen.timeS() > rival.timeS() ? 1 : 0) : 1;
      rival = agrees ? rival.with(seen) : FreeMotion.from(seen, topMps);
      if (rivalCount < TO_BELIEVE) {
        return false;
      }
      motion = rival;
    }
    rival = null;
    return true;
  }

  private void judge(Observation seen, double noiseM) {
    Vec2 position = seen.position();
    double limitM = vergeM(noiseM) * (offRoad ? BACK_SHARE : 1);
    List<LanePosition> near = roads.near(position, limitM);
    double offM = limitM;
    for (LanePosition place : near) {
      offM = Math.min(offM, place.position().distanceTo(position));
    }
    beside = offM > BESIDE_SHARE * sightM + BESIDE_DEVIATIONS * noiseM ? beside + 1 : 0;
    asideVar += LEARNING * (Math.max(0, offM * offM - noiseM * noiseM) - asideVar);
    boolean astray = near.isEmpty() || goesTheWrongWay(near, seen.timeS());
    contrarySinceS = contrary == 0 ? seen.timeS() : contrarySinceS;
    contrary = astray == offRoad ? 0 : contrary + 1;
    if (contrary >= TO_BELIEVE || contrary > 1 && seen.timeS() >= contrarySinceS + SPARSE_S) {
      offRoad = astray;
      contrary = 0;
    }
    roams = roams || offRoad && roads.near(position, ROAMING_SHARE * sightM).isEmpty();
    wayward |= offRoad || beside >= TO_BE_BESIDE;
  }

  /** The map has no lane for a target that goes against a one-way road, so it counts as off it. */
  private boolean goesTheWrongWay(List<LanePosition> near, double timeS) {
    Vec2 heading = motion.velocity().unit();
    if (near.stream().anyMatch(place -> place.direction().dot(heading) > AGAINST_COSINE)) {
      againstSinceS = Double.POSITIVE_INFINITY;
    } else if (motion.heading().norm() > 0) {
      againstSinceS = Math.min(againstSinceS, timeS);
    }
    return timeS >= againstSinceS + AGAINST_S;
  }

  private double vergeM(double noiseM) {
    return Math.min(VERGE_M, VERGE_SHARE * sightM) + VERGE_DEVIATIONS * noiseM;
  }

  /** Notes that it was found after it had been nowhere that the model allowed. */
  public void wasLost() {
    wayward |= ++losses >= LOSSES_TO_BE_WAYWARD;
  }

  /** Notes that a long search has swept every road that the model allows. */
  public void eludedSearch() {
    wayward = true;
  }

  public boolean isWayward() {
    return wayward;
  }

  /** Whether it was off the roads when it was last seen. */
  public boolean isOffRoad() {
    return offRoad;
  }

  /** Whether it has ever been seen so far from the roads that a sensor over them might miss it. */
  public boolean roams() {
    return roams;
  }

  /** Its place and velocity when it was last seen; empty if it never was, nor started freely. */
  public Optional<FreeMotion> motion() {
    return Optional.ofNullable(motion);
  }

  /** The root mean square distance at which it has kept from the centre lines. */
  public double asideM() {
    return Math.sqrt(asideVar);
  }
}
