package org.lomoro.px4.vehicle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BatteryGaugeTest {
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
