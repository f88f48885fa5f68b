package org.lomoro.ros.ground;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.lomoro.input.InputException;
import org.lomoro.mission.Command;
import org.lomoro.mission.FleetStatus;
import org.lomoro.ros.Settings;
import org.lomoro.ros.convert.CommandMessages;
import org.lomoro.ros.convert.Topic;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.Lomoro.SendCommandRequest;
import org.lomoro.ros.msg.Lomoro.SendCommandResponse;
import org.lomoro.ros.msg.Lomoro.SendOrderRequest;
import org.lomoro.ros.msg.Lomoro.SendOrderResponse;
import org.lomoro.ros.msg.LomoroCrew.SendReleaseRequest;
import org.lomoro.ros.msg.LomoroCrew.SendReleaseResponse;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.StdSrvs.TriggerRequest;
import org.lomoro.ros.msg.StdSrvs.TriggerResponse;
import org.lomoro.ros.node.MissionClock;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Parameters;
import org.lomoro.ros.rcl.Postmark;
import org.lomoro.ros.rcl.Publisher;
import org.lomoro.scenario.Scenario;
import org.lomoro.web.CommandGate;
import org.lomoro.web.CommandGate.Fate;
import org.lomoro.web.CommandGate.Receipt;
import org.lomoro.web.LiveOptions;
import org.lomoro.web.LiveServer;
import org.lomoro.web.LiveSource;
import org.lomoro.web.SeenRelease;

/**
 * Every way in which an operator's commands reach the coordinator: services, a topic and the live
 * page.
 */
final class OperatorDesk implements AutoCloseable {
  private static final Receipt ID_IN_USE =
      new Receipt(
          Fate.FORGOTTEN,
          new Command.Reply(false, "A command with this id is waiting on the live page."));

  private final CommandGate gate = CommandGate.open();
  private final CalendarLead lead = new CalendarLead();
  private final Node node;
  private final MissionClock clock;
  private final Supplier<FleetStatus> status;
  private final Function<Command, Command.Reply> coordinator;
  private final boolean simulated;
  private final Optional<Publisher<Lomoro.Command>> accepted;
  private final Optional<LiveServer> page;

  OperatorDesk(
      Node node,
      Scenario scenario,
      MissionClock clock,
      Supplier<FleetStatus> status,
      Function<Command, Command.Reply> coordinator) {
    this.node = node;
    this.clock = clock;
    this.coordinator = coordinator;
    this.status = status;
    simulated = node.parameters().get(Settings.SIMULATED);
    accepted = simulated ? Optional.of(Topic.SIM_COMMANDS.publisher(node)) : Optional.empty();
    offer("start", new Command.Start());
    offer("recall", new Command.Recall(""));
    offer("resume", new Command.Resume(""));
    node.createService(
        SendCommandRequest.class, SendCommandResponse.class, "command", this::answer);
    node.createService(SendOrderRequest.class, SendOrderResponse.class, "order", this::answerOrder);
    if (scenario.hasSwaps()) {
      node.createService(
          SendReleaseRequest.class, SendReleaseResponse.class, "release", this::answerRelease);
    }
    Topic.COMMANDS.subscribe(node, message -> giveDelivered(read(message)));
    LiveSource source = LiveSource.fleet(status, this::give);
    if (simulated) {
      Publisher<Lomoro.SimFault> faults = Topic.SIM_FAULTS.publisher(node);
      source = source.withFaults(fault -> faults.publish(CommandMessages.write(fault)));
    }
    boolean live = node.parameters().get(Settings.LIVE);
    page = live ? Optional.of(serve(scenario, source)) : Optional.empty();
    // Not logged: the address holds the token, and /rosout is open to the whole network.
    page.ifPresent(server -> System.out.println("Live page: " + server.url()));
  }

  /** The clock by which commands expire. */
  double commandClockS() {
    return gate.nowS();
  }

  void pollPage() {
    page.ifPresent(LiveServer::poll);
  }

  @Override
  public void close() {
    page.ifPresent(LiveServer::close);
    gate.close();
  }

  /** The default port may be another fleet's. A port that was asked for must be had. */
  private LiveServer serve(Scenario scenario, LiveSource source) {
    Parameters parameters = node.parameters();
    String bind = parameters.get(Settings.LIVE_BIND);
    String token = System.getenv().getOrDefault("LOMORO_TOKEN", "");
    IntFunction<LiveOptions> options =
        port -> new LiveOptions(bind, port, parameters.get(Settings.LIVE_HOSTS), token);
    try {
      return LiveServer.start(
          scenario, options.apply(parameters.get(Settings.LIVE_PORT).intValue()), source, gate);
    } catch (InputException refused) {
      if (parameters.given(Settings.LIVE_PORT).isPresent()) {
        throw refused;
      }
      return LiveServer.start(scenario, options.apply(0), source, gate);
    }
  }

  private void offer(String name, Command command) {
    node.createService(
        TriggerRequest.class,
        TriggerResponse.class,
        name,
        request -> {
          Command.Reply reply = giveDelivered(command);
          return new TriggerResponse(reply.accepted(), reply.message());
        });
  }

  private SendCommandResponse answer(SendCommandRequest request) {
    try {
      Command.Reply reply = giveDelivered(read(request.command()));
      return new SendCommandResponse(reply.accepted(), reply.message());
    } catch (MalformedMessageException malformed) {
      return new SendCommandResponse(false, noCommand(malformed));
    }
  }

  private SendOrderResponse answerOrder(SendOrderRequest request) {
    try {
      checkTicket(request.id(), request.givenS());
      Command command = read(request.command());
      Receipt receipt =
          pass(request.id(), OptionalDouble.of(request.givenS()), command, () -> give(command));
      return new SendOrderResponse(outcome(receipt), receipt.reply().message());
    } catch (MalformedMessageException malformed) {
      return new SendOrderResponse(SendOrderResponse.NOT_DONE, noCommand(malformed));
    }
  }

  private SendReleaseResponse answerRelease(SendReleaseRequest request) {
    try {
      checkTicket(request.id(), request.givenS());
    } catch (MalformedMessageException malformed) {
      return new SendReleaseResponse(SendReleaseResponse.NOT_DONE, noCommand(malformed));
    }
    SeenRelease release = new SeenRelease(request.vehicle(), request.stop());
    String id = release.scoped(request.id());
    Supplier<Command.Reply> carryOut = () -> release.give(status.get(), this::give);
    Receipt receipt =
        request.givenS() == 0
            ? passDelivered(id, release.command(), carryOut)
            : pass(id, OptionalDouble.of(request.givenS()), release.command(), carryOut);
    return new SendReleaseResponse(outcome(receipt), receipt.reply().message());
  }

  private static void checkTicket(String id, double givenS) {
    if (id.length() > CommandGate.LONGEST_ID || !Double.isFinite(givenS)) {
      throw new MalformedMessageException("its id is too long, or its given_s is no number");
    }
  }

  private static byte outcome(Receipt receipt) {
    if (receipt.reply().accepted()) {
      return SendOrderResponse.DONE;
    }
    return receipt.fate() == Fate.FORGOTTEN
        ? SendOrderResponse.UNKNOWN
        : SendOrderResponse.NOT_DONE;
  }

  private static String noCommand(MalformedMessageException malformed) {
    return "This is no command: " + malformed.getMessage() + ".";
  }

  private Command.Reply giveDelivered(Command command) {
    return passDelivered("", command, () -> give(command)).reply();
  }

  /** Passes a command that has no time but the middleware's. */
  private Receipt passDelivered(String id, Command command, Supplier<Command.Reply> carryOut) {
    Instant now = Instant.now();
    double unixS = now.getEpochSecond() + now.getNano() / 1e9;
    double nowS = unixS + lead.at(gate.nowS(), unixS);
    OptionalDouble ageS = ageS(node.postmark(), unixS);
    Receipt receipt = pass(id, ageS.stream().map(age -> nowS - age).findAny(), command, carryOut);
    String advice = " If you gave it just now, set your computer's clock to the coordinator's.";
    return receipt.fate() == Fate.WITHDRAWN && ageS.isPresent()
        ? new Receipt(Fate.WITHDRAWN, new Command.Reply(false, receipt.reply().message() + advice))
        : receipt;
  }

  /**
   * How long ago a message was sent, or failing that received. It is empty where the stamps tell
   * nothing, as when a sender whose clock is ahead has a message read as soon as it arrives.
   */
  static OptionalDouble ageS(Postmark postmark, double unixS) {
    double sentS = postmark.sentNanos() > 0 ? unixS - postmark.sentNanos() / 1e9 : Double.NaN;
    double waitedS = postmark.receivedNanos() > 0 ? unixS - postmark.receivedNanos() / 1e9 : 0;
    if (sentS >= waitedS - CommandGate.CLOCK_SLACK_S) {
      return OptionalDouble.of(Math.max(0, Math.max(sentS, waitedS)));
    }
    return waitedS > CommandGate.CLOCK_SLACK_S
        ? OptionalDouble.of(waitedS)
        : OptionalDouble.empty();
  }

  private Receipt pass(
      String id, OptionalDouble givenS, Command command, Supplier<Command.Reply> carryOut) {
    CommandGate.Ticket ticket = gate.ticket(id, givenS, Optional.of(command));
    CompletableFuture<Receipt> entered = new CompletableFuture<>();
    Optional<CompletableFuture<Receipt>> earlier = gate.enter(ticket, entered);
    if (earlier.isPresent()) {
      return earlier.get().getNow(ID_IN_USE);
    }
    Receipt receipt = gate.pass(ticket, Optional.of(command), carryOut);
    if (receipt.fate() == Fate.WITHDRAWN) {
      node.logger().warn("Refused a command: " + receipt.reply().message());
    }
    entered.complete(receipt);
    return receipt;
  }

  private Command read(Lomoro.Command message) {
    if (message.kind() == Lomoro.Command.RELEASE && !simulated) {
      throw new MalformedMessageException(
          "a real vehicle is released only by the service 'release', which names its stop");
    }
    return new CommandMessages(clock.time()).read(message, clock.tick());
  }

  private Command.Reply give(Command command) {
    Command.Reply reply = coordinator.apply(command);
    if (reply.accepted()) {
      accepted.ifPresent(world -> world.publish(new CommandMessages(clock.time()).write(command)));
    } else if (command instanceof Command.Release) {
      // A simulated crew asks until it is obeyed, and a person is given the answer.
      node.logger().debug("Refused a release: " + reply.message());
    } else {
      node.logger().warn("Refused a command: " + reply.message());
    }
    return reply;
  }
}
