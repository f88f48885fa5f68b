package org.lomoro.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lomoro.mission.Airspace;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Samples;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;

class CheckTest {
  @TempDir Path folder;

  private Outcome check(String name, String... replacements) throws IOException {
    String text =
        Samples.edited(name, replacements)
            .replace("file: ", "file: " + Samples.FOLDER.toAbsolutePath() + "/");
    return Outcome.of("check", Files.writeString(folder.resolve("edited.yaml"), text));
  }

  @ParameterizedTest
  @MethodSource("org.lomoro.scenario.Scenarios#bundledNames")
  void everyBundledScenarioIsClean(String name) {
    Outcome outcome = Outcome.of("check", name);
    assertThat(outcome.out()).contains("Valid and feasible: 0 problems, 0 warnings.");
    assertThat(outcome.status()).isZero();
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          paper-fig1 | battery: 10    | battery: 5     | 1 | Range (Eq. 5): uav_1 needs
          paper-fig1 | speed_mps: 0.2 | speed_mps: 2   | 1 | target_1 moves at up to 2 m/s
          paper-fig1 | speed_mps: 0.2 | speed_mps: 1   | 0 | Raise max_speed_mps to 2
          paper-fig1 | horizon_s: 30  | horizon_s: 10  | 0 | Raise planner.trigger_horizon_s
          paper-fig1 | revisit_s: 80  | revisit_s: 15  | 0 | its first look can be late
          paper-fig1 | count: 20      | count: 2       | 0 | the fleet has 2
          paper-fig1 | seed: 1        | sensing: {noise_m: 2} | 0 | Raise the range to 8
          paper-fig1 | seed: 1        | sensing: {miss_rate: 1} | 0 | only 0.0 detections
          paper-fig1 | seed: 1        | link: {delay_s: 5} | 0 | Raise the timeout
          paper-fig1 | seed: 1        | wind_mps: [0.6, 0.8] | 0 | The wind reaches 1.0 m/s
          paper-crash | at_s: 28      | at_s: 400      | 0 | will never come
          town | separation_m: 3 | "{separation_m: 3, ceiling_m: 28}" | 0 | room for 2. Raise airspace.ceiling_m
          town | pads: 8         | pads: 1        | 0 | the stations have 2 pads
          """)
  void saysWhatToChange(String name, String before, String after, int status, String advice)
      throws IOException {
    Outcome outcome = check(name, before, after);
    assertThat(
            outcome
                .out()
                .lines()
                .filter(line -> line.startsWith(status == 1 ? "problem:" : "warning:")))
        .as(outcome.toString())
        .anyMatch(line -> line.contains(advice));
    assertThat(outcome.status()).isEqualTo(status);
  }

  @Test
  void theBatteryThatItAsksForIsJustEnough() throws IOException {
    String advice = check("paper-fig1", "battery: 10", "battery: 5").out();
    double battery =
        Double.parseDouble(
            advice.replaceFirst("(?s).*raise battery to at least ([\\d.]+)\\..*", "$1"));
    // The corner (0, 0) is 26.9 m from the west station: at least 35.9 s there and back, and 2 s to
    // look.
    assertThat(advice).contains("x 0, y 0 from station west");
    assertThat(battery).isBetween(37.9 * 0.2, 10.0);
    assertThat(check("paper-fig1", "battery: 10", "battery: " + battery).status()).isZero();
    assertThat(check("paper-fig1", "battery: 10", "battery: " + (battery - 0.02)).status()).isOne();
  }

  @Test
  void theCeilingThatItAsksForIsJustEnough() {
    Scenario town = Scenarios.load("town");
    DoubleFunction<Integer> layersUnder =
        ceilingM ->
            new Airspace(town.withAirspace(new AirspaceSpec(3, ceilingM, List.of(), List.of())))
                .layers();
    for (int layers = 2; layers < 6; layers++) {
      double ceilingM = Layers.ceilingFor(town, layers);
      assertThat(layersUnder.apply(ceilingM)).isEqualTo(layers);
      assertThat(layersUnder.apply(ceilingM - 1)).isEqualTo(layers - 1);
    }
  }

  @Test
  void measuresTheRoadThatAFenceHides() throws IOException {
    // Routes keep 3 m inside the fence, so the 15 m sensor sees to y = 32. Beyond lie the north
    // road
    // and 8 m of each of the three that meet it.
    Outcome outcome =
        check(
            "field-small",
            "ceiling_m: 30",
            "keep_in: [[-99, -99], [99, -99], [99, 20], [-99, 20]]");
    assertThat(outcome.out())
        .contains("warning: 144 m of road cannot be seen from legal airspace", "is 23.0 m from it");
  }

  @Test
  void refusesWhatCannotBeFlown() throws IOException {
    check("field-small", "ceiling_m: 30", "no_fly: [[[20, -9], [40, -9], [40, 9], [20, 9]]]")
        .assertRefused("edited.yaml: airspace: Pad charger_1", "fence");
    check("paper-fig1", "charge_levels: 5", "name: gredy")
        .assertRefused("edited.yaml: planner.name is 'gredy'", "Did you mean 'greedy'?");
    check("paper-fig1", "battery:", "batery:").assertRefused("edited.yaml, line 19");
  }

  @ParameterizedTest
  @CsvSource({
    "horizon_s: 90, horizon_s: 10, Raise planner.trigger_horizon_s",
    "sensor_range_m: 40, sensor_range_m: 4, crossings can be missed"
  })
  void aPatrolGetsNoWarningThatIsOnlyForCrossings(String before, String after, String warning)
      throws IOException {
    assertThat(check("town", before, after).out()).contains(warning);
    assertThat(Outcome.of("check", folder.resolve("edited.yaml"), "--watch", "patrol").out())
        .contains("Patrol: roughly")
        .doesNotContain(warning, "With watch: patrol");
  }

  @Test
  void estimatesAPatrolAloneAndBesideCrossings() throws IOException {
    String patrolled = "revisit_s: 180\n    watch: patrol";
    String both =
        "revisit_s: 180\n  - {count: 4, speed_mps: [1, 2], revisit_s: 180, watch: patrol}";
    String crossings = check("town").out();
    double patrol = active(check("town", "revisit_s: 180", patrolled).out());

    assertThat(patrol).isLessThan(active(crossings));
    assertThat(crossings).contains("With watch: patrol", " and " + patrol + " flying or charging");
    assertThat(active(check("town", "revisit_s: 180", both).out()))
        .isCloseTo(active(crossings) + patrol, within(1.0));
    assertThat(check("town", "count: 16", "count: 6").out()).contains("the fleet has 6");
    assertThat(check("town", "count: 16", "count: 6", "revisit_s: 180", patrolled).out())
        .contains("0 warnings");
    assertThat(check("town", "count: 16", "count: 2", "revisit_s: 180", patrolled).out())
        .contains("the fleet has 2");
  }

  @Test
  void underFollowEveryTargetTakesAVehicleWhateverItsRule() throws IOException {
    String out =
        check(
                "town",
                "revisit_s: 180",
                "revisit_s: 180\n    watch: patrol",
                "planner:",
                "planner:\n  name: follow")
            .out();

    assertThat(out).contains("T_h is 90 s").doesNotContain("Patrol: roughly");
    assertThat(active(out)).isGreaterThan(2 * 4);
  }

  private static double active(String out) {
    return Double.parseDouble(out.replaceAll("(?s).*Fleet: roughly ([\\d.]+).*", "$1"));
  }
}
