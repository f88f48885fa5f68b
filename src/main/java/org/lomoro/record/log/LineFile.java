package org.lomoro.record.log;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lomoro.input.Internal;

/** A new file that grows by lines. A failure to write is remembered, and never stops the run. */
@Internal
public final class LineFile {
  private final Writer out;
  private Optional<IOException> failure = Optional.empty();

  public LineFile(Path path) throws IOException {
    Files.createFile(path);
    // Unlike a channel, this stream stays open when the writing thread is interrupted.
    out =
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(path.toFile()), StandardCharsets.UTF_8),
            1 << 16);
  }

  private interface Write {
    void run() throws IOException;
  }

  public void add(CharSequence line) {
    attempt(() -> out.append(line).append('\n'));
  }

  public void flush() {
    attempt(out::flush);
  }

  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      failure = failure.or(() -> Optional.of(e));
    }
  }

  /** Throws the first failure to write, if there was one. */
  public void requireIntact() throws IOException {
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  private void attempt(Write write) {
    if (failure.isEmpty()) {
      try {
        write.run();
      } catch (IOException e) {
        failure = Optional.of(e);
      }
    }
  }
}
