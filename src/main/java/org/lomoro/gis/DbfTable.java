package org.lomoro.gis;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lomoro.input.Unpacked;

/** Streams the rows of the dBASE table in which a Shapefile keeps its properties. */
final class DbfTable {
  private static final int HEADER_BYTES = 32;
  private static final int ROW_COUNT = 4;
  private static final int HEADER_SIZE = 8;
  private static final int ROW_SIZE = 10;
  private static final int COLUMN_BYTES = 32;
  private static final int NAME_BYTES = 11;
  private static final int COLUMN_WIDTH = 16;
  private static final int END_OF_COLUMNS = '\r';
  private static final int DELETED = '*';

  /** The widest column, at which GDAL cuts text without a mark. */
  private static final int WIDEST = 254;

  /** Text is cut between characters, which may leave this many bytes unused. */
  private static final int SLACK_BYTES = 3;

  private record Column(String name, char type, int start, int width) {}

  private final Unpacked in;
  private final Charset charset;
  private final List<Column> columns = new ArrayList<>();
  private final Map<String, Integer> cutOff = new TreeMap<>();
  private final long rows;
  private final int rowBytes;

  DbfTable(Unpacked in, Charset charset) throws IOException {
    this.in = in;
    this.charset = charset;
    ByteBuffer header = ByteBuffer.wrap(bytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    rows = Integer.toUnsignedLong(header.getInt(ROW_COUNT));
    rowBytes = Short.toUnsignedInt(header.getShort(ROW_SIZE));
    byte[] list =
        bytes(Math.max(0, Short.toUnsignedInt(header.getShort(HEADER_SIZE)) - HEADER_BYTES));
    int start = 1;
    for (int at = 0;
        at + COLUMN_BYTES <= list.length && list[at] != END_OF_COLUMNS;
        at += COLUMN_BYTES) {
      String name = new String(list, at, NAME_BYTES, charset).replaceFirst("(?s)\0.*", "");
      int width = Byte.toUnsignedInt(list[at + COLUMN_WIDTH]);
      columns.add(new Column(name, (char) list[at + NAME_BYTES], start, width));
      start += width;
    }
    if (start != rowBytes) {
      throw new IOException("the columns of its .dbf file do not add up to a row");
    }
  }

  /** The encoding that a .cpg file names. Tags are ASCII, so Latin-1 serves if it is unknown. */
  static Charset charset(String codePage) {
    String name =
        codePage
            .strip()
            .replaceFirst("(?i)^(ISO ?)?8859-?(\\d+)$", "ISO-8859-$2")
            .replaceFirst("^65001$", "UTF-8")
            .replaceFirst("(?i)^(ANSI |OEM )?(\\d+)$", "cp$2");
    boolean known = name.matches("[A-Za-z][\\w-]{0,30}") && Charset.isSupported(name);
    boolean keepsAscii =
        known
            && Charset.forName(name).canEncode()
            && new String(new byte[] {'a'}, Charset.forName(name)).equals("a");
    return keepsAscii ? Charset.forName(name) : StandardCharsets.ISO_8859_1;
  }

  long rows() {
    return rows;
  }

  /** For each column, the number of rows so far in which its text seems to be cut off. */
  Map<String, Integer> cutOff() {
    return cutOff;
  }

  /** Reads the next row into these properties, and tells whether it stands or is deleted. */
  boolean next(Attributes properties) throws IOException {
    byte[] row = bytes(rowBytes);
    if (row[0] != ' ' && row[0] != DELETED && row[0] != 0) {
      throw new IOException("the rows of its .dbf file are out of step");
    }
    for (Column column : columns) {
      String text = new String(row, column.start(), column.width(), charset).trim();
      if (column.width() >= WIDEST
          && text.getBytes(charset).length >= column.width() - SLACK_BYTES) {
        cutOff.merge(column.name(), 1, Integer::sum);
      }
      properties.add(column.name(), text.isEmpty() ? "" : value(column.type(), text));
    }
    return row[0] != DELETED;
  }

  private static String value(char type, String text) {
    return switch (type) {
      case 'L' -> text.matches("[TtYy]") ? "true" : text.matches("[FfNn]") ? "false" : "";
      case 'N', 'F' -> text.startsWith("*") ? "" : text.replaceFirst("\\.0*$", "");
      default -> text;
    };
  }

  private byte[] bytes(int count) throws IOException {
    in.endOfValue();
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException("its .dbf file ends too soon");
    }
    return bytes;
  }
}
