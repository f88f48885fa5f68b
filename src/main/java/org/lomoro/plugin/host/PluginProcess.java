package org.lomoro.plugin.host;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.lomoro.input.Background;
import org.lomoro.input.Words;
import org.lomoro.planner.WallLimit;

/**
 * One start of a plug-in, with its messages. Threads of its own do all that could block, from the
 * start to the kill, so the caller waits only for as long as it chooses.
 */
final class PluginProcess {
  /** The two ends take turns, so more than a few messages in a queue mean that one is not. */
  private static final int MOST_QUEUED = 4;

  /** How long the last words of a process that has ended may take to come. */
  private static final long LAST_WORDS_MS = 1000;

  private static final long LONGEST_STOP_MS = 10_000;

  private final ErrorRelay errors;
  private final BlockingQueue<Map<String, Object>> outgoing = new ArrayBlockingQueue<>(MOST_QUEUED);

  /** An empty entry stands for the loss, after all that came before it. */
  private final BlockingQueue<Optional<JsonNode>> incoming = new ArrayBlockingQueue<>(1);

  private final CompletableFuture<String> loss = new CompletableFuture<>();

  private final CountDownLatch firstWord = new CountDownLatch(1);

  /** Completed with the milliseconds that it has to end by itself. */
  private final CompletableFuture<Long> stop = new CompletableFuture<>();

  private final Thread keeper;

  PluginProcess(List<String> command, ErrorRelay errors) {
    this.errors = errors;
    loss.thenRun(firstWord::countDown);
    keeper = Background.start("plugin", () -> keep(command));
  }

  void send(Map<String, Object> message) {
    if (!outgoing.offer(message)) {
      throw new PluginFailure(PluginFailure.Kind.LOST, "does not read what it is sent");
    }
  }

  /** Its next message; empty if none comes by the deadline. */
  Optional<JsonNode> receive(WallLimit deadline) {
    try {
      Optional<JsonNode> next =
          incoming.poll((long) (deadline.leftS() * 1e9), TimeUnit.NANOSECONDS);
      if (next == null ? loss.isDone() : next.isEmpty()) {
        throw new PluginFailure(PluginFailure.Kind.LOST, loss.join());
      }
      return next == null ? Optional.empty() : next;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /** Returns once it has sent anything or is lost, or at the deadline. */
  void awaitFirstWord(WallLimit deadline) {
    try {
      firstWord.await((long) (deadline.leftS() * 1e9), TimeUnit.NANOSECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Ends its input, and kills it after so long. This does not wait. */
  void stop(long graceMs) {
    stop.complete(graceMs);
  }

  boolean hasEnded() {
    return !keeper.isAlive();
  }

  /** Waits until it is gone, once it has been stopped. */
  void awaitEnd() {
    try {
      keeper.join(LONGEST_STOP_MS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void keep(List<String> command) {
    try {
      Thread reader;
      Thread relay;
      try (Tether tether = new Tether(command)) {
        Process process = tether.process();
        Thread errorRelay = Background.start("plugin-errors", () -> relay(process));
        relay = errorRelay;
        reader = Background.start("plugin-reader", () -> read(process, errorRelay));
        Thread writer = Background.start("plugin-writer", () -> write(process));
        CompletableFuture.anyOf(process.onExit(), stop).join();
        writer.interrupt();
        process.waitFor(stop.getNow(0L), TimeUnit.MILLISECONDS);
      }
      stop.join();
      reader.interrupt();
      relay.join(LAST_WORDS_MS);
    } catch (IOException | InterruptedException failure) {
      loss.complete("could not be started: " + Words.reason(String.valueOf(failure.getMessage())));
      incoming.offer(Optional.empty());
    }
  }

  private void write(Process process) {
    try (OutputStream out = process.getOutputStream()) {
      Protocol.warmUp();
      while (true) {
        Protocol.write(outgoing.take(), out);
      }
    } catch (IOException | InterruptedException over) {
      // It was stopped, or has closed its input. The reader or a deadline tells of the latter.
      outgoing.clear();
    }
  }

  private void relay(Process process) {
    try (InputStream in = process.getErrorStream()) {
      if (!errors.relay(in)) {
        loss.complete("flooded its standard error");
        incoming.offer(Optional.empty());
      }
    } catch (IOException closed) {
      loss.complete("lost its standard error");
    }
  }

  private void read(Process process, Thread relay) {
    try {
      try {
        InputStream in = process.getInputStream();
        for (Optional<byte[]> line = line(in); line.isPresent(); line = line(in)) {
          incoming.put(Optional.of(parse(line.get())));
          firstWord.countDown();
        }
        loss.complete(ending(process, relay));
      } catch (PluginFailure nonsense) {
        loss.complete(nonsense.getMessage());
      } catch (IOException closed) {
        loss.complete(ending(process, relay));
      }
      incoming.put(Optional.empty());
    } catch (InterruptedException stopped) {
      loss.complete("was stopped");
    }
  }

  private String ending(Process process, Thread relay) throws InterruptedException {
    if (!process.waitFor(LAST_WORDS_MS, TimeUnit.MILLISECONDS)) {
      return "closed its standard output";
    }
    relay.join(LAST_WORDS_MS);
    String words = errors.last().isEmpty() ? "" : " (" + Words.reason(errors.last()) + ")";
    return "ended with status " + process.exitValue() + words;
  }

  /** Empty at the end of the stream. */
  private static Optional<byte[]> line(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        return Optional.empty();
      }
      if (line.size() == Protocol.MOST_LINE_BYTES) {
        throw new PluginFailure(
            PluginFailure.Kind.LOST, "flooded its standard output with a line of over 1 MB");
      }
      line.write(next);
    }
    return Optional.of(line.toByteArray());
  }

  private static JsonNode parse(byte[] line) {
    String text = new String(line, StandardCharsets.UTF_8);
    String fault = "it has no type";
    try {
      JsonNode message = Protocol.JSON.readTree(text);
      if (message.path("type").isTextual()) {
        return message;
      }
    } catch (JsonProcessingException malformed) {
      fault = text.startsWith("{") ? malformed.getOriginalMessage() : "logs go to standard error";
    }
    throw new PluginFailure(
        PluginFailure.Kind.LOST,
        "wrote %s, which is no message (%s)".formatted(Words.quote(text), Words.reason(fault)));
  }
}
