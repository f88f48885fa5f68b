package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.executor.TestFlight.monitor;
import static org.lomoro.executor.TestFlight.travel;
import static org.lomoro.mission.VehicleState.FAILED;
import static org.lomoro.mission.VehicleState.LAND;
import static org.lomoro.mission.VehicleState.TAKEOFF;
import static org.lomoro.mission.VehicleState.WAIT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Health;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Telemetry;

class RecoveryTest {
  private static final Vec2 PLACE = new Vec2(150, 60);

  private final TestFlight field = new TestFlight(Ranges.field());

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void holdsAfterARestartInCruiseAndPicksUpTheResentPlan(boolean withMemory) {
    Plan plan =
        field.send(
            2,
            travel(0, 60, PLACE),
            monitor(60, 65, "t", PLACE, Vec2.ZERO),
            field.land(65, "east_1"));
    field.run(28);
    field.restart(withMemory);
    field.run(8);
    assertThat(field.quadrotor.velocityMps().norm()).isLessThan(0.2);
    assertThat(field.quadrotor.position().z()).isCloseTo(35, within(0.05));
    assertThat(field.report())
        .extracting(Telemetry::state, Telemetry::plan, Telemetry::layer, Telemetry::landingPad)
        .containsExactly(WAIT, PlanId.NONE, 2, withMemory ? "east_1" : "");

    field.executor.onPlan(plan, field.nowS());
    field.runUntilLanded();
    assertThat(field.report().look().durationS()).isGreaterThan(5);
    assertThat(field.report().pad()).isEqualTo("east_1");
  }

  @ParameterizedTest
  @CsvSource({"true, false", "true, true", "false, true"})
  void staysInItsLayerOrAColumnWheneverItRestarts(boolean withMemory, boolean linked) {
    for (double atS = 1; atS < 95; atS += 2.3) {
      TestFlight flight = new TestFlight(Ranges.field());
      Plan plan = flight.send(1, flight.land(0, "east_1"));
      flight.run(atS);
      flight.restart(withMemory);
      flight.linked = linked;
      flight.run(2);
      if (linked) {
        flight.executor.onPlan(plan, flight.nowS());
      }
      flight.run(140);

      assertThat(flight.report())
          .as("restart at %.1f s", atS)
          .extracting(Telemetry::pad, Telemetry::layer, Telemetry::health)
          .containsExactly("east_1", Plan.NO_LAYER, Health.READY);
      assertThat(flight.samples)
          .as("restart at %.1f s", atS)
          .allMatch(s -> isInLayerOrColumn(flight, s.position(), 27.5));
      assertThat(flight.states().stream().filter(TAKEOFF::equals).count()).isLessThan(3);
    }
  }

  @Test
  void landsDownTheColumnThatItIsInWithNeitherMemoryNorLink() {
    field.send(3, field.land(0, "east_1"));
    field.run(9);
    field.restart(false);
    field.linked = false;
    field.step();
    assertThat(field.report())
        .extracting(Telemetry::pad, Telemetry::layer)
        .containsExactly("depot_1", Plan.NO_LAYER);

    field.runUntilLanded();
    assertThat(field.report().pad()).isEqualTo("depot_1");
  }

  @Test
  void goesToItsHomePadAtTheReserveWithNeitherMemoryNorLink() {
    field.hoverAt(1, PLACE);
    field.restart(false);
    field.linked = false;

    assertThat(field.runUntilLanded()).isGreaterThan(1000);
    assertThat(field.report().pad()).isEqualTo("depot_1");
    assertThat(field.report().battery()).isBetween(90.0, 109.0);
  }

  @Test
  void refusesAPlanOlderThanTheOneThatItRemembers() {
    Plan old = field.plan(0, field.land(0, "east_2"));
    field.hoverAt(0, PLACE);
    field.restart(true);
    field.step();
    field.executor.onPlan(old, field.nowS());
    field.run(1);

    assertThat(field.report())
        .extracting(Telemetry::plan, Telemetry::landingPad)
        .containsExactly(PlanId.NONE, "depot_1");
  }

  @Test
  void takesAVehicleBackFromAPilotOnlyWhenResumedAfterTheTakeover() {
    field.hoverAt(2, PLACE);
    field.resumedS = field.nowS() - 1;
    Vec3 left = new Vec3(170, 80, 12);
    field.quadrotor.takeOver(left);
    field.run(30);
    field.sendTo(2, PLACE);
    field.restart(true);
    field.run(5);
    field.sendTo(2, PLACE);
    field.run(5);
    assertThat(field.report())
        .extracting(Telemetry::health, Telemetry::layer, Telemetry::reason)
        .containsExactly(Health.TAKEN_OVER, 2, "a pilot has taken over");
    assertThat(field.executor.setpoint()).isEmpty();

    double resumedS = field.nowS();
    field.resumedS = resumedS;
    field.send(2, field.land(resumedS, "east_1"));
    field.runUntil(LAND);
    assertThat(field.report().health()).isEqualTo(Health.READY);
    assertThat(field.since(resumedS))
        .allMatch(
            s ->
                Math.abs(s.position().z() - 35) < 0.31
                    || s.position().xy().distanceTo(left.xy()) < 0.5);
  }

  @Test
  void ignoresAResumeThatWasHeldUpOnTheWay() {
    field.hoverAt(2, PLACE);
    field.quadrotor.takeOver(new Vec3(170, 80, 12));
    field.run(5);
    field.resumedS = field.nowS();
    field.run(11);
    field.sendTo(2, PLACE);
    field.run(5);

    assertThat(field.report().health()).isEqualTo(Health.TAKEN_OVER);
    assertThat(field.executor.setpoint()).isEmpty();
  }

  @Test
  void leavesAnotherPadsColumnBeforeRegainingItsLayer() {
    field.hoverAt(2, PLACE);
    field.quadrotor.takeOver(field.pad("east_1").position().atHeight(15));
    field.run(60);
    double resumedS = field.nowS();
    field.resumedS = resumedS;
    field.sendTo(2, PLACE);
    field.run(60);

    assertThat(field.since(resumedS))
        .allMatch(
            s ->
                s.position().z() < 15.1
                    || field.airspace.isSafe(s.position().xy(), s.position().xy()));
    assertThat(field.quadrotor.position().distanceTo(PLACE.atHeight(35))).isLessThan(0.1);
  }

  @Test
  void reportsACrashAtOnceAndReleasesWhatItHeld() {
    field.hoverAt(2, PLACE);
    field.quadrotor.crash();
    field.step();

    assertThat(field.report())
        .extracting(
            Telemetry::state,
            Telemetry::health,
            Telemetry::reason,
            Telemetry::layer,
            Telemetry::landingPad)
        .containsExactly(FAILED, Health.FAILED, "crashed", Plan.NO_LAYER, "");
  }

  @Test
  void keepsItsMemoryInAFile(@TempDir Path folder) throws IOException {
    field.hoverAt(2, PLACE);
    Path file = folder.resolve("state/uav_1.json");
    assertThat(MemoryFile.read(file)).isEmpty();

    MemoryFile.write(file, field.executor.memory());
    assertThat(MemoryFile.read(file))
        .contains(new ExecutorMemory(new PlanId(1, 1), 0, 2, "depot_1", "", false, false, -1, 1));

    String sound = Files.readString(file);
    for (String broken :
        List.of(
            "",
            "null",
            "{}",
            sound.substring(0, 40),
            sound.replace("\"version\":2", "\"version\":3"),
            sound.replace("\"depot_1\"", "null"))) {
      Files.writeString(file, broken);
      assertThat(MemoryFile.read(file)).as(broken).isEmpty();
    }
  }

  private static boolean isInLayerOrColumn(TestFlight flight, Vec3 at, double layerM) {
    return Math.abs(at.z() - layerM) < 0.5
        || Stream.of("depot_1", "east_1")
            .anyMatch(pad -> flight.pad(pad).position().distanceTo(at.xy()) < 0.6);
  }
}
