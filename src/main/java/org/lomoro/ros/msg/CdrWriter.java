package org.lomoro.ros.msg;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes little-endian CDR, in which each number is aligned to its own size. */
final class CdrWriter {
  static final int HEADER_BYTES = 4;

  private ByteBuffer buffer = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);

  CdrWriter() {
    buffer.put(new byte[] {0, 1, 0, 0});
  }

  /** The buffer, aligned and with room for one number of this size. */
  ByteBuffer next(int bytes) {
    int padding = Math.floorMod(HEADER_BYTES - buffer.position(), bytes);
    reserve(padding + bytes);
    return buffer.position(buffer.position() + padding);
  }

  /** The middleware refuses a NUL within a string, so it becomes the replacement character. */
  void string(String text) {
    byte[] bytes = text.replace('\0', '\uFFFD').getBytes(StandardCharsets.UTF_8);
    next(Integer.BYTES).putInt(bytes.length + 1);
    reserve(bytes.length + 1);
    buffer.put(bytes).put((byte) 0);
  }

  byte[] bytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private void reserve(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer =
          ByteBuffer.allocate(2 * (buffer.position() + bytes))
              .order(ByteOrder.LITTLE_ENDIAN)
              .put(buffer.flip());
    }
  }
}
