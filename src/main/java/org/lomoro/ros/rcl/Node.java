package org.lomoro.ros.rcl;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lomoro.input.InputException;
import org.lomoro.input.Internal;
import org.lomoro.ros.msg.MessageType;

/** A ROS 2 node. One thread makes it, spins it and closes it, and all callbacks run on that one. */
public final class Node implements AutoCloseable {
  public static final Parameter<Boolean> USE_SIM_TIME =
      Parameter.bool("use_sim_time", false, "Whether to take the time from /clock.");
  static final String CHECK_NAMES = "Check the remappings and, with SROS 2, the permissions.";

  private final Context context;
  private final Rcl rcl;
  private final Memory handle = Context.zeroed(Abi.NODE_SIZE);
  private final Memory info =
      Context.zeroed(Math.max(Abi.MESSAGE_INFO_SIZE, Abi.SERVICE_INFO_SIZE));
  private final List<Publisher<?>> publishers = new ArrayList<>();
  private final String fullName;
  private final boolean rosout;
  private final Logger logger;
  private final SerializedMessage buffer;
  private final WaitSet waitSet;
  private final Parameters parameters;
  private final Clock clock;
  private Consumer<String> onDrop = cause -> {};

  /**
   * Joins the graph.
   *
   * @param name its name unless it is remapped
   * @param declared its parameters, besides {@link #USE_SIM_TIME}
   * @param foreign the names of other nodes' parameters, which may come in a shared file
   * @throws InputException if a name or a parameter is refused
   */
  public Node(Context context, String name, List<Parameter<?>> declared, Set<String> foreign) {
    this.context = context;
    rcl = context.rcl();
    rcl.accept(
        rcl.rclNodeInit(
            handle, name, "", context.handle(), rcl.rclNodeGetDefaultOptions().getPointer()),
        "make the node " + name,
        "Check the network, the remappings and, with SROS 2, the keystore.");
    rosout = rcl.rclLoggingRosoutEnabled() != 0;
    if (rosout) {
      rcl.accept(
          rcl.rclLoggingRosoutInitPublisherForNode(handle), "publish on /rosout", CHECK_NAMES);
    }
    fullName = rcl.rclNodeGetFullyQualifiedName(handle);
    logger = new Logger(rcl, rcl.rclNodeGetLoggerName(handle));
    buffer = new SerializedMessage(context);
    waitSet = new WaitSet(context);
    var all = Stream.concat(Stream.of(USE_SIM_TIME), declared.stream()).toList();
    try {
      parameters = new Parameters(all, context.overrides().forNode(fullName), foreign);
      clock = new Clock(this, parameters.get(USE_SIM_TIME));
      new ParameterServices(this).offer();
    } catch (InputException refused) {
      close();
      throw refused;
    }
  }

  /** Its namespace and name, after remapping. */
  public String fullName() {
    return fullName;
  }

  public Logger logger() {
    return logger;
  }

  public Clock clock() {
    return clock;
  }

  public Parameters parameters() {
    return parameters;
  }

  public <T extends Record> Publisher<T> createPublisher(Class<T> type, String topic, Qos qos) {
    Publisher<T> publisher = new Publisher<>(this, new MessageType<>(type), topic, qos);
    publishers.add(publisher);
    return publisher;
  }

  /** The callback refuses a message by throwing {@link MalformedMessageException}. */
  public <T extends Record> Subscription<T> createSubscription(
      Class<T> type, String topic, Qos qos, Consumer<T> callback) {
    Subscription<T> subscription =
        new Subscription<>(this, new MessageType<>(type), topic, qos, callback);
    waitSet.add(subscription);
    return subscription;
  }

  public <Q extends Record, A extends Record> void createService(
      Class<Q> request, Class<A> response, String name, Function<Q, A> answer) {
    waitSet.add(
        new Service<>(this, new MessageType<>(request), new MessageType<>(response), name, answer));
  }

  /** For a callback: how the message or the request that it was given came. */
  @Internal
  public Postmark postmark() {
    return Postmark.of(info);
  }

  /** Adds a listener that is told the cause of each dropped message. */
  public void onDrop(Consumer<String> listener) {
    onDrop = onDrop.andThen(listener);
  }

  /** Waits for input, for as long as given at most, and handles all that has come. */
  public void spinOnce(Duration longest) {
    waitSet.spinOnce(longest);
  }

  @Override
  public void close() {
    waitSet.close();
    publishers.forEach(Publisher::close);
    buffer.close();
    if (rosout) {
      rcl.check(rcl.rclLoggingRosoutFiniPublisherForNode(handle), "close /rosout");
    }
    rcl.check(rcl.rclNodeFini(handle), "close the node");
  }

  Context context() {
    return context;
  }

  Pointer handle() {
    return handle;
  }

  Pointer info() {
    return info;
  }

  SerializedMessage buffer() {
    return buffer;
  }

  Pointer typeSupport(MessageType<?> type) {
    return context.installation().typeSupport(type.rosPackage(), "msg", type.name());
  }

  void drop(String cause) {
    onDrop.accept(cause);
  }
}
