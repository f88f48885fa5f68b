package org.lomoro.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.input.Folders;
import org.lomoro.input.InputException;
import org.lomoro.input.WholeFile;
import org.lomoro.input.WriteFailures;
import org.lomoro.record.Json;
import org.lomoro.record.log.RecordJson;

/**
 * A sweep's folder. Each finished run is one file, written whole, so a kill loses only the runs
 * under way, and any number of shards can share the folder with no lock.
 */
final class SweepFolder {
  static final String FINISHED = "finished";

  private final Path folder;

  /** Refuses a folder that holds anything but a sweep. */
  SweepFolder(Path folder) {
    this.folder = folder;
    try (Stream<Path> files = Files.list(Folders.make(folder))) {
      // In this order, since another shard may be making the folder at the same moment.
      if (files.findAny().isPresent() && !Files.isDirectory(folder.resolve(FINISHED))) {
        throw new InputException(
            folder + " holds something other than a sweep. Give --out a new or empty folder.");
      }
      Folders.make(folder.resolve(FINISHED));
    } catch (IOException e) {
      throw WriteFailures.cannotWrite(folder, e);
    }
  }

  Path path() {
    return folder.toAbsolutePath().normalize();
  }

  /** Empty if the run has yet to be flown, or a power cut has spoilt its file. */
  Optional<RunFigures> read(SweepGrid.Run run) {
    Path file = folder.resolve(nameOf(run));
    try {
      JsonNode tree = RecordJson.MAPPER.readTree(Files.readAllBytes(file));
      if (tree.path("version").asInt() > RunFigures.VERSION) {
        throw new InputException(file + " is from a later LOMORO. Use that, or another folder.");
      }
      return tree.path("figures").isObject()
          ? Optional.of(RecordJson.MAPPER.treeToValue(tree, RunFigures.class))
          : Optional.empty();
    } catch (NoSuchFileException | JsonProcessingException absent) {
      return Optional.empty();
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ". Check that it is yours to read.", e);
    }
  }

  void save(SweepGrid.Run run, RunFigures figures) {
    write(nameOf(run), Json.text(figures) + "\n");
  }

  void write(String name, String text) {
    try {
      WholeFile.replace(folder.resolve(name), WholeFile.text(text));
    } catch (IOException e) {
      throw WriteFailures.cannotWrite(folder, e);
    }
  }

  private static String nameOf(SweepGrid.Run run) {
    return FINISHED + "/" + run.name() + ".json";
  }
}
