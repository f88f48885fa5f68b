package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.MemorySpec;
import org.lomoro.scenario.Scenario;

/** Looks fill a vehicle's memory, stations empty it, and a full vehicle does not look. */
class StorageTest {
  private static final MemorySpec MEMORY = new MemorySpec(40, 2);
  private static final Vec2 PLACE = new Vec2(150, 60);

  private final TestFlight flight = new TestFlight(range());

  @Test
  void aFullVehicleEndsItsLookSaysSoAndLands() {
    look("depot_1");
    double beganS = flight.runUntil(VehicleState.MONITOR);
    double endedS = flight.runUntil(() -> flight.executor.state() != VehicleState.MONITOR);
    assertThat(endedS - beganS).isCloseTo(20, within(0.15));
    assertThat(flight.report().reason()).isEqualTo(Storage.FULL);
    assertThat(flight.runUntilLanded()).isLessThan(endedS + 90);

    look("depot_1");
    flight.run(20);
    assertThat(flight.quadrotor.isArmed()).isFalse();
    assertThat(flight.report().memoryUsed()).isEqualTo(40);
  }

  @Test
  void aFullVehicleStillFliesToAStationWhichEmptiesIt() {
    flight.executor.onMemoryUsed(40, 0);
    flight.send(0, flight.land(0, "east_1"));
    flight.runUntilLanded();
    flight.run(10);
    assertThat(flight.report().memoryUsed()).isCloseTo(30, within(1.1));
    assertThat(flight.report().reason()).isEmpty();
    flight.run(40);
    assertThat(flight.report().memoryUsed()).isZero();
  }

  @Test
  void aRestartForgetsNoneOfIt() {
    look("east_1");
    flight.runUntil(VehicleState.MONITOR);
    flight.run(7.3);
    flight.restart(true);
    flight.step();
    assertThat(flight.report().memoryUsed()).isBetween(14.6, 14.6 + 0.8);
  }

  @Test
  void aRecordersReadingsRuleUnlessTheyCannotBeTrue() {
    Storage storage = new Storage(MEMORY, true);
    storage.advance(VehicleState.TRAVEL, 0, 0);
    storage.advance(VehicleState.TRAVEL, 0, 3);
    assertThat(storage.used()).as("a patrol with no recorder may always be looking").isEqualTo(6);

    storage.read(1, 3);
    for (double wrong : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      storage.read(wrong, 4);
    }
    storage.advance(VehicleState.TRAVEL, 0, 4);
    storage.advance(VehicleState.MONITOR, 0, 5);
    assertThat(storage.used()).isEqualTo(3);
  }

  private static Scenario range() {
    Scenario field = Ranges.field();
    return Ranges.with(
        Ranges.with(field, field.stations().get(0).withOffload(1)),
        field.vehicles().get(0).withMemory(MEMORY));
  }

  private void look(String pad) {
    double nowS = flight.nowS();
    flight.send(
        0,
        TestFlight.travel(nowS, nowS + 50, PLACE),
        TestFlight.monitor(nowS + 50, nowS + 400, "target_1", PLACE, Vec2.ZERO),
        flight.land(nowS + 400, pad));
  }
}
