package org.lomoro.planner.patrol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Course;
import org.lomoro.planner.Actions;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Turnpoint;
import org.lomoro.planner.check.PlanChecker;
import org.lomoro.scenario.Samples;
import org.lomoro.scenario.ScenarioReader;

class PatrolSchedulerTest {
  private static final PatrolFixture FENCED =
      PatrolFixture.of(
          ScenarioReader.parse(
              Samples.edited(
                  "patrol",
                  "separation_m: 3",
                  "separation_m: 3\n  no_fly: [[[-120, -40], [-70, -40], [-70, 120], [-120, 120]]]"),
              Samples.FOLDER));

  private final PatrolScheduler scheduler = new PatrolScheduler(FENCED.airspace(), FENCED.scales());
  private final PlanChecker checker = new PlanChecker(FENCED.scenario(), FENCED.airspace());
  private final Origin cruising = FENCED.inAir(0, new Vec2(0, 200), new Vec2(11, 0), 100);

  private static Turnpoint through(String target, Vec2 place) {
    return new Turnpoint(target, place, 20, Double.NEGATIVE_INFINITY, false);
  }

  private static Vec2 anywhere(SplittableRandom random) {
    return new Vec2(random.nextDouble(-250, 250), random.nextDouble(-200, 200));
  }

  private Optional<String> fault(Origin origin, Schedule schedule, List<Action> actions) {
    return checker.fault(origin, actions, schedule.patrol().legs(), pad -> true);
  }

  @Test
  void everyPlanPassesTheCheckerKeepsItsFloorAndHoldsNoMoreTargetsThanAllowed() {
    int flown = 0;
    for (int seed = 0; seed < 150; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double battery = random.nextDouble(22, 45);
      Origin origin =
          random.nextInt(4) == 0
              ? FENCED.onPad(0, battery)
              : FENCED.inAir(
                  0,
                  FENCED.airspace().nearestLegal(anywhere(random)),
                  anywhere(random).limitedTo(11),
                  battery);
      List<Turnpoint> route =
          IntStream.range(0, 6)
              .mapToObj(
                  i ->
                      new Turnpoint(
                          "t" + i,
                          anywhere(random),
                          random.nextDouble(30),
                          0,
                          random.nextInt(5) == 0))
              .toList();
      for (Schedule schedule : scheduler.schedule(origin, route).stream().toList()) {
        flown++;
        assertThat(fault(origin, schedule, Actions.of(schedule))).as("seed %d", seed).isEmpty();
        assertThat(battery - schedule.energy())
            .as("seed %d", seed)
            .isGreaterThanOrEqualTo(PatrolFixture.FLOOR - 1e-9);
        assertThat(schedule.patrol().legs()).hasSizeBetween(1, origin.spec().maxTargets());
      }
    }
    assertThat(flown).isBetween(75, 149);
  }

  @Test
  void aTurnpointIsReachedAtFullSpeed() {
    Vec2 place = new Vec2(200, 260);
    Action.Travel leg =
        scheduler
            .schedule(cruising, List.of(through("t", place)))
            .orElseThrow()
            .patrol()
            .legs()
            .get(0);
    Course course = cruising.flight().flown(cruising.position(), cruising.velocityMps(), leg.to());
    assertThat(course.at(leg.endS()).distanceTo(place)).isBetween(15.0, 21.0);
    assertThat(course.velocityAt(leg.endS()).norm())
        .isGreaterThan(0.99 * cruising.flight().pace().speedMps());
  }

  @Test
  void theCheckerReplaysTheLegsAndRefusesAPatrolThatIsNotSafeToFinish() {
    Schedule schedule =
        scheduler.schedule(cruising, List.of(through("t", new Vec2(400, 200)))).orElseThrow();
    List<Action> actions = Actions.of(schedule);
    assertThat(fault(cruising, schedule, actions)).isEmpty();
    assertThat(checker.fault(cruising, actions, pad -> true))
        .as("not stated to be a patrol")
        .isPresent();
    Origin low = FENCED.inAir(0, cruising.position(), cruising.velocityMps(), 22);
    assertThat(fault(low, schedule, actions)).contains("it goes below the reserve");

    List<Action> hurried = new ArrayList<>(actions);
    Action.Travel home = (Action.Travel) actions.get(1);
    hurried.set(1, new Action.Travel(home.startS(), home.endS() - 5, home.to(), home.pad()));
    assertThat(fault(cruising, schedule, hurried))
        .contains("action 2 allows too little time for the flight");
  }
}
