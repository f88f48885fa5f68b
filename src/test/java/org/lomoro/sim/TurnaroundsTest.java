package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.mission.VehicleState.CHARGE;
import static org.lomoro.mission.VehicleState.IDLE;
import static org.lomoro.mission.VehicleState.MONITOR;
import static org.lomoro.mission.VehicleState.QUEUE;
import static org.lomoro.mission.VehicleState.TRAVEL;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Command;
import org.lomoro.mission.Detection;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Yards;
import org.lomoro.sim.Turnarounds.Care;
import org.lomoro.sim.Turnarounds.Contact;

/** What the world does with vehicles on its stations, and with their memory. */
class TurnaroundsTest {
  private static final Vec2 VAN = new Vec2(100, 40);
  private static final String DRIVING =
      "charge_per_s: 1, route: {via: [[40, 140]], speed_mps: 2, stop_s: 10}";

  private final Map<String, Battery> batteries = new LinkedHashMap<>();
  private final Map<String, Care> cares = new HashMap<>();
  private final Set<String> held = new HashSet<>();
  private final Map<String, Double> releasedS = new HashMap<>();
  private Scenario scenario;
  private World world;
  private long step;

  private void open(String station, String faults, String... replacements) {
    scenario = Yards.of(station + "}\nfaults: [" + faults + "]\n#", replacements);
    world = new World(scenario);
    world.advanceTo(0);
  }

  private void land(String vehicle, double charge, Vec2 place) {
    batteries.put(vehicle, new Battery(scenario.vehicles().get(0)));
    batteries.get(vehicle).setLevel(charge);
    held.add(vehicle);
    serve(vehicle, place, Contact.DISARMED);
  }

  private void serve(String vehicle, Vec2 place, Contact contact) {
    cares.put(
        vehicle,
        world
            .turnarounds()
            .serve(vehicle, batteries.get(vehicle), place, contact, held.contains(vehicle)));
  }

  private void runTo(double timeS) {
    while (step < Math.round(10 * timeS)) {
      double nowS = ++step / 10.0;
      for (Command command : world.advanceTo(nowS).commands()) {
        if (command instanceof Command.Release release) {
          held.remove(release.vehicle());
          releasedS.put(release.vehicle(), nowS);
        }
      }
      batteries.keySet().forEach(id -> serve(id, cares.get(id).place(), Contact.DISARMED));
    }
  }

  private double charge(String vehicle) {
    return batteries.get(vehicle).level();
  }

  /** Keeps uav_1 in a state at a place until a time, and returns its last detections. */
  private List<Detection> stay(VehicleState state, Vec2 place, double untilS) {
    List<Frame.VehicleTruth> truth =
        List.of(new Frame.VehicleTruth("uav_1", place.atHeight(0), 100, state, ""));
    world
        .turnarounds()
        .serve(
            "uav_1",
            new Battery(scenario.vehicles().get(0)),
            place,
            state.airborne() ? Contact.NONE : Contact.DISARMED,
            false);
    List<Detection> last = world.sense(truth);
    while (step < Math.round(10 * untilS)) {
      world.advanceTo(++step / 10.0);
      last = world.sense(truth);
    }
    return last;
  }

  @Test
  void aSwapCutsThePowerGivesNothingUntilItEndsAndThenReleases() {
    open("swap_s: 20", "");
    land("uav_1", 30, VAN);
    assertThat(cares.get("uav_1").powered()).isTrue();
    runTo(19.9);
    assertThat(cares.get("uav_1").swap()).isEqualTo(CHARGE);
    assertThat(cares.get("uav_1").powered()).isFalse();
    assertThat(charge("uav_1")).isEqualTo(30);
    runTo(20);
    assertThat(charge("uav_1")).isEqualTo(100);
    assertThat(cares.get("uav_1").powered()).isTrue();
    runTo(25);
    assertThat(releasedS).isEqualTo(Map.of("uav_1", 20.1));
    assertThat(cares.get("uav_1").swap()).isEqualTo(IDLE);
  }

  @Test
  void vehiclesWaitInTurnForTheCrewAndThenForAPack() {
    open("swap_s: 20, crew: 1, packs: 2, charge_min: 2", "");
    List.of("uav_3", "uav_1", "uav_2").forEach(id -> land(id, 50, VAN));
    runTo(10);
    assertThat(cares.get("uav_1").swap()).isEqualTo(QUEUE);
    runTo(120);
    assertThat(releasedS).isEqualTo(Map.of("uav_3", 20.1, "uav_1", 40.2, "uav_2", 100.2));
  }

  @Test
  void aVehicleThatArmsDuringItsSwapGainsNothingAndFreesTheCrew() {
    open("swap_s: 20, crew: 1, packs: 1", "");
    land("uav_1", 30, VAN);
    land("uav_2", 30, VAN);
    runTo(2);
    serve("uav_1", VAN, Contact.ARMED);
    Battery left = batteries.remove("uav_1");
    runTo(30);
    assertThat(left.level()).isEqualTo(30);
    assertThat(releasedS).isEqualTo(Map.of("uav_2", 22.2));
  }

  @Test
  void aSlowCrewPutsInALowPackOnceAndChangesItWhenTheVehicleIsHeldAgain() {
    open(
        "swap_s: 10",
        "{at_s: 0, slow_swap: van, factor: 3}, {at_s: 0, low_pack: all, factor: 0.5}");
    land("uav_1", 20, VAN);
    runTo(40);
    assertThat(releasedS).containsEntry("uav_1", 30.1);
    assertThat(charge("uav_1")).isEqualTo(50);
    held.add("uav_1");
    runTo(80);
    assertThat(charge("uav_1")).isEqualTo(100);
  }

  @Test
  void noSwapBeginsDuringAnOutage() {
    open("swap_s: 10", "{at_s: 0, station_outage: van, for_s: 15}");
    land("uav_1", 20, VAN);
    runTo(40);
    assertThat(releasedS).containsEntry("uav_1", 25.1);
  }

  @Test
  void aRiderStaysWithItsStationAndOneThatIsPassedStaysBehind() {
    open(DRIVING, "");
    land("uav_1", 20, VAN.plus(new Vec2(0.3, 0)));
    land("uav_2", 20, scenario.depot().position());
    runTo(70);
    assertThat(cares.get("uav_1").place().distanceTo(new Vec2(40.3, 140))).isLessThan(1e-9);
    assertThat(cares.get("uav_1").charger().meanPerS()).isEqualTo(1);
    assertThat(cares.get("uav_2").charger().isAvailable()).isFalse();
    runTo(100);
    assertThat(cares.get("uav_2").place()).isEqualTo(scenario.depot().position());
  }

  @Test
  void aStationRunsLateByItsStallAndItsDetourAndMayFallSilent() {
    open(
        DRIVING,
        "{at_s: 20, station_stall: van, for_s: 7}, {at_s: 30, station_astray: van, by_m: 10, for_s: 20}, {at_s: 60, station_silent: van}");
    runTo(45);
    Vec2 aside = scenario.stations().get(0).placeAt(33).plus(new Vec2(10, 0));
    assertThat(world.stationReports().get(0).position().distanceTo(aside)).isLessThan(0.3);
    runTo(70);
    assertThat(
            world.stations().get(0).position().distanceTo(scenario.stations().get(0).placeAt(53)))
        .isLessThan(0.5);
    assertThat(world.stationReports()).isEmpty();
  }

  @Test
  void looksFillMemoryAFullVehicleSeesNothingAndAStationEmptiesIt() {
    open(
        "charge_per_s: 1, offload_per_s: 4",
        "",
        "reserve: 10",
        "reserve: 10, memory: 20, memory_per_s: 2");
    Vec2 overTarget = new Vec2(50, 0);
    stay(TRAVEL, overTarget, 2);
    assertThat(world.memoryUsed("uav_1")).isZero();
    assertThat(stay(MONITOR, overTarget, 7)).hasSize(1);
    assertThat(world.memoryUsed("uav_1")).isCloseTo(10, within(1e-9));
    assertThat(stay(MONITOR, overTarget, 13)).isEmpty();
    stay(IDLE, scenario.depot().position(), 15);
    assertThat(world.memoryUsed("uav_1")).isEqualTo(20);
    stay(TRAVEL, VAN, 16);
    stay(IDLE, VAN, 19);
    assertThat(world.memoryUsed("uav_1")).isCloseTo(8, within(1e-9));
  }

  @Test
  void aPatrolFillsMemoryOnlyWithATargetInSight() {
    open(
        "charge_per_s: 1",
        "",
        "reserve: 10",
        "reserve: 10, memory: 20, memory_per_s: 2",
        "revisit_s",
        "watch: patrol, revisit_s");
    stay(TRAVEL, new Vec2(50, 100), 2);
    stay(TRAVEL, new Vec2(50, 0), 5);
    assertThat(world.memoryUsed("uav_1")).isCloseTo(6, within(1e-9));
  }
}
