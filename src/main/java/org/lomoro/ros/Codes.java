package org.lomoro.ros;

import java.util.Locale;
import java.util.stream.Stream;
import org.lomoro.ros.msg.MalformedMessageException;

/** The numbers by which messages name the constants of an enum: their positions in it. */
final class Codes {
  private Codes() {}

  static byte of(Enum<?> constant) {
    return (byte) constant.ordinal();
  }

  static <E extends Enum<E>> E read(Class<E> type, byte code) {
    E[] constants = type.getEnumConstants();
    if (code < 0 || code >= constants.length) {
      throw new MalformedMessageException("an unknown " + type.getSimpleName());
    }
    return constants[code];
  }

  /** The constant whose name, in lower case, is given. */
  static <E extends Enum<E>> E read(Class<E> type, String label) {
    return Stream.of(type.getEnumConstants())
        .filter(constant -> constant.name().toLowerCase(Locale.ROOT).equals(label))
        .findFirst()
        .orElseThrow(() -> new MalformedMessageException("an unknown kind"));
  }
}
