package org.lomoro.ros.msg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageTypeTest {
  private static final MessageType<Lomoro.Figure> FIGURE = new MessageType<>(Lomoro.Figure.class);

  private static byte[] hex(String text) {
    return HexFormat.of().parseHex(text.replace(" ", ""));
  }

  @Test
  void numbersAreAlignedFromTheEndOfTheHeader() {
    assertThat(FIGURE.serialize(new Lomoro.Figure("ms", 1)))
        .isEqualTo(hex("00010000 03000000 6d7300 00 000000000000f03f"));
  }

  @Test
  void bigEndianIsReadToo() {
    assertThat(FIGURE.deserialize(hex("00000000 00000003 6d7300 00 3ff0000000000000")))
        .isEqualTo(new Lomoro.Figure("ms", 1));
  }

  @Test
  void aNulCannotEndAStringEarly() {
    assertThat(FIGURE.deserialize(FIGURE.serialize(new Lomoro.Figure("a\0b", 0))).name())
        .isEqualTo("a\uFFFDb");
  }

  @ParameterizedTest
  @CsvSource({
    "0001, not plain CDR",
    "00070000 01000000 00000000 0000000000000000, not plain CDR",
    "00010000 ffffffff 00, cut short",
    "00010000 03000000 6d7300 00 0000, cut short",
    "00010000 03000000 6d7378 00 0000000000000000, a string with no end",
    "00010000 03000000 fffe00 00 0000000000000000, a string that is not UTF-8"
  })
  void malformedBytesAreRefusedWithTheirFault(String bytes, String fault) {
    assertThatThrownBy(() -> FIGURE.deserialize(hex(bytes)))
        .isInstanceOf(MalformedMessageException.class)
        .hasMessage(fault);
  }

  @Property(seed = "5", tries = 500)
  void aDamagedMessageIsReadOrRefusedAndNothingElse(
      @ForAll @IntRange(max = 100_000) int where, @ForAll byte damage, @ForAll boolean cut) {
    MessageType<Lomoro.FleetStatus> type = new MessageType<>(Lomoro.FleetStatus.class);
    byte[] bytes = type.serialize(new Samples(2).of(Lomoro.FleetStatus.class));
    bytes[where % bytes.length] = damage;
    byte[] damaged = cut ? Arrays.copyOf(bytes, where % bytes.length) : bytes;
    try {
      Lomoro.FleetStatus read = type.deserialize(damaged);
      assertThat(cut).isFalse();
      assertThat(type.serialize(read).length).isLessThanOrEqualTo(2 * bytes.length);
    } catch (MalformedMessageException refused) {
      assertThat(refused.getMessage()).hasSizeLessThan(40);
    }
  }
}
