package org.lomoro.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Tells the user why a file or a folder could not be written, and what to do. */
@Internal
public final class WriteFailures {
  private WriteFailures() {}

  public static InputException cannotWrite(Path path, IOException cause) {
    return new InputException(
        "Cannot write to %s: %s. Use a folder that you may write to and that has room."
            .formatted(path, why(cause)),
        cause);
  }

  private static String why(IOException cause) {
    if (cause instanceof FileAlreadyExistsException) {
      return cause.getMessage() + " is in the way";
    }
    if (cause instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    return cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
  }
}
