package org.lomoro.coordinator.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lomoro.coordinator.HandFedFleet;
import org.lomoro.coordinator.reservations.Origins;
import org.lomoro.coordinator.targets.Sightings;
import org.lomoro.coordinator.targets.WatchedTarget;
import org.lomoro.coordinator.tasks.Commitments;
import org.lomoro.coordinator.tasks.Needs;
import org.lomoro.coordinator.tasks.TaskSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Look;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.Trajectory;
import org.lomoro.planner.Task;
import org.lomoro.planner.Whereabouts;
import org.lomoro.planner.Window;
import org.lomoro.scenario.Scenarios;
import org.lomoro.tracking.Forecast;
import org.lomoro.tracking.Tracks;

/** One vehicle near the town at 100 s, which has been watching target "a" for a second. */
class OngoingWorkTest {
  private static final double NOW_S = 100;
  private static final Vec2 PLACE = new Vec2(2000, 2000);
  private static final String UAV = "uav_1";

  private final HandFedFleet town = new HandFedFleet(Scenarios.load("town"));
  private final TaskSource source =
      new TaskSource(town.scenario, town.margins, new Tracks(town.scenario), false);

  OngoingWorkTest() {
    town.hear(
        UAV,
        report ->
            report
                .at(NOW_S)
                .hovering(PLACE.atHeight(20), 0)
                .looking(new Look("a", NOW_S - 1, NOW_S)));
  }

  /** A target so far east of the vehicle, whose speed is not yet known. */
  private WatchedTarget target(
      String id, double eastM, double lastLookS, double crossingS, double roadKnownS) {
    Vec2 place = PLACE.plus(new Vec2(eastM, 0));
    Trajectory still = Trajectory.resting(NOW_S, place);
    Forecast.Crossing crossing =
        new Forecast.Crossing(
            town.scenario.roads().lanes().get(0), crossingS, crossingS, crossingS, crossingS + 1);
    return new WatchedTarget(
        new TargetEntry(id, 0, place, Vec2.ZERO, 0, 1, 2, 0, 200),
        Double.POSITIVE_INFINITY,
        new Sightings(lastLookS, 3, Map.of(UAV, new Sightings.Run(NOW_S - 1, NOW_S))),
        new Forecast(NOW_S, still, still, 1, 0.3, Optional.of(crossing), false),
        0,
        roadKnownS);
  }

  private static Task booking(
      String id, Purpose purpose, double eastM, Window window, double untilS) {
    Trajectory still = Trajectory.resting(NOW_S, PLACE.plus(new Vec2(eastM, 0)));
    return new Task(id, purpose, window, 4, untilS, Whereabouts.along(still, 2, 0), false);
  }

  private Assignments carry(WatchedTarget... targets) {
    Origins origins = town.origins(NOW_S);
    Map<String, Commitments> commitments = Commitments.of(origins.fleet());
    List<Needs> needs =
        source.needs(
            List.of(targets), commitments, origins.fleet(), origins.reservations().leases());
    return new CarryOver(town.scheduler).of(needs, commitments, origins);
  }

  private double staysUntilS(double otherCrossingS) {
    town.book(
        UAV,
        NOW_S,
        booking("a", Purpose.REVISIT, 0, Window.past(NOW_S - 1), NOW_S + 12),
        booking("b", Purpose.CROSSING, 0, Window.of(113, 113, 113, 200), 160));
    Assignments carried =
        carry(target("a", 0, NOW_S, 400, NOW_S), target("b", 60, NOW_S, otherCrossingS, 0));
    return carried.schedules().get(UAV).route().tasks().get(0).untilS();
  }

  @Test
  void staysToLearnASpeedOnlyIfThatDelaysNoOtherLook() {
    assertThat(staysUntilS(130)).isEqualTo(NOW_S + 12);
    assertThat(staysUntilS(116)).isEqualTo(NOW_S - 1 + town.margins.lookS());
  }

  @Test
  void aLookThatOnlyGrazesTheRangeIsStillOwed() {
    double rangeM = town.vehicle(UAV).spec().sensorRangeM();

    assertThat(carry(target("a", rangeM + 1, -90, 900, 0)).open().get(0).window().lastChanceS())
        .isEqualTo(110);
    assertThat(carry(target("a", rangeM - 1, -90, 900, 0)).open().get(0).window().lastChanceS())
        .isGreaterThan(300);
  }

  @Test
  void aLateLookThatGainsTimeCallsForAReplan() {
    town.book(
        UAV,
        NOW_S,
        booking("b", Purpose.CROSSING, 300, Window.of(101, 101, 105, 200), 110).overdue());

    assertThat(carry(target("b", 300, NOW_S, 105.1, 0)).reprieve()).isEmpty();
    assertThat(carry(target("b", 300, NOW_S, 112, 0)).reprieve())
        .contains("a late look at b has more time");
  }
}
