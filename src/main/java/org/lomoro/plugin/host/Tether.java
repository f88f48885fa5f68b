package org.lomoro.plugin.host;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process that cannot outlive this one, and nor can those that it starts. It has a session of its
 * own, which also keeps the terminal's Ctrl-C from it. A shell waits on a pipe from here, and kills
 * that session's group when the pipe closes, as it does even if this process is killed outright.
 */
final class Tether implements AutoCloseable {
  private static final String WATCH =
      "trap '' HUP INT TERM; read -r pid || exit; read -r _;"
          + " kill -s KILL -- \"-$pid\" || kill -s KILL \"$pid\"";
  private static final long LONGEST_END_S = 2;

  private final Optional<Process> watcher;
  private final Process process;

  Tether(List<String> command) throws IOException {
    Optional<Path> shell = locate("/bin/sh");
    watcher =
        shell.isEmpty()
            ? Optional.empty()
            : Optional.of(
                inOwnSession(List.of(shell.get().toString(), "-c", WATCH))
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start());
    try {
      process = inOwnSession(command).start();
    } catch (IOException failure) {
      watcher.ifPresent(Process::destroyForcibly);
      throw failure;
    }
    try {
      if (watcher.isPresent()) {
        watcher
            .get()
            .getOutputStream()
            .write((process.pid() + "\n").getBytes(StandardCharsets.UTF_8));
        watcher.get().getOutputStream().flush();
      }
    } catch (IOException failure) {
      process.destroyForcibly();
      throw failure;
    }
  }

  /** A program's file: where its path says, or on the PATH if it is a bare name. */
  static Optional<Path> locate(String program) {
    Stream<Path> places =
        program.contains("/") || program.contains(File.separator)
            ? Stream.of(Path.of(program))
            : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(
                    folder -> Stream.of(program, program + ".exe").map(n -> Path.of(folder, n)));
    return places.filter(file -> Files.isRegularFile(file) && Files.isExecutable(file)).findFirst();
  }

  Process process() {
    return process;
  }

  /** Kills whatever is left of it. */
  @Override
  public void close() throws IOException {
    List<ProcessHandle> descendants =
        process.isAlive() ? process.descendants().toList() : List.of();
    // Process.destroy would close the pipes, and wait for a thread that is stuck in one.
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    try {
      if (watcher.isPresent()) {
        watcher.get().getOutputStream().close();
        watcher.get().waitFor(LONGEST_END_S, TimeUnit.SECONDS);
      }
      process.waitFor(LONGEST_END_S, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static ProcessBuilder inOwnSession(List<String> command) {
    Stream<String> prefix = locate("setsid").map(Path::toString).stream();
    return new ProcessBuilder(Stream.concat(prefix, command.stream()).toList());
  }
}
