package org.lomoro.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The text files that the jar carries. */
@Internal
public final class Resources {
  private Resources() {}

  /** The file at this path under {@code org/lomoro}, with Unix line ends. */
  public static String text(String path) {
    try (InputStream in = Resources.class.getResourceAsStream("/org/lomoro/" + path)) {
      if (in == null) {
        throw new IllegalStateException("this build lacks the file " + path);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
