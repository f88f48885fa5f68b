package org.lomoro.roads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lomoro.input.InputException;
import org.lomoro.input.InputFile;

/** Reads a map in any format. The content tells which, so the file's name does not matter. */
public final class MapFile {
  private MapFile() {}

  public static RoadMap read(Path file) {
    return read(file, Optional.empty());
  }

  /** Reads a map; {@code crs} overrides the system that a GIS file declares or implies. */
  public static RoadMap read(Path file, Optional<Crs> crs) {
    InputFile input = input(file);
    try {
      return MapFormats.of(input, crs).roads();
    } catch (IOException damaged) {
      throw input.damaged(damaged);
    }
  }

  /** Adds the buildings of a file that the user has named for them. */
  static void survey(Path file, BuildingSurvey survey) {
    InputFile input = input(file);
    try {
      MapFormats.of(input, Optional.empty()).buildings(survey, true);
    } catch (IOException damaged) {
      throw input.damaged(damaged);
    }
  }

  private static InputFile input(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new InputException(
          file + " is a pipe or a device. Save the map to a file, and name that.");
    }
    return new InputFile(file, "map");
  }
}
