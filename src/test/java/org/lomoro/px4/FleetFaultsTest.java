package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lomoro.mission.Command;
import org.lomoro.mission.Event;
import org.lomoro.mission.Health;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.px4.Px4Options.BatterySource;
import org.lomoro.px4.standin.Mode;
import org.lomoro.px4.standin.StandIn;
import org.lomoro.px4.standin.StandInFleet;
import org.lomoro.record.Audit;
import org.lomoro.scenario.Scenario;

/** What the coordinator makes of an autopilot's troubles. */
@Timeout(300)
class FleetFaultsTest {
  private final Scenario scenario = Meadow.relay().withFleetSize(2);
  private final SimulatedLinks links = Meadow.links(scenario);
  private final StandInFleet standIns = StandInFleet.start(scenario, links, 10);

  private LocalFleet fleet(BatterySource batteries) {
    return new LocalFleet(scenario, links, standIns, batteries, new Audit(scenario));
  }

  private static boolean monitors(Telemetry report) {
    return report.state() == VehicleState.MONITOR;
  }

  @AfterEach
  void stop() {
    standIns.close();
  }

  @Test
  void aRefusedArmingReachesTheCoordinatorAndAnotherVehicleTakesTheWork() {
    try (LocalFleet fleet = fleet(BatterySource.MODEL)) {
      scenario
          .vehicles()
          .forEach(v -> standIns.standIn(v.id()).refuseArming(Optional.of("ESC 3 offline")));
      Predicate<Telemetry> launching = report -> report.state() == VehicleState.TAKEOFF;
      fleet.until("one is to launch", 60, () -> fleet.find(launching).isPresent());
      String refused = fleet.find(launching).orElseThrow();
      String other = refused.equals("uav_1") ? "uav_2" : "uav_1";
      standIns.standIn(other).refuseArming(Optional.empty());

      fleet.until("a look", 200, () -> fleet.find(FleetFaultsTest::monitors).isPresent());
      assertThat(fleet.find(FleetFaultsTest::monitors)).contains(other);
      assertThat(fleet.events)
          .anyMatch(
              event ->
                  event.kind() == Event.Kind.VEHICLE_UNAVAILABLE
                      && event.subject().equals(refused)
                      && event.message().contains("Preflight Fail: ESC 3 offline"));
      assertThat(standIns.standIn(refused).position().z()).isZero();
    }
  }

  @Test
  void aVehicleOfUnknownChargeStaysOnTheGround() {
    standIns.standIn("uav_1").setBatteryPercent(-1);
    standIns.standIn("uav_2").setBatteryPercent(100);
    try (LocalFleet fleet = fleet(BatterySource.AUTOPILOT)) {
      fleet.until("a look", 100, () -> fleet.find(FleetFaultsTest::monitors).isPresent());
      Telemetry unknown = fleet.members.get("uav_1").report;
      assertThat(unknown.health()).isEqualTo(Health.UNREADY);
      assertThat(unknown.reason()).contains("battery level is unknown");
      assertThat(standIns.standIn("uav_1").orders()).isEmpty();
    }
  }

  @Test
  void aTakenVehicleComesBackOnlyByTheOperatorsResume() {
    try (LocalFleet fleet = fleet(BatterySource.MODEL)) {
      Predicate<Telemetry> cruising = report -> report.state() == VehicleState.TRAVEL;
      fleet.until("one cruises", 100, () -> fleet.find(cruising).isPresent());
      String taken = fleet.find(cruising).orElseThrow();
      StandIn standIn = standIns.standIn(taken);
      standIn.select(Mode.POSITION);
      fleet.pass(20);
      assertThat(fleet.members.get(taken).report.health()).isEqualTo(Health.TAKEN_OVER);
      assertThat(standIn.mode()).isEqualTo(Mode.POSITION);

      assertThat(fleet.command(new Command.Resume(taken)).accepted()).isTrue();
      fleet.until(
          "it is ours", 20, () -> fleet.members.get(taken).report.health() != Health.TAKEN_OVER);
      assertThat(standIn.mode()).isEqualTo(Mode.OFFBOARD);

      standIn.select(Mode.POSITION);
      fleet.pass(15);
      assertThat(standIn.mode()).as("one resume serves once").isEqualTo(Mode.POSITION);
    }
  }
}
