package org.lomoro.coordinator.reservations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.lomoro.coordinator.HandFedFleet;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Action;
import org.lomoro.mission.Plan;
import org.lomoro.mission.PlanId;
import org.lomoro.scenario.Pad;

class LeasesTest {
  private static final int LAYER = 2;

  private final HandFedFleet field = HandFedFleet.onField(2);
  private final Pad charger = field.scenario.stations().get(0).pads().get(0);
  private final Plan flown =
      new Plan(
          "uav_1",
          new PlanId(1, 1),
          0,
          LAYER,
          0,
          List.of(new Action.Travel(0, 9, charger.position(), charger.id())));

  private void send(Plan plan) {
    field.fleet.commit(
        "uav_1", Optional.empty(), field.vehicle("uav_1").sent().sending(plan, Optional.empty()));
  }

  private OptionalInt layerOf(String vehicle) {
    return field.origins(20).reservations().leases().layer(field.vehicle(vehicle));
  }

  @Test
  void aRestartOnTheGroundTakesBackNothingOfAFinishedPlan() {
    send(flown);
    field.hear("uav_1", report -> report.at(10).naming(flown.id()));
    send(new Plan("uav_1", new PlanId(1, 2), 15, Plan.NO_LAYER, 0, List.of()));
    field.hear("uav_1", report -> report.at(20).naming(PlanId.NONE));

    assertThat(field.vehicle("uav_1").layers(20)).isEmpty();
    assertThat(field.vehicle("uav_1").pads()).doesNotContain(charger.id());
  }

  @Test
  void aVehicleOnTheGroundIsNotLaunchedIntoALayerThatAnotherHas() {
    field.hear("uav_1", report -> report.at(20).following(flown));
    assertThat(layerOf("uav_1")).hasValue(LAYER);

    field.hear("uav_2", report -> report.at(20).hovering(new Vec3(0, 30, 19), LAYER));

    assertThat(layerOf("uav_1")).hasValue(0);
    assertThat(layerOf("uav_2")).hasValue(LAYER);
  }
}
