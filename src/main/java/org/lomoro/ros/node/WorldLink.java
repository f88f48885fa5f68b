package org.lomoro.ros.node;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.mission.VehicleState;
import org.lomoro.ros.Settings;
import org.lomoro.ros.convert.EnumCodes;
import org.lomoro.ros.convert.Topic;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.GeometryMsgs.Vector3;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.StdMsgs;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Publisher;

/** A simulated node's side of the lockstep with the world node: the latest step, and its answer. */
@Internal
public final class WorldLink {
  private final Publisher<Lomoro.SimAnswer> answers;
  private Optional<Lomoro.SimStep> step = Optional.empty();
  private boolean unanswered;

  private WorldLink(Node node, Consumer<Lomoro.SimStep> reader) {
    answers = Topic.SIM_ANSWERS.publisher(node);
    Topic.SIM_STEP.subscribe(
        node,
        next -> {
          reader.accept(next);
          step = Optional.of(next);
          unanswered = true;
        });
  }

  /**
   * The link of a node whose parameter {@code simulated} is set.
   *
   * @param reader sees each step first, and may refuse it
   */
  public static Optional<WorldLink> of(Node node, Consumer<Lomoro.SimStep> reader) {
    if (!node.parameters().get(Settings.SIMULATED)) {
      return Optional.empty();
    }
    if (!node.clock().isSimulated()) {
      throw new InputException(
          "A simulated node takes its time from the world. Add: -p use_sim_time:=true");
    }
    return Optional.of(new WorldLink(node, reader));
  }

  /**
   * A node's mission clock. A simulated node goes by the steps, which carry the same time as {@code
   * /clock} but cannot overtake or trail the state that they bring.
   *
   * @param originNanos counts only on the system clock
   */
  public static MissionClock clock(Node node, Optional<WorldLink> link, long originNanos) {
    if (link.isPresent()) {
      return MissionClock.simulated(
          () -> link.get().step.map(last -> last.header().stamp().nanos()).orElse(0L));
    }
    return node.clock().isSimulated()
        ? MissionClock.simulated(node.clock()::nanos)
        : MissionClock.system(originNanos, node.clock()::nanos, System::nanoTime);
  }

  public Optional<Lomoro.SimStep> step() {
    return step;
  }

  public boolean isRunning() {
    return step.map(Lomoro.SimStep::running).orElse(false);
  }

  /**
   * Answers the latest step, unless that is done. The world repeats a step until it has its answer.
   */
  public void answer(Function<StdMsgs.Header, Lomoro.SimAnswer> answer) {
    if (unanswered) {
      unanswered = false;
      answers.publish(answer.apply(step.orElseThrow().header()));
    }
  }

  /** An answer that asks nothing of a vehicle. */
  public static Lomoro.SimAnswer plain(StdMsgs.Header header, String vehicle, String waitingFor) {
    return new Lomoro.SimAnswer(
        header,
        vehicle,
        waitingFor,
        EnumCodes.of(VehicleState.IDLE),
        "",
        false,
        false,
        false,
        false,
        Point.ZERO,
        Vector3.ZERO,
        0);
  }
}
