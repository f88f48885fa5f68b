package org.lomoro.calibrate;

import java.util.List;
import org.lomoro.calibrate.LoggedFlight.Second;
import org.lomoro.input.Words;
import org.lomoro.scenario.DrainCurve;
import org.lomoro.scenario.VehicleSpec;

/** Shows a fit beside what was measured, as YAML comments. */
final class FitText {
  private static final int BAR_WIDTH = 30;

  private FitText() {}

  static String bySpeed(List<LoggedFlight> flights, DrainFit fit) {
    List<Second> seconds = DrainFit.secondsOf(flights);
    VehicleSpec vehicle = fit.vehicle();
    StringBuilder text =
        new StringBuilder(
            "# Fitted to %d s of flight in %s.\n"
                .formatted(seconds.size(), Words.count(flights.size(), "log")));
    flights.stream()
        .map(flight -> printable(flight.log().source()))
        .distinct()
        .forEach(source -> text.append("# From ").append(source).append(".\n"));
    text.append("#\n#   m/s  seconds  measured W  model W  level W\n");
    for (DrainCurve.Row row : fit.curve().table()) {
      List<Second> near = DrainFit.near(seconds, row.airspeedMps());
      double modelledWh =
          near.stream().mapToDouble(second -> LoggedFlight.modelledWh(second, vehicle)).sum();
      text.append(
          Words.format(
              "# %5.0f %8d %11.0f %8.0f %8.0f  %s\n",
              row.airspeedMps(),
              near.size(),
              near.stream().mapToDouble(Second::powerW).average().orElseThrow(),
              modelledWh / near.size() * LoggedFlight.SECONDS_PER_HOUR,
              row.perS() * LoggedFlight.SECONDS_PER_HOUR,
              "=".repeat((int) Math.round(BAR_WIDTH * row.perS() / vehicle.mostDrainPerS()))));
    }
    return text + "#\n";
  }

  /** Each flight's "unseen" error is that of a fit which was made without it. */
  static String byFlight(List<LoggedFlight> flights, List<LoggedFlight> checks, DrainFit fit) {
    VehicleSpec vehicle = fit.vehicle();
    StringBuilder text =
        new StringBuilder("# seconds  measured Wh  model Wh   error  unseen  log\n");
    for (LoggedFlight flight : flights) {
      List<LoggedFlight> others = flights.stream().filter(other -> other != flight).toList();
      boolean enough = Adequacy.lacks(others).isEmpty();
      String unseen = enough ? percent(flight.error(DrainFit.of(others).vehicle())) : "-";
      text.append(line(flight, vehicle, percent(flight.error(vehicle)), unseen));
    }
    checks.forEach(check -> text.append(line(check, vehicle, "-", percent(check.error(vehicle)))));
    return text + "\n";
  }

  private static String line(
      LoggedFlight flight, VehicleSpec vehicle, String error, String unseen) {
    double beyondMps = vehicle.maxSpeedMps() + DrainFit.STEP_MPS / 2;
    long fasterS = flight.seconds().stream().filter(each -> each.speedMps() >= beyondMps).count();
    return Words.format(
        "# %7d %12.2f %9.2f %7s %7s  %s%s\n",
        flight.seconds().size(),
        flight.measuredWh(),
        flight.modelledWh(vehicle),
        error,
        unseen,
        printable(Words.quote(flight.name())),
        fasterS == 0 ? "" : ", " + fasterS + " s of it faster than the table");
  }

  /** YAML allows these nowhere, not even in a comment. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cs}\\uFFFE\\uFFFF]", "?");
  }

  private static String percent(double share) {
    return Words.format("%+.1f%%", 100 * share);
  }
}
