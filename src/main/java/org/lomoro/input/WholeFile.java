package org.lomoro.input;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Writes a file whole or not at all, by renaming a draft beside it. A failure or a kill leaves the
 * old content or the new.
 */
public final class WholeFile {
  private static final AtomicLong DRAFTS = new AtomicLong();

  private WholeFile() {}

  /** Writes a file's content. */
  public interface Content {
    /** The stream is closed by the caller. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** This text in UTF-8. */
  public static Content text(String text) {
    return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Does not wait for the disk, so a power cut soon afterwards may lose the content. */
  public static void replace(Path file, Content content) throws IOException {
    write(file, content, false, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Waits until the disk has the content, so that a power cut also leaves the old or the new. */
  public static void replaceDurably(Path file, Content content) throws IOException {
    write(file, content, true, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Fails with a {@link java.nio.file.FileAlreadyExistsException} if the file exists. */
  public static void create(Path file, Content content) throws IOException {
    write(file, content, false);
  }

  private static void write(Path file, Content content, boolean durably, CopyOption... moving)
      throws IOException {
    Path draft =
        file.resolveSibling(
            ".lomoro-" + ProcessHandle.current().pid() + "-" + DRAFTS.incrementAndGet() + ".part");
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(out);
      }
      if (durably) {
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          written.force(true);
        }
      }
      Files.move(draft, file, moving);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
