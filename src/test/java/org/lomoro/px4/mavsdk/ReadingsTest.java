package org.lomoro.px4.mavsdk;

import static org.assertj.core.api.Assertions.assertThat;

import io.mavsdk.telemetry.TelemetryProto.FlightMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingsTest {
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
}
