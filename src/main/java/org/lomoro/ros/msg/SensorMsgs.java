package org.lomoro.ros.msg;

import java.util.List;

/** The messages of {@code sensor_msgs} that the nodes use. */
@RosPackage("sensor_msgs")
public final class SensorMsgs {
  private SensorMsgs() {}

  public record BatteryState(
      StdMsgs.Header header,
      float voltage,
      float temperature,
      float current,
      float charge,
      float capacity,
      float designCapacity,
      float percentage,
      byte powerSupplyStatus,
      byte powerSupplyHealth,
      byte powerSupplyTechnology,
      boolean present,
      List<Float> cellVoltage,
      List<Float> cellTemperature,
      String location,
      String serialNumber) {
    public static final byte POWER_SUPPLY_STATUS_UNKNOWN = 0;
    public static final byte POWER_SUPPLY_STATUS_CHARGING = 1;
    public static final byte POWER_SUPPLY_STATUS_DISCHARGING = 2;
    public static final byte POWER_SUPPLY_STATUS_NOT_CHARGING = 3;
    public static final byte POWER_SUPPLY_STATUS_FULL = 4;
    public static final byte POWER_SUPPLY_HEALTH_UNKNOWN = 0;
    public static final byte POWER_SUPPLY_TECHNOLOGY_UNKNOWN = 0;
  }

  public record CameraInfo(
      StdMsgs.Header header,
      int height,
      int width,
      String distortionModel,
      List<Double> d,
      @FixedLength(9) List<Double> k,
      @FixedLength(9) List<Double> r,
      @FixedLength(12) List<Double> p,
      int binningX,
      int binningY,
      RegionOfInterest roi) {}

  public record RegionOfInterest(
      int xOffset, int yOffset, int height, int width, boolean doRectify) {}

  public record NavSatFix(
      StdMsgs.Header header,
      NavSatStatus status,
      double latitude,
      double longitude,
      double altitude,
      @FixedLength(9) List<Double> positionCovariance,
      byte positionCovarianceType) {
    public static final byte COVARIANCE_TYPE_UNKNOWN = 0;
    public static final byte COVARIANCE_TYPE_APPROXIMATED = 1;
    public static final byte COVARIANCE_TYPE_DIAGONAL_KNOWN = 2;
    public static final byte COVARIANCE_TYPE_KNOWN = 3;
  }

  public record NavSatStatus(byte status, short service) {
    public static final byte STATUS_UNKNOWN = -2;
    public static final byte STATUS_NO_FIX = -1;
    public static final byte STATUS_FIX = 0;
    public static final short SERVICE_GPS = 1;
  }

  public record CompressedImage(StdMsgs.Header header, String format, List<Byte> data) {}
}
