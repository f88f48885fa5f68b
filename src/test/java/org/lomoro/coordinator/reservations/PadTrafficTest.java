package org.lomoro.coordinator.reservations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.coordinator.HandFedFleet;
import org.lomoro.coordinator.fleet.FleetVehicle;
import org.lomoro.geo.Vec3;
import org.lomoro.planner.Origin;
import org.lomoro.scenario.Pad;

class PadTrafficTest {
  private final HandFedFleet field = HandFedFleet.onField(2);
  private final List<Pad> chargers = field.scenario.stations().get(0).pads();

  private Reservations held() {
    return field.origins(0).reservations();
  }

  private List<String> movers(Reservations held) {
    return field.fleet.vehicles().stream().filter(held::mustMove).map(FleetVehicle::id).toList();
  }

  private String hopSite(String id) {
    Origin origin = field.origins(0).of(field.vehicle(id), 0).orElseThrow();
    return held()
        .hop(field.vehicle(id), origin, field.scheduler)
        .map(hop -> hop.sorties().get(0).to().pad().site())
        .orElse("");
  }

  private void fillChargers(double battery) {
    field.hear("uav_3", report -> report.on(chargers.get(0)).battery(battery));
    field.hear("uav_4", report -> report.on(chargers.get(1)).battery(battery));
  }

  @Test
  void onlyALowVehicleAtTheDepotHopsToAFreeCharger() {
    field.hear("uav_1", report -> report.battery(59));
    field.hear("uav_2", report -> report.battery(61));
    field.hear("uav_3", report -> report.on(chargers.get(0)));

    assertThat(movers(held())).containsExactly("uav_1");
    assertThat(hopSite("uav_1")).isEqualTo("charger");
    assertThat(hopSite("uav_2")).isEmpty();
  }

  @Test
  void asManyFullVehiclesMakeWayAsThereAreWaiting() {
    field.hear("uav_1", report -> report.battery(50));
    fillChargers(100);

    assertThat(held().isStranded(field.vehicle("uav_1"))).isTrue();
    assertThat(hopSite("uav_1")).isEmpty();
    assertThat(hopSite("uav_3")).isEqualTo(field.scenario.depot().id());
    assertThat(movers(held())).containsExactly("uav_1", "uav_3", "uav_4");
    assertThat(movers(held().moving(field.vehicle("uav_3")))).containsExactly("uav_1");
  }

  @Test
  void aVehicleThatIsStillChargingOrIsRecalledIsNotMoved() {
    field.hear("uav_1", report -> report.battery(50));
    fillChargers(90);
    assertThat(movers(held())).containsExactly("uav_1");

    fillChargers(100);
    field.fleet.changeHold("uav_3", hold -> hold.recall(true, 0));
    assertThat(movers(held())).containsExactly("uav_1", "uav_4");
  }

  @Test
  void nothingMovesBeforeTheStart() {
    field.hear("uav_1", report -> report.battery(50));

    assertThat(movers(Reservations.of(field.fleet.snapshot(false, 0)))).isEmpty();
  }

  @Test
  void whileOneWaitsAWellChargedVehiclePrefersTheDepotToTheLastCharger() {
    field.hear("uav_2", report -> report.hovering(new Vec3(20, 20, 8), 0).battery(90));
    field.hear("uav_3", report -> report.on(chargers.get(0)).battery(40));
    assertThat(field.schedule("uav_2", 0).sorties().get(0).to().pad()).isEqualTo(chargers.get(1));

    field.hear("uav_1", report -> report.battery(50));
    assertThat(field.schedule("uav_2", 0).sorties().get(0).to().pad().site())
        .isEqualTo(field.scenario.depot().id());
  }
}
