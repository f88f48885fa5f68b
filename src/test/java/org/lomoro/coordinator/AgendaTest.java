package org.lomoro.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Health;
import org.lomoro.mission.Look;
import org.lomoro.mission.PlanId;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.Trajectory;
import org.lomoro.mission.VehicleState;
import org.lomoro.planner.Energy;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Stop;
import org.lomoro.planner.Task;
import org.lomoro.planner.Whereabouts;
import org.lomoro.planner.Window;
import org.lomoro.roads.Lane;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.tracking.Forecast;

/** One vehicle near the town at 100 s, which has been watching target "a" for a second. */
class AgendaTest {
  private static final double NOW_S = 100;
  private static final Vec2 PLACE = new Vec2(2000, 2000);

  private final Scenario town = Scenarios.load("town");
  private final Airspace airspace = new Airspace(town);
  private final Margins margins = Margins.of(town);
  private final Scheduler scheduler = new Scheduler(town, airspace, true);
  private final Member member = new Member(town.vehicles().get(0), airspace);
  private final Pad pad = town.stations().get(0).pads().get(0);
  private final Origin origin =
      new Origin(
          member.spec,
          member.flight,
          NOW_S,
          PLACE,
          Vec2.ZERO,
          new Energy(100, 1, 20, 16),
          Optional.empty(),
          0,
          "a",
          NOW_S,
          List.of(new Landing(pad, airspace.gate(pad), 1, true, 0, 0)),
          false);

  AgendaTest() {
    member.linked = true;
    member.hear(
        new Telemetry(
            member.id(),
            NOW_S,
            PLACE.atHeight(20),
            Vec3.ZERO,
            100,
            VehicleState.MONITOR,
            new Look("a", NOW_S - 1, NOW_S),
            PlanId.NONE,
            0,
            "",
            "",
            0,
            Health.READY,
            ""),
        NOW_S);
  }

  /** A target so far east of the vehicle, whose speed is not yet known. */
  private Watch watch(String id, double eastM, double lastLookS, double crossingS) {
    Vec2 place = PLACE.plus(new Vec2(eastM, 0));
    Watch watch =
        new Watch(new TargetEntry(id, 0, place, Vec2.ZERO, 0, 1, 2, 0, 200), lastLookS, 3);
    Trajectory still = Trajectory.resting(NOW_S, place);
    Forecast.Crossing crossing =
        new Forecast.Crossing(
            town.roads().lanes().get(0), crossingS, crossingS, crossingS, crossingS + 1);
    watch.forecast = new Forecast(NOW_S, still, still, 1, 0.3, Optional.of(crossing), false);
    watch.see(new Detection(id, member.id(), NOW_S - 1, place), 9);
    watch.see(new Detection(id, member.id(), NOW_S, place), 9);
    return watch;
  }

  private static Task booking(
      String id, Purpose purpose, double eastM, Window window, double untilS) {
    Trajectory still = Trajectory.resting(NOW_S, PLACE.plus(new Vec2(eastM, 0)));
    return new Task(id, purpose, window, 4, untilS, Whereabouts.along(still, 2, 0), false);
  }

  private void book(Stop... stops) {
    member.schedule =
        Optional.of(scheduler.schedule(new Route(origin, List.of(stops))).orElseThrow());
  }

  private Agenda agenda(Watch... watches) {
    Demand demand = new Demand(town, margins, new Escort(town, margins, airspace));
    return new Agenda(
        List.of(watches),
        List.of(member),
        demand,
        null,
        new Linger(false, margins),
        margins,
        NOW_S);
  }

  private double staysUntilS(double otherCrossingS) {
    Watch learning = watch("a", 0, NOW_S, 400);
    learning.roadKnownS = NOW_S;
    book(
        booking("a", Purpose.REVISIT, 0, Window.past(NOW_S - 1), NOW_S + 12),
        booking("b", Purpose.CROSSING, 0, Window.of(113, 113, 113, 200), 160));
    return agenda(learning, watch("b", 60, NOW_S, otherCrossingS))
        .route(member, origin, scheduler)
        .tasks()
        .get(0)
        .untilS();
  }

  @Test
  void staysToLearnASpeedOnlyIfThatDelaysNoOtherLook() {
    assertThat(staysUntilS(130)).isEqualTo(NOW_S + 12);
    assertThat(staysUntilS(116)).isEqualTo(NOW_S - 1 + margins.lookS());
  }

  @Test
  void aLookThatOnlyGrazesTheRangeIsStillOwed() {
    double rangeM = member.spec.sensorRangeM();

    assertThat(agenda(watch("a", rangeM + 1, -90, 900)).open().get(0).window().lastChanceS())
        .isEqualTo(110);
    assertThat(agenda(watch("a", rangeM - 1, -90, 900)).open().get(0).window().lastChanceS())
        .isGreaterThan(300);
  }

  @Test
  void anEscortDoesNotGrowOnceItsCrossingIsNear() {
    Watch watch = watch("a", 0, NOW_S, 110);
    List<Lane> lanes = town.roads().lanes();

    assertThat(watch.escortResponseS(lanes.get(0), 40, false)).isEqualTo(40);
    assertThat(watch.escortResponseS(lanes.get(0), 50, false)).isEqualTo(50);
    assertThat(watch.escortResponseS(lanes.get(0), 90, true)).isEqualTo(50);
    assertThat(watch.escortResponseS(lanes.get(1), 90, true)).isEqualTo(90);
  }

  @Test
  void aLateLookThatGainsTimeCallsForAReplan() {
    book(booking("b", Purpose.CROSSING, 300, Window.of(101, 101, 105, 200), 110).overdue());

    assertThat(agenda(watch("b", 300, NOW_S, 105.1)).reprieve()).isEmpty();
    assertThat(agenda(watch("b", 300, NOW_S, 112)).reprieve())
        .contains("a late look at b has more time");
  }
}
