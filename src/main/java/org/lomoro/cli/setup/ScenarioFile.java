package org.lomoro.cli.setup;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lomoro.input.Folders;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.WholeFile;

/** Where a new scenario goes. Nothing is replaced unasked, and the map never is. */
public final class ScenarioFile {
  private static final int LONGEST_NAME = 80;

  private final Path file;
  private final Path map;
  private final boolean replace;

  /** Refuses at once if the file may not be written, so that no work is wasted. */
  public ScenarioFile(Optional<Path> wanted, Path map, boolean replace) {
    this.map = map;
    this.replace = replace;
    boolean drawn = map.toString().matches("(?is).*\\.ya?ml");
    file = wanted.orElseGet(() -> Path.of(name(map) + (drawn ? "-scenario.yaml" : ".yaml")));
    if (Files.isDirectory(file)) {
      throw new InputException(
          "--out %s is a folder. Name a file, such as %s."
              .formatted(file, file.resolve("scenario.yaml")));
    }
    spare(map, "map");
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException("--out " + file + " is a pipe or a device. Name a file.");
    }
    if (!replace && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw taken();
    }
  }

  /** Refuses if the scenario would replace a file that it is made from. */
  @Internal
  public void spare(Path input, String what) {
    try {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new InputException(
            "--out " + file + " is the " + what + " itself. Name another file.");
      }
    } catch (IOException failure) {
      throw unwritable(failure);
    }
  }

  /** The map's file name without its extensions. */
  public static String name(Path map) {
    String name =
        Objects.toString(map.getFileName(), "")
            .replaceAll("(?i)(\\.(osm|xml|pbf|gz|bz2|geojson[ls]?|json|ya?ml))+$", "")
            .replaceAll("\\p{Cc}", "_")
            .strip();
    return name.isEmpty()
        ? "scenario"
        : name.codePoints()
            .limit(LONGEST_NAME)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
  }

  public Path path() {
    return file;
  }

  /** The map's path as the scenario states it: relative if it lies in the scenario's folder. */
  public String mapPath() {
    return pathOf(map);
  }

  /** The same for any file that the scenario names. */
  @Internal
  public String pathOf(Path input) {
    try {
      Path real = input.toAbsolutePath().getParent().toRealPath().resolve(input.getFileName());
      Path folder = Files.isDirectory(folder()) ? folder().toRealPath() : folder();
      return (real.startsWith(folder) ? folder.relativize(real) : real).toString();
    } catch (IOException failure) {
      throw unwritable(failure);
    }
  }

  public Path folder() {
    return file.toAbsolutePath().getParent();
  }

  /** Writes the whole text or, if that fails, leaves an earlier file as it was. */
  public void write(String text) {
    try {
      Folders.make(folder());
      if (replace) {
        WholeFile.replace(file, WholeFile.text(text));
      } else {
        WholeFile.create(file, WholeFile.text(text));
      }
    } catch (FileAlreadyExistsException there) {
      throw Files.exists(file) ? taken() : unwritable(there);
    } catch (IOException failure) {
      throw unwritable(failure);
    }
  }

  private InputException taken() {
    return new InputException(
        file + " exists already. Name another file with --out, or replace it with --force.");
  }

  private InputException unwritable(IOException failure) {
    return new InputException(
        "Cannot write %s. Check that %s is a folder that you may write to, or use another --out."
            .formatted(file, folder()),
        failure);
  }
}
