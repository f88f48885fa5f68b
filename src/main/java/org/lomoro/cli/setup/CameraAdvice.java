package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lomoro.cli.setup.Finding.Level;
import org.lomoro.input.Words;
import org.lomoro.mission.Airspace;
import org.lomoro.scenario.CameraSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.SensorModel;
import org.lomoro.scenario.VehicleSpec;

/** Says where a camera's slant range keeps vehicles out of layers that they would need. */
final class CameraAdvice {
  private CameraAdvice() {}

  static List<Finding> review(Scenario scenario, Airspace airspace) {
    List<Finding> findings = new ArrayList<>();
    Set<Object> types = new HashSet<>();
    for (VehicleSpec vehicle : scenario.vehicles()) {
      Optional<SensorModel.Cone> cone = vehicle.camera().flatMap(CameraSpec::cone);
      if (cone.isPresent() && types.add(vehicle.type())) {
        long alike =
            scenario.vehicles().stream().filter(one -> one.type().equals(vehicle.type())).count();
        int highest = airspace.highestLayer(vehicle);
        int usable = highest - airspace.lowestLayer(vehicle) + 1;
        if (highest < airspace.layers() - 1 && usable < alike) {
          findings.add(advice(vehicle, cone.get(), airspace, usable));
        }
      }
    }
    return findings;
  }

  private static Finding advice(
      VehicleSpec vehicle, SensorModel.Cone cone, Airspace airspace, int usable) {
    return Finding.of(
        Level.WARNING,
        "Camera: %s sees too little from above %.1f m, so only %s of its type can be in the air at once. It sees farthest from %.0f m. Lower altitude_m, or raise camera.max_range_m.",
        vehicle.id(),
        airspace.altitudeM(vehicle, airspace.highestLayer(vehicle)),
        Words.count(usable, "vehicle"),
        cone.bestHeightM());
  }
}
