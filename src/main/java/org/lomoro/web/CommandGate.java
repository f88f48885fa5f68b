package org.lomoro.web;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.lomoro.input.Background;
import org.lomoro.input.Internal;
import org.lomoro.mission.Command;

/**
 * What every command passes on its way to the coordinator, whatever its route. One that grounds a
 * vehicle is carried out however late it is. Any other expires by when it was given, and never
 * undoes a hold that was given after it. A command with an id is carried out once at most.
 */
@Internal
public final class CommandGate implements AutoCloseable {
  /** Long enough for a slow link, and too short for anybody to have walked up to a vehicle. */
  static final double LIFE_S = 5;

  /** How far a sender's clock may be ahead of ours and still be believed. */
  public static final double CLOCK_SLACK_S = 1;

  public static final int LONGEST_ID = 64;
  private static final int IDS_REMEMBERED = 4096;
  private static final long TICK_MS = 100;

  /** What became of a command. */
  public enum Fate {
    /** The coordinator gave its answer, which may be a refusal. */
    ANSWERED,
    /** It never reached the coordinator, and never will. */
    WITHDRAWN,
    /** It may have been carried out before this gate's memory begins. */
    FORGOTTEN
  }

  /** A command's fate, and the words for it. */
  public record Receipt(Fate fate, Command.Reply reply) {
    static Receipt withdrawn(String why) {
      return new Receipt(Fate.WITHDRAWN, new Command.Reply(false, why));
    }
  }

  /**
   * A command's name and time.
   *
   * @param id what only a repeat of it has; empty if its sender will not ask after it
   * @param givenS by the gate's clock; without one from the sender, the earliest that it can be
   * @param stated whether that time is the sender's
   * @param holds whether the command grounds a vehicle
   */
  public record Ticket(String id, double givenS, boolean stated, boolean holds) {}

  private record Remembered(double givenS, CompletableFuture<Receipt> receipt) {}

  private final CommandClock clock;
  private final ScheduledExecutorService ticker =
      Executors.newSingleThreadScheduledExecutor(Background.threads("command-clock"));
  private final Map<String, Remembered> entries = new LinkedHashMap<>();

  /** When each hold that was carried out was last given. For the coordinator's thread alone. */
  private final Map<Command, Double> heldS = new HashMap<>();

  private double remembersFromS;

  CommandGate(CommandClock clock) {
    this.clock = clock;
    remembersFromS = clock.nowS();
  }

  /** A gate on this computer's clock, which a thread of its own keeps reading. */
  public static CommandGate open() {
    CommandGate gate = new CommandGate(CommandClock.system());
    gate.ticker.scheduleWithFixedDelay(gate::nowS, 0, TICK_MS, TimeUnit.MILLISECONDS);
    return gate;
  }

  /** The clock that senders go by. */
  public double nowS() {
    return clock.nowS();
  }

  /**
   * The ticket of a command that has just been read.
   *
   * @param command empty for an order to the simulator
   */
  public Ticket ticket(String id, OptionalDouble givenS, Optional<Command> command) {
    return ticket(id, givenS, command, earliestArrivalS());
  }

  /** The ticket of a command whose reading began earlier, at this {@link #earliestArrivalS}. */
  Ticket ticket(String id, OptionalDouble givenS, Optional<Command> command, double arrivedS) {
    boolean holds = command.filter(CommandGate::holds).isPresent();
    // A script that reuses an id must not be told that a recall was done when it was skipped.
    String identity =
        id + "\n" + command.map(CommandGate::gist).orElse("") + "\n" + (holds ? givenS : "");
    return new Ticket(
        id.isEmpty() ? "" : identity,
        givenS.orElse(holds ? clock.nowS() : arrivedS),
        givenS.isPresent(),
        holds);
  }

  double earliestArrivalS() {
    return clock.earliestArrivalS();
  }

  /**
   * Enters a ticket under its id, for the caller to complete the receipt. If the outcome is not the
   * caller's to decide, because the id has come before or may have, it gives that receipt instead.
   */
  public synchronized Optional<CompletableFuture<Receipt>> enter(
      Ticket ticket, CompletableFuture<Receipt> receipt) {
    if (ticket.id().isEmpty()) {
      return Optional.empty();
    }
    if (entries.containsKey(ticket.id())) {
      return Optional.of(entries.get(ticket.id()).receipt());
    }
    if (ticket.stated() && ticket.givenS() < remembersFromS && !ticket.holds()) {
      String why =
          "The command is older than this coordinator's memory. It will not be carried out now,"
              + " but may have been before. Check the fleet.";
      return Optional.of(
          CompletableFuture.completedFuture(
              new Receipt(Fate.FORGOTTEN, new Command.Reply(false, why))));
    }
    entries.put(ticket.id(), new Remembered(Math.min(ticket.givenS(), nowS()), receipt));
    if (entries.size() > IDS_REMEMBERED) {
      Remembered oldest = entries.remove(entries.keySet().iterator().next());
      remembersFromS = Math.max(remembersFromS, Math.nextUp(oldest.givenS()));
    }
    return Optional.empty();
  }

  /** Carries a command out, if it still may be. Call it on the coordinator's thread. */
  public Receipt pass(Ticket ticket, Optional<Command> command, Supplier<Command.Reply> carryOut) {
    double nowS = nowS();
    double ageS = nowS - ticket.givenS();
    if (!ticket.holds()) {
      return obstacle(ticket, command, ageS)
          .map(Receipt::withdrawn)
          .orElseGet(() -> new Receipt(Fate.ANSWERED, carryOut.get()));
    }
    Command.Reply reply = carryOut.get();
    if (reply.accepted()) {
      heldS.merge(command.orElseThrow(), Math.min(ticket.givenS(), nowS), Math::max);
      if (ageS > LIFE_S) {
        String late = " That came %.0f s late: a command that grounds a vehicle never expires.";
        reply = new Command.Reply(true, reply.message() + String.format(Locale.ROOT, late, ageS));
      }
    }
    return new Receipt(Fate.ANSWERED, reply);
  }

  @Override
  public void close() {
    ticker.shutdownNow();
  }

  private Optional<String> obstacle(Ticket ticket, Optional<Command> command, double ageS) {
    if (ageS > LIFE_S) {
      String expired =
          "The command %s %.0f s ago, and commands expire after %.0f s. It was not carried out. Give it again if you still want it.";
      String given = ticket.stated() ? "was given" : "may have been given";
      return Optional.of(String.format(Locale.ROOT, expired, given, ageS, LIFE_S));
    }
    if (!(ageS >= -CLOCK_SLACK_S)) {
      return Optional.of(
          "The command's time is in the future, so it was not carried out. Take given_s from the"
              + " coordinator's clock_s.");
    }
    boolean overtaken =
        command.map(CommandGate::undoneBy).orElse(List.of()).stream()
            .anyMatch(hold -> heldS.getOrDefault(hold, Double.NEGATIVE_INFINITY) > ticket.givenS());
    return overtaken
        ? Optional.of(
            "A command to stay on the ground was given after this one, so this one was not"
                + " carried out. Give it again if you still want it.")
        : Optional.empty();
  }

  /** A new target's entry may take its times from when it is read, so only its name counts. */
  private static String gist(Command command) {
    return command instanceof Command.AddTarget add ? add.entry().id() : command.toString();
  }

  /** Closing a station is no hold, since it can send vehicles to another. */
  private static boolean holds(Command command) {
    return command instanceof Command.Recall
        || command instanceof Command.SetVehicleService service && !service.inService();
  }

  /** The holds that a command would end. */
  private static List<Command> undoneBy(Command command) {
    if (command instanceof Command.Resume resume) {
      return List.of(new Command.Recall(""), new Command.Recall(resume.vehicle()));
    }
    return command instanceof Command.SetVehicleService service
        ? List.of(new Command.SetVehicleService(service.vehicle(), false))
        : List.of();
  }
}
