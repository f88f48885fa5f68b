package org.lomoro.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Detection;
import org.lomoro.mission.TargetEntry;

/** A target that goes at 1 to 2 m/s along the west arm of a crossroads, and a sensor of 40 m. */
class AimPointTest {
  private static final String ID = Chase.ID;

  private final Tracks tracks = new Tracks(Maps.cross(400), Chase.Setup.FIELD.sensing(), 0);

  private Forecast start(double x, double eastwards) {
    tracks.add(new TargetEntry(ID, 0, new Vec2(x, 0), new Vec2(eastwards, 0), 0, 1, 2, 0, 210));
    return tracks.forecast(ID);
  }

  @Test
  void hasTheJunctionInRangeByTheEarliestCrossingAndWaitsThere() {
    Forecast forecast = start(-300, 1);
    double earliestS = forecast.crossing().orElseThrow().earliestS();

    assertThat(forecast.expected().at(earliestS).x()).isLessThan(-70);
    assertThat(forecast.aim().at(earliestS).x()).isCloseTo(-36, within(1e-6));
    assertThat(forecast.aim().at(170).x()).isCloseTo(-36, within(1e-6));
    assertThat(forecast.aim().at(190).x()).isCloseTo(-15, within(1e-3));
  }

  @Test
  void isTheLikeliestPlaceWhileThereIsTimeToSearch() {
    assertThat(start(-300, 1).aim().at(80).x()).isCloseTo(-180, within(1e-3));
  }

  @Test
  void isTheExpectedWayIfThatCoversTheJunction() {
    Forecast forecast = start(-100, 1);

    assertThat(forecast.aim()).isSameAs(forecast.expected());
  }

  @Test
  void staysWithATargetWhoseDirectionIsInDoubt() {
    start(-100, 0);
    tracks.accept(new Detection(ID, "uav", 0.2, new Vec2(-101, 0)));
    tracks.advance(0.2);

    assertThat(tracks.forecast(ID).aim()).isSameAs(tracks.forecast(ID).expected());
  }
}
