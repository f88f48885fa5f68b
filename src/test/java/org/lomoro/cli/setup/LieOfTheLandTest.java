package org.lomoro.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.scenario.DrainCurve;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.scenario.Yards;
import org.lomoro.terrain.Hills;

class LieOfTheLandTest {
  private static final Scenario YARD =
      Yards.of("charge_per_s: 1", "altitude_m: 0", "altitude_m: 20");

  @Test
  void namesAPadOnASlopeAndSuspectsFeetWhenTheRoadsAreTooSteep() {
    assertThat(review(Hills.shaped(YARD, place -> 200 + 0.15 * place.x())))
        .doesNotContain("warning:");
    assertThat(review(Hills.shaped(YARD, place -> 200 + 0.15 / 0.3048 * place.x())))
        .contains("slopes by 27 degrees at pad van_1", "may be in feet");
  }

  @Test
  void saysWhereNoVehicleFlies() {
    Scenario tower = Hills.withBlock(YARD, Box.about(new Vec2(170, 120), new Vec2(22, 10)), 300);
    assertThat(review(tower))
        .containsPattern(
            "No vehicle flies over \\d+ m of road, where a building is too tall.*near x [12]");
  }

  @Test
  void warnsOfTheSeaFloor() {
    assertThat(review(Hills.shaped(YARD, place -> -60 + 0.05 * place.x()))).contains("sea floor");
  }

  @Test
  void aTripPaysForItsClimbAndComesDownMoreSlowly() {
    VehicleSpec vehicle = YARD.vehicles().get(0).withDrain(new DrainCurve(List.of(), 0.4));
    Scenario hill =
        Hills.shaped(YARD.withVehicles(List.of(vehicle)), place -> 100 + 0.3 * place.y());
    Reach reach = new Reach(hill.vehicles().get(0), new Airspace(hill));
    Reach.Trip up = reach.trip(hill.stations(), new Vec2(100, 200), 0);
    double riseM = reach.airspace().surface().z(up.place()) - up.site().pads().get(0).z();
    assertThat(riseM).isGreaterThanOrEqualTo(0.3 * 160);
    // The endurance has already paid for one take-off from home, and the trip pays the rest.
    double paid =
        new FlightModel(vehicle, reach.airspace()).climbEnergy(hill.vehicles().get(0).home(), 0);
    assertThat(paid + up.climbsS() * vehicle.mostDrainPerS())
        .isCloseTo(
            vehicle.climbEnergy(riseM + vehicle.altitudeM()), within(vehicle.climbEnergy(1)));
    assertThat(reach.travelS(up.place(), up.site().position()))
        .isGreaterThan(reach.travelS(up.site().position(), up.place()) + 1);
  }

  private static String review(Scenario scenario) {
    Reach reach = new Reach(scenario.vehicles().get(0), new Airspace(scenario));
    return LieOfTheLand.review(scenario, reach).toString();
  }
}
