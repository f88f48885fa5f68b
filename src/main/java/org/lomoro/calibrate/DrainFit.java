package org.lomoro.calibrate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lomoro.calibrate.LoggedFlight.Second;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.DrainCurve;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.VehicleSpec;

/**
 * The least-squares fit of power to a table against airspeed, plus a cost for each metre climbed.
 * Turns and changes of speed are in it, because the simulator charges nothing else for them.
 *
 * @param curve in watt-hours a second, rounded as it is printed
 * @param climbMps the usual rate of the logs' climbs; empty if they have too few
 */
record DrainFit(DrainCurve curve, OptionalDouble climbMps, OptionalDouble descentMps) {
  /** Power changes by a few percent in this step, which is about what a short log can resolve. */
  static final double STEP_MPS = 2;

  /** The steady seconds near a speed that earn it a row, and those that make a climb known. */
  static final int LEAST_EVIDENCE_S = 10;

  /** Slower than this is level flight, with a barometer's drift. */
  private static final double LEAST_VERTICAL_MPS = 0.7;

  /** Neighbouring rows are drawn together as by this many seconds, which steadies a thin one. */
  private static final double SMOOTHING_S = 2;

  /** Above the 6 to 18% that a Matrice 100's climbs add. It stands where no climb was logged. */
  static final double ASSUMED_CLIMB_SHARE = 1.25;

  private static final double USUAL_CLIMB_MPS = 3;
  private static final double USUAL_DESCENT_MPS = 1.5;
  private static final MathContext DIGITS = new MathContext(4);

  static DrainFit of(List<LoggedFlight> flights) {
    List<Second> seconds = secondsOf(flights);
    List<Double> speeds = rows(seconds);
    double[] watts = solve(seconds, speeds);
    List<DrainCurve.Row> table = new ArrayList<>();
    double leastW = seconds.stream().mapToDouble(Second::powerW).min().orElseThrow();
    for (int i = 0; i < speeds.size(); i++) {
      table.add(new DrainCurve.Row(speeds.get(i), perS(Math.max(watts[i], leastW))));
    }
    OptionalDouble climbMps = usualRate(seconds, Second::climbMps);
    double hoverW = table.get(0).perS() * LoggedFlight.SECONDS_PER_HOUR;
    double climbW =
        climbMps.isPresent()
            ? hoverW + Math.max(0, watts[speeds.size()]) * climbMps.getAsDouble()
            : hoverW * ASSUMED_CLIMB_SHARE;
    return new DrainFit(
        new DrainCurve(table, perS(climbW)),
        climbMps,
        usualRate(seconds, second -> -second.climbMps()));
  }

  static List<Second> secondsOf(List<LoggedFlight> flights) {
    return flights.stream().flatMap(flight -> flight.seconds().stream()).toList();
  }

  /** The seconds flown nearer to this speed than to the next step. */
  static List<Second> near(List<Second> seconds, double speedMps) {
    return seconds.stream()
        .filter(second -> Math.round(second.speedMps() / STEP_MPS) * STEP_MPS == speedMps)
        .toList();
  }

  double topSpeedMps() {
    return curve.table().get(curve.table().size() - 1).airspeedMps();
  }

  /** A vehicle that drains as fitted. Nothing but its drain has any meaning. */
  VehicleSpec vehicle() {
    return new VehicleSpec(
            "",
            Math.max(topSpeedMps(), STEP_MPS),
            1,
            1,
            climbMps.orElse(USUAL_CLIMB_MPS),
            descentMps.orElse(USUAL_DESCENT_MPS),
            1,
            1,
            1,
            0,
            1,
            1,
            false,
            new Pad("", "", Vec2.ZERO),
            new AutopilotSpec("", 1))
        .withDrain(curve);
  }

  private static List<Double> rows(List<Second> seconds) {
    List<Double> speeds = new ArrayList<>(List.of(0.0));
    double topMps = seconds.stream().mapToDouble(Second::speedMps).max().orElse(0);
    for (double speedMps = STEP_MPS; speedMps < topMps + STEP_MPS; speedMps += STEP_MPS) {
      if (near(seconds, speedMps).stream().filter(Second::steady).count() >= LEAST_EVIDENCE_S) {
        speeds.add(speedMps);
      }
    }
    return speeds;
  }

  /**
   * The watts at each speed, then those for each m/s of climb and of descent. The last is fitted
   * only so that easy descents do not lower the hover.
   */
  private static double[] solve(List<Second> seconds, List<Double> speeds) {
    int rows = speeds.size();
    DMatrixRMaj terms = new DMatrixRMaj(seconds.size() + rows + 1, rows + 2);
    DMatrixRMaj powers = new DMatrixRMaj(terms.numRows, 1);
    int line = 0;
    for (Second second : seconds) {
      int low = 0;
      while (low + 1 < rows && speeds.get(low + 1) <= second.speedMps()) {
        low++;
      }
      int high = Math.min(low + 1, rows - 1);
      double share =
          high == low
              ? 0
              : (second.speedMps() - speeds.get(low)) / (speeds.get(high) - speeds.get(low));
      terms.add(line, low, 1 - share);
      terms.add(line, high, share);
      terms.set(line, rows, Math.max(0, second.climbMps()));
      terms.set(line, rows + 1, Math.max(0, -second.climbMps()));
      powers.set(line++, second.powerW());
    }
    double weight = Math.sqrt(SMOOTHING_S);
    for (int row = 1; row < rows; row++) {
      terms.set(line, row - 1, -weight);
      terms.set(line++, row, weight);
    }
    // These two keep the system solvable when the logs have no climb or no descent.
    terms.set(line++, rows, 1);
    terms.set(line, rows + 1, 1);
    DMatrixRMaj watts = new DMatrixRMaj(rows + 2, 1);
    if (!CommonOps_DDRM.solve(terms, powers, watts)) {
      throw new IllegalStateException("the smoothed system is singular");
    }
    return watts.data;
  }

  /** The median, to a tenth, of the seconds that go this way in earnest. */
  private static OptionalDouble usualRate(List<Second> seconds, ToDoubleFunction<Second> rateMps) {
    double[] rates =
        seconds.stream()
            .mapToDouble(rateMps)
            .filter(rate -> rate >= LEAST_VERTICAL_MPS)
            .sorted()
            .toArray();
    return rates.length < LEAST_EVIDENCE_S
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.round(10 * rates[rates.length / 2]) / 10.0);
  }

  private static double perS(double watts) {
    return new BigDecimal(watts / LoggedFlight.SECONDS_PER_HOUR).round(DIGITS).doubleValue();
  }
}
