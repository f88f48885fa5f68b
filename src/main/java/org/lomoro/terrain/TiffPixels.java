package org.lomoro.terrain;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.util.IIOUtil;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.stream.ImageInputStream;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/**
 * The numbers in a TIFF's first image. Only the strips or tiles that are asked for are unpacked, so
 * a file may cover a whole country. The image readers at hand go through every tile, or lack the
 * predictors for heights.
 */
final class TiffPixels {
  /** With more, a single row is too large to hold. One of the whole Earth has 1,296,000. */
  private static final int MOST_SIDE = 2_000_000;

  /** The most pixels that one reading may have to unpack, which takes a few seconds. */
  private static final long MOST_UNPACKED = 400_000_000;

  private static final int PALETTE = 3;

  private final String name;
  private final ImageInputStream in;
  private final TiffCoding coding;
  private final int columns;
  private final int rows;
  private final int blockColumns;
  private final int blockRows;
  private final double[] offsets;
  private final double[] lengths;

  TiffPixels(String name, ImageInputStream in, TiffTags tags) throws IOException {
    this.name = name;
    this.in = in;
    coding = TiffCoding.of(tags, in.getByteOrder());
    columns = tags.integer(TIFF.TAG_IMAGE_WIDTH, 0);
    rows = tags.integer(TIFF.TAG_IMAGE_HEIGHT, 0);
    boolean tiled = tags.integer(TIFF.TAG_TILE_WIDTH, 0) != 0;
    blockColumns = tiled ? tags.integer(TIFF.TAG_TILE_WIDTH, 0) : columns;
    blockRows =
        tiled
            ? tags.integer(TIFF.TAG_TILE_HEIGTH, 0)
            : Math.min(rows, tags.integer(TIFF.TAG_ROWS_PER_STRIP, rows));
    offsets = tags.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
    lengths = tags.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
    requireHeights(tags);
    requireWhole();
  }

  private void requireHeights(TiffTags tags) {
    int bands = tags.integer(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    if (bands != 1 || tags.integer(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) == PALETTE) {
      throw new InputException(
          "%s has %s, so it looks like a picture, and not like heights. Use the elevation model itself, or take its band out with: gdal_translate -b 1 IN.tif OUT.tif"
              .formatted(name, bands == 1 ? "a palette" : Words.count(bands, "band")));
    }
    boolean turned =
        tags.integer(TIFF.TAG_ORIENTATION, 1) != 1 || tags.integer(TIFF.TAG_FILL_ORDER, 1) != 1;
    Optional<String> obstacle = turned ? Optional.of("is stored in reverse") : coding.obstacle();
    if (obstacle.isPresent()) {
      throw new InputException(
          "%s %s, which cannot be read here. Convert it with: gdal_translate -ot Float32 -co COMPRESS=DEFLATE IN.tif OUT.tif"
              .formatted(name, obstacle.get()));
    }
  }

  private void requireWhole() throws IOException {
    if (Math.min(Math.min(columns, rows), Math.min(blockColumns, blockRows)) < 1
        || offsets.length != blocks(columns, blockColumns) * blocks(rows, blockRows)
        || offsets.length != lengths.length) {
      throw new IOException("its strips or tiles do not make up its size");
    }
    if (Math.max(Math.max(columns, rows), Math.max(blockColumns, blockRows)) > MOST_SIDE) {
      throw tooLarge();
    }
    long length = in.length();
    for (int i = 0; i < offsets.length; i++) {
      if (offsets[i] + lengths[i] > length) {
        throw new EOFException();
      }
    }
  }

  int columns() {
    return columns;
  }

  int rows() {
    return rows;
  }

  int bits() {
    return coding.bits();
  }

  /** The posts' numbers, each put through a function. A block that was left out is NaN. */
  float[] read(Tile.Posts posts, DoubleUnaryOperator toHeight) throws IOException {
    int left = posts.column() / blockColumns;
    int top = posts.row() / blockRows;
    long right = blocks(posts.column() + posts.columns(), blockColumns);
    long bottom = blocks(posts.row() + posts.rows(), blockRows);
    if ((right - left) * blockColumns * (posts.rows() + posts.row() % blockRows) > MOST_UNPACKED) {
      throw tooLarge();
    }
    float[] values = new float[posts.count()];
    Arrays.fill(values, Float.NaN);
    for (int down = top; down < bottom; down++) {
      for (int across = left; across < right; across++) {
        copy(across, down, posts, values, toHeight);
      }
    }
    return values;
  }

  private void copy(
      int across, int down, Tile.Posts posts, float[] into, DoubleUnaryOperator toHeight)
      throws IOException {
    int block = (int) (down * blocks(columns, blockColumns) + across);
    if (lengths[block] == 0) {
      return;
    }
    int first = Math.max(posts.column(), across * blockColumns);
    int end = Math.min(posts.column() + posts.columns(), (across + 1) * blockColumns);
    int endRow = Math.min(posts.row() + posts.rows(), (down + 1) * blockRows);
    byte[] bytes = new byte[blockColumns * coding.bytes()];
    in.seek((long) offsets[block]);
    try (DataInputStream data =
        new DataInputStream(
            coding.unpacked(IIOUtil.createStreamAdapter(in, (long) lengths[block])))) {
      for (int row = down * blockRows; row < endRow; row++) {
        data.readFully(bytes);
        if (row >= posts.row()) {
          double[] numbers = coding.numbers(bytes);
          int start = (row - posts.row()) * posts.columns() - posts.column();
          for (int column = first; column < end; column++) {
            into[start + column] =
                (float) toHeight.applyAsDouble(numbers[column - across * blockColumns]);
          }
        }
      }
    } catch (EOFException early) {
      throw new IOException("a strip or a tile ends early", early);
    }
  }

  private static long blocks(int pixels, int each) {
    return (pixels + (long) each - 1) / each;
  }

  private InputException tooLarge() {
    return new InputException(
        Words.format(
            "%s has %,d by %,d pixels in blocks of %,d by %,d, which is more than can be unpacked. Cut out your area with: gdal_translate -projwin WEST NORTH EAST SOUTH -co TILED=YES IN.tif OUT.tif",
            name, columns, rows, blockColumns, blockRows));
  }
}
