package org.lomoro.terrain;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.lomoro.geo.GeoPoint;
import org.lomoro.input.InputException;
import org.lomoro.input.TextFile;
import org.lomoro.input.Words;

/** Finds the tiles in a file, which its first bytes show to be plain, gzipped or a zip archive. */
final class Tiles {
  /** The most that a zipped or gzipped GeoTIFF may unpack to, as it is held in memory. */
  static final int MOST_PACKED_MEGABYTES = 64;

  private static final int MOST_ENTRIES = 200;

  /** Takes a tile, which can be read only until it returns. */
  interface Visitor {
    void visit(Tile tile) throws IOException;
  }

  private final Path file;
  private final Predicate<GeoPoint> near;
  private final Visitor visitor;
  private final Consumer<String> passedOver;

  /**
   * Tiles are given to the visitor, but SRTM tiles whose middles are not near are not unpacked.
   *
   * @param passedOver hears where each of those lies
   */
  Tiles(Path file, Predicate<GeoPoint> near, Visitor visitor, Consumer<String> passedOver) {
    this.file = file;
    this.near = near;
    this.visitor = visitor;
    this.passedOver = passedOver;
  }

  /** Where a tile lies, as part of a sentence. */
  static String whereabouts(String name, GeoPoint centre) {
    return centre.isValid()
        ? Words.format("%s lies about lat %.4f, lon %.4f", name, centre.latDeg(), centre.lonDeg())
        : name + " lies nowhere on Earth, so its coordinate system is wrong";
  }

  void read() {
    try (InputStream in = TextFile.open(file, "terrain")) {
      in.mark(4);
      byte[] head = in.readNBytes(4);
      in.reset();
      if (GeoTiffTile.matches(head) && Files.isRegularFile(file)) {
        try (ImageInputStream image = new FileImageInputStream(file.toFile())) {
          visitor.visit(new GeoTiffTile(file.toString(), image));
        }
      } else if (head.length == 4 && head[0] == 'P' && head[1] == 'K') {
        archive();
      } else if (head.length == 4 && head[0] == 0x1f && head[1] == (byte) 0x8b) {
        try (InputStream content = new GZIPInputStream(in, 1 << 16)) {
          stream(file.toString(), nameOf(file), content, Optional.empty());
        }
      } else {
        stream(file.toString(), nameOf(file), in, Optional.empty());
      }
    } catch (InputException refused) {
      throw refused;
    } catch (EOFException cut) {
      throw new InputException(file + " is cut off. Fetch or export it again.", cut);
    } catch (IOException | RuntimeException damaged) {
      // The TIFF library meets a damaged file with unchecked exceptions of many kinds.
      String why = damaged instanceof IOException ? damaged.getMessage() : null;
      throw new InputException(
          "%s is damaged or cut off%s. Fetch or export it again."
              .formatted(file, why == null ? "" : " (" + Words.reason(why) + ")"),
          damaged);
    }
  }

  private void archive() throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> entries =
          Collections.list(zip.entries()).stream()
              .filter(entry -> baseName(entry).matches("(?is)[^.].*\\.(hgt|tiff?)"))
              .toList();
      if (entries.isEmpty() || entries.size() > MOST_ENTRIES) {
        throw new InputException(
            "%s holds %d .hgt or .tif files, but must hold from 1 to %d. Check that it is the right file."
                .formatted(file, entries.size(), MOST_ENTRIES));
      }
      if (entries.stream().filter(entry -> !baseName(entry).matches("(?is).*\\.hgt")).count() > 1) {
        throw new InputException(
            file
                + " holds several TIFFs, and some may be masks or counts. Unpack it, and name those that hold heights.");
      }
      for (ZipEntry entry : entries) {
        String own = baseName(entry);
        try (InputStream content = zip.getInputStream(entry)) {
          stream(
              file + " (" + Words.quote(own) + ")",
              entries.size() == 1 ? own + " " + nameOf(file) : own,
              content,
              Optional.of(entry.getCrc()));
        }
      }
    }
  }

  /** {@code crc} is what the content's checksum should be, which a ZipFile does not test. */
  private void stream(String name, String fileName, InputStream content, Optional<Long> crc)
      throws IOException {
    InputStream in = new BufferedInputStream(content);
    in.mark(4);
    boolean tiff = GeoTiffTile.matches(in.readNBytes(4));
    in.reset();
    if (tiff) {
      byte[] bytes = whole(in, MOST_PACKED_MEGABYTES << 20, crc);
      if (bytes.length > MOST_PACKED_MEGABYTES << 20) {
        throw new InputException(
            "%s unpacks to more than %d MB, which is the limit. Unpack it, and name the GeoTIFF itself."
                .formatted(name, MOST_PACKED_MEGABYTES));
      }
      try (ImageInputStream image = new ByteArrayImageInputStream(bytes)) {
        visitor.visit(new GeoTiffTile(name, image));
      }
      return;
    }
    if (!fileName.matches("(?is).*\\.hgt\\b.*")) {
      throw new InputException(
          name
              + " is neither a GeoTIFF nor an SRTM .hgt tile. If it holds heights, convert it with: gdal_translate IN OUT.tif");
    }
    GeoPoint centre =
        HgtTile.centreOf(fileName)
            .orElseThrow(
                () ->
                    new InputException(
                        name
                            + " does not say where it lies. Only an SRTM tile's name does: give it back its own, such as N43E007.hgt."));
    if (near.test(centre)) {
      visitor.visit(new HgtTile(name, centre, whole(in, HgtTile.MOST_BYTES, crc)));
    } else {
      passedOver.accept(whereabouts(name, centre));
    }
  }

  /** The content, or one byte more of it than the limit. */
  private static byte[] whole(InputStream in, int mostBytes, Optional<Long> crc)
      throws IOException {
    byte[] bytes = in.readNBytes(mostBytes + 1);
    if (crc.isPresent() && bytes.length <= mostBytes) {
      CRC32 sum = new CRC32();
      sum.update(bytes);
      if (sum.getValue() != crc.get()) {
        throw new ZipException("its checksum is wrong");
      }
    }
    return bytes;
  }

  private static String baseName(ZipEntry entry) {
    String path = entry.getName();
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  private static String nameOf(Path file) {
    return Objects.toString(file.getFileName(), "");
  }
}
