package org.lomoro.ros;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs commands in the ROS 2 environment of the lomoro script, which installs it if need be. */
public final class RosRuntime {
  private RosRuntime() {}

  /** Outside CI, skips the test on a machine for which there is no ROS 2. */
  public static String run(Path folder, String... command)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    int status = exec(output, "true");
    assumeTrue(status == 0 || "true".equals(System.getenv("CI")), Files.readString(output));
    assertThat(status).as(Files.readString(output)).isZero();
    status = exec(output, command);
    assertThat(status).as(Files.readString(output)).isZero();
    return Files.readString(output);
  }

  private static int exec(Path output, String... command) throws IOException, InterruptedException {
    List<String> line = new ArrayList<>(List.of("bash", "src/main/sh/ros-run.sh"));
    line.addAll(List.of(command));
    Process process =
        new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      assertThat(process.waitFor(30, TimeUnit.MINUTES)).as("ended").isTrue();
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }
}
