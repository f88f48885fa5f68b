package org.lomoro.executor;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lomoro.input.Folders;
import org.lomoro.input.WholeFile;
import org.slf4j.LoggerFactory;

/** Keeps an executor's memory in a small, versioned JSON file. */
public final class MemoryFile {
  private static final int VERSION = 2;
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

  private MemoryFile() {}

  private record Stored(int version, ExecutorMemory memory) {}

  /**
   * Replaces the file in one step. It waits for the disk only if the vehicle is held, since its
   * power is then about to be cut.
   */
  public static void write(Path file, ExecutorMemory memory) {
    try {
      Path folder = file.toAbsolutePath().getParent();
      Folders.make(folder);
      WholeFile.Content content = out -> JSON.writeValue(out, new Stored(VERSION, memory));
      if (memory.held()) {
        WholeFile.replaceDurably(file, content);
        // The renaming is the folder's, and reaches the disk by itself only seconds later.
        try (FileChannel names = FileChannel.open(folder)) {
          names.force(true);
        }
      } else {
        WholeFile.replace(file, content);
      }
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
      Stored stored = JSON.treeToValue(migrated(JSON.readTree(file.toFile())), Stored.class);
      if (stored != null && stored.version() == VERSION && stored.memory() != null) {
        return Optional.of(stored.memory());
      }
      problem = "it is not a memory file of version 1 to " + VERSION;
    } catch (IOException e) {
      problem = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    }
    LoggerFactory.getLogger(MemoryFile.class).warn("Starting without {}: {}", file, problem);
    return Optional.empty();
  }

  /** Version 1 knew neither swaps nor memory. */
  private static JsonNode migrated(JsonNode stored) {
    if (stored.path("version").intValue() == 1
        && stored.get("memory") instanceof ObjectNode memory) {
      memory.put("held", false).put("memory_used", 0);
      ((ObjectNode) stored).put("version", VERSION);
    }
    return stored;
  }
}
