package org.lomoro.sim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.lomoro.coordinator.Coordinator;
import org.lomoro.coordinator.CoordinatorOptions;
import org.lomoro.coordinator.CoordinatorState;
import org.lomoro.coordinator.StateFile;
import org.lomoro.input.InputException;
import org.lomoro.mission.Command;
import org.lomoro.mission.Detection;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Measurement;
import org.lomoro.mission.StatedStarts;
import org.lomoro.mission.StationReport;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.TrackReport;
import org.lomoro.scenario.Scenario;

/** The coordinator's computer. After a restart, the coordinator has only its state file. */
final class GroundStation {
  private static final Coordinator.Output SILENCE =
      new Coordinator.Output(List.of(), Optional.empty(), List.of(), Optional.empty());

  private final Scenario scenario;
  private final Queue<Command> waiting = new ArrayDeque<>();
  private Coordinator coordinator;
  private Optional<CoordinatorState> saved = Optional.empty();
  private boolean down;
  private double downAtS;

  GroundStation(Scenario whole) {
    scenario = StatedStarts.known(whole);
    coordinator = new Coordinator(scenario, CoordinatorOptions.SIMULATION, saved, 0);
  }

  void stop(double nowS) {
    downAtS = down ? downAtS : nowS;
    down = true;
  }

  /** Starts a new coordinator, unless one is running. */
  void start(double nowS) {
    if (down) {
      down = false;
      coordinator.close();
      Optional<CoordinatorState> state = saved.map(GroundStation::throughFile);
      coordinator = new Coordinator(scenario, CoordinatorOptions.SIMULATION, state, nowS);
    }
  }

  void close() {
    coordinator.close();
  }

  void onTelemetry(Telemetry telemetry, double nowS) {
    if (!down) {
      coordinator.onTelemetry(telemetry, nowS);
    }
  }

  void onDetection(Detection detection, double nowS) {
    if (!down) {
      coordinator.onDetection(detection, nowS);
    }
  }

  void onMeasurement(Measurement measurement, double nowS) {
    if (!down) {
      coordinator.onMeasurement(measurement, nowS);
    }
  }

  void onStationReport(StationReport report, double nowS) {
    if (!down) {
      coordinator.onStationReport(report, nowS);
    }
  }

  /** While the coordinator is down, the last tracks that it had. */
  List<TrackReport> tracks(double nowS) {
    return coordinator.tracks(down ? downAtS : nowS);
  }

  Command.Reply command(Command command, double nowS) {
    return down
        ? new Command.Reply(false, "The coordinator is down. Try again when it is back.")
        : coordinator.onCommand(command, nowS);
  }

  /** Takes a command that the operator repeats until the coordinator is there to hear it. */
  void insist(Command command) {
    waiting.add(command);
  }

  Coordinator.Output step(double nowS) {
    if (down) {
      return SILENCE;
    }
    while (!waiting.isEmpty()) {
      coordinator.onCommand(waiting.remove(), nowS);
    }
    Coordinator.Output output = coordinator.step(nowS);
    if (output.state().isPresent()) {
      saved = output.state();
    }
    return output;
  }

  /** While the coordinator is down, the last status that it had. */
  FleetStatus status(double nowS) {
    return coordinator.status(down ? downAtS : nowS);
  }

  private static CoordinatorState throughFile(CoordinatorState state) {
    try {
      Path file = Files.createTempFile("lomoro-state", ".json");
      try {
        StateFile.write(file, state);
        return StateFile.read(file).orElseThrow();
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new InputException(
          "A simulated restart needs a temporary file, and cannot write one: " + e.getMessage(), e);
    }
  }
}
