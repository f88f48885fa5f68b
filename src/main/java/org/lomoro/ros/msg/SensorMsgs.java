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

  public record CompressedImage(StdMsgs.Header header, String format, List<Byte> data) {}
}
