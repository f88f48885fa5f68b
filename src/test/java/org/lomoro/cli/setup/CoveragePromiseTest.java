package org.lomoro.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.sim.Simulation;

/** A scenario either meets every look, or {@code check} names the reason why it will not. */
class CoveragePromiseTest {
  private static final Path MISSIONS = Path.of("src/test/resources/missions");

  @TempDir Path folder;

  private static Scenario mission(String name) {
    return ScenarioReader.read(MISSIONS.resolve(name + ".yaml"));
  }

  private Scenario edited(String name, String before, String after) throws IOException {
    String text = Files.readString(MISSIONS.resolve(name + ".yaml"));
    assertThat(text).contains(before);
    return ScenarioReader.parse(text.replace(before, after), folder);
  }

  private static List<String> warnings(Scenario scenario) {
    return Feasibility.of(scenario).stream()
        .filter(finding -> finding.level().compareTo(Finding.Level.WARNING) <= 0)
        .map(Finding::text)
        .toList();
  }

  private static void assertMeetsEveryLook(Scenario scenario) {
    Summary run = Simulation.audit(scenario);
    assertThat(run.misses()).isEmpty();
    assertThat(run.crossings().met() + run.revisits().met()).isPositive();
    assertThat(run.incidents().targetsLost()).isZero();
    assertThat(run.incidents().plansRejected()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "crossing-missed-with-spare-vehicles, 1",
    "crossing-missed-with-spare-vehicles, 3",
    "first-look-missed-speed-range, 1",
    "first-look-missed-speed-range, 3",
    "first-look-missed-speed-range, 5"
  })
  void farStationsAndWideSpeedRangesMeetEveryLook(String name, long seed) {
    assertThat(warnings(mission(name))).isEmpty();
    assertMeetsEveryLook(mission(name).withSeed(seed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check-ignores-wind | Wind: 5.5 m/s raises the drain by up to 57%",
        "check-no-warning-with-start | its first look can be late",
        "tiny-sensor-all-crossings-missed | its sensor_range_m is 2"
      })
  void checkNamesTheCause(String name, String cause) {
    assertThat(warnings(mission(name))).anyMatch(text -> text.contains(cause));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check-no-warning-with-start | revisit_s: | 20 | Raise its revisit_s \\(20\\) to at least",
        "tiny-sensor-all-crossings-missed | sensor_range_m: | 2 | Raise sensor_range_m to at least"
      })
  void theValueThatCheckAsksForSilencesItAndWorks(
      String name, String key, String value, String advice) throws IOException {
    String asked =
        String.join("", warnings(mission(name))).replaceFirst(".*" + advice + " (\\d+).*", "$1");
    Scenario mended = edited(name, key + " " + value, key + " " + asked).withDuration(400);

    assertThat(warnings(mended)).isEmpty();
    assertMeetsEveryLook(mended);
  }

  @Test
  void theWindIsNamedOnlyWhereItIsTheCause() throws IOException {
    assertThat(warnings(edited("check-ignores-wind", "[5.5, 0]", "[0, 0]")))
        .noneMatch(text -> text.startsWith("Wind"));
    assertThat(
            warnings(edited("crossing-missed-with-spare-vehicles", "battery: 100", "battery: 85")))
        .anyMatch(text -> text.startsWith("Relief:"));
  }

  @Test
  void aWideSpeedRangeLengthensTheFirstLook() throws IOException {
    String name = "first-look-missed-speed-range";
    assertThat(warnings(edited(name, "revisit_s: 180", "revisit_s: 125")))
        .anyMatch(text -> text.contains("with its range of speed_mps"));
    assertThat(warnings(edited(name, "[1, 4]\n  revisit_s: 180", "4\n  revisit_s: 125"))).isEmpty();
  }

  @Test
  void aTinySensorHasNoPlanRefused() {
    Summary run = Simulation.audit(mission("tiny-sensor-slow-and-rejected-plans"));

    assertThat(run.incidents().plansRejected()).isZero();
    assertThat(run.vehiclesUsed()).isPositive();
  }

  @Test
  void aShortFleetFliesItsWholeMissionSafelyAndSaysWhatItDrops() {
    Summary run = Simulation.audit(mission("short-fleet-stalls").withSeed(7005));

    assertThat(run.complete()).isTrue();
    assertThat(run.crossings().met()).isGreaterThan(run.crossings().due() / 5);
    assertThat(run.violations().total())
        .isEqualTo(run.violations().junction() + run.violations().revisit());
    assertThat(run.misses()).anyMatch(miss -> miss.cause().contains("uncovered"));
  }

  @Test
  void theFirstSeedsOfTheCampaignHold() {
    Outcome outcome = Outcome.of("bench", "coverage", "--seeds", 16);
    int passed =
        Integer.parseInt(outcome.out().replaceFirst("(?s).*without a warning *\\| (\\d+).*", "$1"));

    assertThat(outcome.status()).as(outcome.out()).isZero();
    assertThat(passed).isGreaterThanOrEqualTo(8);
    assertThat(outcome.out()).containsPattern("Crossings met *\\| ([1-9]\\d+) of \\1 ");
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource({
    "1, a vehicle that is braking in range keeps the look that it is just late for",
    "14, a vehicle that has its target in sight does not leave to sweep for it",
    "64, a crossing ends once the road is known",
    "86, a look that begins at the edge of the range moves in",
    "124, a vehicle stands off no farther than leaves room for a turn",
    "264, a short hop after a look is timed from rest"
  })
  void theHardSeedsOfTheCampaignHold(int seed, String what) {
    Outcome outcome = Outcome.of("bench", "coverage", "--seeds", seed + "-" + seed, "--warned");

    assertThat(outcome.out())
        .as(what)
        .doesNotContainPattern("broke a rule *\\| 1")
        .containsPattern("Scenarios *\\| 1 ");
    assertThat(outcome.status()).isZero();
  }

  @Test
  void aRoadUnderAColumnNeedsMoreRange() throws IOException {
    Scenario clear = edited("first-look-missed-speed-range", "range_m: 40", "range_m: 20");
    String text =
        Files.readString(MISSIONS.resolve("first-look-missed-speed-range.yaml"))
            .replace("range_m: 40", "range_m: 20")
            .replace("y: 640", "y: 605");

    assertThat(warnings(clear)).noneMatch(line -> line.startsWith("Sensor"));
    assertThat(warnings(ScenarioReader.parse(text, folder)))
        .anyMatch(line -> line.contains("passes under a pad's column"));
  }

  @Test
  void aReplayOfTheCampaignWritesAScenarioThatCheckReads() {
    Path out = folder.resolve("replay");

    assertThat(Outcome.of("bench", "coverage", "--replay", 1, "--out", out).status()).isZero();
    assertThat(Outcome.of("check", out.resolve("scenario.yaml")).out()).contains("Mission:");
    assertThat(out.resolve("vehicles.csv")).isNotEmptyFile();
  }
}
