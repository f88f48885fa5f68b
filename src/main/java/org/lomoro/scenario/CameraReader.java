package org.lomoro.scenario;

import java.util.List;
import java.util.Optional;
import org.lomoro.geo.Vec3;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;
import org.lomoro.input.Words;

/** Reads what a group of vehicles sees with: a sensor range, or a camera. */
final class CameraReader {
  static final String KEYS = "fov_deg max_range_m gimbal mount";
  static final String MOUNT_KEYS = "forward_m left_m up_m roll_deg pitch_deg yaw_deg";
  private static final double LEAST_RANGE_M = 0.1;
  private static final double MOST_RANGE_M = 10_000;
  private static final double MOST_OFFSET_M = 5;

  /** Less is most likely an angle in radians. */
  private static final double LEAST_FOV_DEG = 4;

  private static final double MOST_FOV_DEG = 179;

  private CameraReader() {}

  /** The group's camera, if it has one. */
  static Optional<CameraSpec> camera(Fields group, AirspaceSpec airspace) {
    return group.optional("camera").map(value -> read(fields(value, KEYS), group, airspace));
  }

  /** The farthest that a vehicle of the group can ever see. */
  static double farthestM(Fields group, AirspaceSpec airspace) {
    return camera(group, airspace)
        .flatMap(CameraSpec::cone)
        .map(cone -> cone.farthestM(airspace.ceilingM()))
        .orElseGet(() -> group.get("sensor_range_m").number(LEAST_RANGE_M, MOST_RANGE_M));
  }

  private static Fields fields(Value value, String keys) {
    return value.fields(List.of(keys.split(" ")));
  }

  private static CameraSpec read(Fields camera, Fields group, AirspaceSpec airspace) {
    Value altitude = group.get("altitude_m");
    if (altitude.number() == 0) {
      throw altitude.error(
          "is 0, a flat world, where a camera sees nothing. Give an altitude, or sensor_range_m in place of the camera.");
    }
    boolean gimbal = camera.flag("gimbal", false);
    CameraSpec.Mount mount = mount(fields(camera.section("mount"), MOUNT_KEYS), gimbal);
    if (!camera.has("fov_deg") && !camera.has("max_range_m") && group.has("sensor_range_m")) {
      return new CameraSpec(Optional.empty(), gimbal, mount);
    }
    SensorModel.Cone cone = cone(camera, mount);
    if (group.has("sensor_range_m")) {
      throw group
          .get("sensor_range_m")
          .error(
              "and the camera's fov_deg both say how far the vehicle sees. Remove sensor_range_m, and the range follows the vehicle's height.");
    }
    requireSight(camera, cone, altitude, airspace);
    return new CameraSpec(Optional.of(cone), gimbal, mount);
  }

  private static CameraSpec.Mount mount(Fields mount, boolean gimbal) {
    for (String angle : List.of("roll_deg", "pitch_deg", "yaw_deg")) {
      if (gimbal && mount.has(angle)) {
        throw mount.get(angle).error("is for a camera with no gimbal. Remove it.");
      }
    }
    if (mount.number("pitch_deg", -360, 360, 90) < 0) {
      throw mount.get("pitch_deg").mustBe("from 0 for ahead to 90 for straight down");
    }
    return new CameraSpec.Mount(
        new Vec3(
            mount.number("forward_m", -MOST_OFFSET_M, MOST_OFFSET_M, 0),
            mount.number("left_m", -MOST_OFFSET_M, MOST_OFFSET_M, 0),
            mount.number("up_m", -MOST_OFFSET_M, MOST_OFFSET_M, 0)),
        mount.number("roll_deg", -360, 360, 0),
        mount.number("pitch_deg", 0, 180, 90),
        mount.number("yaw_deg", -360, 360, 0));
  }

  /** No plan says which way a vehicle faces, so only what it sees on every heading counts. */
  private static SensorModel.Cone cone(Fields camera, CameraSpec.Mount mount) {
    Value fov = camera.get("fov_deg");
    double narrowerDeg =
        (fov.isList() ? fov.list(2, 2) : List.of(fov))
            .stream()
                .mapToDouble(side -> side.number(LEAST_FOV_DEG, MOST_FOV_DEG))
                .min()
                .orElseThrow();
    double tiltDeg = mount.tiltDeg();
    if (tiltDeg >= narrowerDeg / 2) {
      throw fov.error(
          "is %s, and the mount looks %s degrees away from straight down, so the camera does not see the ground below it, where looks are planned. Give a mount.pitch_deg nearer to 90, or a gimbal."
              .formatted(Words.number(narrowerDeg), Words.number(tiltDeg)));
    }
    return new SensorModel.Cone(
        Math.toRadians(narrowerDeg / 2 - tiltDeg),
        camera.get("max_range_m").number(LEAST_RANGE_M, MOST_RANGE_M));
  }

  private static void requireSight(
      Fields camera, SensorModel.Cone cone, Value altitude, AirspaceSpec airspace) {
    double heightM = Sights.cruisingAtM(airspace, altitude.number());
    double allowanceM = airspace.verticalAllowanceM();
    if (heightM + allowanceM >= cone.slantM()) {
      throw camera
          .get("max_range_m")
          .error(
              "is %s, so from altitude_m (%s), give or take vertical_allowance_m (%s), the camera does not reach the ground. It sees farthest from %s m: fly there, or raise the range."
                  .formatted(
                      Words.number(cone.slantM()),
                      Words.number(altitude.number()),
                      Words.number(allowanceM),
                      Words.number(Math.rint(cone.bestHeightM() * 10) / 10)));
    }
    if (cone.leastM(heightM - allowanceM, heightM + allowanceM) < LEAST_RANGE_M) {
      throw altitude.error(
          "is so low that the camera sees next to nothing, give or take vertical_allowance_m (%s). Raise it."
              .formatted(Words.number(allowanceM)));
    }
  }
}
