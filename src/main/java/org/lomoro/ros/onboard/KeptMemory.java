package org.lomoro.ros.onboard;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.lomoro.executor.ExecutorMemory;
import org.lomoro.executor.MemoryFile;
import org.lomoro.input.Background;

/**
 * An executor's memory, and its file if it has one. A thread writes the file, because a memory card
 * can take longer to answer than an autopilot waits for its next setpoint.
 */
final class KeptMemory implements AutoCloseable {
  private static final long LAST_WRITE_S = 5;

  private final Optional<Path> file;
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(Background.threads("memory"));
  private final AtomicReference<ExecutorMemory> unwritten = new AtomicReference<>();
  private volatile Optional<String> failure = Optional.empty();
  private Optional<ExecutorMemory> latest;

  KeptMemory(Optional<Path> file) {
    this.file = file;
    latest = file.flatMap(MemoryFile::read);
  }

  boolean hasFile() {
    return file.isPresent();
  }

  Optional<ExecutorMemory> latest() {
    return latest;
  }

  /** Has it written, unless it is the last one over again. A slow disk gets only the newest. */
  void keep(ExecutorMemory memory) {
    if (!latest.equals(Optional.of(memory))) {
      latest = Optional.of(memory);
      if (file.isPresent() && unwritten.getAndSet(memory) == null) {
        writer.execute(this::write);
      }
    }
  }

  /** Why the last write failed, if it did. */
  Optional<String> failure() {
    return failure;
  }

  /** Waits for what is still to be written. */
  @Override
  public void close() {
    writer.shutdown();
    try {
      writer.awaitTermination(LAST_WRITE_S, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void write() {
    try {
      MemoryFile.write(file.orElseThrow(), unwritten.getAndSet(null));
      failure = Optional.empty();
    } catch (UncheckedIOException e) {
      failure = Optional.of(e.getMessage());
    }
  }
}
