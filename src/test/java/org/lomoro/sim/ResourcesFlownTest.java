package org.lomoro.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lomoro.executor.Setpoint;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Audit;
import org.lomoro.record.Frame;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.scenario.WatchRule;
import org.lomoro.scenario.Yards;

/** The flat world with all its resources at once. The fault campaign flies them with heights. */
class ResourcesFlownTest {
  @ParameterizedTest
  @EnumSource(WatchRule.class)
  void aFleetSwapsAndOffloadsOnAStationThatDrivesAndStalls(WatchRule rule) {
    Scenario scenario =
        Yards.of(
                "swap_s: 10, crew: 1, packs: 3, charge_min: 2, offload_per_s: 5, route: {via: [[160, 100]], speed_mps: 2}",
                "drain_per_s: 0.2",
                "drain_per_s: {hover: 0.8, cruise: 0.7}, memory: 40, memory_per_s: 1",
                "revisit_s: 100",
                "revisit_s: 40",
                "planner: {",
                """
                faults: [{at_s: 150, station_stall: van, for_s: 30}, {at_s: 0, low_pack: all, factor: 0.5},
                         {at_s: 250, slow_swap: van, factor: 3}]
                planner: {effort: 0.05,\s""")
            .withWatch(rule);
    Audit audit = new Audit(scenario);
    List<Frame> frames = new ArrayList<>();
    RunObserver keeper =
        new RunObserver() {
          @Override
          public void frame(Frame frame) {
            frames.add(frame);
          }
        };

    new Simulation(scenario, RunObserver.all(audit, keeper)).run();

    Summary summary = audit.summary();
    assertThat(summary.violations().unsafe()).as("%s", summary.misses()).isZero();
    assertThat(summary.incidents().restarts()).as("a swap's power cut is no incident").isZero();
    assertThat(summary.revisits().share()).isGreaterThan(0.8);
    assertThat(newPacks(frames))
        .allSatisfy(fitted -> assertThat(fitted.state()).isEqualTo(VehicleState.CHARGE))
        .extracting(Frame.VehicleTruth::battery)
        .startsWith(50.0, 100.0);
    assertThat(frames.stream().flatMap(frame -> frame.vehicles().stream()))
        .anyMatch(vehicle -> vehicle.memory() > 0);
  }

  @Test
  void aClimbCostsItsExtraOnceAndADescentGivesNothingBack() {
    double extra = afterUpAndDown("climb: 0.2") - afterUpAndDown("climb: 0.5");

    assertThat(extra).isCloseTo(0.3 * 30 / 3, within(0.02));
  }

  private static double afterUpAndDown(String climb) {
    VehicleSpec spec =
        Yards.of(
                "swap_s: 10",
                "altitude_m: 0",
                "altitude_m: 30",
                "per_s: 0.2",
                "per_s: {hover: 0.2, cruise: 0.2, " + climb + "}")
            .vehicles()
            .get(0);
    Quadrotor quadrotor = new Quadrotor(spec);
    quadrotor.launch(0);
    quadrotor.fly(new Setpoint(spec.home().position().atHeight(30), Vec3.ZERO, 0), 0);
    quadrotor.advance(40, Vec2.ZERO);
    quadrotor.land(40);
    quadrotor.advance(60, Vec2.ZERO);
    return quadrotor.battery().level();
  }

  /** Each vehicle in the frame in which its charge has jumped. */
  private static List<Frame.VehicleTruth> newPacks(List<Frame> frames) {
    List<Frame.VehicleTruth> fitted = new ArrayList<>();
    for (int step = 1; step < frames.size(); step++) {
      List<Frame.VehicleTruth> before = frames.get(step - 1).vehicles();
      List<Frame.VehicleTruth> now = frames.get(step).vehicles();
      IntStream.range(0, now.size())
          .filter(i -> Math.abs(now.get(i).battery() - before.get(i).battery()) > 1)
          .forEach(i -> fitted.add(now.get(i)));
    }
    return fitted;
  }
}
