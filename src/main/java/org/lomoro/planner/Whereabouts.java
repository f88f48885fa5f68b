package org.lomoro.planner;

import org.lomoro.geo.Vec2;
import org.lomoro.mission.Trajectory;

/**
 * Where a target will be during a look.
 *
 * @param errorM how far from the track it may be once a vehicle is steered by its detections
 * @param startSpreadM how far from the track it may have gone, past a junction, when the look
 *     starts
 * @param endSpreadM the same when the look ends
 * @param floating whether the track's times count from the start of the look, as a sweep's do
 */
public record Whereabouts(
    Trajectory track,
    double speedMps,
    double errorM,
    double startSpreadM,
    double endSpreadM,
    boolean floating) {
  /** A target whose way is certain. */
  public static Whereabouts along(Trajectory track, double speedMps, double errorM) {
    return new Whereabouts(track, speedMps, errorM, 0, 0, false);
  }

  /** The position at {@code timeS}, in a look that starts at {@code startS}. */
  public Vec2 at(double timeS, double startS) {
    return track.at(floating ? timeS - startS : timeS);
  }
}
