package org.lomoro.sim;

import java.util.PriorityQueue;
import java.util.function.Consumer;

/** Holds items until they are due. Items that are due together leave in the order they came. */
final class DelayLine<T> {
  private record Delayed<T>(double dueS, long order, T item) implements Comparable<Delayed<T>> {
    @Override
    public int compareTo(Delayed<T> other) {
      return dueS != other.dueS
          ? Double.compare(dueS, other.dueS)
          : Long.compare(order, other.order);
    }
  }

  private final PriorityQueue<Delayed<T>> held = new PriorityQueue<>();
  private long count;

  void add(double dueS, T item) {
    held.add(new Delayed<>(dueS, count++, item));
  }

  void release(double nowS, Consumer<T> receiver) {
    while (!held.isEmpty() && held.peek().dueS() <= nowS) {
      receiver.accept(held.poll().item());
    }
  }
}
