package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The lomoro script's own logic, with stand-ins for Java and Maven that log their calls. */
class ScriptTest {
  private static final String MAVEN =
      "echo built >>builds; sleep 0.3; mkdir -p target/lib; touch target/lomoro.jar";

  @TempDir Path temp;
  private Path home;
  private Path bin;
  private Path script;
  private Shell shell;

  @BeforeEach
  void layOutACheckout() throws IOException {
    home = temp.toRealPath().resolve("my checkout");
    bin = temp.resolve("bin");
    script = home.resolve("lomoro");
    for (String file :
        List.of(
            "lomoro",
            "pom.xml",
            "src/main/sh/build.sh",
            ".ci/checks.sh",
            "src/main/java/org/lomoro/cli/Main.java")) {
      Files.createDirectories(home.resolve(file).getParent());
      Files.copy(Path.of(file), home.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    shell =
        new Shell(temp)
            .withOnly(
                bin,
                "bash",
                "basename",
                "dirname",
                "readlink",
                "locale",
                "find",
                "flock",
                "mkdir",
                "mktemp",
                "xargs",
                "cat",
                "touch",
                "rm",
                "sleep",
                "grep",
                "tail");
    java("17.0.2");
    program("javac", "");
    program("mvn", MAVEN);
  }

  private void java(String version) throws IOException {
    program(
        "java",
        "if [[ $1 == -fullversion ]]; then echo 'openjdk full version \""
            + version
            + "\"' >&2; else printf '%s\\n' \"$PWD\" \"$@\"; exit \"${STATUS:-0}\"; fi");
  }

  private void program(String name, String body) throws IOException {
    Shell.script(bin.resolve(name), body);
  }

  private int builds() throws IOException {
    return Files.readAllLines(home.resolve("builds")).size();
  }

  /** Ages the whole checkout, since a file's time is too coarse to order quick changes. */
  private void age() throws IOException {
    FileTime earlier = FileTime.from(Instant.now().minusSeconds(60));
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, earlier);
      }
    }
  }

  @Test
  void passesArgumentsFolderAndStatusThroughAChainOfLinks() throws Exception {
    Files.createSymbolicLink(temp.resolve("first"), Path.of("my checkout/lomoro"));
    Path link = Files.createSymbolicLink(bin.resolve("second"), Path.of("../first"));

    Shell.Result result = shell.with("STATUS", 1).run(link, "simulate", "a b.yaml", "*");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out().lines().toList())
        .startsWith(temp.toRealPath().toString(), "-Xmx512m")
        .endsWith("-jar", home + "/target/lomoro.jar", "simulate", "a b.yaml", "*");
  }

  @Test
  void buildsAgainOnlyAfterASourceIsChangedOrDeleted() throws Exception {
    Path source = home.resolve("src/main/java/org/lomoro/cli/Main.java");
    assertThat(shell.run(script).err()).startsWith("Building");
    assertThat(shell.run(script).err()).isEmpty();
    assertThat(builds()).isEqualTo(1);

    age();
    Files.writeString(source, "changed");
    shell.run(script);
    assertThat(builds()).isEqualTo(2);

    age();
    Files.delete(source);
    shell.run(script);
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void commandsThatStartTogetherBuildOnce() throws Exception {
    for (Shell.Job job : List.of(shell.start(script), shell.start(script), shell.start(script))) {
      assertThat(job.finish().status()).isZero();
    }
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aFailedBuildShowsItsErrorAndLeavesNoJar() throws Exception {
    program("mvn", MAVEN + "; echo '[ERROR] no such symbol'; exit 1");

    Shell.Result result = shell.run(script);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("no such symbol", "build.log");
    assertThat(result.out()).isEmpty();
    assertThat(home.resolve("target/lomoro.jar")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"java, Java was not found", "javac, needs a JDK", "mvn, needs Maven"})
  void aMissingToolIsNamedWithItsFix(String tool, String message) throws Exception {
    Files.delete(bin.resolve(tool));

    Shell.Result result = shell.run(script, "simulate");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains(message, "apt install");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_402", "11.0.22"})
  void anOldJavaIsRefused(String version) throws Exception {
    java(version);

    Shell.Result result = shell.run(script, "simulate");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("too old", version);
  }

  @Test
  void theUsersHeapAndCollectorWin() throws Exception {
    Shell.Result result = shell.with("LOMORO_JAVA_OPTS", "-Xmx4g -XX:+UseG1GC").run(script);

    assertThat(result.out())
        .containsSubsequence("-Xmx512m", "-Xmx4g", "-XX:+UseG1GC")
        .doesNotContain("Serial");
  }

  @Test
  void testRunsEveryCheckAndNamesThoseThatFail() throws Exception {
    Path checks = Files.createDirectories(home.resolve(".ci/checks"));
    Files.writeString(checks.resolve("bad.sh"), "exit 7");
    Files.writeString(checks.resolve("good.sh"), "echo good ran");

    Shell.Result all = shell.run(script, "test");

    assertThat(all.status()).isEqualTo(1);
    assertThat(all.out()).contains("good ran");
    assertThat(all.err()).isEqualTo("lomoro: these checks failed: bad\n");
    assertThat(builds()).isEqualTo(1);
    assertThat(shell.run(script, "test", "good").status()).isZero();
    assertThat(shell.run(script, "test", "god").err())
        .contains("no check named 'god'", "java bad good");
  }

  @Test
  void checksRunSideBySideAndEachOnesOutputStaysTogether() throws Exception {
    Path checks = Files.createDirectories(home.resolve(".ci/checks"));
    String meeting =
        "echo %1$s came; touch %1$s; until [[ -e %2$s ]]; do sleep 0.01; done; echo %1$s left";
    Files.writeString(checks.resolve("one.sh"), meeting.formatted("one", "two"));
    Files.writeString(checks.resolve("two.sh"), meeting.formatted("two", "one"));

    Shell.Result both = shell.run(script, "test", "one", "two");

    assertThat(both.status()).isZero();
    assertThat(both.out()).contains("one came\none left\n", "two came\ntwo left\n");
  }
}
