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
import org.lomoro.web.CommandGate.Receipt;
import org.lomoro.web.CommandGate.Ticket;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Hands commands to the coordinator's thread. One that it does not take in time is never run,
 * unless it grounds a vehicle and has an id by which its sender can learn the outcome.
 */
final class OrderQueue {
  private static final Logger LOG = LoggerFactory.getLogger(OrderQueue.class);
  private static final int CAPACITY = 16;
  private static final String ENDED = "The run has ended.";

  private record Waiting(
      OrderReader.Order order, Ticket ticket, CompletableFuture<Receipt> receipt) {}

  private final BlockingQueue<Waiting> queue = new ArrayBlockingQueue<>(CAPACITY);
  private final CommandGate gate;
  private final Duration patience;

  OrderQueue(CommandGate gate, Duration patience) {
    this.gate = gate;
    this.patience = patience;
  }

  /**
   * Waits, on a server thread, for the coordinator's answer.
   *
   * @param arrivedS the earliest that the request can have begun to arrive
   * @param ended if so, only a command that has come before still gets its answer
   */
  Command.Reply submit(OrderReader.Request request, double arrivedS, boolean ended)
      throws HttpRefusal {
    Ticket ticket =
        gate.ticket(request.id(), request.givenS(), request.order().command(), arrivedS);
    Waiting waiting = new Waiting(request.order(), ticket, new CompletableFuture<>());
    CompletableFuture<Receipt> receipt =
        gate.enter(ticket, waiting.receipt()).orElse(waiting.receipt());
    if (receipt == waiting.receipt()) {
      if (ended) {
        receipt.complete(Receipt.withdrawn(ENDED));
        throw new HttpRefusal(409, ENDED);
      }
      if (!queue.offer(waiting)) {
        receipt.complete(
            Receipt.withdrawn("Too many commands are waiting. This one was not carried out."));
      }
    }
    try {
      return replyOf(receipt.get(patience.toMillis(), TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw giveUp(waiting);
    } catch (TimeoutException e) {
      throw giveUp(waiting);
    } catch (ExecutionException e) {
      throw new HttpRefusal(500, "The command failed: " + e.getCause());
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
      OrderReader.Order order = waiting.order();
      CompletableFuture<Receipt> receipt = waiting.receipt();
      try {
        receipt.complete(
            gate.pass(waiting.ticket(), order.command(), () -> order.action().apply(nowS)));
      } catch (InputException e) {
        receipt.complete(
            new Receipt(CommandGate.Fate.ANSWERED, new Command.Reply(false, e.getMessage())));
      } catch (RuntimeException e) {
        LOG.error("A command from the live page failed", e);
        receipt.completeExceptionally(e);
      }
    }
  }

  private static Command.Reply replyOf(Receipt receipt) throws HttpRefusal {
    return switch (receipt.fate()) {
      case ANSWERED -> receipt.reply();
      case WITHDRAWN -> throw new HttpRefusal(503, receipt.reply().message());
      case FORGOTTEN -> throw new HttpRefusal(410, receipt.reply().message());
    };
  }

  private HttpRefusal giveUp(Waiting waiting) {
    boolean stays = waiting.ticket().holds() && !waiting.ticket().id().isEmpty();
    if (stays || !queue.remove(waiting)) {
      return new HttpRefusal(
          504, "The coordinator has not answered yet, so the outcome is unknown.");
    }
    String why = "The coordinator did not answer. The command was not carried out.";
    waiting.receipt().complete(Receipt.withdrawn(why));
    return new HttpRefusal(503, why);
  }
}
