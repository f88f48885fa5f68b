package org.lomoro.coordinator.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lomoro.coordinator.HandFedFleet;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.coordinator.reservations.Origins;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Action;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.planner.Fixtures;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Sortie;
import org.lomoro.planner.Task;
import org.lomoro.planner.Visit;
import org.lomoro.planner.check.PlanChecker;
import org.lomoro.scenario.Pad;

/** The dispatcher and the publisher, with a charger of one pad. */
class DispatchTest {
  private final HandFedFleet field = HandFedFleet.onField(1);
  private final Pad charger = field.scenario.stations().get(0).pads().get(0);
  private final PlanPublisher publisher = new PlanPublisher(field.fleet, 7);
  private final Task look = Fixtures.crossing("a", 0, 30, 40);
  private final Dispatcher dispatcher =
      new Dispatcher(
          field.scheduler,
          new PlanChecker(field.scenario, field.airspace),
          field.margins,
          field.journal);

  DispatchTest() {
    field.scenario.vehicles().forEach(spec -> field.hear(spec.id(), report -> report));
  }

  private Dispatcher.Cleared clear(double nowS, Schedule... schedules) {
    Map<String, Schedule> byVehicle = new LinkedHashMap<>();
    Stream.of(schedules).forEach(one -> byVehicle.put(one.route().origin().spec().id(), one));
    Origins origins = field.origins(nowS);
    return dispatcher.clear(byVehicle, origins.fleet(), origins.reservations());
  }

  private List<Plan> pass(double nowS, Schedule... schedules) {
    publisher.publish(clear(nowS, schedules).dispatches(), nowS);
    return publisher.drain(nowS);
  }

  @Test
  void clearingChangesNothingUntilItIsPublished() {
    Schedule wanted = field.schedule("uav_1", 0, look);
    FleetVehicle before = field.vehicle("uav_1");

    assertThat(clear(0, wanted).lent()).isTrue();
    assertThat(field.vehicle("uav_1")).isSameAs(before);
    assertThat(pass(0, wanted)).extracting(Plan::id).containsExactly(new PlanId(7, 1));
    assertThat(field.vehicle("uav_1").schedule().orElseThrow().route().tasks())
        .containsExactly(look);
    assertThat(field.vehicle("uav_1").pads()).contains(charger.id());
  }

  @Test
  void twoThatWerePlannedForOnePadAndLayerGetTheirOwn() {
    List<Plan> plans =
        pass(
            0,
            field.schedule("uav_1", 0, look),
            field.schedule("uav_2", 0, Fixtures.crossing("b", 10, 30, 40)));

    assertThat(plans).extracting(Plan::layer).containsExactly(0, 1);
    assertThat(plans)
        .extracting(plan -> plan.finalPad().orElseThrow())
        .contains(charger.id())
        .doesNotHaveDuplicates();
  }

  @Test
  void theLastChargerGoesToTheVehicleInTheAirWithLeastCharge() {
    field.hear("uav_1", report -> report.hovering(new Vec3(20, 20, 8), 0).battery(80));
    field.hear("uav_2", report -> report.hovering(new Vec3(10, 20, 11), 1).battery(70));

    List<Plan> plans =
        pass(
            0,
            field.schedule("uav_3", 0, look),
            field.schedule("uav_1", 0),
            field.schedule("uav_2", 0));

    assertThat(plans).extracting(Plan::vehicle).containsExactly("uav_2", "uav_1", "uav_3");
    assertThat(plans)
        .filteredOn(plan -> plan.finalPad().equals(Optional.of(charger.id())))
        .extracting(Plan::vehicle)
        .containsExactly("uav_2");
  }

  @Test
  void aPlanIsSentUntilItIsAcknowledgedAndNotAgainWhileItWillDo() {
    Plan plan = pass(0, field.schedule("uav_1", 0, look)).get(0);
    assertThat(publisher.drain(0.2)).isEmpty();
    assertThat(publisher.drain(0.3)).containsExactly(plan);

    field.hear("uav_1", report -> report.at(1).following(plan));
    assertThat(clear(1, field.schedule("uav_1", 1, look)).lent()).isFalse();
    assertThat(pass(1, field.schedule("uav_1", 1, look))).isEmpty();
    assertThat(pass(1, field.schedule("uav_1", 1, Fixtures.crossing("a", 0, 30, 45))))
        .extracting(Plan::id)
        .containsExactly(new PlanId(7, 2));
  }

  @Test
  void aVehicleLeftOutOfAPassLosesItsScheduleButNotItsLoans() {
    pass(0, field.schedule("uav_1", 0, look));
    pass(0.1);

    assertThat(field.vehicle("uav_1").schedule()).isEmpty();
    assertThat(field.vehicle("uav_1").pads()).contains(charger.id());
    assertThat(field.vehicle("uav_1").layers(0.1)).containsExactly(0);
  }

  @Test
  void aPlanThatTheCheckerRefusesIsToldOfAndItsVehicleIsSentToAPad() {
    field.hear("uav_1", report -> report.hovering(new Vec3(20, 20, 8), 0));
    Schedule wanted = field.schedule("uav_1", 0, look);
    Visit visit = wanted.visits().get(0);
    Visit tooFar = new Visit(look, 0.1, 0.1, 0.1, visit.endS(), visit.entry(), visit.exit(), false);
    Sortie flight = wanted.sorties().get(0);
    Sortie wrong =
        new Sortie(
            flight.from(),
            0,
            flight.battery(),
            List.of(tooFar),
            flight.to(),
            flight.landedS(),
            flight.energy());

    List<Plan> plans = pass(0, new Schedule(wanted.route(), List.of(wrong), 0));

    assertThat(field.journal.drain())
        .extracting(Event::kind)
        .containsExactly(Event.Kind.PLAN_REJECTED);
    assertThat(plans.get(0).actions()).noneMatch(Action.Monitor.class::isInstance);
    assertThat(plans.get(0).finalPad()).contains(charger.id());
    assertThat(field.vehicle("uav_1").schedule().orElseThrow().visits()).isEmpty();
  }

  @Test
  void aLowVehicleWithNoChargerToGoToQueuesWhereItIs() {
    field.hear("uav_1", report -> report.battery(50));
    field.hear("uav_2", report -> report.on(charger).battery(40));

    Plan plan = pass(0, field.schedule("uav_1", 0)).get(0);

    assertThat(plan.actions()).singleElement().isInstanceOf(Action.Charge.class);
    assertThat(plan.layer()).isEqualTo(Plan.NO_LAYER);
  }
}
