package org.lomoro.ros.convert;

import java.util.Locale;
import java.util.stream.Stream;
import org.lomoro.input.Internal;
import org.lomoro.ros.msg.MalformedMessageException;

/** The numbers by which messages name the constants of an enum: their positions in it. */
@Internal
public final class EnumCodes {
  private EnumCodes() {}

  public static byte of(Enum<?> constant) {
    return (byte) constant.ordinal();
  }

  public static <E extends Enum<E>> E read(Class<E> type, byte code) {
    E[] constants = type.getEnumConstants();
    if (code < 0 || code >= constants.length) {
      throw new MalformedMessageException("an unknown " + type.getSimpleName());
    }
    return constants[code];
  }

  /** The constant whose name, in lower case, is given. */
  public static <E extends Enum<E>> E read(Class<E> type, String label) {
    return Stream.of(type.getEnumConstants())
        .filter(constant -> constant.name().toLowerCase(Locale.ROOT).equals(label))
        .findFirst()
        .orElseThrow(() -> new MalformedMessageException("an unknown kind"));
  }
}
