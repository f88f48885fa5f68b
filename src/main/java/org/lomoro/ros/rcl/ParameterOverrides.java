package org.lomoro.ros.rcl;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values from {@code -p} and {@code --params-file}, as rcl parsed them.
 *
 * @param byPattern for each pattern of node names, its parameters; later patterns win, as in rclcpp
 */
record ParameterOverrides(Map<String, Map<String, Object>> byPattern) {
  /** Stands for an array of anything but strings, which no parameter here takes. */
  static final Object OTHER = new Object();

  static ParameterOverrides read(Rcl rcl, Pointer arguments) {
    PointerByReference found = new PointerByReference();
    rcl.check(rcl.rclArgumentsGetParamOverrides(arguments, found), "read the parameters");
    Map<String, Map<String, Object>> byPattern = new LinkedHashMap<>();
    Pointer all = found.getValue();
    if (all != null) {
      for (long i = 0; i < all.getLong(Abi.PARAMS_COUNT); i++) {
        Pointer node = all.getPointer(Abi.PARAMS_NODES).share(i * Abi.NODE_PARAMS_SIZE);
        Map<String, Object> values = new LinkedHashMap<>();
        for (long j = 0; j < node.getLong(Abi.NODE_PARAMS_COUNT); j++) {
          values.put(
              stringAt(node.getPointer(0), j),
              value(node.getPointer(Abi.NODE_PARAMS_VALUES).share(j * Abi.VARIANT_SIZE)));
        }
        byPattern.put(stringAt(all.getPointer(0), i), values);
      }
      rcl.rclYamlNodeStructFini(all);
    }
    return new ParameterOverrides(byPattern);
  }

  Map<String, Object> forNode(String fullName) {
    Map<String, Object> values = new LinkedHashMap<>();
    byPattern.keySet().stream()
        .filter(pattern -> matches(pattern, fullName))
        .forEach(pattern -> values.putAll(byPattern.get(pattern)));
    return values;
  }

  /** One star stands for one part of a name, and two for any number of parts. */
  private static boolean matches(String pattern, String fullName) {
    Map<String, String> stars = Map.of("**", "(/\\w+)*", "*", "/\\w+");
    return fullName.matches(
        Stream.of(pattern.replaceFirst("^/", "").split("/"))
            .map(part -> stars.getOrDefault(part, "/" + Pattern.quote(part)))
            .collect(Collectors.joining()));
  }

  private static Object value(Pointer variant) {
    if (variant.getPointer(Abi.VARIANT_BOOL) != null) {
      return variant.getPointer(Abi.VARIANT_BOOL).getByte(0) != 0;
    }
    if (variant.getPointer(Abi.VARIANT_INTEGER) != null) {
      return variant.getPointer(Abi.VARIANT_INTEGER).getLong(0);
    }
    if (variant.getPointer(Abi.VARIANT_DOUBLE) != null) {
      return variant.getPointer(Abi.VARIANT_DOUBLE).getDouble(0);
    }
    if (variant.getPointer(Abi.VARIANT_STRING) != null) {
      return variant.getPointer(Abi.VARIANT_STRING).getString(0, "UTF-8");
    }
    Pointer strings = variant.getPointer(Abi.VARIANT_STRINGS);
    return strings == null
        ? OTHER
        : IntStream.range(0, (int) strings.getLong(0))
            .mapToObj(i -> stringAt(strings.getPointer(Abi.STRINGS_DATA), i))
            .toList();
  }

  private static String stringAt(Pointer strings, long index) {
    return strings.getPointer(index * Long.BYTES).getString(0, "UTF-8");
  }
}
