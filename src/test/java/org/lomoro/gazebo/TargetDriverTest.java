package org.lomoro.gazebo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.TimedPath;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Motion;
import org.lomoro.sim.World;

/** Closes the loop through a model of Gazebo's joint trajectory controller. */
class TargetDriverTest {
  private static final double STEP_S = 0.004;
  private static final double MISSION_START_S = 30;
  private static final Pattern POINT =
      Pattern.compile(
          "positions:\\[(.*?)] velocities:\\[(.*?)] time_from_start\\{sec:(\\d+) nsec:(\\d+)");

  private record Point(double[] positions, double[] velocities, double untilS) {}

  private final Field field = new Field();
  private final PoseLog poses = new PoseLog(Set.of("car_target_1"));
  private final Deque<Point> points = new ArrayDeque<>();
  private final List<Double> sentS = new ArrayList<>();
  private TargetDriver driver;
  private World truth;
  private double delayS = 1;
  private int toLose;
  private String inTransit = "";
  private double arrivedS;
  private long steps;
  private Vec2 position = Field.at(40, 0);
  private Vec2 velocity = Vec2.ZERO;

  private double nowS() {
    return steps * STEP_S;
  }

  /** Runs on, and returns the mean distance of the car from the true target meanwhile. */
  private double runTo(double endS) {
    if (driver == null) {
      truth = new World(field.scenario());
      driver =
          new TargetDriver(
              field.scenario(),
              poses,
              message -> {
                sentS.add(nowS());
                inTransit = toLose-- > 0 ? "" : message;
              });
    }
    List<Double> gapsM = new ArrayList<>();
    for (; nowS() < endS; steps++) {
      stepCar();
      if (steps % 50 == 0) {
        poses.add(
            FakeGz.poses(MISSION_START_S + nowS(), Map.of("car_target_1", position.atHeight(0))));
        if (inTransit.isEmpty()) {
          driver.step(MISSION_START_S);
        }
        truth.advanceTo(nowS());
        truth.frame(List.of()).targets().stream()
            .filter(t -> t.id().equals("target_1"))
            .forEach(t -> gapsM.add(t.position().distanceTo(position)));
      }
    }
    return gapsM.stream().mapToDouble(gap -> gap).average().orElse(0);
  }

  private void stepCar() {
    if (!inTransit.isEmpty() && nowS() >= sentS.get(sentS.size() - 1) + delayS) {
      points.clear();
      points.addAll(parse(inTransit));
      inTransit = "";
      arrivedS = nowS();
    }
    while (points.size() > 1 && points.peek().untilS() < nowS() - arrivedS) {
      points.poll();
    }
    if (!points.isEmpty()) {
      double[] at = points.peek().positions();
      double[] speed = points.peek().velocities();
      Vec2 force =
          Field.at(40 + at[0], at[1])
              .minus(position)
              .times(30)
              .plus(new Vec2(speed[0], speed[1]).minus(velocity).times(60));
      velocity = velocity.plus(force.times(STEP_S));
      position = position.plus(velocity.times(STEP_S));
    }
  }

  private static List<Point> parse(String message) {
    Function<String, double[]> numbers =
        text -> Stream.of(text.split(",")).mapToDouble(Double::parseDouble).toArray();
    return POINT
        .matcher(message)
        .results()
        .map(
            m ->
                new Point(
                    numbers.apply(m.group(1)),
                    numbers.apply(m.group(2)),
                    Long.parseLong(m.group(3)) + Long.parseLong(m.group(4)) / 1e9))
        .toList();
  }

  @Test
  void aCarFollowsARecordedTrackOffTheRoadsAndAnOutsideTargetHasNone() {
    TimedPath path =
        new TimedPath(
            new double[] {0, 30, 60},
            List.of(Field.at(40, 0), Field.at(40, -60), Field.at(90, -60)));
    field.targets =
        List.of(
            field.targets.get(0).withMotion(new Motion.Replay("f", "", 1, path, List.of())),
            Field.target("real", 1, 0, 99).withMotion(Motion.OUTSIDE));
    runTo(15);
    assertThat(runTo(70)).isLessThan(TargetDriver.TOLERANCE_M);
    assertThat(position.distanceTo(Field.at(90, -60))).isLessThan(0.1);
    assertThat(new TargetRoutes(field.scenario(), List.of(), 0).message()).doesNotContain("real");
  }

  @Test
  void keepsACarOnItsPathWithAMessageEveryFewMinutes() {
    runTo(10);

    assertThat(runTo(1200)).isLessThan(0.05);
    assertThat(sentS).hasSizeBetween(4, 6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 3})
  void learnsHowLongMessagesTakeInASlowOrAFastWorld(double actualS) {
    delayS = actualS;
    runTo(90);

    assertThat(runTo(600)).isLessThan(0.2);
    assertThat(sentS).hasSizeLessThan(8);
  }

  @Test
  void makesUpForALostMessage() {
    toLose = 1;

    assertThat(runTo(8)).isGreaterThan(5);
    runTo(80);
    assertThat(runTo(200)).isLessThan(TargetDriver.TOLERANCE_M);
  }

  @Test
  void sendsEverMoreSeldomToAWorldThatDoesNotListen() {
    toLose = Integer.MAX_VALUE;
    runTo(1200);

    assertThat(sentS).hasSizeLessThan(18);
  }

  @Test
  void followsAStopThatTheScenarioDidNotForetell() {
    runTo(20);
    Fault stop = new Fault(20, Fault.Kind.TARGET_STOP, "target_1", 30, 0, Vec2.ZERO);
    truth.inject(stop);
    driver.change(20, world -> world.inject(stop));
    runTo(30);

    assertThat(runTo(120)).isLessThan(0.1);
  }

  @Test
  void aCarIsUnderGroundBeforeItEntersAndAfterItLeaves() {
    field.targets = List.of(Field.target("target_1", 3, 10, 20));

    assertThat(parse(new TargetRoutes(field.scenario(), List.of(), 0).message()))
        .filteredOn(point -> point.positions()[2] != TargetModel.HIDDEN_M)
        .map(Point::untilS)
        .hasSizeBetween(39, 40)
        .allMatch(untilS -> untilS > 10 && untilS <= 20);
  }

  @Test
  void aCarFacesItsWayAndNeverSpins() {
    field.roads =
        List.of(
            Field.road(
                "a", "a", true, Field.at(0, 0), Field.at(50, 0), Field.at(25, 40), Field.at(0, 0)));
    List<Point> route = parse(new TargetRoutes(field.scenario(), List.of(), 0).message());

    for (int i = 1; i < route.size(); i++) {
      double yaw = route.get(i).positions()[3];
      double[] speed = route.get(i).velocities();
      assertThat(yaw - route.get(i - 1).positions()[3]).isBetween(-0.02, Math.PI);
      assertThat(Math.cos(yaw - Math.atan2(speed[1], speed[0]))).isGreaterThan(0.999);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, GazeboSetup.MOST_TARGETS})
  void aMinuteOfRoutesFitsInOneArgumentOfACommand(int count) {
    field.targets =
        IntStream.range(0, count).mapToObj(i -> Field.target("target_" + i, 3, 0, 999)).toList();
    TargetRoutes routes = new TargetRoutes(field.scenario(), List.of(), 100);

    assertThat(routes.message().length()).isLessThan(128 * 1024);
    assertThat(routes.endS()).isGreaterThan(160);
  }
}
