package org.lomoro.ros.msg;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Reads CDR of either byte order, and trusts none of it. */
final class CdrReader {
  private final ByteBuffer buffer;

  CdrReader(byte[] bytes) {
    if (bytes.length < CdrWriter.HEADER_BYTES || bytes[0] != 0 || bytes[1] < 0 || bytes[1] > 1) {
      throw new MalformedMessageException("not plain CDR");
    }
    buffer =
        ByteBuffer.wrap(bytes)
            .order(bytes[1] == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
            .position(CdrWriter.HEADER_BYTES);
  }

  /** The buffer, at the next number of this size. */
  ByteBuffer next(int bytes) {
    int padding = Math.floorMod(CdrWriter.HEADER_BYTES - buffer.position(), bytes);
    require(padding + bytes);
    return buffer.position(buffer.position() + padding);
  }

  /** A length. Each element takes a byte or more, so a false one is caught before any is made. */
  int count() {
    long count = Integer.toUnsignedLong(next(Integer.BYTES).getInt());
    require(count);
    return (int) count;
  }

  boolean bool() {
    byte value = next(1).get();
    if (value != 0 && value != 1) {
      throw new MalformedMessageException("a bool that is neither 0 nor 1");
    }
    return value == 1;
  }

  String string() {
    int length = count();
    if (length == 0) {
      return "";
    }
    ByteBuffer text = buffer.slice(buffer.position(), length - 1);
    if (buffer.position(buffer.position() + length - 1).get() != 0) {
      throw new MalformedMessageException("a string with no end");
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(text).toString();
    } catch (CharacterCodingException notUtf8) {
      throw new MalformedMessageException("a string that is not UTF-8");
    }
  }

  private void require(long bytes) {
    if (bytes > buffer.remaining()) {
      throw new MalformedMessageException("cut short");
    }
  }
}
