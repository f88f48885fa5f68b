package org.lomoro.ros.msg;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Writes and reads the values of one Java type. A ROS integer is the Java one of its width, a
 * sequence or an array is a list, and a message is a record.
 */
record Codec(BiConsumer<CdrWriter, Object> writer, Function<CdrReader, Object> reader) {

  private static final ClassValue<Codec> MESSAGES =
      new ClassValue<>() {
        @Override
        protected Codec computeValue(Class<?> type) {
          return ofMessage(type);
        }
      };

  static Codec of(Type type) {
    return switch (type.getTypeName()) {
      case "boolean", "java.lang.Boolean" ->
          new Codec((out, x) -> out.next(1).put((byte) ((Boolean) x ? 1 : 0)), CdrReader::bool);
      case "byte", "java.lang.Byte" ->
          new Codec((out, x) -> out.next(1).put((Byte) x), in -> in.next(1).get());
      case "short", "java.lang.Short" ->
          new Codec((out, x) -> out.next(2).putShort((Short) x), in -> in.next(2).getShort());
      case "int", "java.lang.Integer" ->
          new Codec((out, x) -> out.next(4).putInt((Integer) x), in -> in.next(4).getInt());
      case "long", "java.lang.Long" ->
          new Codec((out, x) -> out.next(8).putLong((Long) x), in -> in.next(8).getLong());
      case "float", "java.lang.Float" ->
          new Codec((out, x) -> out.next(4).putFloat((Float) x), in -> in.next(4).getFloat());
      case "double", "java.lang.Double" ->
          new Codec((out, x) -> out.next(8).putDouble((Double) x), in -> in.next(8).getDouble());
      case "java.lang.String" -> new Codec((out, x) -> out.string((String) x), CdrReader::string);
      default -> MESSAGES.get((Class<?>) type);
    };
  }

  private static Codec ofField(RecordComponent field) {
    return field.getGenericType() instanceof ParameterizedType list
        ? ofList(of(list.getActualTypeArguments()[0]), field.getAnnotation(FixedLength.class))
        : of(field.getType());
  }

  private static Codec ofList(Codec element, FixedLength fixed) {
    return new Codec(
        (out, value) -> {
          List<?> list = (List<?>) value;
          if (fixed == null) {
            out.next(Integer.BYTES).putInt(list.size());
          } else if (list.size() != fixed.value()) {
            throw new IllegalArgumentException(list.size() + " values for " + fixed.value());
          }
          list.forEach(item -> element.writer.accept(out, item));
        },
        in -> {
          List<Object> list = new ArrayList<>();
          for (int left = fixed == null ? in.count() : fixed.value(); left > 0; left--) {
            list.add(element.reader.apply(in));
          }
          return Collections.unmodifiableList(list);
        });
  }

  private static Codec ofMessage(Class<?> type) {
    RecordComponent[] fields = type.getRecordComponents();
    Method[] accessors = Stream.of(fields).map(RecordComponent::getAccessor).toArray(Method[]::new);
    Codec[] codecs = Stream.of(fields).map(Codec::ofField).toArray(Codec[]::new);
    Class<?>[] types = Stream.of(fields).map(RecordComponent::getType).toArray(Class<?>[]::new);
    Constructor<?> constructor = reflect(() -> type.getConstructor(types));
    // rosidl gives a message with no fields one byte.
    return new Codec(
        (out, message) -> {
          if (fields.length == 0) {
            out.next(1).put((byte) 0);
          }
          for (int i = 0; i < fields.length; i++) {
            Method accessor = accessors[i];
            codecs[i].writer.accept(out, reflect(() -> accessor.invoke(message)));
          }
        },
        in -> {
          if (fields.length == 0) {
            in.next(1).get();
          }
          Object[] values = new Object[fields.length];
          Arrays.setAll(values, i -> codecs[i].reader.apply(in));
          return reflect(() -> constructor.newInstance(values));
        });
  }

  private static <T> T reflect(Reflection<T> reflection) {
    try {
      return reflection.get();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("a message must be a plain public record", failure);
    }
  }

  private interface Reflection<T> {
    T get() throws ReflectiveOperationException;
  }
}
