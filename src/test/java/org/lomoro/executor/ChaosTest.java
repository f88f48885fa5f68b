package org.lomoro.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.executor.TestFlight.monitor;
import static org.lomoro.executor.TestFlight.travel;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Plan;
import org.lomoro.mission.Telemetry;
import org.lomoro.scenario.PadLayout;
import org.lomoro.scenario.Scenario;
import org.lomoro.terrain.Hills;

/**
 * Whatever plans come, and whenever it restarts, a vehicle keeps the rules that separation rests
 * on.
 */
class ChaosTest {
  private static final int SEEDS = Integer.getInteger("flight.seeds", 8);
  private static final List<String> PADS =
      List.of("depot_1", "depot_2", "depot_3", "depot_4", "east_1", "east_2");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void keepsToItsLayerItsColumnAndTheFences(boolean hilly) {
    for (int seed = 0; seed < (hilly ? SEEDS / 4 : SEEDS); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Scenario range = Ranges.fenced(random);
      TestFlight flight = new TestFlight(hilly ? Hills.under(range, seed) : range);
      Vec2 windMps = new Vec2(random.nextDouble(-4, 4), random.nextDouble(-4, 4));
      flight.quadrotor.battery().setDrainFactor(random.nextDouble(1, 2));
      while (flight.nowS() < 700) {
        flight.windMps =
            windMps.plus(new Vec2(random.nextDouble(-1.5, 1.5), random.nextDouble(-1.5, 1.5)));
        disturb(flight, random);
        flight.run(0.1 + Math.pow(random.nextDouble(), 3) * 40);
      }
      flight.linked = false;
      flight.runUntil(() -> !flight.executor.state().airborne());

      assertThat(flight.report().pad()).as("seed %d: %s", seed, flight.report()).isIn(PADS);
      assertThat(flight.report().battery()).as("seed %d", seed).isGreaterThan(45);
      for (int i = 1; i < flight.reports.size(); i++) {
        String breach = breach(flight, flight.reports.get(i - 1), flight.reports.get(i));
        if (!breach.isEmpty()) {
          throw new AssertionError("seed " + seed + ": " + breach + " in " + flight.reports.get(i));
        }
      }
    }
  }

  private static void disturb(TestFlight flight, SplittableRandom random) {
    double nowS = flight.nowS();
    int layer = random.nextInt(4);
    String pad = PADS.get(random.nextInt(PADS.size()));
    Vec2 place =
        flight
            .place()
            .plus(
                new Vec2(random.nextDouble(-200, 200), random.nextDouble(-200, 200))
                    .times(random.nextDouble()));
    Vec2 velocityMps =
        new Vec2(random.nextDouble(-8, 8), random.nextDouble(-8, 8)).times(random.nextDouble());
    double lookS = nowS + random.nextDouble(30);
    switch (random.nextInt(8)) {
      case 0 -> flight.restart(true);
      case 1 -> flight.send(Plan.NO_LAYER);
      case 2 -> flight.send(layer, flight.land(nowS, pad));
      case 3 -> flight.send(layer, travel(nowS, nowS + 60, place));
      case 4, 5 ->
          flight.send(
              layer,
              monitor(nowS, nowS + 60, "t", place, velocityMps),
              flight.land(nowS + 60, pad));
      default ->
          flight.send(
              layer,
              travel(nowS, lookS, place),
              monitor(lookS, lookS + 30, "t", place, velocityMps),
              flight.land(lookS + 30, pad));
    }
  }

  private static boolean isAloft(TestFlight flight, Telemetry report) {
    return report.position().z() > flight.scenario.landscape().topZ(report.position().xy());
  }

  private static String breach(TestFlight flight, Telemetry before, Telemetry report) {
    if (!report.state().airborne()) {
      return "";
    }
    Vec2 place = report.position().xy();
    double layerM = flight.airspace.layerZ(flight.spec, report.layer(), place);
    boolean sameFlight =
        before.state().airborne() && (isAloft(flight, before) || isAloft(flight, report));
    if (report.landingPad().isEmpty() || sameFlight && before.layer() != report.layer()) {
      return "it gave up its pad or its layer";
    }
    if (Math.abs(report.position().z() - layerM) > 0.5
        && flight.pad(report.pad()).position().distanceTo(place) > PadLayout.TRACKING_MARGIN_M) {
      return "it is off its layer outside its column";
    }
    if (report.pad().isEmpty() && flight.airspace.nearestLegal(place).distanceTo(place) > 2) {
      return "it is too near a fence or a column";
    }
    return PADS.stream()
        .filter(pad -> !pad.equals(report.pad()))
        .filter(
            pad ->
                flight.pad(pad).position().distanceTo(place)
                    < Ranges.SEPARATION_M + PadLayout.TRACKING_MARGIN_M)
        .map(pad -> "it is too near the column of " + pad)
        .findFirst()
        .orElse("");
  }
}
