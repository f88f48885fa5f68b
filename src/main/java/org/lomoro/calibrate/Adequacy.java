package org.lomoro.calibrate;

import java.util.ArrayList;
import java.util.List;
import org.lomoro.calibrate.LoggedFlight.Second;
import org.lomoro.input.Words;
import org.lomoro.scenario.VehicleSpec;

/** Judges whether flights are enough to fit to, and whether the fit explains them. */
final class Adequacy {
  /** Less than a take-off, a hover, one leg out and back, and a landing. */
  private static final int LEAST_AIR_S = 90;

  private static final int AMPLE_AIR_S = 300;
  private static final int LEAST_HOVER_S = 15;

  /** A quadrotor's power, from a toy's to a crop sprayer's. Outside it, a unit is wrong. */
  private static final double LEAST_POWER_W = 3;

  private static final double MOST_POWER_W = 30_000;

  /** One aircraft's flights differ from their fit by 5% or so, and a payload adds 15% or more. */
  private static final double DOUBTFUL_ERROR = 0.08;

  private static final double MOST_ERROR = 0.15;

  /** Of ten-second means. Ordinary flights scatter by 5 to 10%, and aerobatics by far more. */
  private static final double MOST_SCATTER = 0.25;

  private static final int SCATTER_SPAN_S = 10;

  private Adequacy() {}

  /** Rejects a log whose rotors only idled, which shows only beside the logs that flew. */
  static List<LoggedFlight> screened(List<LoggedFlight> flights) {
    double flyingW =
        LoggedFlight.flyingPowerW(
            DrainFit.secondsOf(usable(flights)).stream().mapToDouble(Second::powerW).toArray());
    return flights.stream()
        .map(
            flight ->
                flight.flaw().isPresent() || LoggedFlight.lifts(flight.meanPowerW(), flyingW)
                    ? flight
                    : flight.rejected(
                        Words.format(
                            "draws %.0f W where others draw %.0f W, so it is not the same aircraft in flight",
                            flight.meanPowerW(), flyingW)))
        .toList();
  }

  static List<LoggedFlight> usable(List<LoggedFlight> flights) {
    return flights.stream().filter(flight -> flight.flaw().isEmpty()).toList();
  }

  /** Why no entry can be made of these usable flights; empty if one can. */
  static List<String> lacks(List<LoggedFlight> flights) {
    List<Second> seconds = DrainFit.secondsOf(flights);
    if (seconds.size() < LEAST_AIR_S) {
      return List.of(
          "There are %d s of usable flight, and a fit needs %d."
              .formatted(seconds.size(), LEAST_AIR_S));
    }
    double meanW = seconds.stream().mapToDouble(Second::powerW).average().orElseThrow();
    if (meanW < LEAST_POWER_W || meanW > MOST_POWER_W) {
      return List.of(
          Words.format(
              "The mean power is %.3g W, which no quadrotor flies on. Check the columns' units.",
              meanW));
    }
    List<String> lacks = new ArrayList<>();
    int hoverS = DrainFit.near(seconds, 0).size();
    if (hoverS < LEAST_HOVER_S) {
      lacks.add("There are %d s of hover, and a fit needs %d.".formatted(hoverS, LEAST_HOVER_S));
    }
    DrainFit fit = DrainFit.of(flights);
    if (fit.topSpeedMps() == 0) {
      lacks.add(
          "No speed but a hover is held for %d s, so the drain in cruise is not known."
              .formatted(DrainFit.LEAST_EVIDENCE_S));
    }
    double scatter = scatter(seconds, fit.vehicle());
    if (scatter > MOST_SCATTER) {
      lacks.add(
          Words.format(
              "The power strays %.0f%% from any fit. The flying is too wild, or the sensor is bad.",
              100 * scatter));
    }
    lacks.addAll(misfits(flights, fit, MOST_ERROR));
    return lacks;
  }

  /** What to bear in mind about an entry that can be made. */
  static List<String> doubts(List<LoggedFlight> flights, DrainFit fit) {
    List<String> doubts = new ArrayList<>(misfits(flights, fit, DOUBTFUL_ERROR));
    int airS = DrainFit.secondsOf(flights).size();
    if (airS < AMPLE_AIR_S) {
      doubts.add("There are only %d s of flight. Add logs, to %d s.".formatted(airS, AMPLE_AIR_S));
    }
    if (fit.climbMps().isEmpty()) {
      doubts.add(
          "The logs show too little climbing, so a climb is taken to draw %s times a hover."
              .formatted(DrainFit.ASSUMED_CLIMB_SHARE));
    }
    long windless = flights.stream().filter(flight -> !flight.log().knowsAir()).count();
    if (windless > 0) {
      doubts.add(
          "Speed over the ground stands for airspeed in %s. That holds on a calm day."
              .formatted(Words.count(windless, "log")));
    }
    return doubts;
  }

  private static List<String> misfits(List<LoggedFlight> flights, DrainFit fit, double mostError) {
    VehicleSpec vehicle = fit.vehicle();
    return flights.stream()
        .filter(flight -> Math.abs(flight.error(vehicle)) > mostError)
        .map(
            flight ->
                Words.format(
                    "The fit misses %s by %+.0f%%. Use logs of one aircraft with one payload.",
                    Words.quote(flight.name()), 100 * flight.error(vehicle)))
        .toList();
  }

  /** The root mean square of the fit's relative error over spans of a few seconds. */
  private static double scatter(List<Second> seconds, VehicleSpec vehicle) {
    int spans = seconds.size() / SCATTER_SPAN_S;
    double squares = 0;
    for (int span = 0; span < spans; span++) {
      double measuredWh = 0;
      double modelledWh = 0;
      for (Second second : seconds.subList(span * SCATTER_SPAN_S, (span + 1) * SCATTER_SPAN_S)) {
        measuredWh += second.powerW() / LoggedFlight.SECONDS_PER_HOUR;
        modelledWh += LoggedFlight.modelledWh(second, vehicle);
      }
      squares += Math.pow(measuredWh / modelledWh - 1, 2);
    }
    return Math.sqrt(squares / spans);
  }
}
