package org.lomoro.sim;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.lomoro.mission.Command;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.VehicleSpec;

/** The simulated operator, who turns faults that begin or end into commands. */
final class Operator {
  private final FaultSchedule faults;
  private final List<String> vehicles;
  private final List<String> stations;
  private final Map<Fault.Kind, Set<String>> told = new EnumMap<>(Fault.Kind.class);

  /** If not, each vehicle was recalled by name, and must be resumed by name. */
  private boolean recalledAsOne;

  Operator(Scenario scenario, FaultSchedule faults) {
    this.faults = faults;
    vehicles = scenario.vehicles().stream().map(VehicleSpec::id).toList();
    stations = scenario.stations().stream().map(Site::id).toList();
  }

  /** The commands for what has changed since the last call. */
  List<Command> commands() {
    List<Command> commands = new ArrayList<>();
    changes(
        Fault.Kind.STATION_OUTAGE,
        stations,
        (id, out) -> commands.add(new Command.SetStationService(id, !out)));
    changes(
        Fault.Kind.OUT_OF_SERVICE,
        vehicles,
        (id, out) -> commands.add(new Command.SetVehicleService(id, !out)));
    List<String> recalled = new ArrayList<>();
    List<String> resumed = new ArrayList<>();
    changes(Fault.Kind.RECALL, vehicles, (id, out) -> (out ? recalled : resumed).add(id));
    if (!recalled.isEmpty()) {
      recalledAsOne = isWholeFleet(recalled);
    }
    named(recalled).forEach(id -> commands.add(new Command.Recall(id)));
    named(resumed).forEach(id -> commands.add(new Command.Resume(id)));
    return commands;
  }

  /** The whole fleet takes one command, with an empty id. */
  private List<String> named(List<String> ids) {
    return recalledAsOne && isWholeFleet(ids) ? List.of("") : ids;
  }

  private boolean isWholeFleet(List<String> ids) {
    return ids.size() > 1 && ids.size() == vehicles.size();
  }

  private void changes(Fault.Kind kind, List<String> subjects, BiConsumer<String, Boolean> change) {
    Set<String> out = told.computeIfAbsent(kind, unused -> new HashSet<>());
    for (String subject : subjects) {
      boolean affected = faults.affects(kind, subject);
      if (affected ? out.add(subject) : !out.isEmpty() && out.remove(subject)) {
        change.accept(subject, affected);
      }
    }
  }
}
