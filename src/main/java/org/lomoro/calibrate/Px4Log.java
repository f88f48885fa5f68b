package org.lomoro.calibrate;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lomoro.input.Words;

/** Takes a flight's signals from the topics that PX4 logs by default. */
final class Px4Log {
  private static final String BATTERY = "battery_status";
  private static final String POSITION = "vehicle_local_position";
  private static final String LANDED = "vehicle_land_detected";
  private static final String ESTIMATOR = "estimator_status";
  private static final String WIND = "wind";

  /** The wind's topic before PX4 1.12. */
  private static final String OLD_WIND = "wind_estimate";

  private static final Set<String> TOPICS =
      Set.of(BATTERY, POSITION, LANDED, ESTIMATOR, WIND, OLD_WIND);

  /** Of a lithium-polymer cell, by which makers turn mAh into Wh. */
  private static final double NOMINAL_CELL_V = 3.7;

  /** A wind that is known for less of the log than this would cost more samples than it mends. */
  private static final double LEAST_WIND_SHARE = 0.5;

  private final ULog log;
  private final List<String> remarks = new ArrayList<>();

  private Px4Log(ULog log) {
    this.log = log;
  }

  static FlightLog read(ByteBuffer bytes, Path file) {
    return new Px4Log(ULog.read(bytes, file, TOPICS::contains)).flight();
  }

  private FlightLog flight() {
    if (log.damage() > 0) {
      remarks.add("is damaged in " + Words.count(log.damage(), "place") + "; the rest was read");
    }
    Signal north = signal(POSITION, "vx");
    Signal east = signal(POSITION, "vy");
    Signal overGround = north.with(east, Math::hypot);
    Signal throughAir =
        north
            .with(wind("windspeed_north"), (own, wind) -> own - wind)
            .with(east.with(wind("windspeed_east"), (own, wind) -> own - wind), Math::hypot);
    boolean knowsAir =
        wind("windspeed_north").map(Math::abs).most() > 0
            && throughAir.timesS().count() > LEAST_WIND_SHARE * overGround.timesS().count();
    List<ULog.Topic> batteries = batteries();
    Signal power =
        batteries.stream()
            .map(Px4Log::powerW)
            .reduce((one, other) -> one.with(other, Double::sum))
            .orElse(Signal.ABSENT);
    return new FlightLog(
        power,
        knowsAir ? throughAir : overGround,
        knowsAir,
        signal(POSITION, "vz").map(down -> -down),
        signal(BATTERY, "remaining").map(share -> share < 0 ? Double.NaN : share),
        signal(LANDED, "landed"),
        faulty(),
        batteries.stream().mapToDouble(this::ratedWh).sum(),
        "PX4's battery and local position" + (knowsAir ? ", and its wind estimate" : ""),
        remarks);
  }

  /** Those that measure a current. PX4 logs -1 or 0 for one that does not. */
  private List<ULog.Topic> batteries() {
    List<ULog.Topic> batteries =
        log.topics().stream()
            .filter(topic -> topic.name().equals(BATTERY) && powerW(topic).most() > 0)
            .toList();
    if (batteries.size() > 1) {
      remarks.add("has " + batteries.size() + " batteries, whose power was added");
    }
    return batteries;
  }

  private static Signal powerW(ULog.Topic battery) {
    return signal(battery, "current_a")
        .with(signal(battery, "voltage_v"), (amps, volts) -> amps < 0 ? Double.NaN : amps * volts);
  }

  private double ratedWh(ULog.Topic battery) {
    String prefix = "BAT" + (battery.instance() + 1);
    double mah =
        log.parameters()
            .getOrDefault(prefix + "_CAPACITY", log.parameters().getOrDefault("BAT_CAPACITY", 0.0));
    double wh =
        Math.max(mah, signal(battery, "capacity").most())
            / 1000
            * signal(battery, "cell_count").most()
            * NOMINAL_CELL_V;
    return wh > 0 ? wh : 0;
  }

  private Signal faulty() {
    Signal invalid = signal(POSITION, "v_xy_valid").map(valid -> valid == 0 ? 1 : 0);
    Signal faults = signal(ESTIMATOR, "filter_fault_flags");
    return invalid.with(faults, (one, flags) -> flags > 0 ? 1 : one).or(faults);
  }

  private Signal wind(String field) {
    return signal(WIND, field).or(signal(OLD_WIND, field));
  }

  /** From the topic's first instance. */
  private Signal signal(String name, String field) {
    Optional<ULog.Topic> first =
        log.topics().stream()
            .filter(topic -> topic.name().equals(name))
            .min(Comparator.comparingInt(ULog.Topic::instance));
    return first.map(topic -> signal(topic, field)).orElse(Signal.ABSENT);
  }

  private static Signal signal(ULog.Topic topic, String field) {
    if (!topic.fields().containsAll(List.of("timestamp", field))) {
      return Signal.ABSENT;
    }
    double[] timesS = Arrays.stream(topic.values("timestamp")).map(us -> us / 1e6).toArray();
    return Signal.of(timesS, topic.values(field));
  }
}
