package org.lomoro.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PairedDifferenceTest {
  /** Student's sleep data of 1908, whose interval every statistics package gives. */
  @Test
  void agreesWithTheTextbook() {
    double[] first = {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2};
    double[] second = {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};
    PairedDifference difference = PairedDifference.of(first, second);
    assertThat(difference.baselineMean()).isCloseTo(0.75, within(1e-9));
    assertThat(difference.low()).isCloseTo(0.7001142, within(1e-6));
    assertThat(difference.high()).isCloseTo(2.4598858, within(1e-6));
  }

  @Test
  void aSeedThatOneCaseLacksIsLeftOutOfBoth() {
    PairedDifference difference =
        PairedDifference.of(new double[] {1, 100, 3}, new double[] {2, Double.NaN, 6});
    assertThat(difference.pairs()).isEqualTo(2);
    assertThat(difference.baselineMean()).isEqualTo(2);
    assertThat(difference.halfWidth()).isCloseTo(12.7062, within(1e-4));
  }

  @Test
  void onePairHasNoInterval() {
    PairedDifference difference = PairedDifference.of(new double[] {1}, new double[] {3});
    assertThat(difference.mean()).isEqualTo(2);
    assertThat(difference.halfWidth()).isNaN();
  }
}
