package org.lomoro.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.lomoro.mission.RandomStreams;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.Fault.Kind;

/**
 * Draws one run's faults. Every kind that can strike comes at least once, at a random time. Then
 * come storms, in which several kinds strike one vehicle and the ground station within seconds of
 * each other. In a squally run, the one gust gives way to a wind that turns every few seconds.
 */
final class FaultMix {
  /** No fault begins later, so that the fleet has time to show that it recovers. */
  private static final double LAST_S = 0.75 * FieldDraft.DURATION_S;

  /** Two winds of this speed differ by no more than the default gust, even once rounded. */
  private static final double STRONGEST_MPS = AirspaceSpec.DEFAULT_GUST_MPS / 2 - 0.1;

  private static final double STORM_S = 15;
  private static final int STORMS = 3;
  private static final List<Kind> STORM_KINDS =
      List.of(
          Kind.LINK_LOSS,
          Kind.LINK_LOSS,
          Kind.RESTART_COORDINATOR,
          Kind.RESTART_EXECUTOR,
          Kind.STATION_OUTAGE,
          Kind.RECALL,
          Kind.BAD_INPUT);

  /** These need a swap or a route. A stall comes twice, so that more of them meet a landing. */
  private static final List<Kind> KIT_KINDS =
      List.of(
          Kind.STATION_STALL,
          Kind.STATION_STALL,
          Kind.STATION_SILENT,
          Kind.STATION_ASTRAY,
          Kind.SLOW_SWAP,
          Kind.LOW_PACK);

  private record Drawn(double atS, String yaml) {}

  private final SplittableRandom random;
  private final int vehicles;
  private final int stations;
  private final int targets;
  private final List<Drawn> drawn = new ArrayList<>();

  private FaultMix(long seed, int vehicles, int stations, int targets) {
    random = RandomStreams.of(seed, "faults", "");
    this.vehicles = vehicles;
    this.stations = stations;
    this.targets = targets;
  }

  /** The faults as entries of a scenario's list, in order of time. */
  static List<String> draw(long seed, int vehicles, int stations, int targets, boolean squally) {
    FaultMix mix = new FaultMix(seed, vehicles, stations, targets);
    for (Kind kind : EnumSet.complementOf(EnumSet.copyOf(KIT_KINDS))) {
      if (kind == Kind.WIND && squally) {
        mix.squall();
      } else {
        mix.add(kind, mix.random.nextDouble(10, LAST_S), mix.anyVehicle());
      }
    }
    for (int i = 0; i < STORMS; i++) {
      mix.storm();
    }
    if (FieldKit.isEquipped(seed)) {
      for (Kind kind : KIT_KINDS) {
        // A run has few swaps, so their faults lie in wait from early on.
        boolean waits = kind == Kind.SLOW_SWAP || kind == Kind.LOW_PACK;
        if (waits || FieldKit.drives(seed)) {
          mix.add(
              kind,
              mix.random.nextDouble(10, waits ? LAST_S / 2 : LAST_S + FieldKit.LONGER_S),
              mix.anyVehicle());
        }
      }
    }
    return mix.drawn.stream()
        .sorted(Comparator.comparingDouble(Drawn::atS))
        .map(Drawn::yaml)
        .toList();
  }

  private void storm() {
    double startS = random.nextDouble(10, LAST_S - STORM_S);
    String vehicle = anyVehicle();
    for (int i = 0; i < 3; i++) {
      add(
          STORM_KINDS.get(random.nextInt(STORM_KINDS.size())),
          startS + random.nextDouble(STORM_S),
          vehicle);
    }
  }

  /** Each wind blows roughly against the last, so that some turn while a vehicle brakes. */
  private void squall() {
    double angleRad = random.nextDouble(2 * Math.PI);
    int atS = random.nextInt(10, 60);
    while (atS < LAST_S) {
      int forS = random.nextInt(4, 16);
      angleRad += Math.PI + random.nextDouble(-1, 1);
      drawn.add(
          new Drawn(
              atS,
              format("{at_s: %d, wind: %s, for_s: %d}", atS, wind(STRONGEST_MPS, angleRad), forS)));
      atS += forS;
    }
  }

  private void add(Kind kind, double atS, String vehicle) {
    String rest =
        switch (kind) {
          case CRASH -> vehicle;
          case LINK_LOSS -> orAll(vehicle) + lasting(1, 150);
          case BLIND -> orAll(vehicle) + lasting(5, 60);
          case WEAK_BATTERY ->
              orAll(vehicle) + format(", factor: %.2f", random.nextDouble(1.1, 1.5));
          case WIND ->
              wind(random.nextDouble(2, STRONGEST_MPS), random.nextDouble(2 * Math.PI))
                  + lasting(20, 200);
          case STATION_OUTAGE ->
              orAll("station_" + random.nextInt(1, stations + 1)) + lasting(20, 150);
          case TARGET_STOP -> "target_" + random.nextInt(1, targets + 1) + lasting(10, 90);
          case RESTART_COORDINATOR -> "true" + lasting(0, 30);
          case RESTART_EXECUTOR -> orAll(vehicle) + lasting(0, 10);
          case BAD_INPUT -> "true" + lasting(2, 20);
          case RECALL, OUT_OF_SERVICE -> orAll(vehicle) + lasting(5, 100);
          case STATION_STALL, STATION_SILENT -> "station_" + stations + lasting(10, 150);
          case STATION_ASTRAY ->
              "station_" + stations + ", by_m: " + random.nextInt(8, 30) + lasting(20, 100);
          case SLOW_SWAP -> "station_1, factor: 3";
          case LOW_PACK -> "all, factor: 0.5";
        };
    drawn.add(
        new Drawn(
            atS, format("{at_s: %.1f, %s: %s}", atS, kind.name().toLowerCase(Locale.ROOT), rest)));
  }

  private static String wind(double speedMps, double angleRad) {
    return format("[%.1f, %.1f]", speedMps * Math.cos(angleRad), speedMps * Math.sin(angleRad));
  }

  private String anyVehicle() {
    return "uav_" + random.nextInt(1, vehicles + 1);
  }

  private String orAll(String subject) {
    return random.nextInt(5) == 0 ? "all" : subject;
  }

  /** Short faults are as common as long ones, since races hide in the short. */
  private String lasting(double leastS, double mostS) {
    return format(", for_s: %.1f", leastS + (mostS - leastS) * Math.pow(random.nextDouble(), 2));
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
