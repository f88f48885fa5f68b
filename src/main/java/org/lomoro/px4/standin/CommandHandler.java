package org.lomoro.px4.standin;

import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.FlightInformation;
import io.dronefleet.mavlink.common.MavResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lomoro.px4.MavlinkPort;

/** Carries out a stand-in's MAVLink commands. */
final class CommandHandler {
  private static final int LAND = 21;
  private static final int SET_MODE = 176;
  private static final int ARM_OR_DISARM = 400;
  private static final int SET_INTERVAL = 511;
  private static final int REQUEST_MESSAGE = 512;
  private static final int REQUEST_VERSION = 520;
  private static final int REQUEST_FLIGHT_INFORMATION = 2528;
  private static final int GPS_GLOBAL_ORIGIN = 49;
  private static final int AUTOPILOT_VERSION = 148;
  private static final int HOME_POSITION = 242;

  private final Commander commander;
  private final List<String> log = new ArrayList<>();
  private Optional<String> armingRefusal = Optional.empty();
  private int offboardRefusals;
  private Release release = Release.NEWEST;
  private Set<String> ignored = Set.of();

  CommandHandler(Commander commander) {
    this.commander = commander;
  }

  /** Has the next armings denied for a cause that the periodic checks do not show. */
  void refuseArming(Optional<String> cause) {
    armingRefusal = cause;
  }

  void refuseOffboard(int times) {
    offboardRefusals = times;
  }

  void fit(Release next) {
    release = next;
  }

  /** Has these orders, as the log names them, acknowledged and not carried out. */
  void ignore(Set<String> orders) {
    ignored = Set.copyOf(orders);
  }

  /** Every order so far to arm, disarm or change mode, accepted or not. */
  List<String> log() {
    return List.copyOf(log);
  }

  /** Returns the acknowledgement, and any message asked for. */
  List<Object> obey(CommandLong command, MavlinkPort.Message from, SelfReports reports) {
    Optional<Object> asked = asked(command, reports);
    MavResult result =
        switch (command.command().value()) {
          case ARM_OR_DISARM -> verdict(command.param1() == 1 ? arm() : disarm());
          case LAND -> select(Mode.LAND);
          case SET_MODE ->
              Mode.of((int) command.param2(), (int) command.param3())
                  .map(this::select)
                  .map(truth -> release.acknowledgesEveryMode() ? verdict(true) : truth)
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

  private Optional<Object> asked(CommandLong command, SelfReports reports) {
    int id = command.command().value();
    if (id == REQUEST_FLIGHT_INFORMATION) {
      return Optional.of(FlightInformation.builder().build());
    }
    return switch (id == REQUEST_VERSION
        ? AUTOPILOT_VERSION
        : id == REQUEST_MESSAGE ? (int) command.param1() : -1) {
      case GPS_GLOBAL_ORIGIN -> Optional.of(reports.origin());
      case AUTOPILOT_VERSION -> Optional.of(reports.version(release));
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
    return ignored.contains("disarm") || commander.disarm();
  }

  private MavResult select(Mode mode) {
    String order = mode.name().toLowerCase(Locale.ROOT);
    log.add(order);
    if (mode == Mode.OFFBOARD && offboardRefusals > 0) {
      offboardRefusals--;
      return verdict(false);
    }
    return verdict(ignored.contains(order) || commander.select(mode));
  }

  private static MavResult verdict(boolean accepted) {
    return accepted ? MavResult.MAV_RESULT_ACCEPTED : MavResult.MAV_RESULT_TEMPORARILY_REJECTED;
  }
}
