package org.lomoro.executor;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lomoro.input.Folders;
import org.lomoro.input.WholeFile;
import org.slf4j.LoggerFactory;

/** Keeps an executor's memory in a small, versioned JSON file. */
public final class MemoryFile {
  private static final int VERSION = 1;
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

  private MemoryFile() {}

  private record Stored(int version, ExecutorMemory memory) {}

  /** Replaces the file in one step. It does not wait for the disk, which would delay setpoints. */
  public static void write(Path file, ExecutorMemory memory) {
    try {
      Folders.make(file.toAbsolutePath().getParent());
      WholeFile.replace(file, out -> JSON.writeValue(out, new Stored(VERSION, memory)));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot save the executor's memory to " + file, e);
    }
  }

  /**
   * Empty if the file is missing or unusable, with a warning for the latter: an executor whose
   * vehicle is in the air must start in any case.
   */
  public static Optional<ExecutorMemory> read(Path file) {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    String problem;
    try {
      Stored stored = JSON.readValue(file.toFile(), Stored.class);
      if (stored != null && stored.version() == VERSION && stored.memory() != null) {
        return Optional.of(stored.memory());
      }
      problem = "it is not a version " + VERSION + " memory file";
    } catch (IOException e) {
      problem = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    }
    LoggerFactory.getLogger(MemoryFile.class).warn("Starting without {}: {}", file, problem);
    return Optional.empty();
  }
}
