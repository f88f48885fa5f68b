package org.lomoro.camera;

import java.util.Optional;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Internal;
import org.lomoro.scenario.CameraSpec;

/** One vehicle and its camera, if it has one: says how each is placed, and points the gimbal. */
@Internal
public final class CameraRig {
  /** Below this height a gimbal is held level, for the landing. */
  private static final double STOWED_M = 2;

  /** A gimbal that is this far from its aim, for longer than any slew takes, is not following. */
  private static final double ASTRAY_RAD = Math.toRadians(20);

  private static final double SLEW_S = 5;

  private final Optional<CameraSpec> camera;
  private final Platform platform;
  private final Ground ground;
  private final GimbalAim aim = new GimbalAim();
  private boolean stowed = true;
  private double followedS = Double.NaN;
  private String trouble = "";

  /**
   * The frames at one moment.
   *
   * @param body on the map
   * @param camera in the body's frame; empty if there is none, or its gimbal is silent
   * @param look the point on the ground that the vehicle is looking at
   */
  public record Frames(Placement body, Optional<Placement> camera, Optional<Vec3> look) {
    /** The camera's optical frame, on the map. */
    public Optional<Placement> optical() {
      return camera.map(link -> body.then(link).then(Placement.OPTICAL));
    }
  }

  public CameraRig(Optional<CameraSpec> camera, Platform platform, Ground ground) {
    this.camera = camera;
    this.platform = platform;
    this.ground = ground;
  }

  /** Call at each step of the executor. Empty while the vehicle's attitude is unknown. */
  public Optional<Frames> step(Vec3 position, Optional<Vec2> lookingAt, double nowS) {
    Platform.Attitudes attitudes = platform.read(position.xy(), nowS);
    trouble = "";
    if (attitudes.body().isEmpty()) {
      trouble = camera.isEmpty() ? "" : "the autopilot reports no attitude, which the camera needs";
      return Optional.empty();
    }
    Placement body = new Placement(position, attitudes.body().get());
    Optional<Vec3> look = lookingAt.map(at -> at.atHeight(ground.heightM(at.atHeight(0))));
    Optional<Placement> link = camera.map(spec -> Placement.of(spec.mount()));
    if (camera.filter(CameraSpec::gimbal).isPresent()) {
      Placement mount = link.orElseThrow();
      watch(point(body, mount, look), attitudes.gimbal(), nowS);
      link =
          attitudes
              .gimbal()
              .map(own -> new Placement(mount.position(), body.rotation().inverse().times(own)));
    }
    return Optional.of(new Frames(body, link, look));
  }

  /** What keeps the camera from its work; empty if nothing does. */
  public Optional<String> trouble() {
    return Optional.of(trouble).filter(text -> !text.isEmpty());
  }

  /** The gimbal is taken at each take-off, and not again from an operator who then takes it. */
  private Orientation point(Placement body, Placement mount, Optional<Vec3> look) {
    boolean low = body.position().z() - ground.heightM(body.position()) < STOWED_M;
    if (stowed && !low) {
      platform.takeGimbal();
    }
    stowed = low;
    double headingRad = body.rotation().yawRad();
    Orientation wanted =
        low ? aim.stowed(headingRad) : aim.from(body.then(mount).position(), headingRad, look);
    platform.point(wanted, body.position().xy());
    return wanted;
  }

  private void watch(Orientation wanted, Optional<Orientation> reported, double nowS) {
    if (Double.isNaN(followedS)
        || reported.filter(own -> own.axisTo(wanted).norm() < ASTRAY_RAD).isPresent()) {
      followedS = nowS;
    } else if (nowS - followedS > SLEW_S) {
      trouble =
          reported.isEmpty()
              ? "the gimbal reports no attitude; check MNT_MODE_IN and MNT_MODE_OUT"
              : "the gimbal does not follow; check who controls it, and the parameter gimbal_yaw";
    }
  }
}
