package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lomoro.scenario.Samples.paper;
import static org.lomoro.scenario.Samples.parse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;

class ScenarioReaderTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  @Test
  void readsThePapersSetUpWithItsDefaults() {
    Scenario scenario = Scenarios.load("paper-fig1");
    Pad home = new Pad("depot_1", "depot", new Vec2(25, 25));
    assertThat(scenario.name()).isEqualTo("Paper, figure 1");
    assertThat(scenario.depot())
        .isEqualTo(new Site("depot", home.position(), 0.5, 0, false, List.of(home)));
    assertThat(scenario.stations()).extracting(Site::id).containsExactly("west", "north", "east");
    assertThat(scenario.vehicles())
        .hasSize(20)
        .last()
        .isEqualTo(
            new VehicleSpec(
                "uav_20",
                1.5,
                4,
                0,
                3,
                1.5,
                10,
                0.2,
                0.2,
                0,
                3,
                6,
                false,
                home,
                new AutopilotSpec("", 20)));
    assertThat(scenario.targets())
        .hasSize(10)
        .first()
        .isEqualTo(
            new TargetSpec("target_1", 0.2, 0.2, 80, 0, NEVER, Optional.empty(), NEVER, 0, true));
    assertThat(scenario.airspace()).isEqualTo(new AirspaceSpec(0, 120, List.of(), List.of()));
    assertThat(scenario.sensing()).isEqualTo(new SensingSpec(5, 0, 0, 0));
    assertThat(scenario.link()).isEqualTo(new LinkSpec(0, 0, 0, 3));
    assertThat(scenario.planner()).isEqualTo(new PlannerSpec("refined", 30, 5, 1));
    // Its 23 nodes include the map's four corners, which are bends.
    assertThat(scenario.roads().junctions()).isEqualTo(19);
    assertThat(scenario.isGeoreferenced()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper-fig1.yaml", "paper-50x50.yaml"})
  void thePapersFilesAreUnchanged(String name) {
    Path original = Path.of("../shared/scenarios", name);
    assumeTrue(Files.exists(original), "../shared/scenarios is absent");
    assertThat(Samples.FOLDER.resolve(name)).hasSameBinaryContentAs(original);
  }

  @Test
  void thePapersOtherCasesHaveItsFigures() {
    Scenario larger = Scenarios.load("paper-fig3");
    assertThat(larger.roads().bounds().size()).isEqualTo(new Vec2(100, 50));
    assertThat(larger.stations()).hasSize(2);
    assertThat(larger.targets()).hasSize(15);
    assertThat(larger.vehicles().get(0).maxSpeedMps()).isEqualTo(3);
    assertThat(Scenarios.load("paper-crash").faults())
        .containsExactly(new Fault(28, Fault.Kind.CRASH, "uav_3", NEVER, 0, Vec2.ZERO));
    assertThat(Scenarios.load("paper-membership").targets())
        .hasSize(15)
        .filteredOn(target -> target.enterS() > 0)
        .hasSize(6);
  }

  @Test
  void readsEveryFieldKey() {
    Scenario scenario =
        parse(
            """
            version: 1
            duration_s: 60
            monitor_s: 2
            trace_step_s: 0.3
            origin: {lat: 60, lon: 27}
            map: {nodes: {a: [0, 0], b: [300, 0]}, roads: [[a, b]]}
            depot: {id: base, lat: 60.0005, lon: 27}
            stations:
              - {x: 100, y: 40, charge_per_s: 1, pads: 2}
              - {x: 200, y: 40, charge_per_s: 2, pads: [[200, 40], {x: 210, y: 40}]}
              - {x: 300, y: 40, charge_per_s: 2}
            fleet:
              - &type {max_speed_mps: 9, max_accel_mps2: 2, altitude_m: 15, climb_mps: 2, descent_mps: 1,
                 battery: 50, drain_per_s: 0.1, reserve: 5, sensor_range_m: 30, max_targets: 2}
              - <<: *type
                ids: [no, 007]
                battery: 80
                free_waiting: yes
                autopilot: [{url: "udp://:14541"}, {url: "udp://:14542", system_id: 9}]
            targets:
              - {id: null, speed_mps: [1, 2], revisit_s: 50, enter_s: 5, leave_s: 40, start: [10, 3],
                 stop_every_s: 30, stop_for_s: 8, announced: false}
              - {count: 0, speed_mps: 1, revisit_s: 50}
              - {speed_mps: 1, revisit_s: 50}
            airspace:
              separation_m: 3
              ceiling_m: 60
              keep_in: [[-50, -50], [400, -50], [400, 99], [-50, -50]]
              no_fly: [[[1, 1], [5, 1], {x: 5, y: 5}]]
            sensing: {rate_hz: 2, noise_m: 1, miss_rate: 0.1, delay_s: 0.4}
            link: {loss_rate: 0.05, duplicate_rate: 0.01, delay_s: 0.2, timeout_s: 4}
            wind_mps: [2, -1]
            planner: {name: paper, trigger_horizon_s: 45, charge_levels: 3, effort: 0.5}
            faults:
              - {at_s: 1, weak_battery: 007, factor: 1.3}
              - {at_s: 2, link_loss: all, for_s: 5}
              - {at_s: 3, wind: [0, 4], for_s: 6}
              - {at_s: 4, station_outage: station_2}
              - {at_s: 5, restart_coordinator: true}
            """);
    assertThat(scenario.traceStepS()).isEqualTo(0.3);
    assertThat(scenario.depot().position().y()).isCloseTo(55.706, within(0.001));
    assertThat(scenario.sites())
        .allMatch(Site::limited)
        .extracting(site -> site.pads().size())
        .containsExactly(2, 2, 3, 3);
    assertThat(scenario.stations().get(1).pads().get(1))
        .isEqualTo(new Pad("station_2_2", "station_2", new Vec2(210, 40)));
    assertThat(scenario.stations().get(1).radiusM()).isEqualTo(12.5);
    assertThat(scenario.vehicles())
        .extracting(VehicleSpec::id)
        .containsExactly("uav_1", "no", "007");
    assertThat(scenario.vehicles().get(2))
        .isEqualTo(
            new VehicleSpec(
                "007",
                9,
                2,
                15,
                2,
                1,
                80,
                0.1,
                0.1,
                5,
                30,
                2,
                true,
                scenario.depot().pads().get(2),
                new AutopilotSpec("udp://:14542", 9)));
    assertThat(scenario.vehicles().get(1).autopilot().systemId()).isEqualTo(2);
    assertThat(scenario.targets()).extracting(TargetSpec::id).containsExactly("null", "target_2");
    assertThat(scenario.targets().get(0))
        .isEqualTo(
            new TargetSpec("null", 1, 2, 50, 5, 40, Optional.of(new Vec2(10, 3)), 30, 8, false));
    assertThat(scenario.airspace())
        .isEqualTo(
            new AirspaceSpec(
                3,
                60,
                List.of(new Vec2(-50, -50), new Vec2(400, -50), new Vec2(400, 99)),
                List.of(List.of(new Vec2(1, 1), new Vec2(5, 1), new Vec2(5, 5)))));
    assertThat(scenario.sensing()).isEqualTo(new SensingSpec(2, 1, 0.1, 0.4));
    assertThat(scenario.link()).isEqualTo(new LinkSpec(0.05, 0.01, 0.2, 4));
    assertThat(scenario.windMps()).isEqualTo(new Vec2(2, -1));
    assertThat(scenario.planner()).isEqualTo(new PlannerSpec("paper", 45, 3, 0.5));
    assertThat(scenario.faults())
        .containsExactly(
            new Fault(1, Fault.Kind.WEAK_BATTERY, "007", NEVER, 1.3, Vec2.ZERO),
            new Fault(2, Fault.Kind.LINK_LOSS, "", 5, 0, Vec2.ZERO),
            new Fault(3, Fault.Kind.WIND, "", 6, 0, new Vec2(0, 4)),
            new Fault(4, Fault.Kind.STATION_OUTAGE, "station_2", NEVER, 0, Vec2.ZERO),
            new Fault(5, Fault.Kind.RESTART_COORDINATOR, "", NEVER, 0, Vec2.ZERO));
  }

  @Test
  void aFlatWorldsPadsAreAllAtTheCentre() {
    Site west = parse(paper("id: west,", "id: west, pads: 2,")).stations().get(0);
    assertThat(west.limited()).isTrue();
    assertThat(west.radiusM()).isEqualTo(0.5);
    assertThat(west.pads())
        .extracting(Pad::position)
        .containsExactly(new Vec2(10, 25), new Vec2(10, 25));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void filesAsWindowsSavesThemLoadTheSame(String charset, boolean mark) throws IOException {
    String name = "Café – 5 €";
    Path file =
        save(
            "RUN.YAML",
            paper("Paper, figure 1", name, "paper-50x50.yaml", "maps\\MAP.YAML"),
            charset,
            mark);
    save("maps/MAP.YAML", Samples.edited("paper-50x50"), charset, mark);
    Scenario clean = Scenarios.load("paper-fig1").withName(name);
    Scenario saved = Scenarios.load(file.toString());
    assertThat(saved).usingRecursiveComparison().ignoringFields("roads").isEqualTo(clean);
    assertThat(saved.roads().roads()).isEqualTo(clean.roads().roads());
  }

  @Test
  void oneStrayByteLeavesTheOtherAccentsAlone() throws IOException {
    Path file =
        save("run.yaml", Samples.edited("field-small", "Small field", "Café"), "UTF-8", false);
    Files.write(file, new byte[] {'#', (byte) 0xB0}, StandardOpenOption.APPEND);
    assertThat(ScenarioReader.read(file).name()).isEqualTo("Café");
  }

  private Path save(String name, String text, String charset, boolean mark) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(
        folder.resolve(name),
        (mark ? "\uFEFF" : "") + text.replace("\n", "\r\n"),
        Charset.forName(charset));
  }

  @Test
  void aLargerFleetGetsAPadForEachVehicle() {
    Scenario larger = Scenarios.load("field-small").withFleetSize(9).withStationPads(3);
    assertThat(larger.vehicles())
        .extracting(VehicleSpec::home)
        .containsExactlyElementsOf(larger.depot().pads());
    assertThat(larger.vehicles().get(8).id()).isEqualTo("uav_9");
    assertThat(larger.stations().get(0).pads()).hasSize(3);
  }
}
