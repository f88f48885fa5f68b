package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.coordinator.Coordinator;
import org.lomoro.coordinator.CoordinatorOptions;
import org.lomoro.coordinator.CoordinatorState;
import org.lomoro.coordinator.StateFile;
import org.lomoro.input.InputException;
import org.lomoro.terrain.Landscape;

class LandscapeReaderTest {
  private static final String TEXT =
      """
      version: 1
      duration_s: 600
      monitor_s: 2
      origin: {lat: 46.5, lon: 7.5}
      terrain: [int16-strips.tif]
      map:
        nodes: {a: [-100, -100], b: [100, -100], c: [100, 100], d: [-100, 100]}
        roads: [[a, b, c, d], {nodes: [d, a], tunnel: true}]
        buildings: [{outline: [[0, 0], [20, 0], [20, 20], [0, 20]], height_m: 15}]
      depot: {x: -60, y: 40}
      stations:
        - {id: east, x: 60, y: -40, charge_per_s: 1}
      fleet:
        - {count: 2, max_speed_mps: 10, max_accel_mps2: 4, altitude_m: 20, battery: 100, reserve: 10,
           drain_per_s: 0.2, sensor_range_m: 20, max_targets: 4}
      targets:
        - {speed_mps: 1, revisit_s: 100}
      """;

  @Test
  void padsAndBuildingsStandOnTheTerrain() {
    Scenario scenario = parse("", "");
    Landscape land = scenario.landscape();
    assertThat(scenario.depot().pads().get(0).z()).isEqualTo(land.groundZ(-60, 40)).isNotZero();
    assertThat(land.structures().get(0).topZ()).isGreaterThanOrEqualTo(land.groundZ(10, 10) + 15);
    assertThat(land.tunnels()).singleElement().matches(tunnel -> tunnel.lengthM() == 200);
  }

  @Test
  void oneFileNeedsNoListAndAnEntryMayStateItsUnitAndItsGeoid() {
    double metres =
        parse("[int16-strips.tif]", "int16-strips.tif").landscape().originAboveSeaM().orElseThrow();
    Landscape feet =
        parse("int16-strips.tif", "{file: int16-strips.tif, unit: ft, geoid_m: -20}").landscape();
    assertThat(feet.originAboveSeaM().orElseThrow()).isCloseTo(0.3048 * metres + 20, within(0.01));
    assertThat(feet.notes().get(0)).contains("in feet");
    assertThat(parse("int16-strips.tif", "").landscape().hasTerrain()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int16-strips.tif | gone.tif | line 5: terrain[0] is 'gone.tif', but there is no file",
        "int16-strips.tif | {file: cog.tif, unit: yd} | must be m or ft",
        "lat: 46.5 | lat: 46.6 | line 5: terrain cannot be used. The terrain does not cover the site",
        "x: 60, y: -40 | x: 330, y: -40 | does not cover the site",
        "origin: {lat: 46.5, lon: 7.5} | name: a | Add origin",
        "altitude_m: 20 | altitude_m: 0 | flat world",
        "x: 60, y: -40 | x: 10, y: 10 | line 12: stations[0] has pad 'east_1' inside building",
        "x: -60, y: 40 | x: -4, y: 10 | depot has pad 'depot_1' only 4 m from building",
        "id: east | id: van, route: {via: [[60, 60]], speed_mps: 2, stop_s: 90} | 'van' has a route"
      })
  void refusesWithTheLineAndTheCause(String text, String replacement, String message) {
    assertThatThrownBy(() -> parse(text, replacement))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSavedStateIsTakenUpOnlyOverTheSameLandscape(@TempDir Path folder) {
    Path file = folder.resolve("state.json");
    StateFile.write(file, resumed(parse("", ""), Optional.empty()).step(0).state().orElseThrow());
    assertThat(resumed(parse("", ""), StateFile.read(file)).step(0).state()).isPresent();
    for (Scenario changed :
        new Scenario[] {
          parse("height_m: 15", "height_m: 16"),
          parse("int16-strips", "rotated"),
          parse("int16-strips.tif", "")
        }) {
      assertThatThrownBy(() -> resumed(changed, StateFile.read(file)))
          .hasMessageContaining("other terrain or buildings");
    }
  }

  private static Coordinator resumed(Scenario scenario, Optional<CoordinatorState> state) {
    return new Coordinator(scenario, CoordinatorOptions.SIMULATION, state, 0);
  }

  private static Scenario parse(String text, String replacement) {
    assertThat(TEXT).contains(text);
    return ScenarioReader.parse(
        TEXT.replace(text, replacement), Path.of("src/test/resources/terrain"));
  }
}
