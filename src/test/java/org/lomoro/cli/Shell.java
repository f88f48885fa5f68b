package org.lomoro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs programs as a user's shell would, and collects what they print. */
final class Shell {
  private static final long DEADLINE_S = 600;

  record Result(int status, String out, String err) {}

  /** A program that is running. */
  record Job(Process process, Path out, Path err) {
    Result finish() throws IOException, InterruptedException {
      try {
        assertThat(process.waitFor(DEADLINE_S, TimeUnit.SECONDS)).as("ends in time").isTrue();
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
      return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }
  }

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>(System.getenv());

  Shell(Path folder) {
    this.folder = folder;
    environment.remove("LOMORO_JAVA_OPTS");
  }

  Shell with(String name, Object value) {
    environment.put(name, value.toString());
    return this;
  }

  /** Leaves on the path only these programs, and whatever else is put into {@code bin}. */
  Shell withOnly(Path bin, String... programs) throws IOException {
    Files.createDirectories(bin);
    for (String program : programs) {
      Optional<Path> real =
          Stream.of(System.getenv("PATH").split(":"))
              .map(dir -> Path.of(dir, program))
              .filter(Files::isExecutable)
              .findFirst();
      forward(bin.resolve(program), real.orElseThrow());
    }
    environment.remove("JAVA_HOME");
    return with("PATH", bin);
  }

  static void forward(Path script, Path program) throws IOException {
    script(script, "exec '" + program + "' \"$@\"");
  }

  static void script(Path file, String body) throws IOException {
    Files.writeString(file, "#!/bin/bash\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  Job start(Object... command) throws IOException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return new Job(builder.start(), out, err);
  }

  Result run(Object... command) throws IOException, InterruptedException {
    return start(command).finish();
  }
}
