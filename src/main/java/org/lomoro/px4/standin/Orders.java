package org.lomoro.px4.standin;

import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.MavResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.px4.MavlinkPort;

/** Carries out a stand-in's MAVLink commands. */
final class Orders {
  private static final int LAND = 21;
  private static final int SET_MODE = 176;
  private static final int ARM_OR_DISARM = 400;
  private static final int SET_INTERVAL = 511;
  private static final int REQUEST_MESSAGE = 512;
  private static final int REQUEST_VERSION = 520;
  private static final int GPS_GLOBAL_ORIGIN = 49;
  private static final int AUTOPILOT_VERSION = 148;
  private static final int HOME_POSITION = 242;

  private final Commander commander;
  private final List<String> log = new ArrayList<>();
  private Optional<String> armingRefusal = Optional.empty();
  private int offboardRefusals;

  Orders(Commander commander) {
    this.commander = commander;
  }

  /** Has the next armings denied for a cause that the periodic checks do not show. */
  void refuseArming(Optional<String> cause) {
    armingRefusal = cause;
  }

  void refuseOffboard(int times) {
    offboardRefusals = times;
  }

  /** Every order so far to arm, disarm or change mode, accepted or not. */
  List<String> log() {
    return List.copyOf(log);
  }

  /** Returns the acknowledgement, and any message asked for. */
  List<Object> obey(CommandLong command, MavlinkPort.Message from, Reports reports) {
    Optional<Object> asked = asked(command, reports);
    MavResult result =
        switch (command.command().value()) {
          case ARM_OR_DISARM -> verdict(command.param1() == 1 ? arm() : disarm());
          case LAND -> select(Mode.LAND);
          case SET_MODE ->
              Mode.of((int) command.param2(), (int) command.param3())
                  .map(this::select)
                  .orElse(MavResult.MAV_RESULT_UNSUPPORTED);
          case SET_INTERVAL -> MavResult.MAV_RESULT_ACCEPTED;
          default ->
              asked.isPresent() ? MavResult.MAV_RESULT_ACCEPTED : MavResult.MAV_RESULT_UNSUPPORTED;
        };
    CommandAck ack =
        CommandAck.builder()
            .command(command.command())
            .result(result)
            .targetSystem(from.systemId())
            .targetComponent(from.componentId())
            .build();
    return Stream.concat(Stream.of(ack), asked.stream()).toList();
  }

  private static Optional<Object> asked(CommandLong command, Reports reports) {
    int id = command.command().value();
    return switch (id == REQUEST_VERSION
        ? AUTOPILOT_VERSION
        : id == REQUEST_MESSAGE ? (int) command.param1() : -1) {
      case GPS_GLOBAL_ORIGIN -> Optional.of(reports.origin());
      case AUTOPILOT_VERSION -> Optional.of(reports.version());
      case HOME_POSITION -> Optional.of(reports.home());
      default -> Optional.empty();
    };
  }

  private boolean arm() {
    log.add("arm");
    armingRefusal.ifPresent(commander::denyArming);
    return armingRefusal.isEmpty() && commander.arm();
  }

  private boolean disarm() {
    log.add("disarm");
    return commander.disarm();
  }

  private MavResult select(Mode mode) {
    log.add(mode.name().toLowerCase(Locale.ROOT));
    if (mode == Mode.OFFBOARD && offboardRefusals > 0) {
      offboardRefusals--;
      return verdict(false);
    }
    return verdict(commander.select(mode));
  }

  private static MavResult verdict(boolean accepted) {
    return accepted ? MavResult.MAV_RESULT_ACCEPTED : MavResult.MAV_RESULT_TEMPORARILY_REJECTED;
  }
}
