package org.lomoro.sight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;

class CellMemoTest {
  @Test
  void everyPlaceGetsItsOwnSquaresAnswerHoweverMuchIsAsked() {
    CellMemo<Vec2> middles = new CellMemo<>(middle -> middle);
    Random random = new Random(1);
    double worstM = 0;
    for (int i = 0; i < 300_000; i++) {
      Vec2 place = new Vec2(random.nextDouble(-2500, 2500), random.nextDouble(-150, 150));
      Vec2 off = middles.at(place.x(), place.y()).minus(place);
      worstM = Math.max(worstM, Math.max(Math.abs(off.x()), Math.abs(off.y())));
    }
    assertThat(worstM).isLessThanOrEqualTo(CellMemo.CELL_M / 2);
  }

  @Test
  void aSquareIsWorkedOutOnce() {
    AtomicInteger calls = new AtomicInteger();
    CellMemo<Integer> memo = new CellMemo<>(middle -> calls.incrementAndGet());
    assertThat(DoubleStream.of(-0.5, 2047.5, -1.5, 2046.5).mapToObj(x -> memo.at(x, 0)))
        .containsExactly(1, 2, 1, 2);
  }
}
