package org.lomoro.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.mission.VehicleState;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.terrain.Hills;

/** On ground that rises 3 in 4 eastwards, where a height of 10 m is a distance of 8. */
class LandscapeAuditTest {
  private static final Scenario TOWN = Scenarios.load("patrol");
  private static final Scenario SLOPE = Hills.shaped(TOWN, place -> 0.75 * place.x());
  private static final Pad PAD = SLOPE.stations().get(1).pads().get(0);

  @Test
  void theClearanceIsTheDistanceFromTheSlopeAndNotTheHeightAboveIt() {
    Summary clear = hovering(SLOPE, new Vec3(100, 0, 85));
    assertThat(clear.violations().total()).isZero();
    assertThat(clear.safety().leastClearanceM()).isCloseTo(8, within(0.005));

    Summary near = hovering(SLOPE, new Vec3(100, 0, 81));
    assertThat(near.success()).isFalse();
    assertThat(near.violations().clearance()).isEqualTo(1);
    assertThat(near.misses().get(0).cause()).contains("within 4.80 m of the ground");
  }

  @Test
  void aWallIsFoundAfterALongFlightFarFromEverything() {
    Scenario built = Hills.withBlock(TOWN, new Box(new Vec2(100, -10), new Vec2(120, 10)), 50);
    Summary run = flown(built, VehicleState.TRAVEL, 10, timeS -> new Vec3(-3 + 10 * timeS, 0, 30));
    assertThat(run.safety().leastClearanceM()).isEqualTo(3);
    assertThat(run.misses())
        .singleElement()
        .satisfies(
            miss -> {
              assertThat(miss.cause()).contains("building 1");
              assertThat(miss.timeS()).isEqualTo(9.9);
            });
  }

  @Test
  void theCeilingIsAboveTheGround() {
    assertThat(hovering(SLOPE, new Vec3(100, 0, 190)).violations().fence()).isZero();
    assertThat(hovering(SLOPE, new Vec3(-100, 0, 50)).violations().fence()).isEqualTo(1);
  }

  @Test
  void onlyALandingOrATakeOffInAColumnMayComeNearTheGround() {
    Vec3 low = PAD.position().atHeight(PAD.z() + 1);
    assertThat(flown(SLOPE, VehicleState.LAND, 2, timeS -> low).violations().total()).isZero();
    assertThat(hovering(SLOPE, low).violations().clearance()).isEqualTo(1);
    for (Vec3 wrong : List.of(new Vec3(0, 0, 1), PAD.position().atHeight(PAD.z() - 3))) {
      assertThat(flown(SLOPE, VehicleState.LAND, 2, timeS -> wrong).violations().clearance())
          .isEqualTo(1);
    }
  }

  @Test
  void aVehicleThatIsDownStandsAtItsPadsHeight() {
    assertThat(flown(SLOPE, VehicleState.IDLE, 2, timeS -> PAD.point()).misses()).isEmpty();
    assertThat(flown(SLOPE, VehicleState.IDLE, 2, timeS -> PAD.position().atHeight(0)).misses())
        .singleElement()
        .satisfies(miss -> assertThat(miss.cause()).contains("m below pad " + PAD.id()));
  }

  @Test
  void climbsAndDescentsKeepToTheirOwnRates() {
    double climbMps = SLOPE.vehicles().get(0).climbMps();
    double descentMps = SLOPE.vehicles().get(0).descentMps();
    assertThat(rising(climbMps).misses()).isEmpty();
    assertThat(rising(-descentMps).misses()).isEmpty();
    assertThat(rising(climbMps + 0.6).violations().speed()).isEqualTo(1);
    assertThat(rising(-descentMps - 0.6).misses().get(0).cause()).contains("descended");
  }

  @Test
  void levelEmptyGroundHasNoClearance() {
    Summary run = hovering(TOWN, new Vec3(0, 0, 1));
    assertThat(run.misses()).isEmpty();
    assertThat(run.safety().leastClearanceM()).isInfinite();
  }

  private static Summary rising(double rateMps) {
    return flown(SLOPE, VehicleState.TRAVEL, 4, timeS -> new Vec3(0, 0, 50 + rateMps * timeS));
  }

  private static Summary hovering(Scenario scenario, Vec3 point) {
    return flown(scenario, VehicleState.WAIT, 2, timeS -> point);
  }

  private static Summary flown(
      Scenario scenario, VehicleState state, int forS, DoubleFunction<Vec3> path) {
    Audit audit = new Audit(scenario);
    for (int step = 0; step <= 10 * forS; step++) {
      double timeS = step / 10.0;
      Frame.VehicleTruth truth =
          new Frame.VehicleTruth("uav_1", path.apply(timeS), 90 - timeS, state, "");
      audit.frame(new Frame(timeS, List.of(truth), List.of()));
    }
    return audit.summary();
  }
}
