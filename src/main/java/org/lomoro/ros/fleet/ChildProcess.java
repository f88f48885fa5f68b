package org.lomoro.ros.fleet;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.lomoro.input.Background;
import org.lomoro.input.Folders;
import org.lomoro.input.InputException;
import org.lomoro.sim.ProcessSpec;

/** One start of one of the fleet's processes, with all that it starts in turn. */
final class ChildProcess {
  /** With a parent-death signal, a process ends even if the supervisor is killed outright. */
  private static final List<String> WRAPPER = List.of("setpriv", "--pdeathsig", "TERM");

  private static final int TAIL_LINES = 10;

  private final ProcessSpec spec;
  private final Path log;

  /** What earlier starts wrote to the log, which says nothing of why this one ended. */
  private final long earlierBytes;

  private final Process process;
  private final long startedNanos = System.nanoTime();
  private final Set<ProcessHandle> descendants = new HashSet<>();
  private final Optional<Thread> relay;

  /**
   * Starts a process. Call it from a thread that lives as long as the process should.
   *
   * @param console shows its standard error, which its log gets in any case
   */
  ChildProcess(ProcessSpec spec, Path logs, Optional<PrintWriter> console) {
    this.spec = spec;
    log = logs.resolve(spec.name() + ".log");
    earlierBytes = log.toFile().length();
    List<String> command = new ArrayList<>(isOnPath(WRAPPER.get(0)) ? WRAPPER : List.of());
    command.addAll(spec.command());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(spec.directory().toFile())
            .redirectInput(new File("/dev/null"));
    builder.environment().putAll(spec.environment());
    if (console.isPresent()) {
      builder.redirectOutput(Redirect.INHERIT);
    } else {
      builder.redirectErrorStream(true).redirectOutput(Redirect.appendTo(log.toFile()));
    }
    try {
      Folders.make(logs);
      process = builder.start();
    } catch (IOException failure) {
      throw new InputException(
          "Cannot start %s: %s. Check that it is installed, and that %s can be written to."
              .formatted(spec.name(), failure.getMessage(), logs),
          failure);
    }
    relay = console.map(out -> Background.start(spec.name() + "-log", () -> relay(out)));
  }

  ProcessSpec spec() {
    return spec;
  }

  OptionalInt exitStatus() {
    return process.isAlive() ? OptionalInt.empty() : OptionalInt.of(process.exitValue());
  }

  Duration age() {
    return Duration.ofNanos(System.nanoTime() - startedNanos);
  }

  /** Notes what it has started, which can no longer be asked once it is dead. */
  void noteDescendants() {
    descendants.removeIf(handle -> !handle.isAlive());
    if (process.isAlive()) {
      process.descendants().forEach(descendants::add);
    }
  }

  void requestStop() {
    noteDescendants();
    // Process.destroy would close the pipe that its last words come through.
    process.toHandle().destroy();
  }

  /**
   * Gives it a time to end, and then kills whatever is left of it. Returns whether it ended in
   * time.
   */
  boolean awaitEnd(Duration longest) {
    boolean ended = false;
    try {
      ended = process.waitFor(longest.toNanos(), TimeUnit.NANOSECONDS);
      noteDescendants();
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      process.waitFor(5, TimeUnit.SECONDS);
      if (relay.isPresent()) {
        relay.get().join(1000);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return ended;
  }

  /** Where to learn why it ended, with its last lines if the console has not had them. */
  String lastWords() {
    String where = "Its log is " + log + ".";
    if (relay.isPresent()) {
      return where;
    }
    Deque<String> tail = new ArrayDeque<>();
    try (BufferedReader text = Files.newBufferedReader(log, StandardCharsets.ISO_8859_1)) {
      text.skip(earlierBytes);
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        tail.add("\n  " + line);
        if (tail.size() > TAIL_LINES) {
          tail.remove();
        }
      }
    } catch (IOException unreadable) {
      return where;
    }
    return where + String.join("", tail);
  }

  /** A full disk must not block the process, so the pipe is read whatever becomes of the log. */
  private void relay(PrintWriter console) {
    try (BufferedReader lines = process.errorReader(StandardCharsets.UTF_8);
        PrintWriter file = new PrintWriter(openLog(), true)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        file.println(line);
        console.println(line.contains(spec.name() + "]") ? line : "[" + spec.name() + "] " + line);
        console.flush();
      }
    } catch (IOException failure) {
      console.println("[" + spec.name() + "] its output ended: " + failure.getMessage());
    }
  }

  private Writer openLog() {
    try {
      return Files.newBufferedWriter(log, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException unwritable) {
      return Writer.nullWriter();
    }
  }

  private static boolean isOnPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(":"))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
