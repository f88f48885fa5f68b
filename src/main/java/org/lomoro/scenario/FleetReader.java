package org.lomoro.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lomoro.geo.Vec2;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;
import org.lomoro.input.Words;

/** Reads the groups of vehicles. They have no home until the depot is laid out. */
final class FleetReader {
  private static final Pad NO_HOME = new Pad("", "", Vec2.ZERO);
  private static final double LOWEST_ALTITUDE_M = 1;

  /** What the lowest ceiling leaves under the default allowance. */
  private static final double LOWEST_CRUISE_M = 0.75;

  private final AirspaceSpec airspace;
  private final Ids ids = new Ids("uav", Limits.MOST_VEHICLES);
  private final Set<String> urls = new HashSet<>();
  private final List<VehicleSpec> vehicles = new ArrayList<>();

  private FleetReader(AirspaceSpec airspace) {
    this.airspace = airspace;
  }

  static List<VehicleSpec> read(Value fleet, AirspaceSpec airspace) {
    FleetReader reader = new FleetReader(airspace);
    fleet.list(1, Limits.MOST_VEHICLES).forEach(group -> reader.group(Section.FLEET.of(group)));
    if (reader.vehicles.isEmpty()) {
      throw fleet.error("has no vehicle. Give a group a count of 1 or more.");
    }
    return reader.vehicles;
  }

  private void group(Fields group) {
    List<String> names = ids.of(group);
    DrainReader.Rates rates = DrainReader.read(group);
    double battery = rates.battery();
    Value kept = group.get("reserve");
    double reserve = kept.number(0, Limits.MOST_ENERGY);
    if (reserve >= battery) {
      throw kept.mustBe("less than battery (" + Words.number(battery) + "), in the same unit");
    }
    MemorySpec memory = memory(group);
    Optional<Value> stated = group.optional("autopilot");
    List<Value> autopilots =
        stated
            .map(given -> given.isList() ? given.list(0, Limits.MOST_VEHICLES) : List.of(given))
            .orElse(List.of());
    if (stated.isPresent() && autopilots.size() != names.size()) {
      String count = Words.count(names.size(), "vehicle");
      throw stated
          .get()
          .error("must list one {url, system_id} for each of the group's " + count + ".");
    }
    for (int i = 0; i < names.size(); i++) {
      vehicles.add(
          new VehicleSpec(
              names.get(i),
              group.get("max_speed_mps").number(0.01, Limits.MOST_SPEED_MPS),
              group.get("max_accel_mps2").number(0.01, 100),
              altitudeM(group.get("altitude_m")),
              group.number("climb_mps", 0.1, 20, 3),
              group.number("descent_mps", 0.1, 20, 1.5),
              battery,
              rates.hoverPerS(),
              rates.cruisePerS(),
              reserve,
              CameraReader.farthestM(group, airspace),
              group.get("max_targets").integer(1, Limits.MOST_TARGETS),
              group.flag("free_waiting", false),
              NO_HOME,
              autopilots.isEmpty()
                  ? new AutopilotSpec("", vehicles.size() + 1)
                  : autopilot(autopilots.get(i)),
              rates.curve(),
              memory,
              CameraReader.camera(group, airspace)));
    }
  }

  private static MemorySpec memory(Fields group) {
    if (group.has("memory") != group.has("memory_per_s")) {
      throw group.has("memory")
          ? group.get("memory").error("needs memory_per_s: what a second of looking fills. Add it.")
          : group
              .get("memory_per_s")
              .error("needs memory: the capacity, in the same unit. Add it.");
    }
    return group.has("memory")
        ? new MemorySpec(
            DrainReader.amount(group.get("memory")), DrainReader.amount(group.get("memory_per_s")))
        : MemorySpec.NONE;
  }

  private double altitudeM(Value value) {
    double altitudeM = value.number(0, 10_000);
    if (altitudeM == 0 && airspace.separationM() > 0) {
      throw value.error(
          "is 0, a flat world, where airspace.separation_m cannot be kept. Give an altitude, or remove separation_m.");
    }
    if (altitudeM > 0 && altitudeM < LOWEST_ALTITUDE_M) {
      throw value.mustBe("0 for a flat world, or at least 1");
    }
    if (altitudeM > airspace.ceilingM()) {
      throw value.mustBe(
          "at most airspace.ceiling_m (%s). Lower it, or raise the ceiling"
              .formatted(Words.number(airspace.ceilingM())));
    }
    if (altitudeM > 0 && airspace.ceilingM() - airspace.verticalAllowanceM() < LOWEST_CRUISE_M) {
      throw value.error(
          "cannot be flown: vehicles stay vertical_allowance_m (%s) under airspace.ceiling_m (%s). Raise the ceiling, or lower the allowance."
              .formatted(
                  Words.number(airspace.verticalAllowanceM()), Words.number(airspace.ceilingM())));
    }
    return altitudeM;
  }

  private AutopilotSpec autopilot(Value value) {
    Fields fields = Section.AUTOPILOT.of(value);
    String url = fields.get("url").name();
    if (!url.matches("[a-z]+://\\S+")) {
      throw fields.get("url").mustBe("like udp://:14540 or serial:///dev/ttyACM0:57600");
    }
    // Each vehicle's own computer may well have the same port, but then the ids must differ.
    int systemId = fields.integer("system_id", 1, 255, vehicles.size() + 1);
    if (!urls.add(url + " " + systemId)) {
      throw value.error("has the url and system_id of another vehicle. Give each its own.");
    }
    return new AutopilotSpec(url, systemId);
  }
}
