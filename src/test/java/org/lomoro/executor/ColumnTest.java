package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.executor.TestFlight.travel;
import static org.lomoro.mission.VehicleState.CHARGE;
import static org.lomoro.mission.VehicleState.LAND;
import static org.lomoro.mission.VehicleState.TAKEOFF;
import static org.lomoro.mission.VehicleState.TRAVEL;
import static org.lomoro.mission.VehicleState.WAIT;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Plan;
import org.lomoro.mission.Telemetry;
import org.lomoro.scenario.PadLayout;

class ColumnTest {
  private static final Vec2 PLACE = new Vec2(150, 60);

  private final TestFlight field = new TestFlight(Ranges.field());

  @ParameterizedTest
  @ValueSource(doubles = {0, 9})
  void changesHeightOnlyOverThePadThatItReports(double windMps) {
    field.windMps = new Vec2(0.6, -0.8).times(windMps);
    field.send(3, field.land(0, "east_2"));
    field.runUntilLanded();

    assertThat(field.states()).containsExactly(TAKEOFF, TRAVEL, LAND, CHARGE);
    for (Telemetry report : field.reports) {
      Vec2 place = report.position().xy();
      if (Math.abs(report.position().z() - 42.5) > 0.31) {
        assertThat(place.distanceTo(field.pad(report.pad()).position()))
            .isLessThan(PadLayout.TRACKING_MARGIN_M);
      }
      if (report.pad().isEmpty()) {
        assertThat(field.airspace.isSafe(place, place)).isTrue();
      }
      assertThat(report.layer()).isEqualTo(report.state().airborne() ? 3 : Plan.NO_LAYER);
      assertThat(report.landingPad()).isEqualTo(report.state().airborne() ? "east_2" : "");
    }
    assertThat(field.place().distanceTo(field.pad("east_2").position())).isLessThan(0.5);
  }

  @Test
  void finishesATakeoffThatIsCalledOffAndLandsOnItsOldPad() {
    field.send(1, field.land(0, "east_1"));
    field.run(6);
    field.send(Plan.NO_LAYER);
    field.runUntil(TRAVEL);
    assertThat(
            field
                .quadrotor
                .position()
                .distanceTo(field.airspace.gate(field.spec.home()).atHeight(27.5)))
        .isLessThan(0.5);
    assertThat(field.report())
        .extracting(Telemetry::layer, Telemetry::landingPad)
        .containsExactly(1, "east_1");

    field.runUntilLanded();
    assertThat(field.report().pad()).isEqualTo("east_1");
  }

  @Test
  void finishesALandingPastTheGateThenFliesTheNewPlan() {
    field.send(1, field.land(0, "east_1"));
    field.runUntil(LAND);
    field.send(
        2,
        travel(field.nowS(), field.nowS() + 100, PLACE),
        field.land(field.nowS() + 100, "depot_2"));
    field.run(10);
    assertThat(field.report())
        .extracting(Telemetry::layer, Telemetry::pad, Telemetry::landingPad)
        .containsExactly(1, "east_1", "east_1");

    field.runUntil(() -> field.report().layer() != 1);
    assertThat(field.report())
        .extracting(Telemetry::layer, Telemetry::pad, Telemetry::landingPad)
        .containsExactly(2, "east_1", "depot_2");
    field.runUntil(WAIT);
    assertThat(field.quadrotor.position().distanceTo(PLACE.atHeight(35))).isLessThan(0.6);
  }

  @Test
  void keepsItsLayerWhateverANewPlanSays() {
    field.hoverAt(1, PLACE);
    double fromS = field.nowS();
    field.send(4, field.land(fromS, "east_1"));
    field.runUntil(LAND);

    assertThat(field.report().layer()).isEqualTo(1);
    assertThat(field.since(fromS))
        .allSatisfy(s -> assertThat(s.position().z()).isCloseTo(27.5, within(0.05)));
  }

  @Test
  void finishesItsPlanWithNoLink() {
    field.send(
        0,
        travel(0, 40, PLACE),
        TestFlight.monitor(40, 50, "t", PLACE, Vec2.ZERO),
        field.land(50, "east_1"));
    field.step();
    field.linked = false;
    field.runUntilLanded();

    assertThat(field.report().look().durationS()).isGreaterThan(10);
    assertThat(field.report().pad()).isEqualTo("east_1");
  }
}
