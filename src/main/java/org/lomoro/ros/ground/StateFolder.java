package org.lomoro.ros.ground;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;
import org.lomoro.coordinator.CoordinatorState;
import org.lomoro.coordinator.StateFile;
import org.lomoro.input.Folders;
import org.lomoro.input.InputException;
import org.lomoro.input.WholeFile;

/**
 * What a coordinator node keeps for a restart: its state, and the ROS time that its times count
 * from.
 */
record StateFolder(Path folder) {
  private static final int VERSION = 1;

  /**
   * Sets aside a state that is older than given. Yesterday's mission had started, and today's must
   * wait for its own start command.
   *
   * @return where it went, if there was one
   */
  Optional<Path> setAsideIfOlder(Duration age) {
    try {
      if (!Files.exists(stateFile())
          || Files.getLastModifiedTime(stateFile()).toInstant().plus(age).isAfter(Instant.now())) {
        return Optional.empty();
      }
      Path aside = folder.resolve("coordinator.old.json");
      return Optional.of(Files.move(stateFile(), aside, StandardCopyOption.REPLACE_EXISTING));
    } catch (IOException failure) {
      throw unusable(failure);
    }
  }

  Optional<CoordinatorState> readState() {
    return StateFile.read(stateFile());
  }

  void writeState(CoordinatorState state) {
    StateFile.write(stateFile(), state);
  }

  /** The origin of the saved state's times; empty if there is no state. */
  OptionalLong readOriginNanos() {
    if (!Files.exists(stateFile())) {
      return OptionalLong.empty();
    }
    try {
      JsonNode stored = new ObjectMapper().readTree(originFile().toFile());
      if (stored.path("version").asInt() != VERSION
          || !stored.path("origin_ns").isIntegralNumber()) {
        throw new IOException(
            originFile().getFileName() + " is not a version " + VERSION + " clock file");
      }
      return OptionalLong.of(stored.path("origin_ns").asLong());
    } catch (IOException failure) {
      throw unusable(failure);
    }
  }

  void writeOriginNanos(long nanos) {
    try {
      Folders.make(folder);
      String json = "{\"version\": " + VERSION + ", \"origin_ns\": " + nanos + "}\n";
      WholeFile.replaceDurably(originFile(), WholeFile.text(json));
    } catch (IOException failure) {
      throw unusable(failure);
    }
  }

  private Path stateFile() {
    return folder.resolve("coordinator.json");
  }

  private Path originFile() {
    return folder.resolve("clock.json");
  }

  private InputException unusable(IOException failure) {
    return new InputException(
        "The state folder %s cannot be used (%s). Mend it, or set state_dir to another folder."
            .formatted(folder, failure),
        failure);
  }
}
