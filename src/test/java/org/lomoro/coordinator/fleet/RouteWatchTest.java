package org.lomoro.coordinator.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.coordinator.Yard;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.FleetStatus.StationState;
import org.lomoro.mission.StationReport;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/** The station stands until 50 s, drives north until 67.5 s, and stands again. */
class RouteWatchTest {
  private static final Scenario YARD = Yard.with("charge_per_s: 1, " + Yard.ROUTE);
  private static final Site TRUCK = YARD.stations().get(0);

  private final RouteWatch watch = new RouteWatch(TRUCK, YARD);
  private double nowS;

  /** The states that it shows while it reports these places, twice a second. */
  private Set<StationState> drive(double untilS, DoubleFunction<Vec2> place) {
    Set<StationState> states = EnumSet.noneOf(StationState.class);
    while (nowS < untilS) {
      nowS += 0.5;
      watch.hear(new StationReport("base", nowS, place.apply(nowS)), nowS);
      states.add(watch.state(nowS));
    }
    return states;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void noiseNeitherWithdrawsAStationNorShiftsItFar(long seed) {
    Random noise = new Random(seed);
    DoubleFunction<Vec2> fix =
        timeS ->
            TRUCK
                .placeAt(timeS)
                .plus(new Vec2(noise.nextGaussian(), noise.nextGaussian()).times(0.7));
    assertThat(drive(900, fix)).containsOnly(StationState.STANDING, StationState.DRIVING);
    assertThat(watch.route().delayS()).isCloseTo(0, within(1.5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {40, 58})
  void aStalledStationIsLateUntilItKeepsItsPaceAgain(double stallS) {
    drive(stallS, TRUCK::placeAt);
    drive(Math.max(50, stallS) + 5, timeS -> TRUCK.placeAt(stallS));
    assertThat(drive(stallS + 100, timeS -> TRUCK.placeAt(stallS))).containsOnly(StationState.LATE);

    drive(stallS + 125, timeS -> TRUCK.placeAt(timeS - 100));
    assertThat(drive(600, timeS -> TRUCK.placeAt(timeS - 100))).noneMatch(StationState::withdrawn);
    assertThat(watch.route().delayS()).isCloseTo(100, within(0.3));
  }

  @Test
  void aStationThatLeavesEarlyIsWithdrawnToo() {
    drive(20, TRUCK::placeAt);
    assertThat(drive(25, timeS -> TRUCK.placeAt(timeS + 30))).contains(StationState.LATE);
  }

  @Test
  void aRoadMayBendBetweenStopsButTheStationMustStandOnThem() {
    drive(52, TRUCK::placeAt);
    DoubleFunction<Vec2> aside =
        timeS -> TRUCK.placeAt(timeS).plus(new Vec2(10, timeS < 100 ? 0 : 10));
    assertThat(drive(67, aside)).containsOnly(StationState.DRIVING);
    drive(71, aside);
    assertThat(drive(125, aside)).as("also as it drives on").containsOnly(StationState.OFF_ROUTE);
    assertThat(drive(200, TRUCK::placeAt)).noneMatch(StationState::withdrawn);
  }

  @Test
  void oneWildFixIsIgnored() {
    drive(10, TRUCK::placeAt);
    assertThat(drive(11, timeS -> new Vec2(900, 900))).containsOnly(StationState.STANDING);
    assertThat(drive(100, TRUCK::placeAt)).noneMatch(StationState::withdrawn);
  }

  @Test
  void itIsSilentBeforeItsFirstReportAndAfterAGapThatAnOldReportDoesNotFill() {
    assertThat(watch.state(0)).isEqualTo(StationState.SILENT);
    drive(10, TRUCK::placeAt);
    assertThat(watch.state(13)).isEqualTo(StationState.STANDING);
    watch.hear(new StationReport("base", 9, Vec2.ZERO), 13);
    assertThat(watch.state(13.5)).isEqualTo(StationState.SILENT);
    assertThat(watch.position()).isEqualTo(TRUCK.position());
  }
}
