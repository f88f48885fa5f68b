package org.lomoro.calibrate;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.Consumer;

/** Writes ULog files for the tests. */
final class ULogWriter {
  private static final int FLAGS_AT = 19;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private int appendedAt;

  ULogWriter() {
    out.writeBytes(HexFormat.of().parseHex("554c6f6701123501" + "00".repeat(8)));
    message('B', body -> body.put(new byte[40]));
  }

  /** Every scalar type, arrays, nesting, padding and instances. */
  static byte[] ofEveryKind(long seed) {
    return ofEveryKind(seed, false);
  }

  /** The rare things are samples that keep their padding, and samples appended after a crash. */
  static byte[] ofEveryKind(long seed, boolean rare) {
    Random random = new Random(seed);
    ULogWriter log =
        new ULogWriter()
            .format("part:int16_t a;uint16_t[2] b;uint8_t[2] _padding0;")
            .format(
                "all:uint64_t timestamp;uint64_t u64;int64_t i64;double d;float[3] f;uint32_t u32;"
                    + "int32_t i32;part[2] parts;int8_t i8;uint8_t u8;bool b;char[2] c;"
                    + "uint8_t[7] _padding0;")
            .parameter("float GAIN", body -> body.putFloat(-0.3f))
            .parameter("int32_t COUNT", body -> body.putInt(-2_000_000_001))
            .subscribe(0, 0, "all")
            .subscribe(40_000, 1, "all");
    for (int i = 0; i < 60; i++) {
      long timeUs = 1000L * i;
      byte[] rest = new byte[65];
      random.nextBytes(rest);
      byte[] padding = new byte[rare && i % 5 == 0 ? 7 : 0];
      log.sample(i % 3 == 0 ? 40_000 : 0, body -> body.putLong(timeUs).put(rest).put(padding));
      if (i % 10 == 0) {
        log.sync().message('O', body -> body.putShort((short) 5));
        log.message('L', body -> body.put((byte) '6').putLong(timeUs).put(ascii("Armed")));
      }
      if (rare && i == 45) {
        log.out.writeBytes(new byte[] {75, 0, 'D', 0, 0, 1});
        log.appendedAt = log.out.size();
      }
    }
    return log.bytes();
  }

  ULogWriter format(String definition) {
    return message('F', body -> body.put(ascii(definition)));
  }

  ULogWriter parameter(String key, Consumer<ByteBuffer> value) {
    return message('P', body -> value.accept(body.put((byte) key.length()).put(ascii(key))));
  }

  ULogWriter subscribe(int id, int instance, String name) {
    return message('A', body -> body.put((byte) instance).putShort((short) id).put(ascii(name)));
  }

  ULogWriter sample(int id, Consumer<ByteBuffer> fields) {
    return message('D', body -> fields.accept(body.putShort((short) id)));
  }

  ULogWriter sync() {
    return message('S', body -> body.put(HexFormat.of().parseHex("2f731320250cbb12")));
  }

  ULogWriter message(char type, Consumer<ByteBuffer> fill) {
    ByteBuffer body = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
    fill.accept(body);
    out.write(body.position());
    out.write(body.position() >> 8);
    out.write(type);
    out.write(body.array(), 0, body.position());
    return this;
  }

  byte[] bytes() {
    ByteBuffer file = ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    if (appendedAt > 0) {
      file.put(FLAGS_AT + 8, (byte) 1).putLong(FLAGS_AT + 16, appendedAt);
    }
    return file.array();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
