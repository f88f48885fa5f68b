package org.lomoro.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** Opens users' files, and decodes text as editors save it. */
public final class TextFile {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private TextFile() {}

  /** Opens a file; {@code what} names its role in the message if that fails. */
  public static InputStream open(Path file, String what) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Name the " + what + " file itself.");
    }
    try {
      return new BufferedInputStream(Files.newInputStream(file));
    } catch (NoSuchFileException missing) {
      throw new InputException(
          "The " + what + " " + file + " does not exist. Check the path.", missing);
    } catch (AccessDeniedException denied) {
      throw new InputException(file + " may not be read. Check its permissions.", denied);
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  /** The whole text, refused if the file holds more than {@code mostMegabytes}. */
  public static String read(Path file, String what, int mostMegabytes) {
    try (InputStream in = open(file, what)) {
      return read(in, file, what, mostMegabytes);
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  /** The rest of a stream that came from {@code file}, as text. */
  public static String read(InputStream in, Path file, String what, int mostMegabytes)
      throws IOException {
    byte[] bytes = in.readNBytes(mostMegabytes << 20);
    if (in.read() >= 0) {
      throw new InputException(
          "%s is larger than %d MB, the limit for a %s. Check that it is the right file."
              .formatted(file, mostMegabytes, what));
    }
    return decode(bytes);
  }

  /**
   * UTF-16 or UTF-32 where the first bytes show it. Otherwise UTF-8, with any byte that is not read
   * as Windows-1252, so that a file which two editors have saved keeps the accents of both.
   */
  private static String decode(byte[] bytes) {
    String text =
        wideCharset(bytes).map(wide -> new String(bytes, wide)).orElseGet(() -> narrow(bytes));
    return text.replaceFirst("^\uFEFF+", "");
  }

  private static String narrow(byte[] bytes) {
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    while (utf8.decode(in, text, true).isError()) {
      text.put(new String(new byte[] {in.get()}, WINDOWS_1252));
    }
    return text.flip().toString();
  }

  /** The 16- or 32-bit encoding shown by a byte-order mark, or by zeros round a first letter. */
  public static Optional<Charset> wideCharset(byte[] head) {
    if (head.length < 4) {
      return Optional.empty();
    }
    int mark = (head[0] & 0xFF) << 8 | head[1] & 0xFF;
    if (mark == 0) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (mark == 0xFFFE || head[1] == 0) {
      boolean wider = head[2] == 0 && head[3] == 0;
      return Optional.of(wider ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
    }
    return mark == 0xFEFF || head[0] == 0
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  private static InputException unreadable(Path file, IOException failure) {
    return new InputException(
        file + " cannot be read (" + failure.getMessage() + "). Check the path.", failure);
  }
}
