package org.lomoro.terrain;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.io.enc.DecoderStream;
import com.twelvemonkeys.io.enc.PackBitsDecoder;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.zip.InflaterInputStream;

/** How a TIFF stores a row of numbers: their type, their predictor and their compression. */
record TiffCoding(int bits, int format, int predictor, int compression, ByteOrder order) {
  private static final int UNSIGNED = 1;
  private static final int SIGNED = 2;
  private static final int FLOATING = 3;

  private static final int NO_PREDICTOR = 1;
  private static final int DIFFERENCES = 2;
  private static final int BYTE_DIFFERENCES = 3;

  private static final Map<Integer, UnaryOperator<InputStream>> UNPACKERS =
      Map.of(
          1, packed -> packed,
          5, TiffLzw::new,
          8, InflaterInputStream::new,
          32_946, InflaterInputStream::new,
          32_773, packed -> new DecoderStream(packed, new PackBitsDecoder()),
          50_000, ZstdInputStream::new);

  private static final Map<Integer, String> OTHER_COMPRESSIONS =
      Map.of(7, "JPEG", 34_887, "LERC", 34_925, "LZMA", 50_001, "WebP");

  static TiffCoding of(TiffTags tags, ByteOrder order) {
    int compression = tags.integer(TIFF.TAG_COMPRESSION, 1);
    // As in libtiff, a predictor means nothing without a compression that can use it.
    boolean predicted = compression != 1 && compression != 32_773;
    return new TiffCoding(
        tags.integer(TIFF.TAG_BITS_PER_SAMPLE, 1),
        tags.integer(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED),
        predicted ? tags.integer(TIFF.TAG_PREDICTOR, NO_PREDICTOR) : NO_PREDICTOR,
        compression,
        order);
  }

  /** What keeps it from being read, as words that follow the file's name. */
  Optional<String> obstacle() {
    if (!UNPACKERS.containsKey(compression)) {
      return Optional.of(
          "is compressed with "
              + OTHER_COMPRESSIONS.getOrDefault(compression, "method " + compression));
    }
    Set<Integer> widths = format == FLOATING ? Set.of(32, 64) : Set.of(8, 16, 32);
    if (format < UNSIGNED || format > FLOATING || !widths.contains(bits)) {
      return Optional.of("has " + bits + "-bit numbers of type " + format);
    }
    return predictor < NO_PREDICTOR || predictor > BYTE_DIFFERENCES
        ? Optional.of("has predictor " + predictor)
        : Optional.empty();
  }

  int bytes() {
    return bits / Byte.SIZE;
  }

  InputStream unpacked(InputStream block) {
    return UNPACKERS.get(compression).apply(block);
  }

  /** The numbers in one unpacked row of a block, whose bytes are spoilt. */
  double[] numbers(byte[] row) {
    double[] numbers = new double[row.length / bytes()];
    // Adobe's Technical Note 3: all first bytes, then all second ones, each less the one before.
    for (int at = 1; predictor == BYTE_DIFFERENCES && at < row.length; at++) {
      row[at] += row[at - 1];
    }
    long word = 0;
    for (int i = 0; i < numbers.length; i++) {
      word = (predictor == DIFFERENCES ? word : 0) + word(row, i, numbers.length);
      numbers[i] = number(word);
    }
    return numbers;
  }

  private long word(byte[] row, int index, int count) {
    long word = 0;
    for (int rank = 0; rank < bytes(); rank++) {
      int within = order == ByteOrder.BIG_ENDIAN ? rank : bytes() - 1 - rank;
      int at = predictor == BYTE_DIFFERENCES ? rank * count + index : index * bytes() + within;
      word = word << Byte.SIZE | row[at] & 0xFF;
    }
    return word;
  }

  private double number(long word) {
    int spare = Long.SIZE - bits;
    return switch (format) {
      case UNSIGNED -> word << spare >>> spare;
      case SIGNED -> word << spare >> spare;
      default ->
          bits == Float.SIZE ? Float.intBitsToFloat((int) word) : Double.longBitsToDouble(word);
    };
  }
}
