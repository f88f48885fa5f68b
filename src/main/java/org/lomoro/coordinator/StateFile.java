package org.lomoro.coordinator;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lomoro.coordinator.CoordinatorState.VehicleEntry;
import org.lomoro.input.Folders;
import org.lomoro.input.InputException;
import org.lomoro.input.WholeFile;

/** Keeps the coordinator's state on disk. A reader finds all of the old state or of the new. */
public final class StateFile {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .enable(
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  /** The keys that a file of version 1 may lack. */
  private static final String BY_NAME = "recalledByName";

  private static final String STATIONS = "stations";
  private static final String LANDSCAPE = "landscape";

  private StateFile() {}

  /** The saved state; empty if there is no such file. */
  public static Optional<CoordinatorState> read(Path file) {
    String fix =
        " Move it away to start afresh, once every vehicle is on the ground or in contact.";
    try {
      JsonNode tree = JSON.readTree(Files.readAllBytes(file));
      int version = tree.path("version").asInt();
      if (version > CoordinatorState.VERSION) {
        throw new InputException(
            "%s: this state file has version %s, and this LOMORO reads up to %s. Use the LOMORO that wrote it."
                .formatted(file, version, CoordinatorState.VERSION));
      }
      if (version < 1) {
        throw new InputException(file + ": this is not a coordinator's state file." + fix);
      }
      if (!tree.has(BY_NAME) && tree.path("vehicles").isArray()) {
        VehicleEntry[] vehicles = JSON.treeToValue(tree.get("vehicles"), VehicleEntry[].class);
        ((ObjectNode) tree)
            .set(BY_NAME, JSON.valueToTree(CoordinatorState.presumedByName(List.of(vehicles))));
      }
      if (!tree.has(STATIONS)) {
        ((ObjectNode) tree).set(STATIONS, JSON.valueToTree(CoordinatorState.StationsEntry.NONE));
      }
      if (!tree.has(LANDSCAPE)) {
        ((ObjectNode) tree).put(LANDSCAPE, "");
      }
      return Optional.of(JSON.treeToValue(tree, CoordinatorState.class));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    } catch (JacksonException damaged) {
      throw new InputException(
          file + ": this state file is damaged (" + damaged.getOriginalMessage() + ")." + fix,
          damaged);
    } catch (IOException failure) {
      throw new InputException(
          file + ": cannot read the state file (" + failure + "). Check its permissions.", failure);
    }
  }

  /** Replaces the file in one step, and waits for the disk. */
  public static void write(Path file, CoordinatorState state) {
    try {
      Folders.make(file.toAbsolutePath().getParent());
      WholeFile.replaceDurably(file, out -> JSON.writeValue(out, state));
    } catch (IOException failure) {
      throw new InputException(
          "%s: cannot write the state file (%s). Free some space or choose another folder."
              .formatted(file, failure),
          failure);
    }
  }
}
