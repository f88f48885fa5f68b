package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lomoro.input.TextFile;
import org.lomoro.input.Yaml;
import org.lomoro.planner.Planners;

/** Keeps docs/scenario.md complete and true. */
class ScenarioReferenceTest {
  private static final String PAGE = TextFile.read(Path.of("docs/scenario.md"), "page", 1);

  @ParameterizedTest
  @EnumSource(Section.class)
  void listsExactlyTheKeysOfEachSection(Section section) {
    assertThat(firstColumn(section == Section.TOP ? "Top level" : "`" + section.path() + "`"))
        .containsExactlyInAnyOrderElementsOf(section.keys());
  }

  @Test
  void listsTheBundledScenariosAndThePlanners() {
    assertThat(firstColumn("Bundled scenarios")).isEqualTo(Scenarios.bundledNames());
    Planners.NAMES.forEach(name -> assertThat(under("`planner`")).contains("`" + name + "`"));
  }

  @Test
  void itsExamplesLoad() {
    Scenario scenario = Samples.parse(String.join("", matches("(?s)```yaml\n(.*?)```", PAGE)));
    assertThat(scenario.airspace().noFly()).hasSize(1);
    assertThat(scenario.faults()).hasSize(3);
  }

  @Test
  void statesTheLimits() {
    Map.of(
            "Values",
            Yaml.MOST_VALUES,
            "Nesting",
            Yaml.MOST_DEPTH,
            "Vehicles",
            Limits.MOST_VEHICLES,
            "Targets",
            Limits.MOST_TARGETS,
            "Stations",
            Limits.MOST_STATIONS,
            "Pads in all",
            Limits.MOST_PADS,
            "Faults",
            Limits.MOST_FAULTS,
            "Corners of all fences",
            Limits.MOST_FENCE_CORNERS)
        .forEach(
            (what, most) ->
                assertThat(PAGE).contains(String.format(Locale.ROOT, "| %s | %,d |", what, most)));
  }

  private static List<String> firstColumn(String heading) {
    return matches("`([^`]+)`", String.join("", matches("(?m)^\\| ([^|]+)\\|", under(heading))));
  }

  private static String under(String heading) {
    assertThat(PAGE).contains("# " + heading + "\n");
    return PAGE.substring(PAGE.indexOf("# " + heading + "\n")).split("\n#", 2)[0];
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
