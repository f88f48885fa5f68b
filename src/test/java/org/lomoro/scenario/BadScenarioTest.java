package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lomoro.scenario.Samples.paper;
import static org.lomoro.scenario.Samples.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.input.InputException;

class BadScenarioTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          battery: 10      | batery: 10        | line 19: fleet[0].batery is an unknown key. Did you mean 'battery'?
          revisit_s: 80    | revisit: 80       | line 27: targets[0].revisit is an unknown key. Did you mean 'revisit_s'?
          seed: 1          | separation_m: 3   | line 4: separation_m is an unknown key. It belongs under airspace.
          seed: 1          | monitor_s: 3      | line 6: duplicate key 'monitor_s', first given on line 4. Keep one
          duration_s: 400  | "#"               | the file lacks the key 'duration_s', which is required
          duration_s: 400  | duration_s:       | line 5: duration_s is empty, but must be a number
          duration_s: 400  | duration_s: 5 min | duration_s is '5 min', but must be a plain number, without a unit
          duration_s: 400  | duration_s: .nan  | duration_s is '.nan', but must be a number
          duration_s: 400  | duration_s: 1e999 | duration_s is 1e999, but must be a number
          duration_s: 400  | duration_s: -1    | duration_s is -1, but must be from 0.1 to 2678400
          speed_mps: 0.2   | speed_mps: 0,2    | speed_mps is '0,2', but must be a number with a decimal point
          x: 10,           | x: 10,5,          | write a decimal point, not a comma
          x: 10,           | x:10,             | Put a space after the colon
          speed_mps: 0.2   | speed_mps: [2, 1] | is [2, 1]. Write the lower speed first
          count: 20        | count: 2.5        | fleet[0].count is 2.5, but must be a whole number from 0 to 1000
          count: 20        | count: 0          | fleet has no vehicle
          count: 10        | count: 1000000000 | must be a whole number from 0 to 2000
          count: 20        | ids: [a, b, a]    | fleet[0].ids[2] repeats the id 'a' from line 15
          reserve: 0       | reserve: 10       | reserve is 10, but must be less than battery (10)
          battery: 10      | battery: 0        | battery is 0, but must be above 0
          altitude_m: 0    | altitude_m: 150   | must be at most airspace.ceiling_m (120)
          version: 1       | version: 2        | version is 2, but must be 1
          id: north        | id: west          | line 12: stations[1].id repeats the id 'west' from line 11
          x: 10,           | x: 10000,         | line 11: stations[0] is at x 10000, y 25, far off the map: 10 km from the roads
          x: 10, y: 25     | lat: 1, lon: 2    | the map is in metres. Use x and y, or add origin
          x: 10, y: 25     | x: 10, lon: 2     | needs one place
          x: 25, y: 25     | x: 25, y: 25, pads: 3 | depot.pads gives 3 pads, but all 20 vehicles start at the depot
          paper-50x50.yaml | none.yaml         | line 8: map.file is 'none.yaml', but there is no file
          paper-50x50.yaml | paper-fig1.yaml   | is a scenario, not a map
          seed: 1          | airspace: {separation_m: 3} | altitude_m is 0, a flat world
          seed: 1          | airspace: {keep_in: [[0, 0], [9, 9], [9, 0], [0, 9]]} | keep_in crosses itself
          seed: 1          | airspace: {no_fly: [[0, 0], [9, 9], [9, 0]]} | no_fly is a list of polygons
          seed: 1          | sensing: {miss_rate: 10} | miss_rate is 10, but must be from 0 to 1
          seed: 1          | trace_step_s: 0.25 | must be a multiple of 0.1
          seed: 1          | origin: {lat: -122.3, lon: 37.8} | look swapped. Write lat: 37.8, lon: -122.3
          seed: 1          | faults: [{at_s: 1, crash: uav1}] | is 'uav1', but no vehicle has that id. Did you mean 'uav_1'?
          seed: 1          | faults: [{at_s: 1}] | faults[0] must have exactly one of: crash, link_loss
          seed: 1          | faults: [{at_s: 1, weak_battery: all}] | lacks the key 'factor'
          seed: 1          | faults: {at_s: 1} | faults is a mapping, but must be a list
          seed: 1          | seed: [1          | Check the indentation, brackets and quotes from line 4 on
          seed: 1          | seed: &a [*a]     | line 4: the alias '*a' has no finished anchor
          seed: 1          | seed: !!java.net.URL [x] | seed is a list, but must be a whole number
          seed: 1          | ---               | a second document begins
          """)
  void namesThePlaceTheValueAndTheFix(String right, String wrong, String message) {
    assertRefused(paper(right, wrong), message);
  }

  @Test
  void namesTabs() {
    assertRefused(paper("  file:", "\tfile:"), "line 8", "Use spaces, not tabs");
  }

  @Test
  void aValueCannotSteerTheTerminal() {
    assertRefused(paper("id: west", "id: \"a\\e[2J\\nb\""), "stations[0].id is 'a?[2J?b'");
  }

  @Test
  void namesMixedUpDegrees() {
    String placed = paper("seed: 1", "origin: {lat: 52.47, lon: 13.44}");
    assertRefused(
        placed.replace("x: 10, y: 25", "lat: 13.4401, lon: 52.4702"),
        "stations[0]",
        "look swapped. Write lat: 52.4702, lon: 13.4401");
    assertRefused(placed.replace("x: 10, y: 25", "x: 13.4401, y: 52.4702"), "look like degrees");
    assertRefused(
        placed.replace("x: 10, y: 25", "lat: -52.47, lon: -166.56"), "far off the map: 20015.1 km");
  }

  @Test
  void refusesPadsTooCloseForSeparation() {
    assertRefused(
        Samples.edited("field-small", "x: 30, y: 0", "x: -28, y: 0"),
        "only 2 m from pad 'charger_1'",
        "needs 5.5 m");
  }

  @Test
  void refusesBombs() throws IOException {
    assertRefused("a: " + "[".repeat(100_000), "nested more than 32 deep");
    StringBuilder laughs = new StringBuilder("version: 1\nname: &a0 [x, x]\nfaults:\n");
    for (int i = 1; i < 200; i++) {
      laughs.append("  - &a%d [*a%d, *a%d]\n".formatted(i, i - 1, i - 1));
    }
    assertRefused(laughs.toString(), "lacks the key 'map'");
    String wide =
        IntStream.range(0, 2000).mapToObj(i -> "k" + i + ": 1").collect(Collectors.joining(", "));
    assertRefused(
        "a: &a {" + wide + "}\nb: [" + "{<<: *a}, ".repeat(600) + "]", "more than 1000000 values");
    Path large = Files.write(folder.resolve("large.yaml"), new byte[(16 << 20) + 1]);
    assertThatThrownBy(() -> ScenarioReader.read(large)).hasMessageContaining("larger than 16 MB");
  }

  @Test
  void namesFilesThatAreNoScenario() {
    assertRefused("# nothing\n", "is empty");
    assertRefused("<?xml version='1.0'?><osm/>", "looks like a map", "lomoro init");
    assertRefused(Samples.edited("paper-50x50"), "looks like a map");
    assertRefused("a: \0", "line 1: the character U+0000 is not text");
    assertThatThrownBy(() -> Scenarios.load("twon")).hasMessageContaining("Did you mean 'town'?");
    assertThatThrownBy(() -> Scenarios.load(folder.toString())).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> Scenarios.load("no/such.yaml"))
        .hasMessageContaining("no/such.yaml does not exist");
  }

  @Test
  void anyDamageGivesAScenarioOrOneLine() {
    String clean = Samples.edited("field-small");
    List<String> slips =
        List.of(
            "",
            "0",
            "-",
            ":",
            "[",
            "]",
            "{",
            "}",
            ",",
            "\"",
            "\\",
            "&",
            "*",
            "!",
            "%",
            "\n",
            " ",
            "e9",
            "~",
            "? ",
            "|",
            "\uD83D\uDE81");
    int refused = 0;
    for (int seed = 0; seed < 1500; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int at = random.nextInt(clean.indexOf("version"), clean.length() - 3);
      String text =
          clean.substring(0, at)
              + slips.get(random.nextInt(slips.size()))
              + clean.substring(at + random.nextInt(3));
      try {
        assertThat(parse(text).vehicles()).isNotEmpty();
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).as("seed %d", seed).startsWith("scenario").hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 1499);
  }

  private static void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts)
        .message()
        .hasLineCount(1);
  }
}
