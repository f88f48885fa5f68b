package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lomoro.scenario.Scenarios;

class WorldCommandTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... arguments) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }

  static List<String> bundled() {
    return Scenarios.bundledNames();
  }

  @ParameterizedTest
  @MethodSource("bundled")
  void theCommittedWorldIsCurrent(String name) throws IOException {
    Path committed = Path.of("worlds", name + ".sdf");

    assertThat(run("world", name)).isZero();
    assertThat(Files.exists(committed) && Files.readString(committed).equals(out.toString()))
        .as("%s is current. To renew it: ./lomoro world %s --out %s", committed, name, committed)
        .isTrue();
  }

  @Test
  void everyCommittedWorldHasAScenario() {
    assertThat(Path.of("worlds").toFile().list())
        .containsExactlyInAnyOrderElementsOf(
            bundled().stream().map(name -> name + ".sdf").toList());
  }

  @Test
  void replacesItsOwnWorldWithAnotherSeeds() throws IOException {
    Path file = folder.resolve("a world.sdf");
    assertThat(run("world", "field-small", "--out", file.toString())).isZero();
    String first = Files.readString(file);

    assertThat(run("world", "field-small", "--seed", "2", "--out", file.toString())).isZero();
    assertThat(file).content().contains("<world name=\"lomoro\">").isNotEqualTo(first);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void keepsAnyOtherFileUnlessForced() throws IOException {
    Path file = Files.writeString(folder.resolve("mission.yaml"), "version: 1");

    assertThat(run("world", "field-small", "--out", file.toString())).isEqualTo(2);
    assertThat(err.toString()).contains("mission.yaml exists", "--force");
    assertThat(file).hasContent("version: 1");
    assertThat(run("world", "field-small", "--out", file.toString(), "--force")).isZero();
    assertThat(file).content().startsWith("<?xml");
  }

  @Test
  void aBadScenarioWritesNothing() {
    assertThat(run("world", "field-smal", "--out", folder.resolve("x.sdf").toString()))
        .isEqualTo(2);
    assertThat(err.toString()).contains("field-small");
    assertThat(folder).isEmptyDirectory();
  }
}
