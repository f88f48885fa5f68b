package org.lomoro.px4;

import org.lomoro.camera.Orientation;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;
import org.lomoro.px4.mavsdk.PayloadCalls.GimbalAngles;
import org.lomoro.px4.mavsdk.PayloadCalls.NedAttitude;

/**
 * Converts attitudes between MAVLink's frames and the map's, at one place.
 *
 * @param zeroRad where a yaw of 0 heads, anticlockwise from the map's east
 */
@Internal
public record NedAttitudes(double zeroRad) {
  /** With yaws from true north, which leans on the map away from its origin. */
  public static NedAttitudes at(LocalFrame map, Vec2 place) {
    GeoPoint here = map.toGeo(place);
    NedFrame frame = new NedFrame(map, new EstimatorOrigin(here, 0), 0);
    return new NedAttitudes(Math.toRadians(frame.headingDeg(0, place)));
  }

  /** Right and down become left and up, on both sides of the rotation. */
  public Orientation toMap(NedAttitude attitude) {
    return Orientation.of(0, 0, zeroRad)
        .times(new Orientation(attitude.w(), attitude.x(), -attitude.y(), -attitude.z()).unit());
  }

  public Orientation toMap(GimbalAngles angles) {
    return Orientation.of(
        Math.toRadians(angles.rollDeg()),
        -Math.toRadians(angles.pitchDeg()),
        zeroRad - Math.toRadians(angles.yawDeg()));
  }

  /** Of an attitude with no roll. */
  public GimbalAngles toGimbal(Orientation aim) {
    return new GimbalAngles(
        0,
        -Math.toDegrees(aim.pitchRad()),
        Math.IEEEremainder(Math.toDegrees(zeroRad - aim.yawRad()), 360));
  }
}
