package org.lomoro.camera;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lomoro.camera.Unusable.Cause;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;

/** A moving camera's recent poses. Between two it moves and turns evenly, and past none. */
@Internal
public final class PoseHistory implements Viewpoints {
  /** Longer than a detector on a small computer takes for an image. */
  private static final double KEPT_S = 10;

  /** A quadrotor can tilt and level out again in this time, unseen. */
  private static final double LONGEST_GAP_S = 0.5;

  /**
   * Rates are taken over this long on each side. A gimbal reports only five times a second, so
   * between two poses it may seem to stand while it slews.
   */
  private static final double RATE_SPAN_S = 0.15;

  private final NavigableMap<Double, Placement> poses = new TreeMap<>();

  /**
   * Takes the pose of the optical frame. If the clock has been set back, the history begins anew.
   */
  public void add(double timeS, Placement optical) {
    if (!poses.isEmpty() && timeS < poses.lastKey()) {
      poses.clear();
    }
    poses.put(timeS, optical);
    poses.headMap(poses.lastKey() - KEPT_S).clear();
  }

  @Override
  public boolean hasReached(double timeS) {
    return !poses.isEmpty() && poses.lastKey() >= timeS;
  }

  @Override
  public Viewpoint at(double timeS) throws Unusable {
    if (poses.isEmpty()) {
      throw new Unusable(Cause.NO_POSE);
    }
    Map.Entry<Double, Placement> before = poses.floorEntry(timeS);
    Map.Entry<Double, Placement> after = poses.ceilingEntry(timeS);
    if (before == null || after == null) {
      throw new Unusable(before == null ? Cause.TOO_OLD : Cause.TOO_NEW);
    }
    if (after.getKey() - before.getKey() > LONGEST_GAP_S) {
      throw new Unusable(Cause.POSE_GAP);
    }
    Viewpoint around =
        between(
            poses.ceilingEntry(before.getKey() - RATE_SPAN_S),
            poses.floorEntry(after.getKey() + RATE_SPAN_S));
    return new Viewpoint(
        between(before, after).after(timeS - before.getKey()),
        around.velocityMps(),
        around.turnRadPerS());
  }

  private static Viewpoint between(
      Map.Entry<Double, Placement> first, Map.Entry<Double, Placement> last) {
    double spanS = last.getKey() - first.getKey();
    Placement from = first.getValue();
    if (spanS == 0) {
      return Viewpoint.still(from);
    }
    Vec3 movedM = last.getValue().position().minus(from.position());
    Vec3 turnedRad = from.rotation().axisTo(last.getValue().rotation());
    return new Viewpoint(from, movedM.times(1 / spanS), turnedRad.times(1 / spanS));
  }
}
