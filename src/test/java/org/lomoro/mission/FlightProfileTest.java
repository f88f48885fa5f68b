package org.lomoro.mission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.executor.Ranges;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

class FlightProfileTest {
  private final Scenario flat = Ranges.flat();
  private final Scenario field = Ranges.field();
  private final VehicleSpec point = flat.vehicles().get(0);
  private final VehicleSpec quadrotor = field.vehicles().get(0);

  @Test
  void aFlatWorldHasNoClimbNoGustAndNoLevelToBeUnder() {
    FlightProfile profile = FlightProfile.of(point);

    assertThat(profile.lags().launchesAtOnce() && profile.lags().landsAtOnce()).isTrue();
    assertThat(profile.climbLeftS(point, 0, 0, 1.5)).isZero();
    assertThat(profile.landingLeftS(point, 0, 0, 2)).isEqualTo(2);
    assertThat(profile.clearances(flat.airspace()).gustMps()).isZero();
    assertThat(profile.isAbove(0, 1)).isTrue();
  }

  @Test
  void inTheFieldWhatIsLeftOfAClimbOrALandingOnlyFallsAsItGoesOn() {
    FlightProfile profile = FlightProfile.of(quadrotor);

    assertThat(profile.isAbove(0, 1)).isFalse();
    assertThat(profile.climbLeftS(quadrotor, 0, 30, 4))
        .isGreaterThan(4 + 30 / quadrotor.climbMps());
    for (double heightM = 0; heightM < 30; heightM += 0.25) {
      assertThat(profile.climbLeftS(quadrotor, heightM + 0.25, 30, 4))
          .isLessThanOrEqualTo(profile.climbLeftS(quadrotor, heightM, 30, 4));
      assertThat(profile.landingLeftS(quadrotor, heightM, 30, 2))
          .isLessThan(profile.landingLeftS(quadrotor, heightM + 0.25, 30, 2));
    }
  }

  @Test
  void aFieldVehicleLandsOnceSettledOrElseWithLessAndLessCare() {
    FlightProfile.Touchdown touchdown = FlightProfile.of(quadrotor).touchdown(field.airspace());

    assertThat(touchdown.allows(true, 0.3, -0.1, 0.2)).isTrue();
    assertThat(touchdown.allows(true, 1, 1, 0.2)).isFalse();
    assertThat(touchdown.allows(false, 1, 4, 1)).isTrue();
    assertThat(touchdown.allows(false, 1, 4, 3)).isFalse();
    assertThat(touchdown.allows(false, 1, 12, 3)).isTrue();
  }

  @Test
  void everyPaceLeavesTheTrackerSomethingToCorrectWith() {
    for (VehicleSpec vehicle : List.of(point, quadrotor)) {
      Pace pace = FlightProfile.of(vehicle).pace(vehicle, 0.1);

      assertThat(pace.topSpeedMps()).isBetween(pace.speedMps(), vehicle.maxSpeedMps());
      assertThat(pace.hardBrakeMps2()).isStrictlyBetween(pace.accelMps2(), vehicle.maxAccelMps2());
    }
  }

  @Test
  void oneVehicleWithAHeightGivesTheWholeFleetTheFieldsMargins() {
    Scenario mixed = flat.withVehicles(List.of(point, quadrotor));

    assertThat(FlightProfile.of(mixed)).isSameAs(FlightProfile.of(quadrotor));
    assertThat(FlightProfile.of(mixed).lags().arrivalS())
        .isGreaterThan(FlightProfile.of(flat).lags().arrivalS());
  }
}
