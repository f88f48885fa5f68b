package org.lomoro.terrain;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import java.lang.reflect.Array;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tags of one image in a TIFF, as numbers and text whatever type they were stored in. */
record TiffTags(Directory directory) {
  /** Empty if the tag is missing. */
  double[] numbers(int tag) {
    Object value = value(tag).orElse(new double[0]);
    if (!value.getClass().isArray()) {
      return new double[] {((Number) value).doubleValue()};
    }
    return IntStream.range(0, Array.getLength(value))
        .mapToDouble(i -> ((Number) Array.get(value, i)).doubleValue())
        .toArray();
  }

  int integer(int tag, int otherwise) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? otherwise : (int) numbers[0];
  }

  /** Empty if the tag is missing. */
  String text(int tag) {
    return value(tag)
        .map(value -> value instanceof String[] parts ? String.join(" ", parts) : value.toString())
        .orElse("")
        .trim();
  }

  private Optional<Object> value(int tag) {
    return Optional.ofNullable(directory.getEntryById(tag)).map(Entry::getValue);
  }
}
