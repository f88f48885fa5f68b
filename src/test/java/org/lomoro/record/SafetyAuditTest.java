package org.lomoro.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.lomoro.mission.VehicleState.CHARGE;
import static org.lomoro.mission.VehicleState.FAILED;
import static org.lomoro.mission.VehicleState.IDLE;
import static org.lomoro.mission.VehicleState.LAND;
import static org.lomoro.mission.VehicleState.TRAVEL;
import static org.lomoro.mission.VehicleState.WAIT;
import static org.lomoro.record.Runs.DEPOT;
import static org.lomoro.record.Runs.PAD_1;
import static org.lomoro.record.Runs.PAD_2;
import static org.lomoro.record.Runs.flying;
import static org.lomoro.record.Runs.in;
import static org.lomoro.record.Runs.vehicle;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.Event;
import org.lomoro.record.audit.Findings;
import org.lomoro.record.log.Thousandths;
import org.lomoro.scenario.AirspaceSpec;

class SafetyAuditTest {
  private static final Vec3 ALOFT = new Vec3(0, 0, 20);

  private final Runs runs = new Runs();

  private static List<Vec2> square(double low, double high) {
    return List.of(
        new Vec2(low, low), new Vec2(high, low), new Vec2(high, high), new Vec2(low, high));
  }

  @Test
  void eachLossOfSeparationCountsOnceAndHeightCounts() {
    runs.airspace = new AirspaceSpec(5, 120, List.of(), List.of());
    Summary summary =
        runs.audit(
            step ->
                List.of(
                    flying("a", 0, 0, 20),
                    flying("b", 0, 3, in(step, 10, 20) ? 23 : in(step, 50, 60) ? 20 : 24)));
    assertThat(summary.success()).isFalse();
    assertThat(summary.safety().leastDistanceM()).isEqualTo(3);
    assertThat(summary.misses()).extracting(Miss::timeS).containsExactly(1.0, 5.0);
    assertThat(summary.misses().get(0).describe())
        .isEqualTo(
            "a broke the separation rule: it came within 4.24 m of b, under the 5.00 m required");
  }

  @Test
  void theLeastDistanceEqualsThatOfEveryPair() {
    runs.vehicles = IntStream.range(0, 60).mapToObj(i -> "v" + i).toList();
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      List<Frame.VehicleTruth> fleet =
          runs.vehicles.stream()
              .map(
                  id ->
                      flying(
                          id,
                          random.nextDouble(200),
                          random.nextDouble(200),
                          random.nextDouble(50)))
              .toList();
      double[] distances =
          fleet.stream()
              .flatMapToDouble(
                  one ->
                      fleet.stream()
                          .filter(other -> other.id().compareTo(one.id()) > 0)
                          .mapToDouble(
                              other ->
                                  Thousandths.round(one.position().distanceTo(other.position()))))
              .toArray();
      runs.airspace = new AirspaceSpec(seed, 120, List.of(), List.of());
      Summary summary =
          runs.play(new Audit(runs.scenario()), 0, 1, step -> List.copyOf(fleet)).summary();
      assertThat(summary.safety().leastDistanceM())
          .as("seed %d", seed)
          .isEqualTo(Arrays.stream(distances).min().orElseThrow());
      assertThat(summary.violations().separation())
          .as("seed %d", seed)
          .isEqualTo(Arrays.stream(distances).filter(d -> d < runs.airspace.separationM()).count());
    }
  }

  @Test
  void aCrashedVehicleBreaksNoRuleWhereverItFalls() {
    runs.airspace = new AirspaceSpec(5, 120, List.of(), List.of(square(-5, 5)));
    Summary summary =
        runs.audit(
            step ->
                List.of(
                    vehicle("a", CHARGE, PAD_1, 100),
                    step < 10
                        ? flying("b", 30, 0, 20)
                        : vehicle("b", FAILED, step < 20 ? new Vec3(0, 0, 10) : PAD_1, 40)));
    assertThat(summary.success()).isTrue();
    assertThat(summary.safety().crashes()).isEqualTo(1);
    assertThat(summary.safety().leastDistanceM()).isInfinite();
    assertThat(summary.meanActiveSettled()).isEqualTo(summary.meanActive());
  }

  @Test
  void aPadIsSharedFromTheMomentOfTouchingDown() {
    Summary summary =
        runs.audit(
            step ->
                List.of(
                    vehicle("a", CHARGE, PAD_1, 100),
                    vehicle(
                        "b",
                        step < 25 ? LAND : CHARGE,
                        PAD_1.plus(new Vec3(0.4, 0, Math.max(0, 20 - step))),
                        100)));
    assertThat(summary.misses())
        .containsExactly(new Miss(Rule.PAD, "b", 2, "it shared pad p1 with a"));
  }

  @Test
  void padsMayBeSwappedAndAnUnlimitedSiteShared() {
    Summary summary =
        runs.audit(
            step ->
                List.of(
                    vehicle("a", IDLE, step < 10 ? DEPOT : step < 20 ? PAD_1 : PAD_2, 100),
                    vehicle("b", IDLE, step < 10 ? DEPOT : step < 20 ? PAD_2 : PAD_1, 100)));
    assertThat(summary.misses()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "101, 0, 20, outside the keep-in fence",
    "15, 15, 20, inside no-fly zone 1",
    "0, 0, 60.1, above the ceiling"
  })
  void aFenceBreachIsNamed(double x, double y, double z, String words) {
    runs.airspace = new AirspaceSpec(0, 60, square(-100, 100), List.of(square(10, 20)));
    Summary summary =
        runs.audit(
            step ->
                List.of(
                    in(step, 40, 50) ? flying("a", x, y, z) : flying("a", 100, step % 2 * 10, 60),
                    flying("b", 10, 15, 20)));
    assertThat(summary.violations().fence()).isEqualTo(1);
    assertThat(summary.misses().get(0).cause()).contains(words);
  }

  @Test
  void aDipUnderTheReserveIsCountedButBreaksNoRule() {
    Summary summary = runs.audit(step -> List.of(vehicle("a", TRAVEL, ALOFT, 40 - step / 10.0)));
    assertThat(summary.success()).isTrue();
    assertThat(summary.safety().reserveDips()).isEqualTo(1);
    assertThat(summary.safety().leastBatteryShare()).isEqualTo(0.1);
  }

  @Test
  void aVehicleThatFallsWithAnEmptyBatteryBreaksTheRule() {
    Summary summary =
        runs.audit(
            step ->
                List.of(
                    vehicle("a", step < 100 ? TRAVEL : FAILED, ALOFT, Math.max(0, 100 - step))));
    assertThat(summary.misses())
        .extracting(Miss::rule, Miss::timeS)
        .containsExactly(tuple(Rule.BATTERY, 10.0));
  }

  @Test
  void aDishonestWorldIsCaught() {
    runs.maxSpeedMps = 10;
    runs.drainPerS = 1;
    Summary summary =
        runs.audit(
            step -> List.of(flying("a", step * 1.06, 0, 20), vehicle("b", IDLE, ALOFT, 100)));
    assertThat(summary.violations()).isEqualTo(new Summary.Violations(0, 0, 0, 0, 0, 0, 1, 1, 1));
  }

  @Test
  void telemetryIsNotHeldToTheRulesThatNeedTruth() {
    runs.maxSpeedMps = 10;
    runs.drainPerS = 1;
    Summary summary =
        runs.play(
                new Audit(runs.scenario(), true, Findings.NONE, miss -> {}),
                step -> List.of(flying("a", step / 5 * 4, 0, 20)))
            .summary();
    assertThat(summary.success()).isTrue();
    assertThat(SummaryText.of(summary)).contains("from telemetry and tracks");
  }

  @ParameterizedTest
  @CsvSource({"false, 1, 1.5", "true, 0.5, 1"})
  void activityIsAveragedAndSettledAtTheFastestRate(
      boolean freeWaiting, double mean, double settled) {
    runs.freeWaiting = freeWaiting;
    Summary summary =
        runs.audit(
            step ->
                List.of(
                    step < 300
                        ? vehicle("a", step < 150 ? TRAVEL : WAIT, ALOFT, 70)
                        : vehicle("a", IDLE, DEPOT, 70),
                    vehicle("b", IDLE, DEPOT, 100)));
    assertThat(summary.meanActive()).isCloseTo(mean, within(1e-12));
    assertThat(summary.meanActiveSettled()).isCloseTo(settled, within(1e-12));
    assertThat(summary.meanWaiting()).isCloseTo(0.5, within(1e-12));
    assertThat(List.of(summary.peakActive(), summary.vehiclesUsed())).containsExactly(1, 1);
  }

  @Test
  void eventsFillTheCountsAndTheReplanTimes() {
    Audit audit = new Audit(runs.scenario());
    for (int ms = 1; ms <= 200; ms++) {
      audit.event(
          new Event(0, Event.Kind.REPLAN, "", "", Map.of("ms", (double) ms, "nodes", 2.0 * ms)));
    }
    audit.event(new Event(0, Event.Kind.INPUT_DROPPED, "", "", Map.of("count", 41.0)));
    Stream.of(
            Event.Kind.INPUT_DROPPED,
            Event.Kind.TARGET_LOST,
            Event.Kind.TARGET_LOST,
            Event.Kind.TARGET_FOUND,
            Event.Kind.LINK_LOST,
            Event.Kind.RESTARTED)
        .forEach(kind -> audit.event(new Event(0, kind, "a", "")));
    Summary summary = audit.summary();
    assertThat(summary.incidents())
        .isEqualTo(new Summary.Incidents(2, 1, 42, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0));
    assertThat(summary.replans()).isEqualTo(200);
    assertThat(summary.meanNodes()).isEqualTo(201);
    assertThat(summary.replanMs().mean()).isEqualTo(100.5);
    assertThat(summary.replanMs().p99()).isBetween(198.0, 198 * 1.01);
    assertThat(summary.replanMs().max()).isEqualTo(200);
  }
}
