package org.lomoro.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lomoro.cli.Main;
import org.lomoro.scenario.ScenarioReader;
import org.lomoro.scenario.VehicleSpec;

class CalibrationTest {
  private static final MadeFlight FLIGHT = MadeFlight.at(4, 8, 12);

  @TempDir private Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  /** The entry's vehicle, in a scenario that has nothing else of a fleet. */
  static VehicleSpec load(String entry) {
    String rest =
        """
        version: 1
        duration_s: 60
        monitor_s: 2
        map: {nodes: {a: [0, 0], b: [50, 0]}, roads: [[a, b]]}
        depot: {x: 0, y: 10}
        stations: [{id: dock, x: 30, y: 10, charge_min: 40}]
        targets: [{count: 1, speed_mps: 1, revisit_s: 60}]
        """;
    return ScenarioReader.parse(rest + entry, Path.of(".")).vehicles().get(0);
  }

  private int calibrate(Object... words) {
    String[] line =
        Stream.concat(Stream.of("calibrate"), Stream.of(words).map(Object::toString))
            .toArray(String[]::new);
    return Main.run(new PrintWriter(out), new PrintWriter(err), line);
  }

  private Path log(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private VehicleSpec assertFindsTheTruth(Object... words) {
    assertThat(calibrate(words)).as("%s", err).isZero();
    VehicleSpec vehicle = load(out.toString());
    for (double speedMps : new double[] {0, 4, 8, 12}) {
      assertThat(3600 * vehicle.drainPerS(speedMps))
          .as("at %s m/s in\n%s", speedMps, out)
          .isCloseTo(MadeFlight.levelW(speedMps), withinPercentage(2));
    }
    assertThat(3600 * (vehicle.drainPerS(0) + vehicle.climbEnergy(MadeFlight.CLIMB_MPS)))
        .isCloseTo(MadeFlight.CLIMB_W, withinPercentage(3));
    assertThat(vehicle.climbMps()).isEqualTo(MadeFlight.CLIMB_MPS);
    assertThat(vehicle.descentMps()).isEqualTo(1);
    assertThat(vehicle.maxSpeedMps()).isEqualTo(12);
    return vehicle;
  }

  private void assertTooPoor(String why, Object... words) {
    assertThat(calibrate(words)).isEqualTo(1);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).contains("too poor", why);
  }

  static Stream<String> tables() {
    List<String> newestFirst = new ArrayList<>(FLIGHT.csv().lines().toList());
    Collections.reverse(newestFirst.subList(1, newestFirst.size()));
    return Stream.of(
        FLIGHT.csv(),
        "\uFEFFsep=;\r\n" + FLIGHT.csv().replace(',', ';').replace('.', ',').replace("\n", "\r\n"),
        String.join("\n", newestFirst),
        FLIGHT.csv() + FLIGHT.csv(),
        FLIGHT.csv().replace("\n100.0,", "\n100.0,65535,n/a\n\n100.1,"),
        FLIGHT.csv(
            "time(millisecond),height_above_takeoff(feet),speed(mph),voltage(v),current(A)",
            "%.0f,%.1f,%.2f,15,%.3f",
            at ->
                List.of(1e3 * at.timeS(), at.heightM() / 0.3048, at.speedMps() * 2.237, at.amps())),
        FLIGHT.csv(
            "timestamp,battery_status/voltage_v,battery_status/current_a,p/vx,p/vy,p/vz,airspeed",
            "%.0f,15,%.3f,0,%.2f,%.2f,0",
            at -> List.of(1e6 * at.timeS(), at.amps(), at.speedMps(), -at.climbMps())),
        FLIGHT.csv(
            "Logger 2.1\n\nDate Time\tVoltage\tCurrent [mA]\tLat\tLon\tAlt",
            "%s\t15000\t%.0f\t%.8f\t13.4\t%.2f",
            at ->
                List.of(
                    Instant.parse("2025-02-10T23:58:00Z").plusMillis(Math.round(1e3 * at.timeS())),
                    -1e3 * at.amps(),
                    52 + at.northM() / 111_270,
                    at.heightM())),
        FLIGHT.csv(
            "TimeUS,X (g),Battery (V),Battery (A),GPS.Spd,Alt",
            "%.0f,1,15,%.3f,%.2f,%.2f",
            at -> List.of(1e6 * at.timeS(), at.amps(), at.speedMps(), at.heightM())),
        FLIGHT.csv(
            "t_s,power_w,x,y,z",
            "%.1f,%.1f,%.2f,0,%.2f",
            at -> List.of(at.timeS(), at.powerW(), at.northM(), -at.heightM())));
  }

  @ParameterizedTest(name = "table {index}")
  @MethodSource("tables")
  void everyKindOfTableGivesTheTrueCurve(String table) throws IOException {
    assertFindsTheTruth(log("flight.csv", table));
  }

  @Test
  void aULogGivesTheCurveAgainstAirspeedAndTheRatedCapacity() throws IOException {
    Path file = Files.write(folder.resolve("log_7"), FLIGHT.ulog(3, 1e9));
    assertThat(assertFindsTheTruth(file).battery()).isEqualTo(59.2);
    assertThat(err.toString()).doesNotContain("over the ground");
  }

  @Test
  void theGaugeGivesTheCapacity() throws IOException {
    String table =
        FLIGHT.csv(
            "time,power,speed,height,Battery %",
            "%.1f,%.1f,%.1f,%.2f,%.0f",
            at -> List.of(at.timeS(), at.powerW(), at.speedMps(), at.heightM(), 100 * at.gauge()));
    Path file = Files.writeString(folder.resolve("wide.csv"), table, StandardCharsets.UTF_16);
    assertThat(assertFindsTheTruth(file).battery())
        .isCloseTo(MadeFlight.BATTERY_WH, withinPercentage(4));
  }

  @Test
  void anUnknownCapacityIsNoMoreThanOneFlightDrew() throws IOException {
    VehicleSpec vehicle = assertFindsTheTruth(log("two.csv", FLIGHT.csv() + FLIGHT.csv()));
    assertThat(vehicle.battery()).isBetween(18.0, 20.0);
    assertThat(err.toString()).contains("--battery-wh");
  }

  @Test
  void theUserNamesColumnsAndTheCapacity() throws IOException {
    Path file = log("own.csv", FLIGHT.csv().replace("power", "Leistung"));
    assertThat(calibrate(file)).isEqualTo(2);
    assertThat(err.toString()).contains("--column current=NAME", "'Leistung'");
    assertThat(calibrate(file, "--column", "power=Leistung (hp)")).isEqualTo(2);
    assertThat(calibrate(file, "--column", "power=Leistung", "--battery-wh", 5)).isEqualTo(2);
    assertThat(err.toString()).contains("a unit that is not known", "one flight drew");
    assertThat(
            assertFindsTheTruth(file, "--column", "power=Leistung (W)", "--battery-wh", 99.9)
                .battery())
        .isEqualTo(99.9);
    assertThat(out.toString()).contains("power='Leistung', speed='speed'");
  }

  @Test
  void aCheckIsComparedAndNotFitted() throws IOException {
    Path heavy = log("heavy\nfleet: 1.csv", scaled(1.5));
    assertFindsTheTruth(log("light.csv", FLIGHT.csv()), "--check", heavy);
    assertThat(out.toString()).containsPattern("-3\\d\\.\\d%  'heavy\\?fleet: 1.csv'");
  }

  @Test
  void aLogThatNeverFlewIsLeftOut() throws IOException {
    assertFindsTheTruth(log("bench.csv", scaled(0.1)), log("air.csv", FLIGHT.csv()));
    assertThat(err.toString()).contains("'bench.csv' is left out");
  }

  @Test
  void twoPayloadsAreTooPoor() throws IOException {
    assertTooPoor("one payload", log("a.csv", FLIGHT.csv()), log("b.csv", scaled(1.6)));
  }

  @Test
  void aHoverAloneIsTooPoor() throws IOException {
    assertTooPoor("in cruise is not known", log("a.csv", MadeFlight.at().csv()));
  }

  @Test
  void aShortLogIsTooPoor() throws IOException {
    MadeFlight start = new MadeFlight(FLIGHT.samples().subList(0, 400));
    assertTooPoor("a fit needs 90", log("a.csv", start.csv()));
  }

  @Test
  void aDeadSensorIsTooPoor() throws IOException {
    assertTooPoor("no battery current", log("a.csv", scaled(0)));
  }

  @Test
  void aWrongUnitIsTooPoor() throws IOException {
    assertTooPoor("units", log("a.csv", scaled(1000)));
  }

  @Test
  void anEstimatorFaultIsTooPoor() throws IOException {
    assertTooPoor("estimator fault", Files.write(folder.resolve("a.ulg"), FLIGHT.ulog(0, 200)));
  }

  @Test
  void theRealShortFlightIsTooPoor() {
    Path file = Path.of("../shared/field/energy/short-flight.ulg");
    assumeTrue(Files.exists(file), "../shared/field is absent");
    assertTooPoor("estimator fault", file);
    assertThat(err.toString()).contains("gauge that stays at 100%");
  }

  @Test
  void whatIsNoLogIsRefused() throws IOException {
    Path packed = Files.write(folder.resolve("a.gz"), new byte[] {0x1f, (byte) 0x8b, 8, 0, 0});
    Path empty = log("empty.csv", "");
    for (Path file : List.of(packed, empty, folder, folder.resolve("absent"))) {
      assertThat(calibrate(file)).isEqualTo(2);
    }
    assertThat(calibrate(empty, "--check", empty)).isEqualTo(2);
    assertThat(err.toString())
        .hasLineCount(5)
        .contains("Unpack it", "no table", "is a folder", "does not exist", "named twice");
  }

  private static String scaled(double factor) {
    return FLIGHT.csv(
        "time,power,speed,height",
        "%.1f,%.2f,%.2f,%.2f",
        at -> List.of(at.timeS(), factor * at.powerW(), at.speedMps(), at.heightM()));
  }
}
