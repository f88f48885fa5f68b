package org.lomoro.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.sight.LinesOfSight;

class RoadCellsTest {
  @ParameterizedTest
  @CsvSource({"40, 4, 5", "3, 0.2, 0.375", "4, 4, 2", "1, 8, 1"})
  void aSmallSensorDoesNotMakeASearchFinerThanItsTargetNeeds(
      double rangeM, double topMps, double sizeM) {
    assertThat(new RoadCells(Maps.cross(200), rangeM, topMps, LinesOfSight.OPEN).sizeM())
        .isCloseTo(sizeM, within(1e-9));
  }
}
