package org.lomoro.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.mission.VehicleState.CHARGE;
import static org.lomoro.mission.VehicleState.IDLE;
import static org.lomoro.mission.VehicleState.LAND;
import static org.lomoro.mission.VehicleState.MONITOR;
import static org.lomoro.mission.VehicleState.QUEUE;
import static org.lomoro.mission.VehicleState.TAKEOFF;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame.VehicleTruth;
import org.lomoro.record.log.RecordJson;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Yards;

/** Swaps, moving stations and memory, judged from scripted frames of one minute. */
class StationAuditTest {
  private static final Vec2 VAN = new Vec2(100, 40);
  private static final String DRIVING =
      "charge_per_s: 1, route: {via: [[200, 40]], speed_mps: 2, stop_s: 20}";
  private static final String[] MEMORY = {
    "reserve: 10", "reserve: 10, memory: 20, memory_per_s: 1"
  };

  private static <T extends RunObserver> T play(
      T observer, DoubleFunction<List<VehicleTruth>> script) {
    for (int step = 0; step <= 600; step++) {
      observer.frame(
          new Frame(
              step / 10.0,
              script.apply(step / 10.0),
              List.of(new Frame.TargetTruth("target_1", VAN, ""))));
    }
    return observer;
  }

  private static List<String> breaches(
      Scenario scenario, DoubleFunction<List<VehicleTruth>> script) {
    return play(new Audit(scenario), script).summary().misses().stream()
        .map(Miss::describe)
        .toList();
  }

  private static VehicleTruth at(String id, Vec2 place, double heightM, VehicleState state) {
    return new VehicleTruth(
        id, place.atHeight(heightM), 50, state, state == MONITOR ? "target_1" : "");
  }

  /** Waits with half a charge, is swapped between two times, and then has this much. */
  private static VehicleTruth swapped(
      String id, double nowS, double fromS, double untilS, double after) {
    VehicleState state = nowS < fromS ? QUEUE : nowS <= untilS ? CHARGE : IDLE;
    return new VehicleTruth(id, VAN.atHeight(0), nowS < untilS ? 50 : after, state, "");
  }

  private static Vec2 deck(double nowS) {
    return VAN.plus(new Vec2(2 * Math.max(0, nowS - 20), 0));
  }

  @Test
  void aSwapMustLastItsWholeTime() {
    Scenario scenario = Yards.of("swap_s: 20");

    assertThat(breaches(scenario, t -> List.of(swapped("uav_1", t, 5, 25, 100)))).isEmpty();
    assertThat(breaches(scenario, t -> List.of(swapped("uav_1", t, 5, 15, 50))))
        .containsExactly(
            "uav_1 broke the energy rule: its swap at van was cut short after 10.1 s of 20");
    assertThat(breaches(scenario, t -> List.of(swapped("uav_1", t, 5, 24, 100))))
        .anyMatch(cause -> cause.contains("it held a charge of 100.00 where 50.00 was possible"));
  }

  @Test
  void aSwapNeedsAFreeHandAndAFullPack() {
    DoubleFunction<List<VehicleTruth>> together =
        t -> List.of(swapped("uav_1", t, 1, 11, 100), swapped("uav_2", t, 10, 20, 100));
    DoubleFunction<List<VehicleTruth>> apart =
        t -> List.of(swapped("uav_1", t, 1, 11, 100), swapped("uav_2", t, 41, 51, 100));

    assertThat(breaches(Yards.of("swap_s: 10, crew: 2"), together)).isEmpty();
    assertThat(breaches(Yards.of("swap_s: 10, crew: 1"), together))
        .singleElement()
        .asString()
        .contains("uav_2", "the whole crew of 1 was busy");
    assertThat(breaches(Yards.of("swap_s: 10, packs: 1, charge_min: 1"), apart)).isEmpty();
    assertThat(breaches(Yards.of("swap_s: 10, packs: 1, charge_min: 1.1"), apart))
        .singleElement()
        .asString()
        .contains("no spare pack was full");
  }

  @Test
  void aRiderIsOnItsPadAndOneLeftBehindIsNot() {
    Scenario scenario = Yards.of(DRIVING + ", pads: 1");

    assertThat(breaches(scenario, t -> List.of(at("uav_1", deck(t), 0, CHARGE)))).isEmpty();
    assertThat(breaches(scenario, t -> List.of(at("uav_1", VAN, 0, IDLE))))
        .singleElement()
        .asString()
        .contains("away from every pad");
    assertThat(
            breaches(
                scenario,
                t ->
                    List.of(at("uav_1", deck(t), 0, IDLE), at("uav_2", deck(t), 0, IDLE))
                        .subList(0, t < 30 ? 1 : 2)))
        .singleElement()
        .asString()
        .contains("shared pad van_1 with uav_1");
  }

  @Test
  void withHeightsAVehicleLandsAndLeavesOnlyWhileTheStationStands() {
    Scenario aloft = Yards.of(DRIVING, "altitude_m: 0", "altitude_m: 20");
    DoubleFunction<List<VehicleTruth>> late =
        t ->
            List.of(
                t < 30
                    ? at("uav_1", deck(t), 1, LAND)
                    : t < 31 ? at("uav_1", deck(t), 0, IDLE) : at("uav_1", deck(t), 1, TAKEOFF));
    DoubleFunction<List<VehicleTruth>> inTime =
        t -> List.of(t < 19 ? at("uav_1", deck(t), 1, LAND) : at("uav_1", deck(t), 0, IDLE));
    String[] sparing = {"drain_per_s: 0.2", "drain_per_s: 0.001"};

    assertThat(breaches(aloft, late))
        .filteredOn(cause -> cause.contains("landing rule"))
        .containsExactly(
            "uav_1 broke the landing rule: it landed on van, which was moving",
            "uav_1 broke the landing rule: it left van, which was moving");
    assertThat(breaches(aloft, inTime)).noneMatch(cause -> cause.contains("landing rule"));
    assertThat(breaches(Yards.of(DRIVING, sparing), late)).isEmpty();
  }

  @Test
  void aFullVehicleMakesNoLook() {
    Scenario scenario = Yards.of("charge_per_s: 1", MEMORY);

    Summary summary =
        play(
                new Audit(scenario),
                t -> List.of(at("uav_1", VAN, 0, MONITOR).withMemory(Math.min(20, t))))
            .summary();

    assertThat(summary.watchedShare()).isBetween(0.32, 0.34);
  }

  @Test
  void memoryGoesOnlyToAStationThatOffloads() {
    DoubleFunction<List<VehicleTruth>> emptying =
        t -> List.of(at("uav_1", VAN, 0, IDLE).withMemory(Math.max(0, 20 - 2 * t)));

    assertThat(breaches(Yards.of("charge_per_s: 1, offload_per_s: 2", MEMORY), emptying)).isEmpty();
    assertThat(breaches(Yards.of("charge_per_s: 1, offload_per_s: 1", MEMORY), emptying))
        .singleElement()
        .asString()
        .contains("its memory held");
  }

  @Test
  void theRecordHasStationsMemoryAndTheLeastDrain(@TempDir Path folder) throws IOException {
    Scenario scenario =
        Yards.of(
            DRIVING.replace("charge_per_s: 1", "swap_s: 50"),
            MEMORY[0],
            MEMORY[1],
            "drain_per_s: 0.2",
            "drain_per_s: {table: [[0, 0.3], [5, 0.1], [10, 0.2]]}",
            "id: van",
            "id: =van");

    play(
            RunRecorder.open(folder, scenario, true),
            t -> List.of(at("uav_1", deck(t), 0, IDLE).withMemory(3)))
        .finish();

    JsonNode resolved = RecordJson.MAPPER.readTree(folder.resolve(RunFolder.RESOLVED).toFile());
    assertThat(Files.readAllLines(folder.resolve(RunFolder.STATIONS)))
        .hasSize(602)
        .startsWith("t,station,x,y")
        .endsWith("60.000,'=van,180.000,40.000");
    assertThat(Files.readAllLines(folder.resolve(RunFolder.VEHICLES)))
        .startsWith(
            "t,vehicle,x,y,z,battery,state,target,memory",
            "0.000,uav_1,100.000,40.000,0.000,50.000,idle,,3.000");
    assertThat(resolved.at("/stations/0/id").asText()).isEqualTo("'=van");
    assertThat(resolved.at("/stations/0/charge_per_s").asDouble()).isEqualTo(2);
    assertThat(resolved.at("/vehicles/0/drain_per_s"))
        .hasToString("{\"hover\":0.3,\"cruise\":0.2,\"least\":0.1}");
  }
}
