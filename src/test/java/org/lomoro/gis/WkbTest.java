package org.lomoro.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WkbTest {
  /** Writes bytes for the order, integers for types and counts, and doubles for coordinates. */
  private static byte[] wkb(ByteOrder order, Object... values) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * values.length).order(order);
    for (Object value : values) {
      if (value instanceof Double number) {
        bytes.putDouble(number);
      } else if (value instanceof Integer whole) {
        bytes.putInt(whole);
      } else {
        bytes.put((byte) (order == ByteOrder.BIG_ENDIAN ? 0 : 1));
      }
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  /** A multisurface of one half disc of radius 10: a straight side, and an arc that turns right. */
  private static byte[] halfDisc() {
    return wkb(
        ByteOrder.LITTLE_ENDIAN,
        "",
        12,
        1,
        "",
        10,
        1,
        "",
        9,
        2,
        "",
        2,
        2,
        10.0,
        0.0,
        -10.0,
        0.0,
        "",
        8,
        3,
        -10.0,
        0.0,
        0.0,
        10.0,
        10.0,
        0.0);
  }

  @Test
  void anArcBecomesShortChords() throws IOException {
    List<Shape> shapes = Wkb.shapes(ByteBuffer.wrap(halfDisc()));
    assertThat(shapes).extracting(Shape::kind).containsExactly(Shape.Kind.POLYGON);
    double[] xy = shapes.get(0).parts().get(0);
    double lengthM = 0;
    for (int i = 2; i < xy.length; i += 2) {
      assertThat(Math.hypot(xy[i], xy[i + 1])).isCloseTo(10, within(1e-9));
      assertThat(xy[i + 1]).isNotNegative();
      lengthM += Math.hypot(xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1]);
    }
    assertThat(lengthM).isCloseTo(20 + 10 * Math.PI, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(ints = {3002, 0xC0000002})
  void heightsAndMeasuresAreSkipped(int type) throws IOException {
    byte[] line = wkb(ByteOrder.BIG_ENDIAN, "", type, 2, 1.0, 2.0, 7.0, 7.0, 3.0, 4.0, 7.0, 7.0);
    assertThat(Wkb.shapes(ByteBuffer.wrap(line)).get(0).parts().get(0)).containsExactly(1, 2, 3, 4);
  }

  @Test
  void refusesEndlessNesting() {
    Object[] nested =
        Stream.generate(() -> List.<Object>of("", 7, 1)).limit(99).flatMap(List::stream).toArray();
    assertThatThrownBy(() -> Wkb.shapes(ByteBuffer.wrap(wkb(ByteOrder.BIG_ENDIAN, nested))))
        .hasMessageContaining("nested more than 32 deep");
  }

  @Test
  void anyDamageGivesFiniteShapesOrARefusal() {
    for (int seed = 0; seed < 2000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      byte[] bytes = halfDisc();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      try {
        for (Shape shape : Wkb.shapes(ByteBuffer.wrap(bytes))) {
          assertThat(shape.parts())
              .as("seed %d", seed)
              .allMatch(xy -> Arrays.stream(xy).allMatch(Double::isFinite));
        }
      } catch (IOException refusal) {
        assertThat(refusal.getMessage()).as("seed %d", seed).startsWith("a");
      }
    }
  }
}
