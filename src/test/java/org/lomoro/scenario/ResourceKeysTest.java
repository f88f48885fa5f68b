package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Drain;
import org.lomoro.mission.FlightModel;

/** The keys of swaps, routes, memory and drain. */
class ResourceKeysTest {
  private static final String CHARGER = "charge_per_s: 1";
  private static final String DRAIN = "drain_per_s: 0.2";
  private static final String ROUTE =
      ", route: {via: [[160, 40], [160, 100]], speed_mps: 2, stop_s: 60}";
  private static final String[] ALOFT = {
    "altitude_m: 0", "altitude_m: 20", "planner:", "airspace: {separation_m: 3}\nplanner:"
  };

  private static VehicleSpec vehicle(String drain) {
    return Yards.of(CHARGER, DRAIN, drain).vehicles().get(0);
  }

  private static void assertRefused(Runnable reading, String message) {
    assertThatThrownBy(reading::run)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line ", message);
  }

  @Test
  void aSwapStationGivesAFullBatteryAfterItsTimeAndNothingSooner() {
    Site van =
        Yards.of("swap_s: 50, crew: 2, packs: 4, pack_chargers: 3, charge_min: 30")
            .stations()
            .get(0);

    assertThat(van.swap()).contains(new SwapSpec(50, 2, 4, 3, 1800));
    assertThat(van.chargePerS()).isEqualTo(2);
    assertThat(van.replenishment().chargeAfter(30, 100, 49.9)).isEqualTo(30);
    assertThat(van.replenishment().chargeAfter(30, 100, 49.9, 0.1)).isEqualTo(100);
    assertThat(van.replenishment().stayS(1)).isEqualTo(50);
  }

  @Test
  void minutesStandForRates() {
    Scenario scenario =
        Yards.of(
            "charge_min: 40",
            DRAIN,
            "endurance_min: {hover: 20, cruise: 25, climb: 10}",
            "battery: 100, ",
            "");
    VehicleSpec vehicle = scenario.vehicles().get(0);

    assertThat(scenario.stations().get(0).chargePerS()).isEqualTo(100.0 / 2400);
    assertThat(vehicle.battery()).isEqualTo(100);
    assertThat(vehicle.mostDrainPerS()).isEqualTo(100.0 / 1200);
    assertThat(vehicle.leastDrainPerS()).isEqualTo(100.0 / 1500);
    assertThat(vehicle.curve().climbPerS()).isEqualTo(100.0 / 600);
  }

  @Test
  void aTableIsReadBetweenItsRowsAndNeverGoesOnFalling() {
    VehicleSpec humped = vehicle("drain_per_s: {table: [[0, 0.4], [2, 0.5], [6, 0.1], [8, 0.2]]}");
    VehicleSpec falling = vehicle("drain_per_s: {table: [[0, 0.4], [8, 0.2]]}");

    assertThat(humped.drainPerS(4)).isCloseTo(0.3, within(1e-12));
    assertThat(humped.cruiseDrainPerS()).isCloseTo(0.3, within(1e-12));
    assertThat(humped.mostDrainPerS()).isEqualTo(0.5);
    assertThat(humped.mostDrainPerS(1)).isCloseTo(0.45, within(1e-12));
    assertThat(humped.leastDrainPerS()).isEqualTo(0.1);
    assertThat(Drain.perS(falling, 30)).isEqualTo(0.2);
  }

  @Test
  void aTailwindCostsWhereCruisingIsCheaperThanHovering() {
    VehicleSpec vehicle = vehicle("drain_per_s: {hover: 0.4, cruise: 0.2}");

    assertThat(Drain.windFactor(vehicle, 5)).isCloseTo(0.35 / 0.2, within(1e-12));
  }

  @Test
  void aClimbCostsItsExtraRateForAsLongAsItTakes() {
    Scenario scenario =
        Yards.of(
            CHARGER,
            DRAIN,
            "climb_mps: 2, drain_per_s: {hover: 0.2, cruise: 0.2, climb: 0.5}",
            ALOFT[0],
            ALOFT[1]);
    FlightModel flight = new FlightModel(scenario.vehicles().get(0), new Airspace(scenario));

    assertThat(flight.climbEnergy(0, 0)).isCloseTo(3, within(1e-12));
    assertThat(flight.climbEnergy(25, 0)).isZero();
  }

  @Test
  void aRouteMayRepeatItsStartOrStandInForThePlace() {
    Site closed =
        Yards.of(CHARGER + ", route: {via: [[100, 40], [160, 40], [100, 40]], speed_mps: 2}")
            .stations()
            .get(0);
    Site placeless = Yards.of(CHARGER + ROUTE, "x: 100, y: 40, ", "").stations().get(0);

    assertThat(closed.stops()).containsExactly(new Vec2(100, 40), new Vec2(160, 40));
    assertThat(placeless.position()).isEqualTo(new Vec2(160, 40));
  }

  @Test
  void everyStopHasItsColumnsAndItsGates() {
    Scenario scenario = Yards.of(CHARGER + ROUTE, ALOFT);
    Airspace airspace = new Airspace(scenario);

    assertThat(scenario.stations().get(0).standingPads())
        .hasSize(9)
        .allSatisfy(
            pad -> {
              assertThat(airspace.isLegal(pad.position())).isFalse();
              assertThat(airspace.isLegal(airspace.gate(pad))).isTrue();
              assertThat(airspace.gate(pad).distanceTo(pad.position())).isLessThan(10);
            });
  }

  @Test
  void aStopBeyondAFenceIsNamed() {
    Scenario scenario =
        Yards.of(
            CHARGER + ROUTE,
            "planner:",
            "airspace: {no_fly: [[[150, 90], [170, 90], [170, 110], [150, 110]]]}\nplanner:");

    assertThat(new Airspace(scenario).problems())
        .singleElement()
        .asString()
        .contains("at its stop near x 160, y 100, is beyond a fence");
  }

  @Test
  void layingOutPadsAgainKeepsWhatAStationDoes() {
    Scenario scenario = Yards.of("swap_s: 50, offload_per_s: 3" + ROUTE, ALOFT);

    assertThat(scenario.withStationPads(1).withStationPads(3).stations())
        .isEqualTo(scenario.stations());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          pads: 1                              | or swap_s (seconds to change a battery)
          swap_s: 50, charge_per_s: 1          | either charges or swaps
          charge_min: 5, charge_per_s: 1       | both give the rate
          swap_s: 0                            | swap_s is 0, but must be from 0.1
          swap_s: 3 min                        | a plain number, without a unit
          charge_per_s: 1, crew: 1             | Add swap_s, or remove it
          swap_s: 50, crew: 0                  | crew is 0, but must be a whole number from 1
          swap_s: 50, packs: 1.5               | packs is 1.5, but must be a whole number
          swap_s: 50, charge_min: 30           | Add packs, or remove it
          swap_s: 50, packs: 2, pack_chargers: 1 | needs charge_min
          swap_s: 50, offload_per_s: -1        | must be above 0
          swap_s: 50, route: {via: [[100, 40]], speed_mps: 1} | takes the station nowhere
          swap_s: 50, route: {via: [[0, 40]], speed_mps: 10}  | less than the max_speed_mps of uav_1 (10)
          swap_s: 50, route: {via: [[0, 40]]}                 | lacks the key 'speed_mps'
          swap_s: 50, route: {via: [[0, 90000]], speed_mps: 1} | far off the map
          """)
  void refusesABadStation(String station, String message) {
    assertRefused(() -> Yards.of(station), message);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          climb_mps: 3                                    | or add endurance_min
          drain_per_s: 0.2, endurance_min: 20             | both give the drain
          endurance_min: 0                                | endurance_min is 0, but must be from 0.01
          endurance_min: {hover: 9, cruise: 9, climb: 10} | at most the minutes of hover
          drain_per_s: [[0, 1], [5, 1]]                   | is written drain_per_s: {table:
          drain_per_s: {hover: 2, cruise: 2, climb: 1}    | the whole drain in a climb, not the extra
          drain_per_s: {hover: 2, table: [[0, 1], [5, 1]]} | is given by the table too
          drain_per_s: {table: [[2, 1], [5, 1]]}          | the first row is the hover
          drain_per_s: {table: [[0, 1], [5, 1], [5, 2]]}  | Put the rows in order
          drain_per_s: {table: [[0, 1], [5, 0]]}          | must be above 0
          drain_per_s: {table: [0, 1]}                    | [airspeed in metres per second, drain]
          drain_per_s: 0.2, memory: 5                     | needs memory_per_s
          drain_per_s: 0.2, memory_per_s: 5               | needs memory: the capacity
          """)
  void refusesABadVehicle(String keys, String message) {
    assertRefused(() -> vehicle(keys), message);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          station_stall: van           | needs a station with route
          slow_swap: all, factor: 3    | needs a station with swap_s
          low_pack: uav_1, factor: 0.5 | needs a station with swap_s
          blind: uav_1, by_m: 4        | applies only to station_astray
          """)
  void refusesAFaultThatCannotStrike(String fault, String message) {
    assertRefused(
        () -> Yards.of(CHARGER, "planner:", "faults: [{at_s: 1, " + fault + "}]\nplanner:"),
        message);
  }

  @Test
  void withHeightsARouteMustStopAndClearOtherPads() {
    assertRefused(
        () -> Yards.of(CHARGER + ROUTE.replace(", stop_s: 60", ""), ALOFT), "Give stop_s");
    assertRefused(
        () -> Yards.of(CHARGER + ROUTE.replace("160, 100", "40, 141"), ALOFT), "Move them apart");
  }
}
