package org.lomoro.coordinator.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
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
import org.lomoro.planner.Planners;
import org.lomoro.planner.Route;
import org.lomoro.planner.Task;
import org.lomoro.planner.TaskId;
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
      new TaskSource(
          town.scenario,
          town.margins,
          new Tracks(town.scenario),
          Planners.of(town.scenario.withPlanner("paper"), town.airspace));

  private final Map<String, TargetEntry> entries = new HashMap<>();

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
        entries.computeIfAbsent(
            id, key -> new TargetEntry(id, 0, place, Vec2.ZERO, 0, 1, 2, 0, 200)),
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

  /** The name that the policy gives to the first task of a target that no vehicle has. */
  private String nameOfFirst(WatchedTarget target) {
    return carry(target).open().get(0).id().name();
  }

  private double staysUntilS(double otherCrossingS) {
    town.book(UAV, NOW_S);
    WatchedTarget other = target("b", 60, NOW_S, otherCrossingS, 0);
    town.book(
        UAV,
        NOW_S,
        booking("a", Purpose.REVISIT, 0, Window.past(NOW_S - 1), NOW_S + 12),
        booking("b", Purpose.CROSSING, 0, Window.of(113, 113, 113, 200), 160)
            .named(nameOfFirst(other)));
    Route route = carry(target("a", 0, NOW_S, 400, NOW_S), other).schedules().get(UAV).route();
    assertThat(route.tasks()).extracting(Task::target).containsExactly("a", "b");
    return route.tasks().get(0).untilS();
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
    WatchedTarget late = target("b", 300, NOW_S, 105.1, 0);
    Task look = booking("b", Purpose.CROSSING, 300, Window.of(101, 101, 105, 200), 110);
    town.book(UAV, NOW_S, look.named(nameOfFirst(late)).overdue());

    assertThat(carry(late).reprieve()).isEmpty();
    assertThat(carry(target("b", 300, NOW_S, 112, 0)).reprieve())
        .contains("a late look at b has more time");
  }

  @Test
  void aCrossingStaysWithItsVehicleHoweverFarItsTimeMoves() {
    Task first = carry(target("b", 60, NOW_S, 130, 0)).open().get(0);
    town.book(UAV, NOW_S, first);

    Task moved = carry(target("b", 60, NOW_S, 170, 0)).schedules().get(UAV).route().tasks().get(0);

    assertThat(moved.id()).isEqualTo(first.id());
    assertThat(moved.window().lastChanceS()).isGreaterThan(first.untilS());
  }

  @Test
  void bothHalvesOfAPieceThatIsCutInTwoStayWithItsVehicle() {
    double boundaryS = Math.ceil(130 / town.margins.sliceS()) * town.margins.sliceS();
    Task whole = carry(escorted(boundaryS + 5)).open().get(0);
    town.book(UAV, NOW_S, whole);

    List<Task> halves = carry(escorted(boundaryS - 5)).schedules().get(UAV).route().tasks();

    assertThat(halves).extracting(Task::untilS).containsExactly(boundaryS, whole.untilS());
    assertThat(halves).extracting(Task::id).startsWith(whole.id()).doesNotHaveDuplicates();
  }

  /** One that may stop, and so has an escort in pieces after each crossing. */
  private WatchedTarget escorted(double crossingS) {
    entries.computeIfAbsent("b", id -> new TargetEntry(id, 0, PLACE, Vec2.ZERO, 0, 1, 2, 10, 200));
    return target("b", 60, NOW_S, crossingS, 0);
  }

  @Test
  void everyTaskHasItsOwnIdAndKeepsItUntilItsLookIsMade() {
    List<Task> first = carry(target("b", 60, 0, 900, 0)).open();
    List<TaskId> ids = first.stream().map(Task::id).toList();

    assertThat(first.get(0).purpose()).isEqualTo(Purpose.REVISIT);
    assertThat(ids).hasSizeGreaterThan(2).doesNotHaveDuplicates();
    assertThat(carry(target("b", 60, 0, 900, 0)).open()).extracting(Task::id).isEqualTo(ids);

    double madeS = first.get(0).window().closeS() + 1;
    List<Task> after = carry(target("b", 60, madeS, 900, 0)).open();
    assertThat(after.get(0).id()).isNotIn(ids);
    assertThat(after.subList(1, after.size()))
        .extracting(Task::id)
        .isEqualTo(ids.subList(1, ids.size()));
  }

  @Test
  void theRestOfAPieceThatWasBookedOnlyInPartIsANewTask() {
    WatchedTarget target = target("b", 60, NOW_S, 130, 0);
    Task whole = carry(target).open().get(0);
    double cutS = (whole.window().lastChanceS() + whole.untilS()) / 2;
    town.book(UAV, NOW_S, whole.before(cutS));

    Assignments next = carry(target);

    assertThat(next.schedules().get(UAV).route().tasks())
        .extracting(Task::untilS)
        .containsExactly(cutS);
    assertThat(next.open().get(0).window().lastChanceS()).isEqualTo(cutS);
    assertThat(next.open().get(0).id()).isNotEqualTo(whole.id());
  }
}
