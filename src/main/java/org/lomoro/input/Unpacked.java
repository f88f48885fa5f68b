package org.lomoro.input;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.utils.InputStreamStatistics;

/** A file's content, with gzip or bzip2 undone, that stops at once if it grows past the limits. */
public final class Unpacked extends InputStream {
  public static final long MOST_BYTES = 1L << 30;

  /** Real maps shrink about twentyfold. */
  public static final int MOST_RATIO = 200;

  /** The most that a parser may take in, and so hold in memory, for one value. */
  public static final int MOST_VALUE_BYTES = 16 << 20;

  private static final int RATIO_FROM_BYTES = 4 << 20;
  private static final int HEAD_BYTES = 4096;

  private final Path file;
  private final String name;
  private final InputStream source;
  private final InputStream content;
  private long count;
  private long valueStart;

  private Unpacked(Path file, InputStream source) {
    this(file, file.toString(), source);
  }

  Unpacked(Path file, String name, InputStream source) {
    this.name = name;
    this.file = file;
    this.source = source;
    content = new BufferedInputStream(source, 1 << 16);
  }

  /** Opens a file. Its first bytes, not its name, tell whether it is compressed. */
  public static Unpacked open(Path file, String what) throws IOException {
    if (Files.isRegularFile(file) && Files.size(file) > MOST_BYTES) {
      throw tooLarge(file);
    }
    InputStream raw = TextFile.open(file, what);
    try {
      byte[] head = peek(raw);
      if (GzipCompressorInputStream.matches(head, head.length)) {
        var gzip = GzipCompressorInputStream.builder().setDecompressConcatenated(true);
        return new Unpacked(file, gzip.setInputStream(raw).get());
      }
      boolean bzip2 = BZip2CompressorInputStream.matches(head, head.length);
      return new Unpacked(file, bzip2 ? new BZip2CompressorInputStream(raw, true) : raw);
    } catch (IOException damaged) {
      raw.close();
      throw damaged;
    }
  }

  /** Refuses content that has grown to this size from that many packed bytes. */
  public static void checkGrowth(Path file, long bytes, long packedBytes) {
    if (bytes > MOST_BYTES) {
      throw tooLarge(file);
    }
    if (bytes > RATIO_FROM_BYTES && bytes > MOST_RATIO * packedBytes) {
      throw new InputException(
          "%s unpacks to more than %d times its size, which is the limit. If it is a real map, unpack it first."
              .formatted(file, MOST_RATIO));
    }
  }

  /** What messages call the file. */
  String name() {
    return name;
  }

  boolean isCompressed() {
    return source instanceof InputStreamStatistics;
  }

  /** The next few thousand bytes, which are left to be read. */
  public byte[] head() throws IOException {
    return peek(content);
  }

  /** The content as text with no byte-order mark. Bytes that are not UTF-8 become U+FFFD. */
  public Reader text() throws IOException {
    Charset charset = TextFile.wideCharset(head()).orElse(StandardCharsets.UTF_8);
    Reader text = new BufferedReader(new InputStreamReader(this, charset));
    int first;
    do {
      text.mark(1);
      first = text.read();
    } while (first == '\uFEFF');
    text.reset();
    return text;
  }

  /** Tells this stream that its parser has finished a value. */
  public void endOfValue() {
    valueStart = count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int got = content.read(into, offset, length);
    count += Math.max(0, got);
    long packed = source instanceof InputStreamStatistics zip ? zip.getCompressedCount() : count;
    checkGrowth(file, count, packed);
    if (count - valueStart > MOST_VALUE_BYTES) {
      throw new InputException(
          "%s holds a single value or gap of more than %d MB, which is the limit. Check that it is the right file."
              .formatted(file, MOST_VALUE_BYTES >> 20));
    }
    return got;
  }

  @Override
  public void close() throws IOException {
    content.close();
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(HEAD_BYTES);
    byte[] head = in.readNBytes(HEAD_BYTES);
    in.reset();
    return head;
  }

  private static InputException tooLarge(Path file) {
    return new InputException(
        file
            + " holds more than 1 GB, which is the limit. Cut out your area first, for example with 'osmium extract'.");
  }
}
