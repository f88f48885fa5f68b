package org.lomoro.gazebo;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lomoro.input.InputException;

/** The {@code gz} command, which comes with every Gazebo. */
record Gz(Path program, Map<String, String> environment) {
  static final String MEANWHILE =
      "The built-in simulator needs neither Gazebo nor PX4, and works now: pass sim:=embedded to"
          + " ros2 launch, or --sim embedded to lomoro up.";

  private static final String HOW_TO_GET =
      "Install Gazebo Harmonic (https://gazebosim.org/docs/harmonic/install). With ROS 2 Jazzy:"
          + " sudo apt install ros-jazzy-ros-gz, then source ROS again.";
  private static final int HARMONIC = 8;
  private static final Pattern VERSION = Pattern.compile("(?m)^\\s*(\\d{1,4})\\.\\d+\\.\\d+");
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** Finds the command on this environment's PATH, and runs it in this environment. */
  static Gz in(Map<String, String> environment) {
    return Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> Path.of(folder, "gz").toAbsolutePath())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .map(file -> new Gz(file, Map.copyOf(environment)))
        .orElseThrow(() -> missing("Gazebo was not found: there is no gz command on the PATH."));
  }

  /** Refuses Gazebo Classic, whose command has the same name, and releases before Harmonic. */
  void requireHarmonic() {
    Matcher version = VERSION.matcher(output("sim", "--versions").orElse(""));
    if (!version.find()) {
      throw missing(program + " has no 'sim' command. It may be Gazebo Classic's.");
    }
    if (Integer.parseInt(version.group(1)) < HARMONIC) {
      throw missing("Gazebo Sim " + version.group().strip() + " is older than Harmonic (8).");
    }
  }

  List<String> command(String... arguments) {
    return Stream.concat(Stream.of(program.toString()), Stream.of(arguments)).toList();
  }

  /** Starts the command with its errors joined to its output. */
  Process start(String... arguments) throws IOException {
    return builder(arguments).start();
  }

  /** Runs the command to its end. Empty if it failed or took too long. */
  Optional<String> output(String... arguments) {
    try {
      Path file = Files.createTempFile("lomoro-gz", ".txt");
      try {
        Process process = builder(arguments).redirectOutput(file.toFile()).start();
        try {
          return process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) && process.exitValue() == 0
              ? Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
              : Optional.empty();
        } finally {
          stop(process);
        }
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new InputException("Cannot run " + program + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  static void stop(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  private ProcessBuilder builder(String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(command(arguments)).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }

  private static InputException missing(String cause) {
    return new InputException(String.join("\n", cause, HOW_TO_GET, MEANWHILE));
  }
}
