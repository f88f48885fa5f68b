package org.lomoro.calibrate;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where each field of a ULog topic lies in a sample, with arrays and nested types flattened. */
final class ULogLayout {
  private static final Pattern FIELD =
      Pattern.compile("(\\w{1,100})(?:\\[([1-9]\\d{0,4})])? (\\w{1,100})");

  /** Far beyond PX4's own topics. They stop a type that holds itself, or a vast array. */
  private static final int MOST_DEPTH = 8;

  private static final int MOST_FIELDS = 4096;

  private static final Map<String, Scalar> SCALARS =
      Map.ofEntries(
          Map.entry("int8_t", new Scalar(1, ByteBuffer::get)),
          Map.entry("char", new Scalar(1, ByteBuffer::get)),
          Map.entry("bool", new Scalar(1, ByteBuffer::get)),
          Map.entry("uint8_t", new Scalar(1, (in, at) -> Byte.toUnsignedInt(in.get(at)))),
          Map.entry("int16_t", new Scalar(2, ByteBuffer::getShort)),
          Map.entry("uint16_t", new Scalar(2, ByteBuffer::getChar)),
          Map.entry("int32_t", new Scalar(4, ByteBuffer::getInt)),
          Map.entry("uint32_t", new Scalar(4, (in, at) -> Integer.toUnsignedLong(in.getInt(at)))),
          Map.entry("int64_t", new Scalar(8, ByteBuffer::getLong)),
          Map.entry("uint64_t", new Scalar(8, (in, at) -> unsigned(in.getLong(at)))),
          Map.entry("float", new Scalar(4, ByteBuffer::getFloat)),
          Map.entry("double", new Scalar(8, ByteBuffer::getDouble)));

  private interface Decoder {
    double at(ByteBuffer bytes, int offset);
  }

  private record Scalar(int size, Decoder decoder) {}

  private record Slot(int offset, Scalar scalar) {}

  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private int fieldCount;
  private int paddedSize;
  private int size;

  private ULogLayout() {}

  /** Empty if the type, or one within it, is undefined or malformed. */
  static Optional<ULogLayout> of(String type, Map<String, String> formats) {
    ULogLayout layout = new ULogLayout();
    return layout.addFields("", type, formats, 0) ? Optional.of(layout) : Optional.empty();
  }

  Set<String> fields() {
    return slots.keySet();
  }

  /** The logger may leave out the padding at a sample's end. */
  boolean fits(int bytes) {
    return bytes >= size && bytes <= paddedSize;
  }

  double value(String field, ByteBuffer bytes, int sampleOffset) {
    Slot slot = slots.get(field);
    return slot.scalar().decoder().at(bytes, sampleOffset + slot.offset());
  }

  private boolean addFields(String prefix, String type, Map<String, String> formats, int depth) {
    String[] fields = formats.getOrDefault(type, "").split(";");
    if (depth > MOST_DEPTH || fields.length == 0) {
      return false;
    }
    for (String text : fields) {
      Matcher field = FIELD.matcher(text);
      if (!field.matches()) {
        return false;
      }
      boolean array = field.group(2) != null;
      int length = array ? Integer.parseInt(field.group(2)) : 1;
      for (int i = 0; i < length; i++) {
        String name = prefix + field.group(3) + (array ? "[" + i + "]" : "");
        Scalar scalar = SCALARS.get(field.group(1));
        boolean added =
            scalar == null
                ? addFields(name + ".", field.group(1), formats, depth + 1)
                : add(name, scalar);
        if (!added) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean add(String name, Scalar scalar) {
    if (!name.contains("_padding")) {
      slots.put(name, new Slot(paddedSize, scalar));
    }
    if (!name.startsWith("_padding")) {
      size = paddedSize + scalar.size();
    }
    paddedSize += scalar.size();
    return ++fieldCount <= MOST_FIELDS;
  }

  /** The lowest bit is kept in the half, so that it rounds as the whole would. */
  private static double unsigned(long bits) {
    return bits >= 0 ? bits : 2.0 * (bits >>> 1 | bits & 1);
  }
}
