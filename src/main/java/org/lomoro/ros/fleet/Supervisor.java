package org.lomoro.ros.fleet;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.lomoro.sim.ProcessSpec;

/** Starts a fleet's processes, restarts those that crash, and leaves none of them running. */
public final class Supervisor {
  private static final Duration POLL = Duration.ofMillis(50);
  private static final Duration SIGNAL_DELAY = Duration.ofMillis(200);
  private static final int POLLS_PER_CENSUS = 40;
  private static final Duration NODE_GRACE = Duration.ofSeconds(30);
  private static final Duration SIMULATOR_GRACE = Duration.ofSeconds(8);

  /** A process that lives this long has not crashed at its start. */
  private static final Duration SETTLED = Duration.ofSeconds(30);

  private static final int MOST_QUICK_RESTARTS = 5;
  private static final int RULE_BROKEN = 1;
  private static final int BAD_INPUT = 2;
  private static final int INTERNAL_ERROR = 3;

  private final FleetProcesses fleet;
  private final PrintWriter console;
  private final List<ChildProcess> children = new ArrayList<>();
  private final Map<String, Integer> quickRestarts = new HashMap<>();
  private final Set<String> restarted = new HashSet<>();
  private int status;

  public Supervisor(FleetProcesses fleet, PrintWriter console) {
    this.fleet = fleet;
    this.console = console;
  }

  /** Runs the fleet until its run ends or it is told to stop, and returns the run's exit status. */
  public int run(BooleanSupplier stop) {
    try {
      fleet.all().forEach(spec -> children.add(start(spec)));
      for (long polls = 0; !stop.getAsBoolean() && goesOn(stop); polls++) {
        LockSupport.parkNanos(POLL.toNanos());
        if (polls % POLLS_PER_CENSUS == 0) {
          children.forEach(ChildProcess::noteDescendants);
        }
      }
    } finally {
      // The world goes first, so that the record does not show the fleet's end as a failure.
      stop(child -> child.spec().onExit() == ProcessSpec.OnExit.FINISH, NODE_GRACE);
      stop(this::isNode, NODE_GRACE);
      stop(child -> true, SIMULATOR_GRACE);
    }
    return status;
  }

  private ChildProcess start(ProcessSpec spec) {
    Optional<PrintWriter> shown = Optional.of(console).filter(any -> fleet.nodes().contains(spec));
    return new ChildProcess(spec, fleet.out().resolve("logs"), shown);
  }

  private boolean isNode(ChildProcess child) {
    return fleet.nodes().contains(child.spec());
  }

  private boolean goesOn(BooleanSupplier stop) {
    for (ChildProcess child : List.copyOf(children)) {
      OptionalInt exit = child.exitStatus();
      if (exit.isPresent()) {
        // Ctrl-C reaches every process at once, and another may act on it before this one hears it.
        LockSupport.parkNanos(SIGNAL_DELAY.toNanos());
        if (stop.getAsBoolean()) {
          return false;
        }
        children.remove(child);
        child.awaitEnd(Duration.ZERO);
        if (!survives(child, exit.getAsInt())) {
          return false;
        }
      }
    }
    return children.stream().anyMatch(this::isNode);
  }

  /** Acts on a process's end, and returns whether the run goes on. */
  private boolean survives(ChildProcess child, int exit) {
    String ended = child.spec().name() + " ended with status " + exit + ". ";
    return switch (child.spec().onExit()) {
      case FINISH -> {
        status = Math.min(exit, INTERNAL_ERROR);
        if (exit > BAD_INPUT) {
          say(ended + child.lastWords());
        }
        yield false;
      }
      case ABORT -> {
        say(ended + "The run cannot go on without it. " + child.lastWords());
        status = BAD_INPUT;
        yield false;
      }
      case RESTART -> restarts(child, exit, ended);
      case IGNORE -> true;
    };
  }

  /** Once vehicles may be in the air, no node's fault is a reason to stop the other nodes. */
  private boolean restarts(ChildProcess child, int exit, String ended) {
    String name = child.spec().name();
    if (exit == BAD_INPUT && !restarted.contains(name)) {
      status = BAD_INPUT;
      return false;
    }
    if (exit <= RULE_BROKEN) {
      status = Math.max(status, exit);
      say(ended + "It is not restarted.");
      return true;
    }
    int count = child.age().compareTo(SETTLED) < 0 ? quickRestarts.getOrDefault(name, 0) + 1 : 1;
    quickRestarts.put(name, count);
    if (count > MOST_QUICK_RESTARTS) {
      say(ended + "It keeps failing, and is left stopped. " + child.lastWords());
      status = INTERNAL_ERROR;
    } else {
      say(ended + "Starting it again.");
      restarted.add(name);
      children.add(start(child.spec()));
    }
    return true;
  }

  private void stop(Predicate<ChildProcess> which, Duration grace) {
    List<ChildProcess> stopping = children.stream().filter(which).toList();
    children.removeAll(stopping);
    stopping.forEach(ChildProcess::requestStop);
    long deadlineNanos = System.nanoTime() + grace.toNanos();
    for (ChildProcess child : stopping) {
      if (!child.awaitEnd(Duration.ofNanos(deadlineNanos - System.nanoTime()))) {
        say(child.spec().name() + " did not stop when asked, and was killed.");
      } else if (isNode(child) && child.exitStatus().orElse(0) == RULE_BROKEN) {
        status = Math.max(status, RULE_BROKEN);
      }
    }
  }

  private void say(String message) {
    console.println("lomoro: " + message);
    console.flush();
  }
}
