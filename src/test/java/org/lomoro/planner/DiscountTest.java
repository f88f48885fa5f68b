package org.lomoro.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DiscountTest {
  @Test
  void aCostFadesToTheDocumentedShareAtTheHorizonAndNeverUnderATenth() {
    Discount discount = new Discount(60);

    assertThat(discount.priceS(1, 0, 0, 0)).isEqualTo(1);
    assertThat(discount.priceS(1, 0, 60, 60)).isCloseTo(0.43, within(0.005));
    assertThat(discount.priceS(1, 0, 6000, 6060)).isCloseTo(0.1, within(1e-9));
    assertThat(Discount.NONE.priceS(1, 5, 6000, 6060)).isEqualTo(1);
  }
}
