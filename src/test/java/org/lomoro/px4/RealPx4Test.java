package org.lomoro.px4;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.executor.Executor;
import org.lomoro.executor.VehicleStatus.Phase;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Heartbeat;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Audit;
import org.lomoro.record.Summary;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.scenario.VehicleSpec;

/** Flights on real PX4 SITL. They run only if PX4_DIR names a build, and print their figures. */
@Timeout(1800)
class RealPx4Test {
  private static final String ID = "uav_1";
  private static final double SPEED = Double.parseDouble(System.getProperty("px4.speed", "2"));

  private final Px4Sitl px4 = Px4Processes.assumeBuilt();

  @TempDir Path folder;

  @Test
  void fliesAMissionWithARechargeNoViolationAndCloseTracking() throws IOException {
    Scenario scenario = relayWithInitsAllowances().withDuration(300);
    SimulatedLinks links = Meadow.links(scenario);
    Audit audit = new Audit(scenario);
    Px4Processes running = new Px4Processes(px4.sih(scenario, links, folder, SPEED));
    try (running;
        SihPoses poses = SihPoses.open(scenario, links);
        LocalFleet fleet =
            new LocalFleet(scenario, links, poses, Px4Options.BatterySource.MODEL, audit)) {
      fleet.pass(scenario.durationS());
      Summary summary = audit.summary();
      fleet.squaredErrors.forEach(
          (state, squares) ->
              System.out.printf(
                  "%s: %.2f m RMS, %.2f m at most, over %.0f s%n",
                  state.label(),
                  fleet.rmsErrorM(state),
                  Math.sqrt(squares.getMax()),
                  squares.getCount() / 20.0));
      System.out.printf(
          "PX4's estimate: %.2f m RMS, %.2f m at most%n",
          Math.sqrt(fleet.squaredEstimateErrors.getAverage()),
          Math.sqrt(fleet.squaredEstimateErrors.getMax()));
      System.out.println(summary.safety() + " " + summary.revisits() + " " + summary.crossings());
      System.out.printf(
          "At most %.2f m along the ground, and %.2f m in height%n",
          fleet.mostHorizontalErrorM, fleet.mostVerticalErrorM);
      assertThat(fleet.mostHorizontalErrorM).isLessThan(AirspaceSpec.PX4_HORIZONTAL_ALLOWANCE_M);
      assertThat(fleet.mostVerticalErrorM).isLessThan(AirspaceSpec.PX4_VERTICAL_ALLOWANCE_M);
      assertThat(summary.violations().total()).as("%s %s", summary, fleet.events).isZero();
      assertThat(summary.vehiclesUsed()).isGreaterThanOrEqualTo(2);
      assertThat(fleet.members.values()).anyMatch(member -> member.relaunches > 0);
      assertThat(fleet.rmsErrorM(VehicleState.MONITOR)).isLessThanOrEqualTo(1);
    }
  }

  @Test
  void takesOffAndLandsWithinThePlannersTimes() throws IOException {
    Scenario scenario = Meadow.fenced(1);
    VehicleSpec spec = scenario.vehicles().get(0);
    Airspace airspace = new Airspace(scenario);
    FlightModel model = new FlightModel(spec, airspace);
    alone(
        scenario,
        hand -> {
          Executor executor = new Executor(scenario, airspace, ID, hand.vehicle);
          hand.steering =
              nowS -> {
                executor.onHeartbeat(new Heartbeat(1, nowS), nowS);
                executor.step(nowS);
              };
          Pad home = spec.home();
          for (int layer : new int[] {0, 3, 1}) {
            hand.until(Phase.GROUNDED);
            double launchS = hand.nowS();
            List<Action> outAndBack =
                List.of(
                    new Action.Travel(launchS, launchS + 60, new Vec2(0, 30), ""),
                    new Action.Travel(launchS + 30, launchS + 200, home.position(), home.id()));
            executor.onPlan(
                new Plan(ID, new PlanId(1, (long) launchS + 1), launchS, layer, -1, outAndBack),
                launchS);
            hand.until("it is at its gate", () -> executor.state() == VehicleState.TRAVEL);
            double upS = hand.nowS() - launchS;
            hand.until("it is back", () -> executor.state() == VehicleState.LAND);
            double landS = hand.nowS();
            hand.until("it is down", () -> !executor.state().airborne());
            double downS = hand.nowS() - landS;
            double upLimitS = model.takeoffS(home, layer);
            double downLimitS = model.landingS(home, layer);
            System.out.printf(
                "%.1f m: up %.1f s of %.1f, down %.1f s of %.1f%n",
                airspace.altitudeM(spec, layer), upS, upLimitS, downS, downLimitS);
            assertThat(upS).isLessThan(upLimitS);
            assertThat(downS).isLessThan(downLimitS);
          }
        });
  }

  /** PX4's own physics has level ground, so the two sites are at one height. */
  @Test
  void followsARidgeAndLandsOnSetpointsInTime() throws IOException {
    Scenario scenario = Meadow.ridge();
    VehicleSpec spec = scenario.vehicles().get(0);
    Airspace airspace = new Airspace(scenario);
    FlightModel model = new FlightModel(spec, airspace);
    alone(
        scenario,
        hand -> {
          for (Pad pad : List.of(scenario.stations().get(0).pads().get(0), spec.home())) {
            hand.until(Phase.GROUNDED);
            Hand.Sortie flown = hand.flyTo(scenario, pad, () -> hand.status.position());
            System.out.println(flown + ", of " + model.landingS(pad, 0) + " s to land");
            assertThat(flown.mostOffLayerM()).isLessThan(1);
            assertThat(flown.landingS()).isLessThan(model.landingS(pad, 0));
          }
          assertThat(hand.phases).doesNotContain(Phase.TAKEN_OVER, Phase.FAILED);
        });
  }

  @Test
  void holdsWhenItsServerDiesAndAtItsFence() throws IOException {
    alone(
        Meadow.fenced(1),
        hand -> {
          hand.takeOff();
          ProcessHandle.current()
              .descendants()
              .filter(process -> process.info().command().orElse("").endsWith("mavsdk_server"))
              .forEach(ProcessHandle::destroyForcibly);
          hand.until(Phase.TAKEN_OVER);
          hand.pass(5);
          hand.vehicle.resume(hand.nowS());
          hand.arrive();

          hand.goTo(new Vec3(0, 150, 5));
          assertThat(hand.until(Phase.TAKEN_OVER).reason()).contains("Hold mode");
          System.out.println(hand.status.reason());
          hand.pass(8);
          assertThat(hand.status.position().y()).isBetween(75.0, 110.0);
          // One reading of PX4's speed can be far off, so go by the ground that it covers.
          Vec3 held = hand.status.position();
          hand.pass(4);
          assertThat(hand.status.position().distanceTo(held) / 4).isLessThan(1);
        });
  }

  @Test
  void loadsASimplifiedFenceAtEachArmingAndHoldsAtIt() throws IOException {
    alone(
        Meadow.round(),
        hand -> {
          hand.takeOff();
          hand.goTo(new Vec3(0, 150, 5));
          assertThat(hand.until(Phase.TAKEN_OVER).reason()).contains("Hold mode");
          assertThat(hand.status.position().y()).isBetween(75.0, 115.0);
        });
  }

  @Test
  void itsVerdictOnTheLargestFenceComesInTimeEveryTime() throws IOException {
    alone(
        Meadow.fenced(1),
        Meadow.fenced(1, Meadow.ring(0, 300, 64, angle -> 100), "[]"),
        hand -> {
          hand.untilReason("Geofence invalid, doesn't contain Home position");
          int known = hand.phases.size();
          hand.pass(30);
          assertThat(hand.phases).hasSize(known).endsWith(Phase.UNREADY);
          assertThat(hand.status.reason()).contains("dropped the fence");
        });
  }

  private static Scenario relayWithInitsAllowances() throws IOException {
    String allowances =
        "airspace:\n  horizontal_allowance_m: %s\n  vertical_allowance_m: %s\n"
            .formatted(
                AirspaceSpec.PX4_HORIZONTAL_ALLOWANCE_M, AirspaceSpec.PX4_VERTICAL_ALLOWANCE_M);
    String relay = Files.readString(Path.of("src/test/resources/relay.yaml"));
    Scenario scenario =
        ScenarioReader.parse(relay.replace("airspace:\n", allowances), Path.of("."));
    assertThat(scenario.airspace().horizontalAllowanceM())
        .isEqualTo(AirspaceSpec.PX4_HORIZONTAL_ALLOWANCE_M);
    return scenario;
  }

  private void alone(Scenario scenario, Consumer<Hand> flight) throws IOException {
    alone(scenario, scenario, flight);
  }

  private void alone(Scenario world, Scenario scenario, Consumer<Hand> flight) throws IOException {
    SimulatedLinks links = Meadow.links(scenario);
    Px4Processes running = new Px4Processes(px4.sih(world, links, folder, SPEED));
    try (running;
        SihPoses poses = SihPoses.open(world, links);
        Hand hand = new Hand(scenario, ID, Hand.simulated(links.autopilot(ID)), poses)) {
      hand.until("its clock runs", () -> poses.timeS().isPresent());
      flight.accept(hand);
    }
  }
}
