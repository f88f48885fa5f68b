package org.lomoro.bench;

import java.util.OptionalInt;
import java.util.function.IntPredicate;

/** Finds the smallest count that passes a costly test, taking it that more never do worse. */
final class SmallestCount {
  private SmallestCount() {}

  /**
   * Steps away from a guess in growing strides until the answer is bracketed, then halves. The
   * result has passed, and one fewer has failed or is 0; empty if even {@code most} fails.
   */
  static OptionalInt passing(IntPredicate passes, int guess, int most) {
    int fails = 0;
    int holds = most + 1;
    int next = Math.max(1, Math.min(most, guess));
    for (int stride = 1; holds - fails > 1; stride *= 2) {
      if (passes.test(next)) {
        holds = next;
      } else {
        fails = next;
      }
      if (holds > most) {
        next = Math.min(most, fails + stride);
      } else {
        next = fails == 0 ? Math.max(1, holds - stride) : (fails + holds) / 2;
      }
    }
    return holds > most ? OptionalInt.empty() : OptionalInt.of(holds);
  }
}
