package org.lomoro.px4;

import org.lomoro.executor.Setpoint;
import org.lomoro.geo.LocalFrame;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.px4.mavsdk.LocalVector;
import org.lomoro.px4.mavsdk.MavsdkClient;
import org.lomoro.px4.mavsdk.Readings;
import org.lomoro.px4.vehicle.Connection;

/** Carries MAVSDK's readings and setpoints through a {@link NedFrame}. */
record NedConversion(NedFrame frame) implements Connection.Conversion {
  static NedConversion of(LocalFrame map, Readings.Origin origin, double groundM) {
    return new NedConversion(
        new NedFrame(map, new EstimatorOrigin(origin.place(), origin.altitudeM()), groundM));
  }

  @Override
  public Connection.Fix toMap(Readings.Motion motion) {
    Vec3 at = frame.position(ned(motion.position()));
    return new Connection.Fix(at, frame.velocity(ned(motion.velocityMps()), at.xy()));
  }

  @Override
  public MavsdkClient.LocalSetpoint toAutopilot(Setpoint setpoint) {
    Vec2 at = setpoint.position().xy();
    return new MavsdkClient.LocalSetpoint(
        local(frame.position(setpoint.position())),
        local(frame.velocity(setpoint.velocityMps(), at)),
        frame.headingDeg(setpoint.yawRad(), at));
  }

  private static Ned ned(LocalVector vector) {
    return new Ned(vector.north(), vector.east(), vector.down());
  }

  private static LocalVector local(Ned vector) {
    return new LocalVector(vector.north(), vector.east(), vector.down());
  }
}
