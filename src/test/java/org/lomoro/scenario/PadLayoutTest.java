package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;

class PadLayoutTest {
  private static final Vec2 CENTRE = new Vec2(100, -40);

  @Test
  void putsOnePadAtTheCentreAndFourInASquare() {
    assertThat(PadLayout.positions(CENTRE, 1, 5)).containsExactly(CENTRE);
    assertThat(PadLayout.positions(Vec2.ZERO, 4, 5))
        .containsExactly(
            new Vec2(-3.75, -3.75),
            new Vec2(-3.75, 3.75),
            new Vec2(3.75, -3.75),
            new Vec2(3.75, 3.75));
  }

  @Test
  void keepsPadsApartAndWithinTheStatedRadius() {
    for (int count = 1; count <= 70; count++) {
      List<Vec2> pads = PadLayout.positions(CENTRE, count, 5);
      double radiusM = PadLayout.radiusM(count, 5);

      assertThat(pads).hasSize(count).doesNotHaveDuplicates();
      assertThat(pads)
          .allMatch(pad -> pad.distanceTo(CENTRE) + PadLayout.TRACKING_MARGIN_M < radiusM);
      assertThat(pads)
          .allMatch(a -> pads.stream().allMatch(b -> a.equals(b) || a.distanceTo(b) > 7.499));
    }
  }

  @Test
  void refusesNoPads() {
    assertThatThrownBy(() -> PadLayout.positions(CENTRE, 0, 5))
        .hasMessageContaining("at least one pad");
  }
}
