package org.lomoro.ros.ground;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.lomoro.coordinator.CoordinatorState;
import org.lomoro.input.InputException;
import org.lomoro.ros.Settings;
import org.lomoro.ros.convert.MissionTime;
import org.lomoro.ros.rcl.Logger;
import org.lomoro.ros.rcl.Node;

/** The coordinator's latest state, kept on disk too if the node has a {@code state_dir}. */
final class MissionStore {
  private final Logger logger;
  private final Optional<StateFolder> folder;
  private Optional<CoordinatorState> state = Optional.empty();
  private long originNanos;
  private boolean failing;

  MissionStore(Node node) {
    logger = node.logger();
    folder = Settings.path(node.parameters(), Settings.STATE_DIR).map(StateFolder::new);
    originNanos = node.clock().isSimulated() ? 0 : node.clock().nanos();
    if (folder.isEmpty()) {
      logger.warn(
          "No state_dir is given, so a restart will forget the targets and wait for a new start.");
      return;
    }
    StateFolder files = folder.get();
    long withinMs = Math.round(1000 * node.parameters().get(Settings.RESUME_WITHIN_S));
    Optional<Path> aside = files.setAsideIfOlder(Duration.ofMillis(withinMs));
    aside.ifPresent(
        old -> logger.info("A new mission begins. The state of the last one is now " + old + "."));
    long savedNanos = files.readOriginNanos().orElse(originNanos);
    if ((savedNanos == 0) != node.clock().isSimulated()) {
      throw new InputException(
          "The state in %s was saved on another clock. Give simulated and real missions a state_dir each."
              .formatted(files.folder()));
    }
    originNanos = savedNanos;
    state = files.readState();
    files.writeOriginNanos(originNanos);
  }

  /** The ROS time from which the state's times count. */
  long originNanos() {
    return originNanos;
  }

  Optional<CoordinatorState> state() {
    return state;
  }

  /** Begins afresh. The file stays until the new mission's first save. */
  void forget() {
    state = Optional.empty();
  }

  boolean isFailing() {
    return failing;
  }

  /** A disk that fails must not stop a fleet that is in the air. */
  void save(CoordinatorState next, MissionTime time) {
    state = Optional.of(next);
    try {
      if (time.originNanos() != originNanos) {
        folder.ifPresent(files -> files.writeOriginNanos(time.originNanos()));
        originNanos = time.originNanos();
      }
      folder.ifPresent(files -> files.writeState(next));
      failing = false;
    } catch (InputException failure) {
      if (!failing) {
        logger.error(
            failure.getMessage() + " The mission goes on, but would not survive a restart.");
      }
      failing = true;
    }
  }
}
