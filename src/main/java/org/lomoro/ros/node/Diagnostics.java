package org.lomoro.ros.node;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.lomoro.input.Internal;
import org.lomoro.ros.convert.Topic;
import org.lomoro.ros.msg.DiagnosticMsgs;
import org.lomoro.ros.msg.DiagnosticMsgs.DiagnosticStatus;
import org.lomoro.ros.msg.DiagnosticMsgs.KeyValue;
import org.lomoro.ros.msg.StdMsgs;
import org.lomoro.ros.rcl.Node;
import org.lomoro.ros.rcl.Publisher;

/** Reports one node's condition, and the messages that it has dropped, once a second. */
@Internal
public final class Diagnostics {
  private static final int MOST_CAUSES = 50;

  private final Node node;
  private final String hardware;
  private final Publisher<DiagnosticMsgs.DiagnosticArray> publisher;
  private final RealTimePeriod second = new RealTimePeriod(Duration.ofSeconds(1));
  private final Map<String, Long> dropped = new TreeMap<>();

  /** How a node is. */
  public record Condition(byte level, String message) {
    public static Condition ok(String message) {
      return new Condition(DiagnosticStatus.OK, message);
    }

    public static Condition warning(String message) {
      return new Condition(DiagnosticStatus.WARN, message);
    }

    public static Condition error(String message) {
      return new Condition(DiagnosticStatus.ERROR, message);
    }
  }

  public Diagnostics(Node node, String hardware) {
    this.node = node;
    this.hardware = hardware;
    publisher = Topic.DIAGNOSTICS.publisher(node);
    node.onDrop(this::count);
  }

  public void publishIfDue(Supplier<Condition> condition) {
    if (second.isDue()) {
      long total = dropped.values().stream().mapToLong(Long::longValue).sum();
      List<KeyValue> values = new ArrayList<>();
      values.add(new KeyValue("dropped", String.valueOf(total)));
      dropped.forEach((cause, count) -> values.add(new KeyValue(cause, count.toString())));
      Condition now = condition.get();
      String name = node.fullName().substring(1);
      var status = new DiagnosticStatus(now.level(), name, now.message(), hardware, values);
      var header = new StdMsgs.Header(node.clock().now(), "");
      publisher.publish(new DiagnosticMsgs.DiagnosticArray(header, List.of(status)));
    }
  }

  /** Counts something that was dropped, and logs the first of its kind. */
  public void count(String cause) {
    String key =
        dropped.size() < MOST_CAUSES || dropped.containsKey(cause) ? cause : "other causes";
    if (dropped.merge(key, 1L, Long::sum) == 1) {
      node.logger()
          .warn("Dropped a message (" + cause + "). /diagnostics counts any more of its kind.");
    }
  }
}
