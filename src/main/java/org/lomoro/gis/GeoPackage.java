package org.lomoro.gis;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lomoro.input.InputException;
import org.lomoro.input.InputFile;
import org.lomoro.input.Internal;
import org.lomoro.input.Unpacked;
import org.lomoro.input.Words;
import org.sqlite.NativeLibraryNotFoundException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/**
 * Streams the features of every table of a GeoPackage, through SQLite. The file is never written
 * to. Only stored columns of plain tables are read, so no SQL that the file holds is ever run.
 */
@Internal
public final class GeoPackage {
  private static final String MAGIC = "SQLite format 3\0";
  private static final int MOST_LAYERS = 1000;
  private static final int MOST_LAYOUT_CHARACTERS = 20_000;
  private static final int BLOB_HEADER_BYTES = 8;
  private static final int BLOB_FLAGS = 3;

  /** The size of the box before a geometry, by the code in its flags. */
  private static final List<Integer> BOX_BYTES = List.of(0, 32, 48, 48, 64);

  private record Layer(String table, String geometry, String system) {}

  private final InputFile file;
  private final Connection database;
  private final Consumer<Feature> sink;
  private final List<String> notes = new ArrayList<>();
  private long rowsLeft;

  private GeoPackage(InputFile file, Connection database, Consumer<Feature> sink, long bytes) {
    this.file = file;
    this.database = database;
    this.sink = sink;
    // No row takes less than this, so more of them mean that the file's pages are tangled.
    rowsLeft = bytes / Integer.BYTES;
  }

  public static boolean matches(byte[] head) {
    return new String(head, StandardCharsets.ISO_8859_1).startsWith(MAGIC);
  }

  public static Contents read(InputFile file, Consumer<Feature> sink) throws IOException {
    if (file.isPlain()) {
      return read(file, file.path(), sink);
    }
    Path copy = Files.createTempFile("lomoro", ".gpkg");
    try {
      try (Unpacked in = file.open();
          OutputStream out = Files.newOutputStream(copy)) {
        for (byte[] part = in.readNBytes(1 << 20); part.length > 0; part = in.readNBytes(1 << 20)) {
          out.write(part);
          in.endOfValue();
        }
      }
      return read(file, copy, sink);
    } finally {
      Files.delete(copy);
    }
  }

  private static Contents read(InputFile file, Path plain, Consumer<Feature> sink)
      throws IOException {
    // While QGIS has a file open, its latest edits are in a log beside it. With no such log, SQLite
    // must be told not to make one.
    Path real = plain.toRealPath();
    Path log = real.resolveSibling(real.getFileName() + "-wal");
    long logBytes = Files.isRegularFile(log) ? Files.size(log) : 0;
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    String url = "jdbc:sqlite:" + real.toUri() + (logBytes > 0 ? "" : "?immutable=1");
    try (Connection database = config.createConnection(url)) {
      database
          .unwrap(SQLiteConnection.class)
          .setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, Unpacked.MOST_VALUE_BYTES);
      GeoPackage reader = new GeoPackage(file, database, sink, Files.size(real) + logBytes);
      reader.checkLength(Files.size(real) + logBytes);
      for (Layer layer : reader.layers()) {
        reader.features(layer);
      }
      return new Contents("", reader.notes);
    } catch (SQLException failure) {
      if (failure.getCause() instanceof NativeLibraryNotFoundException) {
        throw new InputException(
            file
                + " is a GeoPackage, and SQLite cannot be loaded here to read it. Let programs run from Java's temporary folder, or export the map as GeoJSON.",
            failure);
      }
      throw new IOException(
          String.valueOf(failure.getMessage()).replaceFirst("^\\[\\w+] ", ""), failure);
    }
  }

  /** SQLite takes the missing end of a last page to be zeros. */
  private void checkLength(long bytes) throws SQLException, IOException {
    long pages = Long.parseLong(rows("PRAGMA page_count").get(0).get(0));
    if (bytes < pages * Long.parseLong(rows("PRAGMA page_size").get(0).get(0))) {
      throw new IOException("it ends too soon");
    }
  }

  private List<Layer> layers() throws SQLException, IOException {
    List<String> listing = columns("gpkg_geometry_columns");
    List<String> systems = columns("gpkg_spatial_ref_sys");
    if (!listing.containsAll(List.of("table_name", "column_name", "srs_id"))
        || !systems.containsAll(
            List.of("srs_id", "organization", "organization_coordsys_id", "definition"))) {
      throw new InputException(
          file
              + " is an SQLite database, but no GeoPackage of lines or polygons. Export it as one.");
    }
    return rows("SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns NOT INDEXED")
        .stream()
        .map(row -> new Layer(row.get(0), row.get(1), row.get(2)))
        .distinct()
        .toList();
  }

  /** The code of a layer's system, or else its WKT; empty if it is undefined. */
  private String crs(Layer layer) throws SQLException, IOException {
    for (List<String> system :
        rows(
            "SELECT organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys WHERE srs_id = ?",
            layer.system())) {
      if (system.get(2).matches("(?is)\\s*(undefined|(LOCAL_CS|GEOGCS)\\[\"Undefined.*)?\\s*")) {
        return system.get(0).equalsIgnoreCase("EPSG") ? "EPSG:" + system.get(1) : "";
      }
      return system.get(2);
    }
    return "";
  }

  /** The stored columns of a plain table; none for a view, a virtual table or a missing one. */
  private List<String> columns(String table) throws SQLException, IOException {
    String plain =
        "SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage > 0 AND name = ? COLLATE NOCASE AND sql LIKE 'CREATE TABLE%'";
    return rows(plain, table).isEmpty()
        ? List.of()
        : rows("SELECT name FROM pragma_table_info(?)", table).stream()
            .map(row -> row.get(0))
            .toList();
  }

  private void features(Layer layer) throws SQLException, IOException {
    List<String> columns = new ArrayList<>(columns(layer.table()));
    String name = Words.quote(layer.table());
    if (!columns.removeIf(layer.geometry()::equalsIgnoreCase)) {
      notes.add(
          "Left out the layer " + name + ", which is a view or is missing. Export it as a table.");
      return;
    }
    columns.add(0, layer.geometry());
    String crs = crs(layer);
    String select =
        "SELECT %s FROM %s NOT INDEXED"
            .formatted(
                columns.stream().map(GeoPackage::quoted).collect(Collectors.joining(", ")),
                quoted(layer.table()));
    try (PreparedStatement query = database.prepareStatement(select);
        ResultSet row = query.executeQuery()) {
      for (long number = 1; next(row); number++) {
        String where = "row " + number + " of " + name;
        Attributes properties =
            new Attributes(problem -> new InputException(file + ", " + where + ": " + problem));
        for (int i = 1; i < columns.size(); i++) {
          Object value = row.getObject(i + 1);
          properties.add(
              columns.get(i), value == null || value instanceof byte[] ? "" : value.toString());
        }
        sink.accept(
            new Feature(where, layer.table(), crs, shapes(row.getBytes(1)), properties.all()));
      }
    }
  }

  private static List<Shape> shapes(byte[] blob) throws IOException {
    if (blob == null) {
      return List.of();
    }
    boolean marked = blob.length > BLOB_HEADER_BYTES && blob[0] == 'G' && blob[1] == 'P';
    int box = marked ? blob[BLOB_FLAGS] >> 1 & 7 : BOX_BYTES.size();
    if (box >= BOX_BYTES.size() || BLOB_HEADER_BYTES + BOX_BYTES.get(box) > blob.length) {
      throw new IOException("a geometry does not start as a GeoPackage's must");
    }
    return Wkb.shapes(ByteBuffer.wrap(blob).position(BLOB_HEADER_BYTES + BOX_BYTES.get(box)));
  }

  /** The answer to a query about the file's layout, as text. */
  private List<List<String>> rows(String sql, String... values) throws SQLException, IOException {
    try (PreparedStatement query = database.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        query.setString(i + 1, values[i]);
      }
      List<List<String>> rows = new ArrayList<>();
      try (ResultSet row = query.executeQuery()) {
        while (next(row)) {
          List<String> cells = new ArrayList<>();
          for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
            cells.add(row.getString(i) == null ? "" : row.getString(i));
          }
          rows.add(cells);
          if (rows.size() > MOST_LAYERS
              || String.join("", cells).length() > MOST_LAYOUT_CHARACTERS) {
            throw new InputException(
                "%s has more than %d layers or columns, or a very long name. Export only the roads and buildings."
                    .formatted(file, MOST_LAYERS));
          }
        }
      }
      return rows;
    }
  }

  private boolean next(ResultSet row) throws SQLException, IOException {
    if (--rowsLeft < 0) {
      throw new IOException("it has more rows than it has room for");
    }
    return row.next();
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }
}
