package org.lomoro.ros.onboard;

import java.util.Optional;
import java.util.function.Supplier;
import org.lomoro.executor.Vehicle;
import org.lomoro.input.InputException;
import org.lomoro.px4.Px4Options;
import org.lomoro.px4.Px4Vehicle;
import org.lomoro.px4.mavsdk.PayloadCalls;
import org.lomoro.ros.Settings;
import org.lomoro.ros.rcl.Parameters;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** The vehicle that an executor node's parameters choose, and how to let go of it. */
record ChosenVehicle(
    Vehicle vehicle, Runnable release, Optional<Supplier<Optional<PayloadCalls>>> payload) {
  static ChosenVehicle open(
      Parameters parameters, Scenario scenario, VehicleSpec spec, SimulatedVehicle world) {
    boolean simulated = parameters.get(Settings.SIMULATED);
    if (parameters.get(Settings.AUTOPILOT).equals("embedded")) {
      if (!simulated) {
        throw new InputException(
            "An embedded vehicle lives in the world node. Add: -p simulated:=true -p use_sim_time:=true");
      }
      return new ChosenVehicle(world, () -> {}, Optional.empty());
    }
    String url = parameters.get(Settings.AUTOPILOT_URL);
    int systemId = parameters.get(Settings.SYSTEM_ID).intValue();
    AutopilotSpec link =
        new AutopilotSpec(
            url.isEmpty() ? spec.autopilot().url() : url,
            systemId > 0 ? systemId : spec.autopilot().systemId());
    boolean modelled = parameters.get(Settings.BATTERY).equals("model");
    Px4Options options =
        new Px4Options(
            link,
            simulated,
            modelled ? Px4Options.BatterySource.MODEL : Px4Options.BatterySource.AUTOPILOT,
            parameters.get(Settings.SET_PARAMETERS),
            Settings.path(parameters, Settings.MAVSDK_SERVER),
            parameters.get(Settings.ALLOW_OPEN_PORT));
    Px4Vehicle px4 = Px4Vehicle.open(scenario, spec.id(), options);
    return new ChosenVehicle(
        modelled ? new ModelledBattery(px4, world) : px4, px4::close, Optional.of(px4::payload));
  }
}
