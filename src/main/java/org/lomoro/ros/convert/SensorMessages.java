package org.lomoro.ros.convert;

import java.util.Collections;
import java.util.List;
import org.lomoro.input.Internal;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.ros.RosNames;
import org.lomoro.ros.msg.GeometryMsgs;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.GeometryMsgs.Quaternion;
import org.lomoro.ros.msg.GeometryMsgs.Vector3;
import org.lomoro.ros.msg.NavMsgs;
import org.lomoro.ros.msg.SensorMsgs.BatteryState;
import org.lomoro.scenario.VehicleSpec;

/** A vehicle's telemetry in the standard messages that other ROS tools read. */
@Internal
public record SensorMessages(MissionTime time, VehicleSpec spec) {
  private static final List<Double> UNKNOWN_COVARIANCE = Collections.nCopies(36, 0.0);

  /**
   * The executor knows no attitude, so the child frame moves with the vehicle and keeps the map's
   * axes. The twist is in that frame.
   */
  public NavMsgs.Odometry odometry(Telemetry report) {
    var pose = new GeometryMsgs.Pose(Point.of(report.position()), Quaternion.ofYaw(0));
    var twist = new GeometryMsgs.Twist(Vector3.of(report.velocity()), Vector3.ZERO);
    return new NavMsgs.Odometry(
        time.header(report.timeS()),
        RosNames.of(spec.id()) + "/base_enu",
        new GeometryMsgs.PoseWithCovariance(pose, UNKNOWN_COVARIANCE),
        new GeometryMsgs.TwistWithCovariance(twist, UNKNOWN_COVARIANCE));
  }

  /** Only the share of a full charge is known, as the scenario's unit need not be ampere-hours. */
  public BatteryState battery(Telemetry report) {
    float unmeasured = Float.NaN;
    return new BatteryState(
        time.header(report.timeS()),
        unmeasured,
        unmeasured,
        unmeasured,
        unmeasured,
        unmeasured,
        unmeasured,
        (float) (report.battery() / spec.battery()),
        supplyStatus(report),
        BatteryState.POWER_SUPPLY_HEALTH_UNKNOWN,
        BatteryState.POWER_SUPPLY_TECHNOLOGY_UNKNOWN,
        true,
        List.of(),
        List.of(),
        spec.id(),
        "");
  }

  private byte supplyStatus(Telemetry report) {
    if (Double.isNaN(report.battery())) {
      return BatteryState.POWER_SUPPLY_STATUS_UNKNOWN;
    }
    if (report.state().airborne()) {
      return BatteryState.POWER_SUPPLY_STATUS_DISCHARGING;
    }
    if (report.battery() >= spec.battery()) {
      return BatteryState.POWER_SUPPLY_STATUS_FULL;
    }
    return report.state() == VehicleState.CHARGE
        ? BatteryState.POWER_SUPPLY_STATUS_CHARGING
        : BatteryState.POWER_SUPPLY_STATUS_NOT_CHARGING;
  }
}
