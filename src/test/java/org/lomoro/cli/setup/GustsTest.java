package org.lomoro.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.scenario.ScenarioReader;

class GustsTest {
  private static final Path CASE = Path.of("src/test/resources/fence-breach-gust.yaml");

  /** The findings for the case of a wind of 5.9 m/s that turns round at 85 s, with some edits. */
  private static List<String> review(String... replacements) throws IOException {
    String text = Files.readString(CASE);
    for (int i = 0; i < replacements.length; i += 2) {
      assertThat(text).contains(replacements[i]);
      text = text.replace(replacements[i], replacements[i + 1].replace("; ", "\n"));
    }
    return Gusts.review(ScenarioReader.parse(text, Path.of(""))).stream()
        .map(finding -> finding.toString().replaceAll(" +", " "))
        .toList();
  }

  @Test
  void theDefaultGustCoversAWindOfHalfTheSpeedThatTurnsRound() throws IOException {
    assertThat(review())
        .containsExactly(
            "ok: Gusts: vehicles meet a change of wind of 11.8 m/s at most, and airspace.gust_mps is 12.");
    assertThat(Outcome.of("check", CASE).out()).contains("airspace.gust_mps is 12");
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          separation_m: 3   | separation_m: 3;   gust_mps: 8 | warning: The wind changes by 11.8 m/s at 85 s | gust_mps to 11.8
          [11.8, 0]         | [14, 0]            | warning: The wind changes by 14 m/s | gust_mps to 14
          [11.8, 0]         | [7, 0]; - {at_s: 86, wind: [7, 0]} | warning: The wind changes by 14 m/s at 86 s | gust_mps to 14
          [11.8, 0]         | [0, 7];   for_s: 5; - {at_s: 90, wind: [0, -7]} | warning: The wind changes by 14 m/s at 90 s | gust_mps to 14
          [11.8, 0]         | [7, 0]; - {at_s: 95, wind: [7, 0]} | note: A wind of 8.1 m/s | raise that to 16.2
          [11.8, 0]         | [-4, 0]; - {at_s: 95, wind: [-4, 0]} | problem: The wind reaches 13.9 m/s | cannot hold its place
          [11.8, 0]         | [-4, 0]; - {at_s: 99, wind: [-4, 0]} | warning: The wind reaches 13.9 m/s, all at once | gust_mps to 13.9
          max_accel_mps2: 2 | max_accel_mps2: 0.5 | warning: uav_1 cannot hold against a gust of 12 m/s | push it 2.2 m
          [11.8, 0]         | [0, 20]            | warning: uav_1 cannot hold against a gust of 20.9 m/s | push it 2.2 m
          """)
  void saysWhatToChange(String before, String after, String opening, String advice)
      throws IOException {
    assertThat(review(before, after))
        .anyMatch(line -> line.startsWith(opening) && line.contains(advice));
  }

  @Test
  void followingItsAdviceLeavesNoWarning() throws IOException {
    assertThat(
            review(
                "max_accel_mps2: 2", "max_accel_mps2: 0.5",
                "separation_m: 3",
                    "separation_m: 3;   gust_mps: 11.8;   horizontal_allowance_m: 2.2"))
        .singleElement()
        .asString()
        .startsWith("ok:");
  }

  @Test
  void aGustAfterTheEndCountsForNothing() throws IOException {
    assertThat(review("at_s: 85.0", "at_s: 200", "[11.8, 0]", "[40, 0]"))
        .singleElement()
        .asString()
        .contains("5.9 m/s at most");
  }

  @Test
  void aFlatWorldKeepsNothingInHand() throws IOException {
    assertThat(review("altitude_m: 20", "altitude_m: 0", "separation_m: 3", "separation_m: 0"))
        .singleElement()
        .asString()
        .startsWith("warning: The wind changes by 11.8 m/s at 85 s, and vehicles at altitude_m 0");
  }
}
