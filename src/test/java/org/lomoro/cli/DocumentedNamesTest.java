package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.cli.ProductNames.matches;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.CommandSpec;

/** Every class, scenario key, node parameter and flag that the manual names must exist. */
class DocumentedNamesTest {
  private static final ProductNames PRODUCT = new ProductNames();
  private static final String BLOCK = "(?s)```\\w*\n(.*?)```";
  private static final String FLAG = "(?<![\\w-])(--[a-z][\\w-]*)";
  private static final Set<String> ROS_FLAGS =
      Set.of("--ros-args", "--params-file", "--log-level", "--enclave");

  /** Names that belong to Docker, ROS, SROS 2 and rqt, and the manual's own placeholder. */
  private static final Set<String> FOREIGN =
      Set.of("--cap-add", "--force-discover", "Enforce", "ros_gz_bridge", "__ns", "name");

  private final List<String> unknown = new ArrayList<>();

  static Stream<Path> pages() {
    return ProductNames.files("README.md", "docs").stream()
        .filter(file -> file.toString().endsWith(".md"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPageNamesOnlyWhatExists(Path page) {
    assertThat(unknownIn(ProductNames.read(page))).as("unknown names in %s", page).isEmpty();
  }

  @Test
  void thePagesAreFound() {
    assertThat(pages()).contains(Path.of("README.md"), Path.of("docs/simulator.md"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      `GhostCampaignTest` runs in CI              ; class GhostCampaignTest
      `sim.Hexarotor`                             ; class Hexarotor
      `Scheduler.teleport`                        ; member Scheduler.teleport
      ```sh~mvn test -Dtest='NormalTest,OddTest'~``` ; class OddTest
      `--warp X`                                  ; flag --warp
      `./lomoro check s.yaml --trace`             ; flag --trace
      ```sh~./lomoro bench faults \\~ --headless~``` ; flag --headless
      `./lomoro bench wishes`                     ; command wishes
      `link.noise_m`                              ; key link.noise_m
      `warp_mps: 3`                               ; name warp_mps
      ```yaml~airspace: {floor: 3}~```            ; key floor
      `-p warp:=9`                                ; parameter warp
      | Parameter | Default |~|---|---|~| `warp` | 9 | ; parameter warp
      | Argument | Default |~|---|---|~| `live` | 9 | ; argument live
      """)
  void aMadeUpNameIsFound(String page, String expected) {
    assertThat(unknownIn(page.replace('~', '\n') + "\n")).containsExactly(expected);
  }

  private List<String> unknownIn(String page) {
    List<String> spans = matches("`([^`]+)`", page.replaceAll(BLOCK, "").replaceAll("\n *", " "));
    spans.forEach(this::checkSpan);
    Stream.concat(
            spans.stream(),
            matches(BLOCK, page).stream().flatMap(block -> block.replace("\\\n", " ").lines()))
        .forEach(this::checkCode);
    for (String yaml : matches("(?s)```yaml\n(.*?)```", page)) {
      // The names under a map's nodes are the user's own.
      String plain =
          yaml.replaceAll("#.*|\"[^\"]*\"", "")
              .replaceAll("nodes:(\\s*\\{.*?}|(\\s+\\w+: \\[[-\\d., ]+])+)", "");
      require("key", matches("(\\w+):\\s", plain), PRODUCT::isKey);
    }
    require("parameter", firstColumns("Parameter", page), PRODUCT.parameters::contains);
    require("argument", firstColumns("Argument", page), PRODUCT.launchArguments::contains);
    return unknown;
  }

  /** A name that stands alone in the text. */
  private void checkSpan(String span) {
    require(
        "class",
        matches("^(?:[a-z]+\\.)*([A-Z][a-z]\\w*)(?:$|[.( ])", span),
        PRODUCT.classes::containsKey);
    require("member", matches("^([A-Z][a-z]\\w*\\.\\w+)(?:$|\\()", span), this::isMember);
    if (span.startsWith("-")) {
      require("flag", matches(FLAG, span), f -> PRODUCT.flags.contains(f) || ROS_FLAGS.contains(f));
    }
    require("key", matches("^([a-z_]+(?:\\.[a-z_0-9]+)+)(?:$|: )", span), this::fitsItsSection);
    require(
        "name",
        matches("^([a-z][a-z0-9]*(?:_[a-z][a-z0-9]*)+)(?:$|: )", span),
        PRODUCT.words::contains);
  }

  /** A span, or a line of an example. */
  private void checkCode(String code) {
    require(
        "class",
        matches("\\b([A-Z]\\w+(?:Test|IT|Bench|Benchmark))\\b", code),
        PRODUCT.classes::containsKey);
    require(
        "parameter",
        matches("\\b([a-z_]\\w*):=", code),
        name -> PRODUCT.parameters.contains(name) || PRODUCT.launchArguments.contains(name));
    matches("(?:^|\\./|run lomoro (?=lomoro))lomoro ([a-z][^#|&]*)", code.strip())
        .forEach(this::checkCommand);
  }

  private void checkCommand(String line) {
    CommandSpec command = PRODUCT.root;
    for (String word : line.split(" +")) {
      if (command.subcommands().isEmpty() || !word.matches("[a-z]+")) {
        break;
      }
      if (!command.subcommands().containsKey(word)) {
        unknown.add("command " + word);
        return;
      }
      command = command.subcommands().get(word).getCommandSpec();
    }
    Set<String> own = command.optionsMap().keySet();
    Set<String> passedOn = command.name().equals("node") ? ROS_FLAGS : Set.of();
    require("flag", matches(FLAG, line), flag -> own.contains(flag) || passedOn.contains(flag));
  }

  private boolean isMember(String name) {
    String[] parts = name.split("\\.");
    return !PRODUCT.classes.containsKey(parts[0])
        || matches("(\\w+)", PRODUCT.classes.get(parts[0])).contains(parts[1]);
  }

  /** Whether a dotted name is a key of the section that it begins with, if it begins with one. */
  private boolean fitsItsSection(String name) {
    String path = name.substring(0, name.lastIndexOf('.')).replaceAll("\\.\\d+", "");
    String key = name.substring(name.lastIndexOf('.') + 1);
    List<String> keys = PRODUCT.keys.getOrDefault(path, PRODUCT.keys.get("fleet." + path));
    return keys == null || keys.contains(key) || key.matches("csv|osm|yaml|json|rviz");
  }

  /** The lower-case names that begin the rows of each table with this heading. */
  private static List<String> firstColumns(String heading, String page) {
    return matches("(?m)^\\| " + heading + " \\|.*\n((?:\\|.*\n)+)", page).stream()
        .flatMap(rows -> matches("(?m)^\\| `([a-z]\\w*)`", rows).stream())
        .toList();
  }

  private void require(String kind, List<String> names, Predicate<String> exists) {
    names.stream()
        .filter(exists.or(FOREIGN::contains).negate())
        .map(name -> kind + " " + name)
        .filter(finding -> !unknown.contains(finding))
        .forEach(unknown::add);
  }
}
