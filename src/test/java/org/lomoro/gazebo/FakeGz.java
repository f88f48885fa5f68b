package org.lomoro.gazebo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.lomoro.geo.Vec3;

/** Scripts that take the place of the {@code gz} command. */
final class FakeGz {
  private FakeGz() {}

  /** Installs a script in a folder, and returns an environment whose PATH starts there. */
  static Map<String, String> install(Path folder, String body) throws IOException {
    Path script = Files.writeString(folder.resolve("gz"), "#!/bin/bash\n" + body + "\n");
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-xr-x"));
    return new HashMap<>(Map.of("PATH", folder + ":/usr/bin:/bin"));
  }

  /** A line as {@code gz topic --json-output} prints it. */
  static String poses(double timeS, Map<String, Vec3> models) {
    long nanos = Math.round(timeS * 1e9);
    return "{\"header\":{\"stamp\":{\"sec\":\"%s\",\"nsec\":%s}},\"pose\":[%s]}"
        .formatted(
            nanos / 1_000_000_000,
            nanos % 1_000_000_000,
            models.entrySet().stream()
                .map(
                    model ->
                        "{\"name\":\"%s\",\"position\":{\"x\":%s,\"y\":%s,\"z\":%s}}"
                            .formatted(
                                model.getKey(),
                                model.getValue().x(),
                                model.getValue().y(),
                                model.getValue().z()))
                .collect(Collectors.joining(",")));
  }

  static void await(String what, BooleanSupplier condition) throws InterruptedException {
    long deadlineNs = System.nanoTime() + 600_000_000_000L;
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadlineNs).as("waiting until " + what).isNegative();
      Thread.sleep(20);
    }
  }
}
