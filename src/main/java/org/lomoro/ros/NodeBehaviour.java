package org.lomoro.ros;

import java.util.ServiceLoader;
import org.lomoro.input.Internal;
import org.lomoro.ros.rcl.Node;
import org.lomoro.scenario.Scenario;

/** What a node does, from its start to its exit status. */
@Internal
public interface NodeBehaviour extends AutoCloseable {
  /** Waits briefly for input and does what is due. Returns false once the node's work is over. */
  boolean spinOnce();

  /** Ends the work, whether it is over or has been stopped, and returns the exit status. */
  int finish();

  @Override
  void close();

  /** Each node's package provides one through {@link ServiceLoader}, so none is imported here. */
  interface Factory {
    NodeKind kind();

    NodeBehaviour start(Node node, Scenario scenario);
  }
}
