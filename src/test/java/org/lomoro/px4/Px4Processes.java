package org.lomoro.px4;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.lomoro.sim.ProcessSpec;

/** Real PX4 SITL for a test, which is skipped unless PX4_DIR names a build. */
final class Px4Processes implements AutoCloseable {
  private final List<Process> processes = new ArrayList<>();

  Px4Processes(List<ProcessSpec> specs) throws IOException {
    for (ProcessSpec spec : specs) {
      ProcessBuilder builder =
          new ProcessBuilder(spec.command()).directory(spec.directory().toFile());
      builder.environment().putAll(spec.environment());
      builder
          .redirectErrorStream(true)
          .redirectOutput(spec.directory().resolve("px4.log").toFile());
      processes.add(builder.start());
    }
  }

  static Px4Sitl assumeBuilt() {
    assumeTrue(
        !System.getenv().getOrDefault("PX4_DIR", "").isEmpty(),
        "real PX4 is absent: set PX4_DIR to a SITL build");
    return Px4Sitl.at(Optional.empty());
  }

  @Override
  public void close() {
    for (Process process : processes) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().orTimeout(20, TimeUnit.SECONDS).join();
    }
  }
}
