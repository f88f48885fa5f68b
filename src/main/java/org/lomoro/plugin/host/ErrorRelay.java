package org.lomoro.plugin.host;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Shows what a plug-in writes to standard error, as plain text and within bounds. */
final class ErrorRelay {
  /** Enough to debug by, and too little to fill a disk with logs. */
  static final int MOST_LINES = 2000;

  /** A plug-in that writes more in one replan is flooding its output. */
  static final int MOST_BYTES = 1 << 20;

  private static final int LONGEST_LINE = 1000;

  private final String name;
  private final Consumer<String> console;
  private final AtomicLong bytes = new AtomicLong();
  private final AtomicLong lines = new AtomicLong();
  private volatile String last = "";

  ErrorRelay(String name, Consumer<String> console) {
    this.name = name;
    this.console = console;
  }

  /** Starts the count of bytes anew. */
  void beginReplan() {
    bytes.set(0);
  }

  /** The last line that was not blank; empty if there was none. */
  String last() {
    return last;
  }

  /** Relays one process's stream. Returns true at its end, and false at a flood. */
  boolean relay(InputStream in) throws IOException {
    bytes.set(0);
    last = "";
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (bytes.incrementAndGet() > MOST_BYTES) {
        return false;
      }
      if (next == '\n') {
        show(line);
      } else if (line.size() < LONGEST_LINE) {
        line.write(next);
      }
    }
    show(line);
    return true;
  }

  private void show(ByteArrayOutputStream line) {
    String text = line.toString(StandardCharsets.UTF_8);
    line.reset();
    if (text.isBlank()) {
      return;
    }
    last = text;
    long count = lines.incrementAndGet();
    if (count <= MOST_LINES) {
      console.accept("[" + name + "] " + text.replaceAll("[\\p{Cc}\\p{Cf}]", " ").stripTrailing());
    } else if (count == MOST_LINES + 1) {
      console.accept("[" + name + "] The rest of its output is not shown.");
    }
  }
}
