package org.lomoro.calibrate;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lomoro.input.InputException;

/**
 * A PX4 log, as docs.px4.io/main/en/dev_log/ulog_file_format specifies it. A log that a crash cut
 * short is read as far as it goes, and a damaged one from its next sync marker.
 */
final class ULog {
  private static final byte[] MAGIC = {'U', 'L', 'o', 'g', 0x01, 0x12, 0x35};
  private static final ByteBuffer SYNC =
      ByteBuffer.wrap(new byte[] {0x2F, 0x73, 0x13, 0x20, 0x25, 0x0C, (byte) 0xBB, 0x12});
  private static final int FILE_HEADER_BYTES = 16;
  private static final int MESSAGE_HEADER_BYTES = 3;
  private static final int FLAGS_BYTES = 40;
  private static final long DATA_APPENDED = 1;

  private final ByteBuffer bytes;
  private final Path file;
  private final Predicate<String> wanted;
  private final Map<String, String> formats = new HashMap<>();
  private final Map<String, Optional<ULogLayout>> layouts = new HashMap<>();
  private final Map<Integer, Topic> subscribed = new HashMap<>();
  private final List<Topic> topics = new ArrayList<>();
  private final Map<String, Double> parameters = new HashMap<>();
  private final Deque<Integer> appendedAt = new ArrayDeque<>();
  private int damage;

  /** The samples of one instance of a topic. They stay in the file until a field is asked for. */
  final class Topic {
    private final String name;
    private final int instance;
    private final ULogLayout layout;
    private int[] offsets = new int[1];
    private int count;

    private Topic(String name, int instance, ULogLayout layout) {
      this.name = name;
      this.instance = instance;
      this.layout = layout;
    }

    String name() {
      return name;
    }

    int instance() {
      return instance;
    }

    Set<String> fields() {
      return layout.fields();
    }

    double[] values(String field) {
      return Arrays.stream(offsets, 0, count)
          .mapToDouble(offset -> layout.value(field, bytes, offset))
          .toArray();
    }

    private void add(int offset) {
      if (count == offsets.length) {
        offsets = Arrays.copyOf(offsets, 2 * count);
      }
      offsets[count++] = offset;
    }
  }

  private ULog(ByteBuffer bytes, Path file, Predicate<String> wanted) {
    this.bytes = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
    this.file = file;
    this.wanted = wanted;
  }

  static boolean begins(byte[] head) {
    return head.length >= MAGIC.length
        && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  /** Reads the topics whose names are wanted, from bytes that {@link #begins} as a ULog. */
  static ULog read(ByteBuffer bytes, Path file, Predicate<String> wanted) {
    ULog log = new ULog(bytes, file, wanted);
    log.readMessages();
    return log;
  }

  /** Those with at least one sample. */
  List<Topic> topics() {
    return topics.stream().filter(topic -> topic.count > 0).toList();
  }

  /** The parameters as they were first logged. */
  Map<String, Double> parameters() {
    return parameters;
  }

  /** How many places could not be read. */
  int damage() {
    return damage;
  }

  private void readMessages() {
    int at = FILE_HEADER_BYTES;
    while (true) {
      int end = appendedAt.isEmpty() ? bytes.limit() : appendedAt.peek();
      if (end - at >= MESSAGE_HEADER_BYTES) {
        at = readMessage(at, end);
      } else if (appendedAt.isEmpty()) {
        return;
      } else {
        at = Math.max(at, appendedAt.pop());
      }
    }
  }

  /** Returns where the next message starts. */
  private int readMessage(int at, int end) {
    int size = bytes.getChar(at);
    int type = bytes.get(at + 2);
    int body = at + MESSAGE_HEADER_BYTES;
    if (size > end - body) {
      int sync = afterSync(at, end);
      damage += sync < end ? 1 : 0;
      return sync;
    }
    boolean sound =
        switch (type) {
          case 'B' -> at == FILE_HEADER_BYTES && readFlags(body, size);
          case 'F' -> readFormat(text(body, size));
          case 'P' -> readParameter(body, size);
          case 'A' -> size > 3 && subscribe(body, size);
          case 'D' -> size >= 2 && readSample(body, size);
          default -> size > 0 && type >= 'A' && type <= 'Z';
        };
    damage += sound ? 0 : 1;
    return sound ? body + size : afterSync(at, end);
  }

  private int afterSync(int from, int end) {
    for (int at = from; at <= end - SYNC.limit(); at++) {
      if (bytes.get(at) == SYNC.get(0) && bytes.slice(at, SYNC.limit()).equals(SYNC)) {
        return at + SYNC.limit();
      }
    }
    return end;
  }

  private boolean readFlags(int body, int size) {
    if (size < FLAGS_BYTES) {
      return false;
    }
    long incompatible = bytes.getLong(body + 8);
    if ((incompatible & ~DATA_APPENDED) != 0) {
      throw new InputException(
          file + " uses a ULog feature that this reader lacks. Convert it to CSV.");
    }
    for (int at = body + 16; incompatible != 0 && at < body + FLAGS_BYTES; at += Long.BYTES) {
      long offset = bytes.getLong(at);
      if (offset >= body + size && offset <= bytes.limit()) {
        appendedAt.add((int) offset);
      }
    }
    return true;
  }

  private boolean readFormat(String definition) {
    int colon = definition.indexOf(':');
    if (colon > 0) {
      formats.put(definition.substring(0, colon), definition.substring(colon + 1));
    }
    return colon > 0;
  }

  private boolean readParameter(int body, int size) {
    int keySize = size == 0 ? 0 : Byte.toUnsignedInt(bytes.get(body));
    if (size != 1 + keySize + Integer.BYTES) {
      return false;
    }
    String key = text(body + 1, keySize);
    int at = body + 1 + keySize;
    double value = key.startsWith("float ") ? bytes.getFloat(at) : (double) bytes.getInt(at);
    parameters.putIfAbsent(key.substring(key.indexOf(' ') + 1), value);
    return true;
  }

  private boolean subscribe(int body, int size) {
    int id = bytes.getChar(body + 1);
    String name = text(body + 3, size - 3);
    subscribed.remove(id);
    if (wanted.test(name)) {
      Optional<ULogLayout> layout =
          layouts.computeIfAbsent(name, type -> ULogLayout.of(type, formats));
      damage += layout.isPresent() ? 0 : 1;
      layout.ifPresent(
          known -> {
            Topic topic = new Topic(name, Byte.toUnsignedInt(bytes.get(body)), known);
            subscribed.put(id, topic);
            topics.add(topic);
          });
    }
    return true;
  }

  /** A sample of the wrong size is lost alone: if its size is what is wrong, the next one tells. */
  private boolean readSample(int body, int size) {
    Topic topic = subscribed.get((int) bytes.getChar(body));
    if (topic != null && topic.layout.fits(size - 2)) {
      topic.add(body + 2);
    } else if (topic != null) {
      damage++;
    }
    return true;
  }

  private String text(int at, int size) {
    return StandardCharsets.UTF_8.decode(bytes.slice(at, size)).toString();
  }
}
