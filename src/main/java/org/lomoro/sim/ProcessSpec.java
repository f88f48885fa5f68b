package org.lomoro.sim;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One process of a fleet.
 *
 * @param name unique in the fleet, and fit for a file name
 * @param environment added to the environment of whoever starts it
 * @param directory where it runs; it exists by the time that the process is described
 */
public record ProcessSpec(
    String name,
    List<String> command,
    Map<String, String> environment,
    Path directory,
    OnExit onExit) {
  public ProcessSpec {
    command = List.copyOf(command);
    environment = Collections.unmodifiableMap(new TreeMap<>(environment));
  }

  /** What follows when a process ends by itself. */
  public enum OnExit {
    /** The run is over, and this process's exit status is the run's. */
    FINISH,
    /** The run cannot go on. */
    ABORT,
    /** It is started again, unless it ended cleanly or refused its input. */
    RESTART,
    IGNORE
  }
}
