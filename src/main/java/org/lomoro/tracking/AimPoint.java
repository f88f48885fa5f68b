package org.lomoro.tracking;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.lomoro.mission.Trajectory;

/**
 * Where to look for a target whose error is wider than the sensor. If it is slower than expected,
 * there is time to search. If it is faster, it could cross unseen. So the aim runs ahead, has the
 * junction in range by the earliest crossing, and waits there for the expected position.
 */
final class AimPoint {

  /** Until this long before the crossing, a search would find the target in time. */
  private static final double SEARCH_S = 60;

  private AimPoint() {}

  /** The aim for a way that ends at a junction; the way itself if that will do. */
  static Trajectory along(Trajectory way, double earliestS, double rangeM) {
    double inRangeS = shortOfEndS(way, SearchBelief.TRUSTED_RANGE * rangeM);
    if (earliestS <= way.startS() || inRangeS <= earliestS) {
      return way;
    }
    double fromS = Math.max(way.startS(), earliestS - SEARCH_S);
    double share = (earliestS - fromS) / (inRangeS - fromS);
    DoubleStream bendsS = DoubleStream.of(fromS, inRangeS, Math.nextUp(inRangeS));
    double[] wayS = DoubleStream.concat(bendsS, way.timesS()).sorted().toArray();
    DoubleUnaryOperator hastened =
        t -> t <= fromS || t > inRangeS ? t : fromS + share * (t - fromS);
    return new Trajectory(
        Arrays.stream(wayS).map(hastened).toArray(),
        Arrays.stream(wayS).mapToObj(way::at).toList());
  }

  /** When so much of the way is left. */
  private static double shortOfEndS(Trajectory way, double lengthM) {
    double leftM = lengthM;
    for (int i = way.points().size() - 1; i > 0; i--) {
      double legM = way.points().get(i).distanceTo(way.points().get(i - 1));
      if (legM > leftM) {
        return way.timeS(i) - (way.timeS(i) - way.timeS(i - 1)) * leftM / legM;
      }
      leftM -= legM;
    }
    return way.startS();
  }
}
