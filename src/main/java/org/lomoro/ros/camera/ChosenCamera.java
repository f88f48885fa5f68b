package org.lomoro.ros.camera;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lomoro.camera.Placement;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.ros.CameraSettings;
import org.lomoro.ros.Settings;
import org.lomoro.ros.rcl.Parameter;
import org.lomoro.ros.rcl.Parameters;
import org.lomoro.scenario.CameraSpec;
import org.lomoro.scenario.FixedCamera;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/**
 * The camera that a node's parameters choose.
 *
 * @param id that of its vehicle, or its own if it is fixed
 * @param standing its own frame on the map, if it is fixed
 * @param spec what the scenario says of it, if a vehicle carries it
 */
record ChosenCamera(String id, Optional<Placement> standing, Optional<CameraSpec> spec) {
  static ChosenCamera of(Parameters parameters, Scenario scenario) {
    String vehicle = parameters.get(Settings.VEHICLE);
    String fixed = parameters.get(CameraSettings.FIXED_CAMERA);
    if (vehicle.isEmpty() == fixed.isEmpty()) {
      throw new InputException(
          "A camera node serves one camera. Add either -p vehicle:=ID or -p fixed_camera:=ID.");
    }
    return fixed.isEmpty() ? carried(scenario, vehicle) : fixed(parameters, scenario, fixed);
  }

  private static ChosenCamera carried(Scenario scenario, String id) {
    Optional<CameraSpec> camera = scenario.vehicle(id).flatMap(VehicleSpec::camera);
    if (camera.isEmpty()) {
      Stream<String> bearers =
          scenario.vehicles().stream()
              .filter(vehicle -> vehicle.camera().isPresent())
              .map(VehicleSpec::id);
      throw new InputException(
          "The scenario has no vehicle '%s' with a camera. Give its group in fleet a camera%s."
              .formatted(id, orOneOf(bearers)));
    }
    return new ChosenCamera(id, Optional.empty(), camera);
  }

  private static ChosenCamera fixed(Parameters parameters, Scenario scenario, String id) {
    List<FixedCamera> all = scenario.sensing().fixedCameras();
    Optional<FixedCamera> camera = all.stream().filter(one -> one.id().equals(id)).findFirst();
    if (camera.isEmpty()) {
      throw new InputException(
          "The scenario has no fixed camera '%s'. List it in sensing.fixed_cameras%s."
              .formatted(id, orOneOf(all.stream().map(FixedCamera::id))));
    }
    Vec2 foot = camera.get().position();
    double heightM = required(parameters, CameraSettings.MOUNT_HEIGHT_M);
    CameraSpec.Mount mount =
        new CameraSpec.Mount(
            foot.atHeight(scenario.landscape().groundZ(foot) + heightM),
            parameters.get(CameraSettings.MOUNT_ROLL_DEG),
            required(parameters, CameraSettings.MOUNT_PITCH_DEG),
            required(parameters, CameraSettings.MOUNT_YAW_DEG));
    return new ChosenCamera(id, Optional.of(Placement.of(mount)), Optional.empty());
  }

  private static double required(Parameters parameters, Parameter<Double> parameter) {
    return parameters
        .given(parameter)
        .orElseThrow(
            () ->
                new InputException(
                    "A fixed camera needs -p %s:=NUMBER. %s"
                        .formatted(parameter.name(), parameter.description())));
  }

  private static String orOneOf(Stream<String> ids) {
    List<String> listed = ids.toList();
    return listed.isEmpty() ? "" : ", or use one of: " + String.join(", ", listed);
  }
}
