package org.lomoro.coordinator.reservations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.coordinator.HandFedFleet;
import org.lomoro.coordinator.Yard;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.StationReport;
import org.lomoro.planner.Landing;
import org.lomoro.planner.Origin;
import org.lomoro.scenario.Pad;

class PadOffersTest {
  private static final Vec3 BY_THE_STATION = new Vec3(110, 60, 10);

  private HandFedFleet yard;
  private List<Pad> pads;

  private void open(String station, String... edits) {
    yard = new HandFedFleet(Yard.with(station, edits));
    pads = yard.scenario.stations().get(0).pads();
    yard.scenario.vehicles().forEach(vehicle -> yard.hear(vehicle.id(), report -> report));
  }

  private Origin origin(String id, double nowS) {
    return yard.origins(nowS).of(yard.vehicle(id), nowS).orElseThrow();
  }

  private Pad end(String id, double nowS) {
    return yard.schedule(id, nowS).sorties().get(0).to().pad();
  }

  private void report(double nowS) {
    Vec3 place = yard.scenario.stations().get(0).placeAt(nowS).atHeight(0);
    yard.fleet.stations().hear(new StationReport("base", nowS, place.xy()), nowS);
    yard.fleet.review(nowS);
  }

  @Test
  void aPackThatIsWorthAnotherFlightRestsAtTheDepotThoughTheStationIsNearer() {
    open("swap_s: 60");
    yard.hear("uav_1", report -> report.hovering(BY_THE_STATION, 0).battery(90));
    assertThat(end("uav_1", 0).site()).isEqualTo("depot");
    yard.hear("uav_1", report -> report.hovering(BY_THE_STATION, 0).battery(45));
    assertThat(end("uav_1", 0).site()).isEqualTo("base");
  }

  @Test
  void anOfferWaitsForTheCrewAndAHeldVehicleIsCountedOnUntilItIsOverdue() {
    open("swap_s: 60, crew: 1");
    yard.hear("uav_2", report -> report.on(pads.get(1)).battery(20).heldFor(1));
    yard.hear("uav_1", report -> report.hovering(BY_THE_STATION, 0).battery(40));
    Landing offer =
        origin("uav_1", 0).landings().stream().filter(Landing::swaps).findAny().orElseThrow();
    assertThat(offer.releasedS(30)).isEqualTo(122);
    assertThat(offer.releasedS(100)).isEqualTo(162);

    yard.fleet.review(50);
    assertThat(yard.vehicle("uav_2").contact().linked()).isFalse();
    assertThat(yard.vehicle("uav_2").available()).isTrue();
    assertThat(origin("uav_2", 50).readyS()).isEqualTo(62);
    assertThat(origin("uav_2", 70).readyS()).as("as late again").isEqualTo(80);
    yard.fleet.review(76);
    assertThat(yard.vehicle("uav_2").available()).isFalse();
  }

  @Test
  void aReleasedVehicleHasTheChargeThatItReadsAndNoMore() {
    open("swap_s: 60");
    yard.hear("uav_1", report -> report.on(pads.get(0)).battery(20).heldFor(1));
    yard.hear("uav_1", report -> report.at(60).on(pads.get(0)).battery(70).heldFor(1));
    yard.fleet.release("uav_1", 60);

    Origin origin = origin("uav_1", 60);
    assertThat(origin.isHeld()).isFalse();
    assertThat(origin.energy().battery()).isEqualTo(70);
    assertThat(origin.ground().orElseThrow().stopover()).isFalse();
  }

  @Test
  void aSilentStationIsNotOfferedAndKeepsItsRidersAndTheHomePadIsKept() {
    open("charge_per_s: 1, " + Yard.ROUTE);
    yard.hear("uav_1", report -> report.on(pads.get(0)));
    yard.hear("uav_3", report -> report.hovering(BY_THE_STATION, 0).battery(80));
    report(1);
    assertThat(end("uav_3", 1).site()).isEqualTo("base");
    assertThat(yard.vehicle("uav_1").available()).isTrue();

    yard.hear("uav_1", report -> report.at(5).on(pads.get(0)));
    yard.hear("uav_3", report -> report.at(5).hovering(BY_THE_STATION, 0).battery(80));
    yard.fleet.review(5);
    assertThat(end("uav_3", 5)).isEqualTo(yard.vehicle("uav_3").spec().home());
    assertThat(origin("uav_3", 5).landings().get(0).onwardEnergy()).as("to go on").isPositive();
    assertThat(yard.vehicle("uav_1").available()).isFalse();
    report(6);
    assertThat(yard.vehicle("uav_1").available()).isTrue();
  }

  @Test
  void theDepotIsNoCheapEndBecauseAStationPassesOverIt() {
    open(
        "charge_per_s: 1, route: {via: [{x: 40, y: 40}, {x: 40, y: 110}], speed_mps: 4}",
        "altitude_m: 10",
        "altitude_m: 0",
        "airspace: {separation_m: 3}\n",
        "");
    yard.hear("uav_1", report -> report.hovering(BY_THE_STATION, 0).battery(50));
    report(1);
    assertThat(origin("uav_1", 1).landings())
        .filteredOn(pad -> !pad.moves())
        .singleElement()
        .matches(depot -> depot.onwardEnergy() > 10 * 0.25, "keeps ten seconds of flight");
  }

  @Test
  void aVehicleWhoseHomeIsTakenIsOfferedNoMovingStation() {
    open("charge_per_s: 1, " + Yard.ROUTE);
    yard.hear("uav_1", report -> report.hovering(BY_THE_STATION, 0));
    yard.hear("uav_2", report -> report.on(yard.vehicle("uav_1").spec().home()));
    report(1);
    assertThat(yard.origins(1).reservations().landings(yard.vehicle("uav_1"), 0))
        .noneMatch(Landing::moves);
  }

  @Test
  void aFullMemoryGoesWhereItIsEmptied() {
    open(
        "charge_per_s: 1}, {id: server, x: 0, y: 120, charge_per_s: 1, offload_per_s: 2",
        "max_targets: 4",
        "max_targets: 4, memory: 100, memory_per_s: 1");
    yard.hear("uav_1", report -> report.hovering(BY_THE_STATION, 0).memory(60));
    assertThat(end("uav_1", 0).site()).isEqualTo("server");

    yard.hear("uav_2", report -> report.on(pads.get(0)).memory(80));
    Reservations held = yard.origins(0).reservations();
    assertThat(held.hop(yard.vehicle("uav_2"), origin("uav_2", 0), yard.scheduler))
        .map(hop -> hop.sorties().get(0).to().pad().site())
        .contains("server");
    assertThat(held.queues(yard.vehicle("uav_2"))).isFalse();
  }
}
