package org.lomoro.terrain;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The bytes of made-up SRTM tiles. */
public final class HgtFiles {
  public static final int COARSE = 1201;

  private HgtFiles() {}

  /** A tile whose heights are a function of the column and the row, which counts southwards. */
  public static byte[] tile(int side, IntBinaryOperator heightM) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * side * side);
    for (int at = 0; at < side * side; at++) {
      bytes.putShort((short) heightM.applyAsInt(at % side, at / side));
    }
    return bytes.array();
  }

  static byte[] gzipped(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] zipped(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(1);
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
