package org.lomoro.ros.msg;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills messages so that neighbouring fields differ, and strings' lengths vary the padding. */
final class Samples {
  private final int sequenceLength;
  private int next;

  Samples(int sequenceLength) {
    this.sequenceLength = sequenceLength;
  }

  <T> T of(Class<T> type) {
    RecordComponent[] fields = type.getRecordComponents();
    try {
      return type.getConstructor(
              Stream.of(fields).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(Stream.of(fields).map(this::field).toArray());
    } catch (ReflectiveOperationException failure) {
      throw new AssertionError(failure);
    }
  }

  private Object field(RecordComponent field) {
    if (field.getGenericType() instanceof ParameterizedType list) {
      FixedLength fixed = field.getAnnotation(FixedLength.class);
      int length = field.getName().endsWith("Range") ? Math.min(1, sequenceLength) : sequenceLength;
      return IntStream.range(0, fixed == null ? length : fixed.value())
          .mapToObj(i -> value(list.getActualTypeArguments()[0]))
          .toList();
    }
    return value(field.getType());
  }

  private Object value(Type type) {
    int n = ++next;
    Class<?> javaType = (Class<?>) type;
    if (javaType.isRecord()) {
      return of(javaType);
    }
    return switch (javaType.getSimpleName().toLowerCase(Locale.ROOT)) {
      case "boolean" -> (Object) (n % 2 == 0);
      case "byte" -> (Object) (byte) (n % 127);
      case "short" -> (Object) (short) (n % 127 * 257);
      case "int", "integer" -> (Object) (n * 65_537);
      case "long" -> (Object) (n * 4_294_967_297L);
      case "float" -> (Object) (n + 0.5f);
      case "double" -> (Object) (-n / 7.0);
      default -> "é🚁".repeat(n % 3) + "x".repeat(n % 4);
    };
  }
}
