package org.lomoro.calibrate;

import java.util.List;
import java.util.OptionalDouble;
import org.lomoro.calibrate.LoggedFlight.Second;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;

/**
 * The energy of a full battery.
 *
 * @param source how it is known, as a phrase
 * @param known false if it is only a lower bound
 */
record Capacity(double wh, String source, boolean known) {
  /** A gauge steps by 1% and sags under load, so a smaller fall says too little. */
  private static final double LEAST_GAUGE_FALL = 0.15;

  /** The user's figure, or else the smaller of the gauge's and the autopilot's. */
  static Capacity of(List<LoggedFlight> flights, OptionalDouble statedWh) {
    double usedWh = flights.stream().mapToDouble(LoggedFlight::longestSortieWh).max().orElseThrow();
    if (statedWh.isPresent() && statedWh.getAsDouble() < usedWh) {
      throw new InputException(
          Words.format(
              "--battery-wh is %s, but one flight drew %.1f Wh. Give amp-hours times the nominal voltage.",
              Words.number(statedWh.getAsDouble()), usedWh));
    }
    if (statedWh.isPresent()) {
      return new Capacity(statedWh.getAsDouble(), "as given", true);
    }
    double gaugedWh = gaugedWh(flights);
    double ratedWh =
        flights.stream()
            .mapToDouble(flight -> flight.log().ratedWh())
            .filter(wh -> wh >= usedWh)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    if (gaugedWh < ratedWh) {
      return new Capacity(gaugedWh, "from the gauge's fall", true);
    }
    return Double.isFinite(ratedWh)
        ? new Capacity(ratedWh, "from the capacity that the autopilot was told", true)
        : new Capacity(usedWh, "NOT KNOWN: this is the most that one flight drew", false);
  }

  /** Infinite if the gauges fell too little to tell. */
  private static double gaugedWh(List<LoggedFlight> flights) {
    double drawnWh = 0;
    double fall = 0;
    for (LoggedFlight flight : flights) {
      double own = flight.seconds().stream().mapToDouble(Second::gaugeFall).sum();
      if (own > 0 && own <= 1) {
        drawnWh += flight.measuredWh();
        fall += own;
      }
    }
    return fall >= LEAST_GAUGE_FALL ? drawnWh / fall : Double.POSITIVE_INFINITY;
  }
}
