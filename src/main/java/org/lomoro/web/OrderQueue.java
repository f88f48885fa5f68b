package org.lomoro.web;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.lomoro.input.InputException;
import org.lomoro.mission.Command;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hands commands to the coordinator's thread. One that it does not take in time is never run. */
final class OrderQueue {
  private static final Logger LOG = LoggerFactory.getLogger(OrderQueue.class);
  private static final int CAPACITY = 16;

  private record Waiting(Orders.Order order, CompletableFuture<Command.Reply> reply) {}

  private final BlockingQueue<Waiting> queue = new ArrayBlockingQueue<>(CAPACITY);
  private final Duration patience;

  OrderQueue(Duration patience) {
    this.patience = patience;
  }

  /** Waits, on a server thread, for the coordinator's answer. */
  Command.Reply submit(Orders.Order order) throws Refusal {
    Waiting waiting = new Waiting(order, new CompletableFuture<>());
    if (!queue.offer(waiting)) {
      throw new Refusal(503, "Too many commands are waiting. This one was not carried out.");
    }
    try {
      return waiting.reply().get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw withdraw(waiting);
    } catch (TimeoutException e) {
      throw withdraw(waiting);
    } catch (ExecutionException e) {
      throw new Refusal(500, "The command failed: " + e.getCause());
    }
  }

  boolean isEmpty() {
    return queue.isEmpty();
  }

  /** Carries out what is waiting now, and never blocks. */
  void carryOut(double nowS) {
    List<Waiting> taken = new ArrayList<>();
    queue.drainTo(taken);
    for (Waiting waiting : taken) {
      try {
        waiting.reply().complete(waiting.order().carryOut(nowS));
      } catch (InputException e) {
        waiting.reply().complete(new Command.Reply(false, e.getMessage()));
      } catch (RuntimeException e) {
        LOG.error("A command from the live page failed", e);
        waiting.reply().completeExceptionally(e);
      }
    }
  }

  private Refusal withdraw(Waiting waiting) {
    return queue.remove(waiting)
        ? new Refusal(503, "The coordinator did not answer. The command was not carried out.")
        : new Refusal(
            504,
            "The coordinator took the command but has not answered. Check whether it took effect.");
  }
}
