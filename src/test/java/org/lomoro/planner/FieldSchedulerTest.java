package org.lomoro.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.FlightModel;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.VehicleSpec;

/** Timing in the bundled town, which has take-offs, and keep-outs over its pads. */
class FieldSchedulerTest {
  private final Scenario town = Scenarios.load("town");
  private final Airspace airspace = new Airspace(town);
  private final Scheduler scheduler = Scheduler.standingOff(town, airspace);
  private final VehicleSpec spec = town.vehicles().get(0);
  private final Pad pad = town.stations().get(0).pads().get(0);
  private final Landing landing = new Landing(pad, airspace.gate(pad), 0.07, true, 0, 0);

  private Origin origin(Vec2 position, Optional<Landing> ground, double battery, String watching) {
    return new Origin(
        spec,
        new FlightModel(spec, airspace),
        0,
        position,
        Vec2.ZERO,
        new Energy(battery, 1, 20, 16),
        ground,
        0,
        watching,
        0,
        List.of(landing),
        false);
  }

  private Schedule time(Origin origin, Stop... stops) {
    return scheduler.schedule(new Route(origin, List.of(stops))).orElseThrow();
  }

  @Test
  void aVehicleNeverFollowsItsTargetFromTheFarSideOfAKeepOut() {
    double x =
        town.stations().get(0).pads().stream()
                .mapToDouble(one -> one.position().x())
                .max()
                .orElseThrow()
            + 12;
    Trajectory past =
        new Trajectory(
            new double[] {0, 80},
            List.of(new Vec2(x, pad.position().y() - 80), new Vec2(x, pad.position().y() + 80)));
    Task escort =
        new Task("a", Purpose.ESCORT, Window.past(-1), 3, 80, Whereabouts.along(past, 2, 0), false);
    Task west = Fixtures.crossing("b", x - 300, pad.position().y() + 80, 150);

    Action.Monitor monitor =
        (Action.Monitor)
            Actions.of(time(origin(past.at(0), Optional.empty(), 100, "a"), escort, west)).get(0);

    for (double timeS = 0; timeS <= 80; timeS++) {
      assertThat(airspace.isLegal(monitor.path().at(timeS))).as("at %s s", timeS).isTrue();
      assertThat(airspace.isClear(monitor.path().at(timeS), past.at(timeS)))
          .as("at %s s", timeS)
          .isTrue();
    }
  }

  @Test
  void aHalfChargedVehicleCostsMoreToLaunchThanAFullOne() {
    Task look = Fixtures.crossing("a", pad.position().x() + 150, pad.position().y(), 60);
    Schedule full = time(origin(pad.position(), Optional.of(landing), 100, ""), look);
    Schedule half = time(origin(pad.position(), Optional.of(landing), 60, ""), look);

    assertThat(half.energy()).isCloseTo(full.energy(), within(1e-9));
    assertThat(half.costS()).isGreaterThan(1.25 * full.costS());
  }
}
