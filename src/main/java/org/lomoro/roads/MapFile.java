package org.lomoro.roads;

import java.nio.file.Path;
import org.lomoro.input.TextFile;
import org.lomoro.input.Yaml;

/** Reads a map. */
public final class MapFile {
  private MapFile() {}

  public static RoadMap read(Path file) {
    return DrawnMap.parse(TextFile.read(file, "map", Yaml.MOST_MEGABYTES), file.toString());
  }
}
