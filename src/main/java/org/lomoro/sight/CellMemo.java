package org.lomoro.sight;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Internal;

/**
 * Remembers a costly function of place, as it is at the middle of each small square. The answers do
 * not depend on the order of asking. Safe to share between threads.
 */
@Internal
public final class CellMemo<T> {
  /** About what a walker covers in a second, and less than half of any street's width. */
  static final double CELL_M = 2;

  /** Enough for 150 km of road. Beyond that it starts again, which bounds the memory. */
  private static final int MOST_REMEMBERED = 100_000;

  /** Odd, and so large that no two squares of any map share a key, or often a hash. */
  private static final long COLUMN_STRIDE = 0x9E37_79B9_7F4AL + 1;

  private final Function<Vec2, T> function;
  private final Map<Long, T> known = new ConcurrentHashMap<>();

  public CellMemo(Function<Vec2, T> function) {
    this.function = function;
  }

  public T at(double x, double y) {
    long column = (long) Math.floor(x / CELL_M);
    long row = (long) Math.floor(y / CELL_M);
    Long key = column * COLUMN_STRIDE + row;
    T value = known.get(key);
    if (value == null) {
      if (known.size() >= MOST_REMEMBERED) {
        known.clear();
      }
      value = function.apply(new Vec2((column + 0.5) * CELL_M, (row + 0.5) * CELL_M));
      known.put(key, value);
    }
    return value;
  }
}
