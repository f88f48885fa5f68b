package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.executor.Ranges;

class BatteryTest {
  private final Battery battery = new Battery(Ranges.field().vehicles().get(0));

  @ParameterizedTest
  @CsvSource({"0, 1, 10", "6, 1, 10.75", "12, 1, 13", "18, 1, 16.75", "0, 1.5, 15"})
  void drainsWithTheSquareOfAirspeed(double airspeedMps, double factor, double used) {
    battery.setDrainFactor(factor);
    battery.drain(10, airspeedMps);

    assertThat(battery.level()).isCloseTo(1200 - used, within(1e-9));
  }

  @Test
  void staysBetweenEmptyAndFull() {
    battery.drain(5000, 0);
    assertThat(battery.level()).isZero();
    battery.charge(100, 0.8);
    assertThat(battery.level()).isEqualTo(80);
    battery.charge(5000, 0.8);
    assertThat(battery.level()).isEqualTo(1200);
  }
}
