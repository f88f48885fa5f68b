package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class MainTest {
  static Shell.Result run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(args).map(Object::toString).toArray(String[]::new));
    return new Shell.Result(status, out.toString(), err.toString());
  }

  private static Shell.Result runFailing(Runnable command) {
    StringWriter err = new StringWriter();
    CommandLine line = new CommandLine(CommandSpec.wrapWithoutInspection(command));
    int status = Main.run(line, new PrintWriter(new StringWriter()), new PrintWriter(err), "--");
    return new Shell.Result(status, "", err.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "simulat, Did you mean simulate?",
    "simulate --sed 3, Did you mean --seed?",
    "simulate --sett a=1, Did you mean --set?",
    "simulate --seed x, '--seed'",
    "simulate one two, 'two'"
  })
  void aMistypedCommandGetsOneLine(String command, String hint) {
    Shell.Result result = run((Object[]) command.split(" "));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains(hint, "--help");
    assertThat(result.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "simulate",
        "init",
        "check",
        "size",
        "bench",
        "world",
        "up",
        "node",
        "report",
        "test"
      })
  void everyCommandHasHelp(String command) {
    Shell.Result result = run(command, "--help");

    assertThat(result.status()).isZero();
    assertThat(result.out()).startsWith("Usage: lomoro " + command);
    assertThat(run().err()).contains("\n  " + command);
  }

  @Test
  void badInputIsToldWithoutATraceEvenFromAnotherThread() {
    assertThat(
            runFailing(
                () -> {
                  throw new CompletionException(new InputException("Fix line 3."));
                }))
        .isEqualTo(new Shell.Result(2, "", "lomoro: Fix line 3.\n"));
  }

  @Test
  void aBugOrAnErrorIsNeverMistakenForABrokenRule() {
    Shell.Result bug =
        runFailing(
            () -> {
              throw new IllegalStateException("boom");
            });
    Shell.Result memory =
        runFailing(
            () -> {
              throw new OutOfMemoryError();
            });

    assertThat(bug.status()).isEqualTo(3);
    assertThat(bug.err()).contains("internal error", "boom", "MainTest");
    assertThat(memory.status()).isEqualTo(3);
    assertThat(memory.err()).hasLineCount(1).contains("LOMORO_JAVA_OPTS");
  }
}
