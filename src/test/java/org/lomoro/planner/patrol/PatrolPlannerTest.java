package org.lomoro.planner.patrol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.planner.patrol.PatrolFixture.REVISIT_S;
import static org.lomoro.planner.patrol.PatrolFixture.target;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Turnpoint;
import org.lomoro.planner.patrol.PatrolPlanner.Answer;
import org.lomoro.scenario.Scenarios;

class PatrolPlannerTest {
  private static final double RISK = 0.002;
  private static final PatrolFixture TOWN = PatrolFixture.of(Scenarios.load("patrol"));
  private static final Origin HOVERING = TOWN.inAir(0, Vec2.ZERO, Vec2.ZERO, 100);
  private static final Vec2 EAST = new Vec2(300, 0);
  private static final Vec2 WEST = new Vec2(-300, 0);

  private static List<String> order(Answer answer) {
    return answer.routes().get("uav_1").stream().map(Turnpoint::target).toList();
  }

  private static PatrolTarget with(
      PatrolTarget target, double weight, Map<String, Double> looksDoneS) {
    return new PatrolTarget(
        target.id(),
        target.paths(),
        target.lastLookS(),
        REVISIT_S,
        weight,
        RISK,
        false,
        looksDoneS);
  }

  @Test
  void aFarTargetThatIsDueComesBeforeANearOneThatCanWait() {
    Answer answer =
        TOWN.plan(
            List.of(target("near", 90, RISK, new Vec2(-100, 0)), target("far", 33, RISK, EAST)),
            List.of(HOVERING),
            List.of());
    assertThat(order(answer)).containsExactly("far", "near");
    assertThat(answer.lateChances().values()).allMatch(chance -> chance < 0.1);
  }

  @Test
  void targetsBesideTheWayAreCountedWithoutATurnOrAStop() {
    Answer answer =
        TOWN.plan(
            List.of(
                target("left", 50, RISK, new Vec2(150, 25)),
                target("right", 50, RISK, new Vec2(150, -25)),
                target("end", 50, RISK, EAST)),
            List.of(HOVERING),
            List.of());
    assertThat(order(answer)).containsExactly("end");
    assertThat(answer.routes().get("uav_1")).noneMatch(Turnpoint::rests);
    assertThat(answer.lateChances().values()).allMatch(chance -> chance < RISK);
  }

  @Test
  void aVehicleIsLaunchedOnlyOnceItCannotWait() {
    List<Origin> spare = List.of(TOWN.onPad(0, 100));
    assertThat(TOWN.plan(List.of(target("t", 280, RISK, Vec2.ZERO)), List.of(), spare).routes())
        .isEmpty();
    assertThat(order(TOWN.plan(List.of(target("t", 50, RISK, Vec2.ZERO)), List.of(), spare)))
        .containsExactly("t");
  }

  @Test
  void aSecondVehicleIsLaunchedForAnUnlikelyRoadOnlyIfTheRiskAsksForIt() {
    Vec2[] places = new Vec2[20];
    Arrays.fill(places, EAST);
    places[0] = WEST;
    List<Origin> spare = List.of(TOWN.onPad(1, 100));
    assertThat(TOWN.plan(List.of(target("t", 38, RISK, places)), List.of(HOVERING), spare).routes())
        .containsOnlyKeys("uav_1", "uav_2");
    assertThat(TOWN.plan(List.of(target("t", 38, 0.2, places)), List.of(HOVERING), spare).routes())
        .containsOnlyKeys("uav_1");
  }

  @Test
  void aVehicleThatAddsNothingIsLanded() {
    Answer answer =
        TOWN.plan(
            List.of(target("t", 100, RISK, EAST)),
            List.of(TOWN.inAir(1, WEST, Vec2.ZERO, 100), HOVERING),
            List.of());
    assertThat(answer.routes().values()).filteredOn(List::isEmpty).hasSize(1);
    assertThat(answer.lateChances().get("t")).isLessThan(RISK);
  }

  @Test
  void aVehicleThatRunsLowIsRelieved() {
    Answer answer =
        TOWN.plan(
            List.of(target("t", 75, RISK, EAST)),
            List.of(TOWN.inAir(0, Vec2.ZERO, Vec2.ZERO, 27)),
            List.of(TOWN.onPad(1, 100)));
    assertThat(answer.routes().get("uav_1")).isEmpty();
    assertThat(answer.routes().get("uav_2")).isNotEmpty();
  }

  @Test
  void whenOnlyOneCanBeInTimeItIsTheOneThatCountsForMore() {
    PatrolTarget east = target("east", 35, RISK, EAST);
    PatrolTarget west = target("west", 35, RISK, WEST);
    assertThat(
            order(TOWN.plan(List.of(east, with(west, 3, Map.of())), List.of(HOVERING), List.of())))
        .startsWith("west");
    assertThat(
            order(TOWN.plan(List.of(with(east, 3, Map.of()), west), List.of(HOVERING), List.of())))
        .startsWith("east");
  }

  @Test
  void aLongOverdueTargetOutweighsAnyPriority() {
    PatrolTarget favoured = with(target("favoured", 35, RISK, EAST), 10, Map.of());
    assertThat(
            order(
                TOWN.plan(
                    List.of(favoured, target("late", -20, RISK, WEST)),
                    List.of(HOVERING),
                    List.of())))
        .startsWith("favoured");
    assertThat(
            order(
                TOWN.plan(
                    List.of(favoured, target("late", -20 * REVISIT_S, RISK, WEST)),
                    List.of(HOVERING),
                    List.of())))
        .startsWith("late");
  }

  @Test
  void aLookThatBeganInTimeIsNotDroppedForAnotherDeadlineAsItsOwnPasses() {
    PatrolTarget seen = with(target("seen", -0.2, RISK, new Vec2(-37, 0)), 1, Map.of("uav_1", 3.0));
    Answer answer =
        TOWN.plan(List.of(seen, target("next", 29, 2 * RISK, EAST)), List.of(HOVERING), List.of());
    assertThat(order(answer)).startsWith("seen");
  }

  @Test
  void aLookThatIsUnderWayIsFinishedBeforeTheVehicleLeaves() {
    PatrolTarget seen = with(target("seen", 20, RISK, new Vec2(-36, 0)), 1, Map.of("uav_1", 2.5));
    Answer answer =
        TOWN.plan(List.of(seen, target("next", 70, RISK, EAST)), List.of(HOVERING), List.of());
    assertThat(order(answer)).containsExactly("seen", "next");
    assertThat(answer.routes().get("uav_1").get(0).notBeforeS()).isGreaterThanOrEqualTo(2.5);
  }
}
