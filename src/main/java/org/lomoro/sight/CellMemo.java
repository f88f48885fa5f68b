package org.lomoro.sight;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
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

  /** Squares are kept in tiles of 32 by 32, so that those along one road lie together in memory. */
  private static final int TILE_BITS = 5;

  /** Tiles are found in a table of 32 by 32 that wraps round, so those 2 km apart share a list. */
  private static final int TABLE_BITS = 5;

  private record Tile<T>(long column, long row, AtomicReferenceArray<T> values, Tile<T> next) {}

  private final Function<Vec2, T> function;
  private final AtomicReferenceArray<Tile<T>> table =
      new AtomicReferenceArray<>(1 << 2 * TABLE_BITS);
  private final AtomicInteger remembered = new AtomicInteger();

  public CellMemo(Function<Vec2, T> function) {
    this.function = function;
  }

  /** Threads that race may lose each other's answers, which are then worked out again. */
  public T at(double x, double y) {
    long column = (long) Math.floor(x / CELL_M);
    long row = (long) Math.floor(y / CELL_M);
    AtomicReferenceArray<T> values = tile(column >> TILE_BITS, row >> TILE_BITS).values();
    int index = wrapped(column, row, TILE_BITS);
    T value = values.get(index);
    if (value == null) {
      value = function.apply(new Vec2((column + 0.5) * CELL_M, (row + 0.5) * CELL_M));
      values.set(index, value);
      if (remembered.incrementAndGet() % MOST_REMEMBERED == 0) {
        IntStream.range(0, table.length()).forEach(slot -> table.set(slot, null));
      }
    }
    return value;
  }

  private Tile<T> tile(long column, long row) {
    int slot = wrapped(column, row, TABLE_BITS);
    Tile<T> first = table.get(slot);
    for (Tile<T> tile = first; tile != null; tile = tile.next()) {
      if (tile.column() == column && tile.row() == row) {
        return tile;
      }
    }
    Tile<T> made = new Tile<>(column, row, new AtomicReferenceArray<>(1 << 2 * TILE_BITS), first);
    table.set(slot, made);
    return made;
  }

  private static int wrapped(long column, long row, int bits) {
    int mask = (1 << bits) - 1;
    return ((int) row & mask) << bits | (int) column & mask;
  }
}
