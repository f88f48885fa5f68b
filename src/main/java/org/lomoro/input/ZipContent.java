package org.lomoro.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The content of one file in a zip archive. The sizes that the archive states are held to the
 * limits before anything is unpacked, and the content is held to its stated size and checksum.
 * Nothing is written to the disk, so the names in the archive are only names.
 */
final class ZipContent extends InputStream {
  static final int MOST_ENTRIES = 1000;

  /** Room for the longest list of real names, which is read into memory whole. */
  private static final int MOST_DIRECTORY_BYTES = 1 << 20;

  private static final int END_SIGNATURE = 0x06054B50;
  private static final int END_BYTES = 22;
  private static final int END_DIRECTORY_SIZE = 12;
  private static final int MOST_COMMENT_BYTES = 0xFFFF;

  private final ZipFile zip;
  private final ZipEntry entry;
  private final CheckedInputStream content;
  private long count;

  private ZipContent(ZipFile zip, ZipEntry entry) throws IOException {
    this.zip = zip;
    this.entry = entry;
    content = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
  }

  static boolean matches(byte[] head) {
    return new String(head, StandardCharsets.ISO_8859_1).matches("(?s)PK(\\x03\\x04|\\x05\\x06).*");
  }

  static List<String> names(Path file) throws IOException {
    try (ZipFile zip = checked(file)) {
      return entries(zip).stream()
          .filter(entry -> !entry.isDirectory())
          .map(ZipEntry::getName)
          .filter(name -> !name.matches("(?s)(.*/)?(__MACOSX/|\\._).*"))
          .sorted()
          .distinct()
          .toList();
    }
  }

  static InputStream open(Path file, String name) throws IOException {
    ZipFile zip = checked(file);
    try {
      for (ZipEntry entry : entries(zip)) {
        if (entry.getName().equals(name)) {
          return new ZipContent(zip, entry);
        }
      }
      throw new ZipException("it changed while it was read");
    } catch (IOException damaged) {
      zip.close();
      throw damaged;
    }
  }

  private static ZipFile checked(Path file) throws IOException {
    checkDirectory(file);
    ZipFile zip;
    try {
      // Names that are not marked as UTF-8 are in some code page, which this reads without fail.
      zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException refused) {
      if (String.valueOf(refused.getMessage()).matches(".*(encrypted|compression method).*")) {
        throw new InputException(
            file + " has a password or an unusual packing. Unpack it, and name the file inside.",
            refused);
      }
      throw refused;
    }
    try {
      if (zip.size() > MOST_ENTRIES) {
        throw tooMany(file);
      }
      long bytes = 0;
      for (ZipEntry entry : entries(zip)) {
        bytes += Math.min(Unpacked.MOST_BYTES + 1, Math.max(0, entry.getSize()));
      }
      Unpacked.checkGrowth(file, bytes, Files.size(file));
      return zip;
    } catch (IOException | InputException refused) {
      zip.close();
      throw refused;
    }
  }

  private static List<? extends ZipEntry> entries(ZipFile zip) throws ZipException {
    try {
      return zip.stream().toList();
    } catch (IllegalArgumentException garbled) {
      throw new ZipException("a name or a comment in it is not text");
    }
  }

  private static void checkDirectory(Path file) throws IOException {
    try (RandomAccessFile raw = new RandomAccessFile(file.toFile(), "r")) {
      byte[] tail = new byte[(int) Math.min(raw.length(), END_BYTES + MOST_COMMENT_BYTES)];
      raw.seek(raw.length() - tail.length);
      raw.readFully(tail);
      ByteBuffer end = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
      for (int at = tail.length - END_BYTES; at >= 0; at--) {
        if (end.getInt(at) == END_SIGNATURE) {
          long stated = Integer.toUnsignedLong(end.getInt(at + END_DIRECTORY_SIZE));
          if (Math.min(stated, raw.length()) > MOST_DIRECTORY_BYTES) {
            throw tooMany(file);
          }
          return;
        }
      }
      throw new ZipException("the list of files at the end of the archive is missing");
    }
  }

  private static InputException tooMany(Path file) {
    return new InputException(
        "%s holds more than %d files, which is the limit. Unpack it, and name the file inside."
            .formatted(file, MOST_ENTRIES));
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
    boolean ended = got < 0 || count >= entry.getSize();
    if (ended && (count != entry.getSize() || content.getChecksum().getValue() != entry.getCrc())) {
      throw new ZipException("a file in the archive does not match its size or its checksum");
    }
    return got;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
