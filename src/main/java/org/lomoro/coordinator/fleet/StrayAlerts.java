package org.lomoro.coordinator.fleet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.input.Words;
import org.lomoro.mission.Event;
import org.lomoro.mission.Stray;
import org.lomoro.mission.Telemetry;
import org.lomoro.scenario.AirspaceSpec;

/** Raises one alert for each new account of a stray, however many reports repeat it. */
final class StrayAlerts {
  private final AirspaceSpec airspace;
  private final Map<String, Stray> told = new HashMap<>();

  StrayAlerts(AirspaceSpec airspace) {
    this.airspace = airspace;
  }

  Optional<Event> hear(Telemetry report, double nowS) {
    return Stray.in(report.reason())
        .filter(stray -> !stray.equals(told.put(report.vehicle(), stray)))
        .map(stray -> alert(report.vehicle(), stray, nowS));
  }

  private Event alert(String vehicle, Stray stray, double nowS) {
    List<String> ways = new ArrayList<>();
    if (stray.horizontalM() > airspace.horizontalAllowanceM()) {
      ways.add(way(stray.horizontalM(), "course", "horizontal", airspace.horizontalAllowanceM()));
    }
    if (stray.verticalM() > airspace.verticalAllowanceM()) {
      ways.add(way(stray.verticalM(), "layer", "vertical", airspace.verticalAllowanceM()));
    }
    String how =
        ways.isEmpty() ? "beyond the allowances of its own scenario" : String.join(" and ", ways);
    return new Event(
        nowS,
        Event.Kind.VEHICLE_STRAYED,
        vehicle,
        "%s strayed %s, which separation and fences do not allow for. Recall it if this goes on"
            .formatted(vehicle, how),
        Map.of(
            "since_s",
            stray.sinceS(),
            "horizontal_m",
            stray.horizontalM(),
            "vertical_m",
            stray.verticalM()));
  }

  private static String way(double offM, String from, String axis, double allowanceM) {
    return "%s m from its %s (%s_allowance_m is %s)"
        .formatted(Words.number(offM), from, axis, Words.number(allowanceM));
  }
}
