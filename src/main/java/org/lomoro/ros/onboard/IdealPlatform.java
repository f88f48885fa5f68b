package org.lomoro.ros.onboard;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.lomoro.camera.Orientation;
import org.lomoro.camera.Platform;
import org.lomoro.geo.Vec2;

/** The embedded quadrotor is a point: it is level, and it and its gimbal turn as they are told. */
final class IdealPlatform implements Platform {
  private final DoubleSupplier yawRad;
  private Optional<Orientation> gimbal = Optional.empty();

  IdealPlatform(DoubleSupplier yawRad) {
    this.yawRad = yawRad;
  }

  @Override
  public Attitudes read(Vec2 at, double nowS) {
    return new Attitudes(Optional.of(Orientation.of(0, 0, yawRad.getAsDouble())), gimbal);
  }

  @Override
  public void takeGimbal() {
    // Nobody else can have it.
  }

  @Override
  public void point(Orientation aim, Vec2 at) {
    gimbal = Optional.of(aim);
  }

  @Override
  public void close() {
    // It holds nothing.
  }
}
