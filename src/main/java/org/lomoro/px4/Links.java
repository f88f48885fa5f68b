package org.lomoro.px4;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.input.InputException;
import org.lomoro.px4.mavsdk.LinkAddress;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;

/** Checks the autopilot links of vehicles whose executors share a machine. */
public final class Links {
  /** The server's own MAVLink id is 245, and it ignores a ground station's, 255. */
  static final int HIGHEST_SYSTEM_ID = 244;

  private Links() {}

  /** Refuses a missing or malformed link, and a port, device or system id used twice. */
  public static void check(Scenario scenario) {
    check(scenario.vehicles());
  }

  /** The same, for the part of a fleet that one machine runs. */
  public static void check(List<VehicleSpec> vehicles) {
    Map<String, String> owners = new HashMap<>();
    for (VehicleSpec vehicle : vehicles) {
      AutopilotSpec autopilot = vehicle.autopilot();
      LinkAddress link;
      try {
        link = LinkAddress.parse(autopilot.url());
      } catch (InputException e) {
        throw new InputException(vehicle.id() + ": " + e.getMessage(), e);
      }
      checkSystemId(autopilot.systemId(), vehicle.id());
      for (String taken : List.of(link.resource(), "system id " + autopilot.systemId())) {
        String owner = owners.putIfAbsent(taken, vehicle.id());
        if (owner != null) {
          throw new InputException(
              owner + " and " + vehicle.id() + " both use " + taken + ". Give each its own.");
        }
      }
    }
  }

  static void checkSystemId(int id, String whose) {
    if (id < 1 || id > HIGHEST_SYSTEM_ID) {
      throw new InputException(
          whose + " has system id " + id + ". Use one from 1 to " + HIGHEST_SYSTEM_ID + ".");
    }
  }
}
