package org.lomoro.px4;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.lomoro.scenario.AutopilotSpec;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.terrain.Hills;

/** Scenarios for tests of the autopilot link. */
public final class Meadow {
  /** Fleets that a developer has running take the low instances, and each test JVM its own. */
  static final int FIRST_INSTANCE = 100 + 30 * Integer.getInteger("test.fork", 0);

  private static final String KEEP_IN = "[[-100, -100], [100, -100], [100, 80], [-100, 80]]";
  private static final String NO_FLY = "[[[-80, -80], [-50, -80], [-50, -50], [-80, -50]]]";

  private Meadow() {}

  /** A fenced field in the southern and western hemispheres, with the depot's pads round (0, 0). */
  public static Scenario fenced(int vehicles) {
    return fenced(vehicles, KEEP_IN, NO_FLY);
  }

  /** The same field with other fences, as YAML. */
  public static Scenario fenced(int vehicles, String keepIn, String noFly) {
    return field("charge_per_s: 2", vehicles, keepIn, noFly);
  }

  /** The same field for one vehicle, on terrain: its station is 12 m above its depot. */
  public static Scenario hillside() {
    return Hills.shaped(fenced(1), at -> 300 + 0.6 * Math.max(0, Math.min(20, at.x() - 10)));
  }

  /** The same field for one vehicle, on terrain: a ridge of 6 m parts its two sites. */
  static Scenario ridge() {
    return Hills.shaped(fenced(1), at -> 300 + Math.max(0, 6 - 0.6 * Math.abs(at.x() - 20)));
  }

  /** The same field for one vehicle, whose station swaps batteries. */
  public static Scenario swapping() {
    return field("swap_s: 30", 1, KEEP_IN, NO_FLY);
  }

  /** The same field for one vehicle, whose station drives to and fro. */
  public static Scenario driving() {
    String station = "charge_per_s: 2, route: {via: [{x: 40, y: -60}], speed_mps: 3, stop_s: 90}";
    return field(station, 1, KEEP_IN, NO_FLY);
  }

  private static Scenario field(String station, int vehicles, String keepIn, String noFly) {
    return ScenarioReader.parse(
        """
        version: 1
        name: Fenced field
        duration_s: 100
        monitor_s: 2
        origin: {lat: -33.45, lon: -70.66}
        map:
          nodes: {a: [-60, 40], b: [60, 40]}
          roads: [[a, b]]
        depot: {x: 0, y: 0}
        stations:
          - {id: charger, x: 40, y: 0, %s, pads: 2}
        fleet:
          - count: %d
            max_speed_mps: 8
            max_accel_mps2: 3
            altitude_m: 6
            battery: 200
            drain_per_s: {hover: 0.5, cruise: 0.6}
            reserve: 10
            sensor_range_m: 15
            max_targets: 2
        targets:
          - {count: 1, speed_mps: 1, revisit_s: 60}
        airspace:
          separation_m: 3
          ceiling_m: 60
          keep_in: %s
          no_fly: %s
        """
            .formatted(station, vehicles, keepIn, noFly),
        Path.of("."));
  }

  /** A polygon round a centre, as YAML, with a radius for each angle. */
  public static String ring(double x, double y, int corners, DoubleUnaryOperator radiusM) {
    return IntStream.range(0, corners)
        .mapToDouble(i -> 2 * Math.PI * i / corners)
        .mapToObj(
            angle -> {
              double r = radiusM.applyAsDouble(angle);
              return String.format(
                  Locale.ROOT, "[%.4f, %.4f]", x + r * Math.cos(angle), y + r * Math.sin(angle));
            })
        .toList()
        .toString();
  }

  /** A round field of 200 corners, which PX4 takes some seconds to load even when simplified. */
  static Scenario round() {
    return fenced(1, ring(0, 0, 200, angle -> 100), "[]");
  }

  static Scenario relay() {
    return ScenarioReader.read(Path.of("src/test/resources/relay.yaml"));
  }

  static SimulatedLinks links(Scenario scenario) {
    return SimulatedLinks.freeFrom(scenario, FIRST_INSTANCE);
  }

  /** The options of a vehicle in the field. A container may be unable to close its port. */
  public static Px4Options real(AutopilotSpec link, boolean setParameters) {
    return new Px4Options(
        link, false, Px4Options.BatterySource.AUTOPILOT, setParameters, Optional.empty(), true);
  }
}
