package org.lomoro.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0.5",
    "1, 0.15865525393145707",
    "-2, 0.9772498680518208",
    "6, 9.865876450377012e-10",
    "-8.5, 1.0",
    "15, 3.6709661993128594e-51",
    "29.5, 1.439474552229304e-191"
  })
  void tailsKeepTheirRelativePrecision(double z, double tail) {
    assertThat(Normal.above(z) / tail).isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"-1, 2", "3, 30", "5.9, 6", "-20, -8", "0.99, 1.01"})
  void sliceMatchesQuadrature(double from, double to) {
    double[] moments = new double[3];
    double step = (to - from) / 100_000;
    for (double x = from + step / 2; x < to; x += step) {
      double mass = Normal.density((x - 1) / 2) / 2 * step;
      moments[0] += mass;
      moments[1] += mass * x;
      moments[2] += mass * x * x;
    }
    double mean = moments[1] / moments[0];

    Normal.Slice slice = Normal.slice(1, 2, from, to);

    assertThat(slice.share() / moments[0]).isCloseTo(1, within(1e-4));
    assertThat(slice.mean()).isCloseTo(mean, within(2e-3));
    assertThat(slice.variance() / (moments[2] / moments[0] - mean * mean))
        .isCloseTo(1, within(1e-2));
  }
}
