package org.lomoro.px4.standin;

import io.dronefleet.mavlink.common.AttitudeQuaternion;
import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.GimbalDeviceAttitudeStatus;
import io.dronefleet.mavlink.common.GimbalManagerInformation;
import io.dronefleet.mavlink.common.GimbalManagerSetAttitude;
import io.dronefleet.mavlink.common.MavResult;
import java.util.ArrayList;
import java.util.List;
import org.lomoro.camera.Orientation;
import org.lomoro.geo.Vec3;
import org.lomoro.px4.MavlinkPort;
import org.lomoro.scenario.CameraSpec;
import org.lomoro.scenario.VehicleSpec;

/**
 * A stand-in's attitude, which is level, and its gimbal, by version 2 of MAVLink's protocol. As
 * PX4's does, the gimbal obeys only whoever has taken control of it. Rotations here are MAVLink's.
 */
// The MAVLink library marks messages that were still drafts in its day as deprecated.
@SuppressWarnings("deprecation")
final class StandInPayload {
  private static final int REQUEST_MESSAGE = 512;
  private static final int CONFIGURE_GIMBAL = 1001;
  private static final int GIMBAL_MANAGER_INFORMATION = 280;
  private static final int YAW_LOCK = 16;
  private static final int DEVICE_ID = 1;
  private static final double SLEW_RAD_PER_S = Math.toRadians(120);

  /** PX4 reports a gimbal at 5 Hz. An attitude that no camera needs goes at that rate too. */
  private static final int STEPS_PER_REPORT = 10;

  private static final int STEPS_PER_HASTENED_ATTITUDE = 2;

  private final int systemId;
  private final boolean hasCamera;
  private final boolean hasGimbal;
  private List<Integer> controller = List.of();
  private boolean yawLocked;
  private Orientation aim = Orientation.NONE;
  private Orientation gimbal = Orientation.NONE;
  private Orientation body = Orientation.NONE;
  private long steps;

  StandInPayload(VehicleSpec spec, int systemId) {
    this.systemId = systemId;
    hasCamera = spec.camera().isPresent();
    hasGimbal = spec.camera().filter(CameraSpec::gimbal).isPresent();
  }

  /** Whether a message is for the gimbal. */
  boolean takes(Object payload) {
    if (payload instanceof CommandLong command && command.targetSystem() == systemId) {
      int id = command.command().value();
      return hasGimbal
          && (id == CONFIGURE_GIMBAL
              || id == REQUEST_MESSAGE && command.param1() == GIMBAL_MANAGER_INFORMATION);
    }
    return payload instanceof GimbalManagerSetAttitude set && set.targetSystem() == systemId;
  }

  /** Acts on a message that it {@link #takes}, and returns the answers. */
  List<Object> answer(MavlinkPort.Message message) {
    if (message.payload() instanceof GimbalManagerSetAttitude set) {
      if (controller.equals(List.of(message.systemId(), message.componentId()))) {
        List<Float> q = set.q();
        aim = new Orientation(q.get(0), q.get(1), q.get(2), q.get(3)).unit();
        yawLocked = (set.flags().value() & YAW_LOCK) != 0;
      }
      return List.of();
    }
    CommandLong command = (CommandLong) message.payload();
    CommandAck ack =
        CommandAck.builder()
            .command(command.command())
            .result(MavResult.MAV_RESULT_ACCEPTED)
            .targetSystem(message.systemId())
            .targetComponent(message.componentId())
            .build();
    if (command.command().value() == REQUEST_MESSAGE) {
      return List.of(ack, GimbalManagerInformation.builder().gimbalDeviceId(DEVICE_ID).build());
    }
    controller = List.of((int) command.param1(), (int) command.param2());
    return List.of(ack);
  }

  /**
   * Lets a step pass, and returns the reports that are due.
   *
   * @param headingDeg clockwise from north; NaN to keep the last
   */
  List<Object> step(double headingDeg) {
    if (!Double.isNaN(headingDeg)) {
      body = Orientation.of(0, 0, Math.toRadians(headingDeg));
    }
    Vec3 leftRad = gimbal.axisTo(aim);
    double share = Math.min(1, SLEW_RAD_PER_S * StandIn.STEP_S / leftRad.norm());
    gimbal = Orientation.about(leftRad.times(share)).times(gimbal).unit();
    steps++;
    List<Object> reports = new ArrayList<>();
    if (steps % (hasCamera ? STEPS_PER_HASTENED_ATTITUDE : STEPS_PER_REPORT) == 0) {
      List<Float> q = floats(body);
      reports.add(
          AttitudeQuaternion.builder().q1(q.get(0)).q2(q.get(1)).q3(q.get(2)).q4(q.get(3)).build());
    }
    if (hasGimbal && steps % STEPS_PER_REPORT == 0) {
      reports.add(GimbalDeviceAttitudeStatus.builder().q(floats(gimbal)).build());
    }
    return reports;
  }

  /** Where the camera truly points, as north, east and down. */
  Vec3 boresight() {
    return (yawLocked ? gimbal : body.times(gimbal)).apply(new Vec3(1, 0, 0));
  }

  private static List<Float> floats(Orientation turn) {
    return List.of((float) turn.w(), (float) turn.x(), (float) turn.y(), (float) turn.z());
  }
}
