package org.lomoro.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes the folders that users name. */
public final class Folders {
  private Folders() {}

  /**
   * As {@link Files#createDirectories}, which on early updates of Java 17 refuses a link to one.
   */
  public static Path make(Path folder) throws IOException {
    return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
  }
}
