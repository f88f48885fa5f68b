package org.lomoro.record;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.lomoro.input.Folders;
import org.lomoro.input.InputException;
import org.lomoro.input.WriteFailures;
import org.lomoro.record.log.FolderClaim;
import org.lomoro.record.log.RecordedRun;

/** The names of a run's files, and the care that no earlier run is lost. */
public final class RunFolder {
  public static final String SUMMARY = RecordedRun.SUMMARY;
  public static final String RESOLVED = "resolved.json";
  public static final String EVENTS = RecordedRun.EVENTS;
  public static final String RECORDING = RecordedRun.RECORDING;
  public static final String REPORT = "report.html";
  public static final String VEHICLES = "vehicles.csv";
  public static final String TARGETS = "targets.csv";
  public static final String STATIONS = "stations.csv";
  public static final String GEOJSON = "run.geojson";

  private static final List<String> FILES =
      List.of(SUMMARY, RESOLVED, EVENTS, RECORDING, REPORT, VEHICLES, TARGETS, STATIONS, GEOJSON);

  private RunFolder() {}

  /** Makes a new folder in {@code parent}, named after the scenario: town, town-2 and so on. */
  public static Path fresh(Path parent, String name) {
    String safe = name.replaceAll("[^A-Za-z0-9_-]+", "-").replaceAll("^-+|-+$", "");
    String stem = safe.isEmpty() ? "run" : safe.substring(0, Math.min(60, safe.length()));
    try {
      Folders.make(parent);
      for (int number = 1; ; number++) {
        Path folder = parent.resolve(number == 1 ? stem : stem + "-" + number);
        try {
          return Files.createDirectory(folder);
        } catch (FileAlreadyExistsException taken) {
          continue;
        }
      }
    } catch (IOException e) {
      throw WriteFailures.cannotWrite(parent, e);
    }
  }

  /** Refuses a folder that holds a run's files, or in which a run is going on. */
  public static void requireUnused(Path folder) {
    FolderClaim.requireIdle(folder);
    requireNoRecord(folder);
  }

  static void requireNoRecord(Path folder) {
    for (String name : FILES) {
      if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            "%s already holds a run (%s). Give --out another folder, or add --force to replace it."
                .formatted(folder, name));
      }
    }
  }

  /** Deletes a run's files, and nothing else in the folder. */
  static void clear(Path folder) throws IOException {
    for (String name : FILES) {
      Files.deleteIfExists(folder.resolve(name));
    }
  }
}
