package org.lomoro.scenario;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lomoro.input.Edit;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.input.Words;

/** Finds a scenario by its path, or among those that come with the product. */
public final class Scenarios {
  /** The bundled scenario that runs when none is named. */
  public static final String DEFAULT = "town";

  private static final List<String> BUNDLED =
      List.of(
          DEFAULT,
          "patrol",
          "field-small",
          "paper-fig1",
          "paper-fig3",
          "paper-crash",
          "paper-membership",
          "paper-swap",
          "paper-moving",
          "paper-memory");

  private Scenarios() {}

  public static List<String> bundledNames() {
    return BUNDLED;
  }

  /** Reads the file with this path or, if there is none, the bundled scenario with this name. */
  public static Scenario load(String pathOrBundledName) {
    return load(pathOrBundledName, List.of());
  }

  /** The same, as if the file had been edited first. */
  @Internal
  public static Scenario load(String pathOrBundledName, List<Edit> edits) {
    Path file = Path.of(pathOrBundledName);
    if (BUNDLED.contains(pathOrBundledName) && !Files.isRegularFile(file)) {
      return bundled(pathOrBundledName, edits);
    }
    if (!Files.exists(file) && file.getParent() == null) {
      throw new InputException(
          "%s is neither a file here nor a bundled scenario. %s"
              .formatted(
                  Words.quote(pathOrBundledName), Words.suggest(pathOrBundledName, BUNDLED)));
    }
    if (Files.exists(file) && pathOrBundledName.matches("(?i).*\\.(osm|pbf|gz|bz2|geojson)")) {
      throw ScenarioReader.notAScenario(pathOrBundledName);
    }
    return ScenarioReader.read(file, edits);
  }

  private static Scenario bundled(String name, List<Edit> edits) {
    String resource = "/scenarios/" + name + ".yaml";
    URL url = Scenarios.class.getResource(resource);
    try {
      if (url == null) {
        // Classes that an IDE compiled have no copy of the checkout's scenarios.
        return ScenarioReader.read(Path.of("config" + resource), edits);
      }
      if (url.openConnection() instanceof JarURLConnection jar) {
        try (FileSystem files = FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
          return ScenarioReader.read(files.getPath(resource), edits);
        }
      }
      return ScenarioReader.read(Path.of(url.toURI()), edits);
    } catch (IOException | URISyntaxException broken) {
      throw new IllegalStateException("cannot read " + url, broken);
    }
  }
}
