package org.lomoro.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lomoro.input.Words;
import org.lomoro.scenario.VehicleSpec;

/**
 * A log cut into its seconds in the air.
 *
 * @param seconds those that can be trusted
 * @param flaw why none of it may be used, if so
 * @param remarks what else the user should know of it
 */
record LoggedFlight(
    String name, FlightLog log, List<Second> seconds, Optional<String> flaw, List<String> remarks) {
  static final double SECONDS_PER_HOUR = 3600;

  /** Idling rotors draw a tenth of a hover's power, and a descent more than two thirds. */
  private static final double LIFTING_SHARE = 0.5;

  /** Beyond these, a sample is a glitch. */
  private static final double MOST_POWER_SHARE = 4;

  private static final double MOST_SPEED_MPS = 60;
  private static final double MOST_CLIMB_MPS = 20;

  /** An estimate that fails this often is not to be trusted in between. */
  private static final double MOST_FAULTY_SHARE = 0.05;

  /** A current sensor that is really there shows more noise than this. */
  private static final double LEAST_POWER_SPREAD = 1e-3;

  /** A minute of flight takes a few percent of any battery. */
  private static final double GAUGE_MOVES_IN_S = 60;

  /** A third of the gentlest braking that autopilots use. */
  private static final double MOST_STEADY_ACCEL_MPS2 = 0.7;

  /**
   * Means over one second from {@code timeS}.
   *
   * @param steady whether it holds its speed, and is not just passing through it
   * @param gaugeFall 0 without a gauge
   */
  record Second(
      double timeS,
      double powerW,
      double speedMps,
      boolean steady,
      double climbMps,
      double gaugeFall) {}

  static LoggedFlight of(String name, FlightLog log) {
    double[] startsS = log.powerW().timesS().map(Math::floor).distinct().toArray();
    double flyingW = flyingPowerW(log.powerW().values().toArray());
    List<Second> seconds = new ArrayList<>();
    int airborne = 0;
    int faulty = 0;
    for (double fromS : everySecond(startsS)) {
      Second second = second(log, fromS);
      if (!lifts(second.powerW(), flyingW) || log.landed().mean(fromS, fromS + 1) > 0) {
        continue;
      }
      airborne++;
      if (log.faulty().mean(fromS, fromS + 1) > 0) {
        faulty++;
      } else if (second.powerW() < MOST_POWER_SHARE * flyingW
          && second.speedMps() < MOST_SPEED_MPS
          && Math.abs(second.climbMps()) < MOST_CLIMB_MPS) {
        seconds.add(second);
      }
    }
    Optional<String> flaw = flaw(log, seconds, airborne, faulty);
    List<String> remarks = new ArrayList<>(log.remarks());
    if (flaw.isEmpty() && seconds.size() < airborne) {
      remarks.add(
          "has %d s in the air with a gap, a glitch or an estimator fault, which were left out"
              .formatted(airborne - seconds.size()));
    }
    if (airborne >= GAUGE_MOVES_IN_S && log.gauge().values().distinct().count() == 1) {
      remarks.add(
          Words.format(
              "has a battery gauge that stays at %.0f%%. Set it up before you fly on it",
              100 * log.gauge().most()));
    }
    return new LoggedFlight(name, log, List.copyOf(seconds), flaw, remarks);
  }

  /** The whole seconds that have a sample, and those that a slow logger stepped over. */
  private static double[] everySecond(double[] startsS) {
    return Arrays.stream(startsS)
        .flatMap(startS -> Arrays.stream(new double[] {startS, startS + 1, startS + 2}))
        .distinct()
        .toArray();
  }

  private static Second second(FlightLog log, double fromS) {
    double toS = fromS + 1;
    double fall = log.gauge().at(fromS) - log.gauge().at(toS);
    double gainMps = log.speedMps().mean(toS, toS + 1) - log.speedMps().mean(fromS - 1, fromS);
    return new Second(
        fromS,
        log.powerW().mean(fromS, toS),
        log.speedMps().mean(fromS, toS),
        Math.abs(gainMps) / 2 < MOST_STEADY_ACCEL_MPS2,
        log.climbMps().isAbsent() ? 0 : log.climbMps().mean(fromS, toS),
        Double.isNaN(fall) ? 0 : fall);
  }

  private static Optional<String> flaw(
      FlightLog log, List<Second> seconds, int airborne, int faulty) {
    if (log.powerW().most() <= 0) {
      return Optional.of("has no battery current. Fit a current sensor, and log it");
    }
    if (log.speedMps().isAbsent()) {
      return Optional.of("has no speed. Fly with a position fix");
    }
    if (airborne == 0) {
      return Optional.of("has no time in the air");
    }
    if (faulty > MOST_FAULTY_SHARE * airborne) {
      return Optional.of(
          "has an estimator fault in %d of its %d s in the air, so its speeds cannot be trusted"
              .formatted(faulty, airborne));
    }
    if (seconds.isEmpty()) {
      return Optional.of("has no second with both a power and a likely speed. Check its units");
    }
    var powers = seconds.stream().mapToDouble(Second::powerW).summaryStatistics();
    return powers.getMax() - powers.getMin() < LEAST_POWER_SPREAD * powers.getAverage()
        ? Optional.of("has a power that never changes, so it is not measured. Check the sensor")
        : Optional.empty();
  }

  /** The usual power in the air: the median of the samples that are near the highest. */
  static double flyingPowerW(double[] powersW) {
    if (powersW.length == 0) {
      return 0;
    }
    double[] sorted = Arrays.stream(powersW).sorted().toArray();
    // Not the very highest, which may be a glitch.
    double highW = sorted[sorted.length * 98 / 100];
    double[] flying = Arrays.stream(sorted).filter(watts -> lifts(watts, highW)).toArray();
    return flying.length == 0 ? 0 : flying[flying.length / 2];
  }

  static boolean lifts(double powerW, double flyingW) {
    return powerW > 0 && powerW > LIFTING_SHARE * flyingW;
  }

  LoggedFlight rejected(String why) {
    return new LoggedFlight(name, log, seconds, Optional.of(why), remarks);
  }

  double meanPowerW() {
    return measuredWh() * SECONDS_PER_HOUR / seconds.size();
  }

  double measuredWh() {
    return seconds.stream().mapToDouble(Second::powerW).sum() / SECONDS_PER_HOUR;
  }

  /** What the simulator would drain on the same flight. */
  double modelledWh(VehicleSpec vehicle) {
    return seconds.stream().mapToDouble(second -> modelledWh(second, vehicle)).sum();
  }

  static double modelledWh(Second second, VehicleSpec vehicle) {
    return vehicle.drainPerS(second.speedMps()) + vehicle.climbEnergy(second.climbMps());
  }

  /** How far the model is above what was measured, as a share of that. */
  double error(VehicleSpec vehicle) {
    return modelledWh(vehicle) / measuredWh() - 1;
  }

  /** The most that it drew without a break in which the battery could have been changed. */
  double longestSortieWh() {
    double mostWh = 0;
    double sortieWh = 0;
    double lastS = Double.NEGATIVE_INFINITY;
    for (Second second : seconds) {
      boolean goesOn = second.timeS() - lastS <= Signal.LONGEST_GAP_S;
      sortieWh = (goesOn ? sortieWh : 0) + second.powerW() / SECONDS_PER_HOUR;
      mostWh = Math.max(mostWh, sortieWh);
      lastS = second.timeS();
    }
    return mostWh;
  }
}
