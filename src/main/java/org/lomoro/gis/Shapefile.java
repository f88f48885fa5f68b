package org.lomoro.gis;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lomoro.input.InputException;
import org.lomoro.input.InputFile;
import org.lomoro.input.Internal;
import org.lomoro.input.TextFile;
import org.lomoro.input.Unpacked;
import org.lomoro.input.Words;

/** Streams the features of Shapefiles, each with the .dbf, .prj and .cpg files beside it. */
@Internal
public final class Shapefile {
  private static final int MAGIC = 9994;
  private static final int HEADER_BYTES = 100;
  private static final int FILE_LENGTH = 24;
  private static final int FILE_TYPE = 32;
  private static final int RECORD_HEADER_BYTES = 8;

  /** The format counts its lengths in words of this size. */
  private static final int WORD_BYTES = 2;

  private final InputFile file;
  private final boolean amongOthers;
  private final Consumer<Feature> sink;
  private final List<String> notes;

  private Shapefile(
      InputFile file, boolean amongOthers, Consumer<Feature> sink, List<String> notes) {
    this.file = file;
    this.amongOthers = amongOthers;
    this.sink = sink;
    this.notes = notes;
  }

  /** Whether a file starts as a .shp or a .shx file does. */
  public static boolean matches(byte[] head) {
    return head.length >= Integer.BYTES && ByteBuffer.wrap(head).getInt() == MAGIC;
  }

  /** Reads .shp files, each as a layer. */
  public static Contents read(List<InputFile> layers, Consumer<Feature> sink) throws IOException {
    List<String> notes = new ArrayList<>();
    for (InputFile layer : layers) {
      try {
        new Shapefile(layer, layers.size() > 1, sink, notes).layer();
      } catch (IOException damaged) {
        throw layer.damaged(damaged);
      }
    }
    return new Contents("", notes);
  }

  private void layer() throws IOException {
    Optional<InputFile> table = file.sibling(".dbf");
    if (table.isEmpty()) {
      notes.add(
          "%s has no .dbf file beside it, so nothing is known of its shapes' kinds, directions or heights."
              .formatted(Words.quote(file.name())));
      records(Optional.empty());
      return;
    }
    try (Unpacked rows = table.get().open()) {
      DbfTable properties = new DbfTable(rows, DbfTable.charset(text(".cpg")));
      records(Optional.of(properties));
      properties
          .cutOff()
          .forEach(
              (column, count) ->
                  notes.add(
                      "The column %s of %s is full in %s, so their text was probably cut off. If it holds tags, such as oneway or height, export a GeoPackage or GeoJSON instead."
                          .formatted(
                              Words.quote(column),
                              Words.quote(table.get().name()),
                              Words.count(count, "row"))));
    }
  }

  private void records(Optional<DbfTable> table) throws IOException {
    String crs = text(".prj").strip();
    try (Unpacked in = file.open()) {
      ByteBuffer header = bytes(in, HEADER_BYTES);
      if (!matches(header.array())) {
        throw new IOException("it does not start as a .shp file does");
      }
      long left = WORD_BYTES * Integer.toUnsignedLong(header.getInt(FILE_LENGTH)) - HEADER_BYTES;
      int type = header.order(ByteOrder.LITTLE_ENDIAN).getInt(FILE_TYPE);
      if (type == ShpRecord.MULTIPATCH) {
        notes.add(
            "Left out %s, which holds 3D surfaces. Export their footprints as polygons."
                .formatted(Words.quote(file.name())));
        return;
      }
      long count = 0;
      int deleted = 0;
      for (; left > 0; count++) {
        ByteBuffer content = content(in, count);
        left -= RECORD_HEADER_BYTES + content.remaining();
        checkRows(table, count < table.map(DbfTable::rows).orElse(0L));
        deleted += feature(count + 1, crs, ShpRecord.shapes(content, type), table) ? 0 : 1;
      }
      if (left < 0 || table.isEmpty() && in.read() >= 0) {
        throw new IOException("its length is not the one that it states");
      }
      checkRows(table, count == table.map(DbfTable::rows).orElse(0L));
      if (deleted > 0) {
        notes.add(
            "Left out %s that %s marks as deleted."
                .formatted(Words.count(deleted, "feature"), Words.quote(file.name())));
      }
    }
  }

  /** Writers number their records from 1, and a few from 0. */
  private ByteBuffer content(Unpacked in, long index) throws IOException {
    ByteBuffer header = bytes(in, RECORD_HEADER_BYTES);
    int number = header.getInt();
    long size = WORD_BYTES * Integer.toUnsignedLong(header.getInt());
    if (number != index + 1 && number != index) {
      throw new IOException(
          "record " + (index + 1) + " is out of place, as after an edit that was not finished");
    }
    if (size > Unpacked.MOST_VALUE_BYTES) {
      throw new IOException("a shape claims " + size + " bytes, and the limit is 16 MB");
    }
    return bytes(in, (int) size).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Hands over a feature, and tells whether it stands or is deleted. */
  private boolean feature(long number, String crs, List<Shape> shapes, Optional<DbfTable> table)
      throws IOException {
    String where = "record " + number + (amongOthers ? " of " + Words.quote(file.name()) : "");
    Attributes properties =
        new Attributes(problem -> new InputException(file + ", record " + number + ": " + problem));
    boolean stands = table.isEmpty() || table.get().next(properties);
    if (stands) {
      sink.accept(new Feature(where, file.stem(), crs, shapes, properties.all()));
    }
    return stands;
  }

  private static void checkRows(Optional<DbfTable> table, boolean match) throws IOException {
    if (table.isPresent() && !match) {
      throw new IOException(
          "its .dbf file has "
              + Words.count(table.get().rows(), "row")
              + ", which is not one for each shape");
    }
  }

  private String text(String extension) throws IOException {
    Optional<InputFile> beside = file.sibling(extension);
    if (beside.isEmpty()) {
      return "";
    }
    try (Unpacked in = beside.get().open()) {
      return TextFile.read(in, beside.get().path(), extension + " file", 1);
    }
  }

  private static ByteBuffer bytes(Unpacked in, int count) throws IOException {
    in.endOfValue();
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException("it ends too soon");
    }
    return ByteBuffer.wrap(bytes);
  }
}
