package org.lomoro.gis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lomoro.input.InputException;
import org.lomoro.input.Unpacked;

/** One feature's properties as they are read, held to a limit on their size. */
final class Attributes {
  /** About what the objects round one value take in memory. */
  private static final int OVERHEAD_BYTES = 64;

  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private final Function<String, InputException> error;
  private long bytes;

  /** Takes what makes an error, at the reader's place, from a problem. */
  Attributes(Function<String, InputException> error) {
    this.error = error;
  }

  /** Adds a value, unless it is null or blank. */
  void add(String key, String value) {
    if (value != null && !value.isBlank()) {
      bytes += OVERHEAD_BYTES + key.length() + value.length();
      if (bytes > Unpacked.MOST_VALUE_BYTES) {
        throw error.apply(
            "a feature has more than %d MB of properties, which is the limit. Export it without them."
                .formatted(Unpacked.MOST_VALUE_BYTES >> 20));
      }
      values.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(value);
    }
  }

  Map<String, List<String>> all() {
    return values;
  }
}
