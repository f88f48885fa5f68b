package org.lomoro.px4.standin;

import io.dronefleet.mavlink.common.AutopilotVersion;
import io.dronefleet.mavlink.common.BatteryStatus;
import io.dronefleet.mavlink.common.ExtendedSysState;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.GpsGlobalOrigin;
import io.dronefleet.mavlink.common.HomePosition;
import io.dronefleet.mavlink.common.LocalPositionNed;
import io.dronefleet.mavlink.common.MavLandedState;
import io.dronefleet.mavlink.common.MavProtocolCapability;
import io.dronefleet.mavlink.common.MavSysStatusSensor;
import io.dronefleet.mavlink.common.SysStatus;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavAutopilot;
import io.dronefleet.mavlink.minimal.MavModeFlag;
import io.dronefleet.mavlink.minimal.MavState;
import io.dronefleet.mavlink.minimal.MavType;
import io.dronefleet.mavlink.util.EnumValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lomoro.geo.GeoPoint;
import org.lomoro.geo.Vec3;
import org.lomoro.px4.EstimatorOrigin;
import org.lomoro.px4.Ned;
import org.lomoro.px4.NedFrame;

/** The MAVLink messages in which a stand-in describes itself. */
record SelfReports(Commander commander, NedFrame frame) {
  /** Gyroscope, accelerometer, magnetometer and GNSS. */
  private static final int SENSORS = 1 | 2 | 4 | 32;

  private static final int ARMABLE = 0x10000000;
  private static final int CUSTOM_MODE = 1;
  private static final int ARMED = 128;
  private static final int NO_CELL = 0xFFFF;
  private static final int CELLS = 10;
  private static final int PACK_MILLIVOLTS = 16000;

  /** Whether a message is one that an autopilot cannot send before it has a fix. */
  static boolean tellsItsPlace(Object message) {
    return message instanceof LocalPositionNed
        || message instanceof GlobalPositionInt
        || message instanceof HomePosition
        || message instanceof GpsGlobalOrigin;
  }

  Heartbeat heartbeat() {
    return Heartbeat.builder()
        .type(MavType.MAV_TYPE_QUADROTOR)
        .autopilot(MavAutopilot.MAV_AUTOPILOT_PX4)
        .baseMode(
            EnumValue.create(MavModeFlag.class, CUSTOM_MODE | (commander.isArmed() ? ARMED : 0)))
        .customMode(commander.mode().code())
        .systemStatus(commander.isArmed() ? MavState.MAV_STATE_ACTIVE : MavState.MAV_STATE_STANDBY)
        .mavlinkVersion(3)
        .build();
  }

  LocalPositionNed localPosition() {
    Vec3 position = commander.airframe().position();
    Ned at = frame.position(position);
    Ned velocity = frame.velocity(commander.airframe().velocityMps(), position.xy());
    return LocalPositionNed.builder()
        .timeBootMs(Math.round(commander.nowS() * 1000))
        .x((float) at.north())
        .y((float) at.east())
        .z((float) at.down())
        .vx((float) velocity.north())
        .vy((float) velocity.east())
        .vz((float) velocity.down())
        .build();
  }

  GlobalPositionInt globalPosition() {
    Vec3 position = commander.airframe().position();
    GeoPoint place = frame.map().toGeo(position.xy());
    return GlobalPositionInt.builder()
        .timeBootMs(Math.round(commander.nowS() * 1000))
        .lat(degrees(place.latDeg()))
        .lon(degrees(place.lonDeg()))
        .alt(millimetres(frame.groundM() + position.z()))
        .relativeAlt(millimetres(position.z() - commander.homeZ()))
        .build();
  }

  ExtendedSysState landedState() {
    return ExtendedSysState.builder()
        .landedState(
            commander.isOnGround()
                ? MavLandedState.MAV_LANDED_STATE_ON_GROUND
                : MavLandedState.MAV_LANDED_STATE_IN_AIR)
        .build();
  }

  SysStatus systemStatus(int batteryPercent) {
    int healthy = SENSORS | (commander.isArmed() || commander.isArmable() ? ARMABLE : 0);
    return SysStatus.builder()
        .onboardControlSensorsPresent(EnumValue.create(MavSysStatusSensor.class, SENSORS))
        .onboardControlSensorsEnabled(EnumValue.create(MavSysStatusSensor.class, SENSORS))
        .onboardControlSensorsHealth(EnumValue.create(MavSysStatusSensor.class, healthy))
        .voltageBattery(PACK_MILLIVOLTS)
        .batteryRemaining(batteryPercent)
        .build();
  }

  BatteryStatus battery(int percent) {
    List<Integer> cells = new ArrayList<>(Collections.nCopies(CELLS, NO_CELL));
    cells.set(0, PACK_MILLIVOLTS);
    return BatteryStatus.builder().voltages(cells).batteryRemaining(percent).build();
  }

  HomePosition home() {
    GeoPoint place = frame.map().toGeo(commander.home());
    return HomePosition.builder()
        .latitude(degrees(place.latDeg()))
        .longitude(degrees(place.lonDeg()))
        .altitude(millimetres(frame.groundM() + commander.homeZ()))
        .build();
  }

  GpsGlobalOrigin origin() {
    EstimatorOrigin origin = frame.origin();
    return GpsGlobalOrigin.builder()
        .latitude(degrees(origin.place().latDeg()))
        .longitude(degrees(origin.place().lonDeg()))
        .altitude(millimetres(origin.altitudeM()))
        .build();
  }

  AutopilotVersion version(Release release) {
    return AutopilotVersion.builder()
        .flightSwVersion(release.code())
        .capabilities(MavProtocolCapability.MAV_PROTOCOL_CAPABILITY_MISSION_INT)
        .build();
  }

  private static int degrees(double valueDeg) {
    return (int) Math.round(valueDeg * 1e7);
  }

  private static int millimetres(double valueM) {
    return (int) Math.round(valueM * 1000);
  }
}
