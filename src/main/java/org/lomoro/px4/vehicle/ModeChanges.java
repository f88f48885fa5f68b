package org.lomoro.px4.vehicle;

import io.mavsdk.telemetry.TelemetryProto.FlightMode;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.lomoro.px4.mavsdk.LinkLost;
import org.lomoro.px4.mavsdk.MavsdkClient;
import org.lomoro.px4.mavsdk.Readings;
import org.lomoro.px4.mavsdk.Readings.Beat;
import org.lomoro.px4.mavsdk.Refusal;

/**
 * Changes an autopilot's mode and arming, with bounded retries, and reads them back. Some releases
 * acknowledge every change of mode, so only a heartbeat shows that one was made. Those come a
 * second apart, so one that may predate the last command is not believed.
 */
final class ModeChanges {
  static final double COMMAND_S = 3;

  private static final long REFUSED_RETRY_MS = 700;
  private static final long OFFBOARD_RETRY_MS = 50;

  /** PX4 grants offboard only once its checks, which run at 10 Hz, have seen setpoints. */
  private static final double LEAD_IN_S = 0.4;

  private final Connection link;
  private final MavsdkClient client;
  private final Readings readings;
  private long staleBeat;

  private Optional<Backlog> backlog = Optional.empty();

  /**
   * Heartbeats that show a state that our own commands have left, until one does not or time is up.
   */
  private record Backlog(Predicate<Beat> holds, Deadline end) {}

  ModeChanges(Connection link) {
    this.link = link;
    client = link.client();
    readings = link.readings();
  }

  /** Whether it is known to be disarmed, or in another mode. */
  boolean hasLeft(FlightMode mode) {
    return believed().filter(armedIn(mode).negate()).isPresent();
  }

  boolean hasLeftOffboard() {
    return hasLeft(FlightMode.FLIGHT_MODE_OFFBOARD);
  }

  boolean isKnownToBeArmed() {
    return believed().filter(Beat::armed).isPresent();
  }

  /** Selects Hold, because PX4 does not arm in the mode it landed in; arms; and enters offboard. */
  void armInOffboard(BooleanSupplier wanted) throws Refusal, LinkLost, InterruptedException {
    link.retry(COMMAND_S, REFUSED_RETRY_MS, client::hold);
    if (!link.await(COMMAND_S, () -> readings.beat().mode() == FlightMode.FLIGHT_MODE_HOLD)) {
      throw unconfirmed("Hold");
    }
    link.setpoints().start(link.standstill());
    link.retry(
        COMMAND_S,
        REFUSED_RETRY_MS,
        () -> {
          if (wanted.getAsBoolean()) {
            client.arm();
          }
        });
    noteCommand(beat -> !beat.armed());
    FlightMode hold = FlightMode.FLIGHT_MODE_HOLD;
    BooleanSupplier settled = () -> showsOffboard() || hasLeft(hold) || !wanted.getAsBoolean();
    // In the air, a second order could overrule a pilot.
    Deadline end = link.deadline(COMMAND_S);
    BooleanSupplier mayRepeat =
        () -> readings.beat().number() > staleBeat && readings.isOnGround() && !end.hasPassed();
    do {
      enterOffboard(hold, wanted);
      link.await(COMMAND_S, () -> settled.getAsBoolean() || mayRepeat.getAsBoolean());
    } while (!settled.getAsBoolean() && mayRepeat.getAsBoolean());
    if (!settled.getAsBoolean() && readings.isOnGround()) {
      throw unconfirmed("Offboard");
    }
  }

  /** Enters offboard in the air, standing still. */
  void takeBack(FlightMode from) throws Refusal, LinkLost, InterruptedException {
    link.setpoints().start(link.standstill());
    // The server forgets a setpoint at each heartbeat of another mode.
    for (int half = 0; half < 2; half++) {
      link.pass(LEAD_IN_S / 2, () -> false);
      link.setpoints().resend();
    }
    enterOffboard(from, () -> true);
    link.await(COMMAND_S, () -> showsOffboard() || hasLeft(from));
    if (!showsOffboard()) {
      throw unconfirmed("Offboard");
    }
  }

  /**
   * Orders a landing just after a heartbeat, lest it overrule a pilot whom none has shown yet.
   * Returns false, having ordered nothing, if that heartbeat shows another mode.
   */
  boolean landFrom(FlightMode mode) throws Refusal, LinkLost, InterruptedException {
    long staleBefore = staleBeat;
    link.retry(
        COMMAND_S,
        0,
        () -> {
          long last = readings.beat().number();
          if (!link.await(
              COMMAND_S, () -> believed().filter(beat -> beat.number() > last).isPresent())) {
            throw new Refusal("no heartbeat came before the landing");
          }
          if (!hasLeft(mode)) {
            client.land();
            noteCommand(armedIn(mode));
          }
        });
    if (staleBeat == staleBefore) {
      return !hasLeft(FlightMode.FLIGHT_MODE_LAND);
    }
    if (!link.await(
        COMMAND_S, () -> shows(armedIn(FlightMode.FLIGHT_MODE_LAND)) || hasLeft(mode))) {
      throw unconfirmed("Land");
    }
    return true;
  }

  /** Stops setpoints, selects Hold and disarms. Says whether a heartbeat then shows it disarmed. */
  boolean shutDown() throws LinkLost, InterruptedException {
    link.setpoints().stop();
    try {
      link.retry(COMMAND_S, REFUSED_RETRY_MS, client::hold);
      link.retry(COMMAND_S, REFUSED_RETRY_MS, client::disarm);
      noteCommand(
          armedIn(FlightMode.FLIGHT_MODE_OFFBOARD).or(armedIn(FlightMode.FLIGHT_MODE_HOLD)));
      return link.await(COMMAND_S, () -> shows(beat -> !beat.armed()));
    } catch (Refusal refusal) {
      return false;
    }
  }

  /**
   * A heartbeat between a setpoint and the start makes the server forget the setpoint, and PX4
   * refuses offboard until setpoints flow. So both are repeated, but never over a pilot's choice.
   */
  private void enterOffboard(FlightMode from, BooleanSupplier wanted)
      throws Refusal, LinkLost, InterruptedException {
    link.retry(
        COMMAND_S,
        OFFBOARD_RETRY_MS,
        () -> {
          link.setpoints().resend();
          if (wanted.getAsBoolean() && !hasLeft(from)) {
            client.startOffboard();
            noteCommand(armedIn(from));
          }
        });
  }

  private boolean showsOffboard() {
    return shows(armedIn(FlightMode.FLIGHT_MODE_OFFBOARD));
  }

  /** Whether the latest heartbeat came after the last command, and shows this. */
  private boolean shows(Predicate<Beat> state) {
    Beat beat = readings.beat();
    return beat.number() >= staleBeat && state.test(beat);
  }

  private Refusal unconfirmed(String mode) {
    return new Refusal(
        "%s mode was ordered, but its heartbeats show %s mode"
            .formatted(mode, readings.beat().modeName()));
  }

  /** The latest heartbeat, unless it may be older than the last command. */
  private Optional<Beat> believed() {
    Beat beat = readings.beat();
    if (beat.number() <= staleBeat) {
      return Optional.empty();
    }
    backlog = backlog.filter(old -> old.holds.test(beat) && !old.end.hasPassed());
    return backlog.isEmpty() ? Optional.of(beat) : Optional.empty();
  }

  private void noteCommand(Predicate<Beat> stateLeft) {
    staleBeat = readings.beat().number() + 1;
    Predicate<Beat> holds =
        backlog
            .filter(old -> !old.end.hasPassed())
            .map(old -> old.holds.or(stateLeft))
            .orElse(stateLeft);
    backlog = Optional.of(new Backlog(holds, link.deadline(COMMAND_S)));
  }

  private static Predicate<Beat> armedIn(FlightMode mode) {
    return beat -> beat.armed() && beat.mode() == mode;
  }
}
