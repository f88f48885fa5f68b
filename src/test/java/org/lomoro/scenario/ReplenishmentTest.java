package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ReplenishmentTest {
  private final Replenishment charger = new Replenishment.Charger(2);

  @Test
  void aChargerGivesItsRateUntilTheBatteryIsFullAndTakesNothingAway() {
    assertThat(charger.chargeAfter(10, 100, 20)).isEqualTo(50);
    assertThat(charger.chargeAfter(10, 100, 60)).isEqualTo(100);
    assertThat(charger.chargeAfter(103, 100, 5)).isEqualTo(103);
  }

  @Test
  void aStayGivesTheSameWholeOrInPartsAndStayIsItsInverse() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 200; i++) {
      double charge = random.nextDouble(100);
      double firstS = random.nextDouble(40);
      double secondS = random.nextDouble(40);
      assertThat(
              charger.chargeAfter(charger.chargeAfter(charge, 100, firstS), 100, firstS, secondS))
          .isCloseTo(charger.chargeAfter(charge, 100, firstS + secondS), within(1e-9));
      double gain = random.nextDouble(100 - charge);
      assertThat(charger.chargeAfter(charge, 100, charger.stayS(gain)))
          .isCloseTo(charge + gain, within(1e-9));
    }
  }

  @Test
  void noneGivesNothingHoweverLongTheStay() {
    assertThat(Replenishment.NONE.isAvailable()).isFalse();
    assertThat(Replenishment.NONE.chargeAfter(10, 100, 1e6)).isEqualTo(10);
    assertThat(Replenishment.NONE.stayS(1)).isInfinite();
    assertThat(Replenishment.NONE.stayS(0)).isZero();
  }
}
