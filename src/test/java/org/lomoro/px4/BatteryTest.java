package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;

import io.mavsdk.telemetry.TelemetryProto.FlightMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatteryTest {
  private final Readings readings = new Readings();

  @ParameterizedTest
  @ValueSource(doubles = {-0.01, Double.NaN, 1.27, 87})
  void aShareOutsideZeroToOneIsUnknown(double share) {
    readings.onBattery(0, share);
    assertThat(readings.batteryShare()).isNaN();
  }

  @Test
  void theEmptiestPackCountsUntilOneFallsSilent() {
    assertThat(readings.batteryShare()).isNaN();
    readings.onBattery(0, 0.4);
    readings.onBattery(1, 0.9);
    assertThat(readings.batteryShare()).isEqualTo(0.4);
    readings.onArmed(true);
    for (int beat = 0; beat < 11; beat++) {
      readings.onMode(FlightMode.FLIGHT_MODE_OFFBOARD);
      readings.onBattery(1, 0.9);
    }
    assertThat(readings.batteryShare()).isNaN();
  }

  @Test
  void onlyARiseOnTheGroundIsCharging() {
    BatteryGauge gauge = new BatteryGauge(200);
    gauge.observe(0.30, false, 0);
    gauge.observe(0.31, false, 1);
    assertThat(gauge.isCharging()).isFalse();
    gauge.observe(0.32, true, 2);
    gauge.observe(0.32, true, 181);
    assertThat(gauge.isCharging()).isTrue();
    assertThat(gauge.level()).isEqualTo(64);
    gauge.observe(0.32, true, 183);
    assertThat(gauge.isCharging()).isFalse();
    gauge.observe(1, true, 184);
    assertThat(gauge.isCharging()).isFalse();
  }
}
