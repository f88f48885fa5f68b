package org.lomoro.ros;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.lomoro.input.InputException;
import org.lomoro.mission.Command;
import org.lomoro.mission.FleetStatus;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.Lomoro.SendCommandRequest;
import org.lomoro.ros.msg.Lomoro.SendCommandResponse;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.StdSrvs.TriggerRequest;
import org.lomoro.ros.msg.StdSrvs.TriggerResponse;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Parameters;
import org.lomoro.ros.rcl.Publisher;
import org.lomoro.scenario.Scenario;
import org.lomoro.web.LiveOptions;
import org.lomoro.web.LiveServer;
import org.lomoro.web.LiveSource;

/**
 * Every way in which an operator's commands reach the coordinator: services, a topic and the live
 * page.
 */
final class OperatorDesk implements AutoCloseable {
  private final Node node;
  private final MissionClock clock;
  private final Function<Command, Command.Reply> coordinator;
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
    boolean simulated = node.parameters().get(Settings.SIMULATED);
    accepted = simulated ? Optional.of(Topic.SIM_COMMANDS.publisher(node)) : Optional.empty();
    offer("start", new Command.Start());
    offer("recall", new Command.Recall(""));
    offer("resume", new Command.Resume(""));
    node.createService(
        SendCommandRequest.class, SendCommandResponse.class, "command", this::answer);
    Topic.COMMANDS.subscribe(node, message -> give(read(message)));
    LiveSource source = LiveSource.fleet(status, this::give);
    if (simulated) {
      Publisher<Lomoro.SimFault> faults = Topic.SIM_FAULTS.publisher(node);
      source = source.withFaults(fault -> faults.publish(CommandMessages.write(fault)));
    }
    page =
        node.parameters().get(Settings.LIVE)
            ? Optional.of(serve(scenario, source))
            : Optional.empty();
    // Not logged: the address holds the token, and /rosout is open to the whole network.
    page.ifPresent(server -> System.out.println("Live page: " + server.url()));
  }

  void pollPage() {
    page.ifPresent(LiveServer::poll);
  }

  @Override
  public void close() {
    page.ifPresent(LiveServer::close);
  }

  /** The default port may be another fleet's. A port that was asked for must be had. */
  private LiveServer serve(Scenario scenario, LiveSource source) {
    Parameters parameters = node.parameters();
    IntFunction<LiveOptions> options =
        port ->
            new LiveOptions(
                parameters.get(Settings.LIVE_BIND),
                port,
                parameters.get(Settings.LIVE_HOSTS),
                System.getenv().getOrDefault("LOMORO_TOKEN", ""));
    try {
      return LiveServer.start(
          scenario, options.apply(parameters.get(Settings.LIVE_PORT).intValue()), source);
    } catch (InputException refused) {
      if (parameters.given(Settings.LIVE_PORT).isPresent()) {
        throw refused;
      }
      return LiveServer.start(scenario, options.apply(0), source);
    }
  }

  private void offer(String name, Command command) {
    node.createService(
        TriggerRequest.class,
        TriggerResponse.class,
        name,
        request -> {
          Command.Reply reply = give(command);
          return new TriggerResponse(reply.accepted(), reply.message());
        });
  }

  private SendCommandResponse answer(SendCommandRequest request) {
    try {
      Command.Reply reply = give(read(request.command()));
      return new SendCommandResponse(reply.accepted(), reply.message());
    } catch (MalformedMessageException malformed) {
      return new SendCommandResponse(false, "This is no command: " + malformed.getMessage() + ".");
    }
  }

  private Command read(Lomoro.Command message) {
    return new CommandMessages(clock.time()).read(message, clock.tick());
  }

  private Command.Reply give(Command command) {
    Command.Reply reply = coordinator.apply(command);
    if (reply.accepted()) {
      accepted.ifPresent(world -> world.publish(new CommandMessages(clock.time()).write(command)));
    } else {
      node.logger().warn("Refused a command: " + reply.message());
    }
    return reply;
  }
}
