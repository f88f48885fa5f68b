package org.lomoro.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.VehicleSpec;
import org.lomoro.terrain.Hills;

class SlopesTest {
  private static final Scenario RAMP = Hills.shaped(Crags.TOWN, p -> p.x() / 4);
  private static final VehicleSpec VEHICLE = RAMP.vehicles().get(0);
  private static final Vec2 LOW = new Vec2(-100, 200);
  private static final Vec2 HIGH = new Vec2(100, 200);
  private static final double STEP_S = 0.1;
  private static final int LEGS = 100;

  private final FlightModel ramp = new FlightModel(VEHICLE, new Airspace(RAMP));

  @Test
  void fliesDownARampAtItsRateOfDescentAndAcrossItAtFullSpeed() {
    double downMps = 0.9 * 1.5 * 4;
    // Uphill, the limit is a stop at a constant height within the layer's band.
    double upMps = Math.sqrt(2 * 0.88 * 3 * 1.25 * (1 + 0.25) * 4);

    assertThat(ramp.travelS(HIGH, LOW)).isCloseTo(200 / downMps + downMps / 2.25, within(0.2));
    assertThat(ramp.travelS(LOW, HIGH)).isCloseTo(200 / upMps + upMps / 2.25, within(0.3));
    assertThat(ramp.slopes().cruiseS(HIGH, LOW)).isCloseTo(200 / downMps, within(0.2));
    assertThat(ramp.travelS(LOW, LOW.minus(new Vec2(0, 200))))
        .isCloseTo(ramp.straightS(200), within(1e-6));
  }

  @Test
  void paysForTheWayUpAndGetsNothingBackOnTheWayDown() {
    assertThat(ramp.ascentEnergy(LOW, HIGH)).isCloseTo(VEHICLE.climbEnergy(50), within(0.01));
    assertThat(ramp.ascentEnergy(LOW, HIGH)).isPositive();
    assertThat(ramp.ascentEnergy(HIGH, LOW)).isZero();
  }

  @Test
  void timesEachColumnFromItsOwnPad() {
    FlightModel level = new FlightModel(VEHICLE, new Airspace(Crags.TOWN));
    for (int site = 0; site < RAMP.sites().size(); site++) {
      Pad pad = RAMP.sites().get(site).pads().get(0);
      Pad levelPad = Crags.TOWN.sites().get(site).pads().get(0);
      double liftM = ramp.airspace().surface().z(pad.position()) - pad.z();

      assertThat(ramp.takeoffS(pad, 1) - level.takeoffS(levelPad, 1))
          .isCloseTo((liftM + ramp.heightM(1) - level.heightM(1)) / 3, within(0.01));
      assertThat(ramp.landingS(pad, 1) - level.landingS(levelPad, 1))
          .isCloseTo((liftM + ramp.heightM(1) - level.heightM(1)) / 1.5, within(0.01));
      assertThat(ramp.climbEnergy(pad, 0)).isCloseTo(VEHICLE.climbEnergy(20 + liftM), within(0.01));
      assertThat(ramp.landingLeftS(pad, 1, pad.point())).isEqualTo(AutopilotModel.DISARM_S);
    }
  }

  @ParameterizedTest
  @MethodSource("org.lomoro.mission.FlightSurfaceTest#seeds")
  void keepsItsRatesItsPaceAndItsTimesThroughAnyChangeOfMind(long seed) {
    FlightModel model = new FlightModel(VEHICLE, new Airspace(Crags.of(seed)));
    SplittableRandom random = new SplittableRandom(seed);
    Course course = Course.resting(model.airspace().nearestLegal(Vec2.ZERO));
    int refused = 0;
    int slipped = 0;
    for (int leg = 0; leg < LEGS; leg++) {
      String where = "seed " + seed + ", leg " + leg;
      double atS = random.nextDouble(1.1) * course.durationS();
      Vec2 from = course.at(atS);
      Vec2 velocityMps = course.velocityAt(atS);
      Vec2 to = model.airspace().nearestLegal(Crags.somewhere(random));
      Optional<Course> next = model.course(from, velocityMps, to);
      if (next.isEmpty()) {
        refused++;
        continue;
      }
      course = next.get();

      assertThat(course.velocityAt(0).distanceTo(velocityMps)).as(where).isLessThan(0.07);
      assertThat(course.end().distanceTo(to)).as(where).isLessThan(1e-3);
      assertKeepsItsLimits(model, course, where);
      double routed = model.ascentEnergy(from, to);
      double turnM = velocityMps.dot(velocityMps) / model.pace().accelMps2();
      assertThat(model.ascentEnergy(course, course.durationS()))
          .as(where)
          .isLessThan(routed + model.mostAscentEnergy(turnM) + VEHICLE.climbEnergy(3));
      Course fromRest = model.flown(from, Vec2.ZERO, to);
      assertThat(model.ascentEnergy(fromRest, fromRest.durationS()))
          .as(where)
          .isCloseTo(routed, within(VEHICLE.climbEnergy(3)));
      assertThat(fromRest.durationS()).as(where).isCloseTo(model.travelS(from, to), within(0.5));
      assertThat(model.directS(from, to))
          .as(where)
          .isBetween(
              model.straightS(from.distanceTo(to)) - 1e-6,
              model.slowestS(from.distanceTo(to)) + 1e-6);
      double laterS = random.nextDouble() * course.durationS();
      double againS = laterS + model.travelS(course.at(laterS), course.velocityAt(laterS), to);
      slipped += againS > course.durationS() + 0.5 ? 1 : 0;
    }
    assertThat(refused).isLessThanOrEqualTo(LEGS / 20);
    // Among obstacles, a way round can open that is shorter and steeper.
    assertThat(slipped).isLessThanOrEqualTo(LEGS / 20);
  }

  private static void assertKeepsItsLimits(FlightModel model, Course course, String where) {
    DoubleSummaryStatistics upMps = new DoubleSummaryStatistics();
    double mostMps2 = 0;
    boolean safe = true;
    for (double timeS = 0; timeS < course.durationS(); timeS += STEP_S) {
      Vec2 at = course.at(timeS);
      Vec2 velocityMps = course.velocityAt(timeS);
      upMps.accept(model.airspace().surface().slope(at).dot(velocityMps));
      mostMps2 =
          Math.max(mostMps2, velocityMps.distanceTo(course.velocityAt(timeS + STEP_S)) / STEP_S);
      safe &= model.airspace().isTolerated(at, course.at(timeS + STEP_S));
    }
    assertThat(upMps.getMax()).as(where).isLessThanOrEqualTo(VEHICLE.climbMps());
    assertThat(upMps.getMin()).as(where).isGreaterThanOrEqualTo(-VEHICLE.descentMps());
    assertThat(mostMps2).as(where).isLessThan(model.pace().hardBrakeMps2() + 1e-3);
    assertThat(safe).as(where).isTrue();
  }
}
