package org.lomoro.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lomoro.input.Words;

/** A flight whose power is known, logged at 5 Hz with 2% of noise. */
record MadeFlight(List<Sample> samples) {
  static final double BATTERY_WH = 60;
  static final double CLIMB_MPS = 2.5;
  static final double CLIMB_W = 375;
  static final double VOLTS = 15;
  private static final double STEP_S = 0.2;

  /** It flies north. */
  record Sample(
      double timeS,
      double powerW,
      double speedMps,
      double northM,
      double climbMps,
      double heightM,
      double gauge) {
    double amps() {
      return powerW / VOLTS;
    }
  }

  private record Leg(double seconds, double speedMps, double climbMps, boolean flying) {}

  static double levelW(double speedMps) {
    return 300 - 12 * speedMps + speedMps * speedMps;
  }

  /** Waits, climbs, hovers, flies 40 s at each speed, and lands. */
  static MadeFlight at(double... speedsMps) {
    List<Leg> legs = new ArrayList<>();
    legs.add(new Leg(20, 0, 0, false));
    legs.add(new Leg(16, 0, CLIMB_MPS, true));
    legs.add(new Leg(60, 0, 0, true));
    for (double speedMps : speedsMps) {
      legs.add(new Leg(40, speedMps, 0, true));
    }
    legs.add(new Leg(40, 0, -1, true));
    legs.add(new Leg(10, 0, 0, false));
    Random random = new Random(1);
    List<Sample> samples = new ArrayList<>();
    Sample last = new Sample(0, 0, 0, 0, 0, 0, 1);
    for (Leg leg : legs) {
      double verticalW = leg.climbMps() * (leg.climbMps() > 0 ? 30 : 20);
      double powerW = leg.flying() ? levelW(leg.speedMps()) + verticalW : 8;
      for (int i = 0; i < Math.round(leg.seconds() / STEP_S); i++) {
        last =
            new Sample(
                samples.size() * STEP_S,
                powerW * (1 + 0.02 * random.nextGaussian()),
                leg.speedMps(),
                last.northM() + leg.speedMps() * STEP_S,
                leg.climbMps(),
                last.heightM() + leg.climbMps() * STEP_S,
                last.gauge() - powerW * STEP_S / 3600 / BATTERY_WH);
        samples.add(last);
      }
    }
    return new MadeFlight(samples);
  }

  String csv() {
    return csv(
        "time,power,speed,height",
        "%.1f,%.2f,%.2f,%.2f",
        at -> List.of(at.timeS(), at.powerW(), at.speedMps(), at.heightM()));
  }

  String csv(String header, String pattern, Function<Sample, List<?>> cells) {
    return samples.stream()
        .map(sample -> Words.format(pattern, cells.apply(sample).toArray()))
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  /** As PX4 would log it in a wind from the north, with an estimator fault from some time on. */
  byte[] ulog(double windMps, double faultFromS) {
    ULogWriter log =
        new ULogWriter()
            .format(
                "battery_status:uint64_t timestamp;float voltage_v;float current_a;"
                    + "float remaining;uint8_t cell_count;")
            .format("vehicle_local_position:uint64_t timestamp;float vx;float vy;float vz;")
            .format("wind:uint64_t timestamp;float windspeed_north;float windspeed_east;")
            .format("estimator_status:uint64_t timestamp;uint32_t filter_fault_flags;")
            .parameter("float BAT1_CAPACITY", body -> body.putFloat(4000))
            .subscribe(0, 0, "battery_status")
            .subscribe(1, 0, "vehicle_local_position")
            .subscribe(2, 0, "wind")
            .subscribe(3, 0, "estimator_status");
    for (Sample at : samples) {
      long timeUs = Math.round(at.timeS() * 1e6);
      log.sample(
          0,
          body ->
              body.putLong(timeUs)
                  .putFloat((float) VOLTS)
                  .putFloat((float) at.amps())
                  .putFloat((float) at.gauge())
                  .put((byte) 4));
      log.sample(
          1,
          body ->
              body.putLong(timeUs)
                  .putFloat((float) (at.speedMps() - windMps))
                  .putFloat(0)
                  .putFloat((float) -at.climbMps()));
      log.sample(2, body -> body.putLong(timeUs).putFloat((float) -windMps).putFloat(0));
      log.sample(3, body -> body.putLong(timeUs).putInt(at.timeS() < faultFromS ? 0 : 1024));
      if (timeUs % 5_000_000 == 0) {
        log.sync();
      }
    }
    return log.bytes();
  }
}
