package org.lomoro.camera;

import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.scenario.CameraSpec;

/** Where a frame is in its parent's, and how it is turned. */
@Internal
public record Placement(Vec3 position, Orientation rotation) {
  /** An optical frame (right, down, forward) in its camera's own (forward, left, up). */
  public static final Placement OPTICAL =
      new Placement(Vec3.ZERO, new Orientation(0.5, -0.5, 0.5, -0.5));

  /** A camera's own frame in that of whatever it is mounted on. */
  public static Placement of(CameraSpec.Mount mount) {
    return new Placement(
        mount.offsetM(),
        Orientation.of(
            Math.toRadians(mount.rollDeg()),
            Math.toRadians(mount.pitchDeg()),
            Math.toRadians(mount.yawDeg())));
  }

  /** A frame that is placed in this one, in this one's parent. */
  public Placement then(Placement child) {
    return new Placement(
        position.plus(rotation.apply(child.position)), rotation.times(child.rotation));
  }

  /** Moved and turned where it stands, along and about its parent's axes. */
  Placement nudged(Vec3 shiftM, Vec3 axisRad) {
    return new Placement(position.plus(shiftM), Orientation.about(axisRad).times(rotation));
  }
}
