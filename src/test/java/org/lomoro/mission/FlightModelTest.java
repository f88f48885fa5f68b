package org.lomoro.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lomoro.executor.Ranges;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.Scenario;

class FlightModelTest {
  @Test
  void addsOneRampToTheCruiseOnThePapersVehicle() {
    Scenario flat = Ranges.flat();
    FlightModel model = new FlightModel(flat.vehicles().get(0), new Airspace(flat));
    Vec2 to = new Vec2(15, 0);

    assertThat(model.straightS(0)).isZero();
    assertThat(model.travelS(Vec2.ZERO, to)).isCloseTo(10.417, within(0.001));
    assertThat(model.travelS(Vec2.ZERO, new Vec2(1.5, 0), to)).isCloseTo(10.208, within(0.001));
    assertThat(model.travelS(Vec2.ZERO, new Vec2(-1.5, 0), to)).isCloseTo(11.042, within(0.01));
    assertThat(
            model.takeoffS(flat.depot().pads().get(0), 0)
                + model.landingS(flat.depot().pads().get(0), 0))
        .isZero();
  }

  @Test
  void leavesRoomUnderTheSpeedLimitForAnAutopilotThatUnderratesItsSpeed() {
    for (double limitMps = 4.5; limitMps <= 20; limitMps += 0.5) {
      Pace pace = fieldPace(limitMps);

      assertThat(pace.topSpeedMps() + 0.8).as("limit " + limitMps).isLessThan(1.05 * limitMps);
      assertThat(pace.speedMps()).as("limit " + limitMps).isLessThan(pace.topSpeedMps());
    }
    assertThat(fieldPace(6).speedMps()).isCloseTo(5.2, within(1e-9));
    assertThat(fieldPace(12).speedMps()).isCloseTo(11.5, within(1e-9));
  }

  @Test
  void allowsForLoadingAFenceBeforeEachTakeoff() {
    Scenario open = Ranges.field();
    Scenario fenced = Ranges.field(12, 3, Ranges.rectangle(-99, -99, 399, 99), List.of());

    assertThat(takeoffS(fenced) - takeoffS(open)).isCloseTo(1.5, within(1e-9));
  }

  private static double takeoffS(Scenario scenario) {
    return new FlightModel(scenario.vehicles().get(0), new Airspace(scenario))
        .takeoffS(scenario.depot().pads().get(0), 0);
  }

  private static Pace fieldPace(double limitMps) {
    Scenario field = Ranges.field(limitMps, 3, List.of(), List.of());
    return Pace.of(field.vehicles().get(0), new Airspace(field));
  }

  @Test
  void buildsCoursesThatAreContinuousSafeAndWithinThePace() {
    for (int seed = 0; seed < 30; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Scenario scenario = Ranges.fenced(random);
      Airspace airspace = new Airspace(scenario);
      FlightModel model = new FlightModel(scenario.vehicles().get(0), airspace);
      Course course = Course.resting(new Vec2(30, 30));
      for (int leg = 0; leg < 30; leg++) {
        double atS = random.nextDouble(1.2) * course.durationS();
        Vec2 to = new Vec2(random.nextDouble(-150, 450), random.nextDouble(-300, 300));
        Optional<Course> next = model.course(course.at(atS), course.velocityAt(atS), to);
        if (next.isPresent()) {
          String where = "seed " + seed + ", leg " + leg;
          assertThat(next.get().velocityAt(0).distanceTo(course.velocityAt(atS)))
              .as(where)
              .isLessThan(0.07);
          course = next.get();
          assertThat(course.end().distanceTo(airspace.nearestLegal(to))).as(where).isLessThan(1e-3);
          assertThat(breach(course, model.pace(), airspace)).as(where).isEmpty();
        }
      }
    }
  }

  private static OptionalDouble breach(Course course, Pace pace, Airspace airspace) {
    return IntStream.range(0, (int) (course.durationS() * 10))
        .mapToDouble(i -> i * 0.1)
        .filter(
            t ->
                course.velocityAt(t).norm() > pace.speedMps() + 1e-6
                    || course.velocityAt(t).distanceTo(course.velocityAt(t + 0.1))
                        > 0.1 * pace.hardBrakeMps2() + 1e-6
                    || !airspace.isTolerated(course.at(t), course.at(t + 0.1)))
        .findFirst();
  }
}
