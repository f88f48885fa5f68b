package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lomoro.plugin.host.Scripts;

/** The two ways to install: the archive, and a clone that builds itself. */
class InstallIT {
  private static final Path CHECKOUT = Path.of("").toAbsolutePath();

  @TempDir Path temp;

  private Path unpackArchive() throws Exception {
    Path folder = Files.createDirectory(temp.resolve("my programs"));
    Path archive;
    try (Stream<Path> built = Files.list(CHECKOUT.resolve("target"))) {
      archive =
          built
              .filter(file -> file.toString().endsWith(".tar.gz"))
              .max(Comparator.naturalOrder())
              .orElseThrow();
    }
    assertThat(
            new Shell(temp).run("tar", "-xzf", archive, "-C", folder, "--strip-components=1").err())
        .isEmpty();
    return folder.resolve("lomoro");
  }

  /** A machine with a Java runtime, and no compiler or Maven. */
  private Shell withOnlyARuntime() throws IOException {
    Path bin = temp.resolve("bin");
    Shell shell = new Shell(temp).withOnly(bin, "bash", "dirname", "readlink", "locale");
    Files.createSymbolicLink(
        bin.resolve("java"), Path.of(System.getProperty("java.home"), "bin", "java"));
    return shell;
  }

  @Test
  void theArchiveFliesABundledScenarioWithOnlyARuntime() throws Exception {
    Path script = unpackArchive();
    Shell shell =
        withOnlyARuntime().with("LC_ALL", "C").with("LOMORO_JAVA_OPTS", "-Duser.language=de");

    // The shell spells the folder's name, as this JVM's own locale may not be able to.
    Shell.Result result =
        shell.run(
            "bash",
            "-c",
            "out=$'K\\xc3\\xb6ln'; \"$0\" simulate --duration 60 --trace --out \"$out\" && test -s \"$out/report.html\"; s=$?; /bin/rm -r \"$out\"; exit $s",
            script);

    assertThat(result.status()).as(result.toString()).isZero();
    assertThat(result.out())
        .startsWith("Success")
        .containsPattern("\\d\\.\\d\\d active")
        .contains("Köln/report.html");
    assertThat(shell.run(script, "--version").out()).matches("lomoro \\d+\\.\\d+\\.\\d+\n");
    assertThat(shell.run(script, "test").err()).contains("in a checkout");
  }

  /** The commands are those of docs/own-planner.md. */
  @Test
  void theJavaExampleBuildsAgainstTheArchivesJarAndFlies() throws Exception {
    Path home = unpackArchive().getParent();
    Path tools = Path.of(System.getProperty("java.home"), "bin");
    Shell shell = new Shell(temp).with("LOMORO_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    shell.run("cp", "-r", home.resolve("docs/examples/java-planner"), "mine");
    Shell.Result compiled =
        shell.run(
            tools.resolve("javac"),
            "-J-XX:TieredStopAtLevel=1",
            "-Xlint:all,-path",
            "-Werror",
            "-cp",
            home.resolve("lomoro.jar"),
            "mine/CheapestInsertion.java");
    assertThat(compiled.status()).as(compiled.toString()).isZero();
    assertThat(shell.run(tools.resolve("jar"), "-cf", "mine.jar", "-C", "mine", ".").status())
        .isZero();

    Shell.Result result =
        shell
            .with("LOMORO_PLUGIN_PATH", "mine.jar")
            .with("LOMORO_PLUGIN_JAVA_OPTS", "-XX:TieredStopAtLevel=1")
            .run(
                home.resolve("lomoro"),
                "simulate",
                "paper-fig1",
                "--duration",
                "60",
                "--planner",
                "cheapest",
                "--plugin-timeout",
                "120");

    assertThat(result.status()).as(result.toString()).isZero();
    assertThat(result.out())
        .startsWith("Success: Paper, figure 1, cheapest planner, seed")
        .containsPattern("[1-9]\\d plans of its own \\(0 repaired\\), 0 fallbacks");
    assertThat(home.resolve("docs/examples/python-planner/pyvrp_planner.py")).isNotEmptyFile();
  }

  @Test
  void aPluginThatHangsEndsWithARunThatIsKilledOutright() throws Exception {
    Shell.Job job =
        new Shell(temp)
            .with("LOMORO_PLUGINS", Scripts.forEachProblem(temp, "hang"))
            .start(
                unpackArchive(),
                "simulate",
                "paper-fig1",
                "--planner",
                "mine",
                "--plugin-timeout",
                "600");
    while (job.process().isAlive() && !Files.exists(temp.resolve("hangs"))) {
      Thread.sleep(20);
    }

    job.process().destroyForcibly().waitFor();

    assertThat(Scripts.pids(temp)).hasSize(2);
    assertThat(Scripts.survivors(temp)).isEmpty();
  }

  @Test
  void anInterruptedRunKeepsItsRecord() throws Exception {
    Shell.Job job =
        withOnlyARuntime()
            .start(
                unpackArchive(),
                "simulate",
                "paper-fig1",
                "--live",
                "--live-port",
                "0",
                "--out",
                "run");
    Path events = temp.resolve("run/events.jsonl");
    long deadlineNs = System.nanoTime() + 120_000_000_000L;
    while (job.process().isAlive()
        && System.nanoTime() < deadlineNs
        && !(Files.exists(events) && Files.size(events) > 0)) {
      Thread.sleep(50);
    }

    job.process().destroy();
    Shell.Result result = job.finish();

    assertThat(result.err()).contains("Live page: http://127.0.0.1:");
    assertThat(result.out()).contains("(ended early)", "Report: ");
    assertThat(result.status()).isEqualTo(143);
    assertThat(temp.resolve("run/report.html")).isNotEmptyFile();
  }

  @Test
  void aCloneInAFolderWithASpaceBuildsItselfAndFlies() throws Exception {
    assumeTrue(Files.exists(CHECKOUT.resolve(".git")), "this copy is not a git repository");
    Shell shell = new Shell(temp);
    Path clone = temp.resolve("my projects/lomoro");
    assertThat(shell.run("git", "clone", "-q", CHECKOUT.toUri(), clone).status()).isZero();

    Shell.Result result =
        shell.run(clone.resolve("lomoro"), "simulate", "paper-fig1", "--duration", "60");

    assertThat(result.status()).as(result.toString()).isZero();
    assertThat(result.out())
        .startsWith("Success")
        .contains("Report: " + temp.toRealPath().resolve("runs"));
    assertThat(result.err()).startsWith("Building");
    assertThat(shell.run("git", "-C", clone, "status", "--porcelain").out()).isEmpty();
  }
}
