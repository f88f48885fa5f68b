package org.lomoro.ros.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Command;
import org.lomoro.mission.Detection;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.TrackReport;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Frame;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Motion;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.scenario.WatchRule;
import org.lomoro.sim.World;

/** One vehicle hovers over a place on a road for 60 s, and a stand-in plays the coordinator. */
class WorldRecordTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final Scenario TOWN = Scenarios.load("patrol");
  private static final Vec2 PLACE = TOWN.roads().lanes().get(0).shape().at(5);
  private static final TargetSpec LISTED =
      new TargetSpec("listed", 0.01, 0.01, 20, 0, NEVER, Optional.of(PLACE), NEVER, 0, true)
          .withWatch(WatchRule.PATROL);
  private static final Command ADD =
      new Command.AddTarget(new TargetEntry("guest", 0, PLACE, Vec2.ZERO, 0, 0.01, 0.01, 0, 20));

  private Scenario scenario = TOWN.withTargets(List.of(LISTED));
  private final List<Command> commands = new ArrayList<>();
  private Vec2 reportedAt = PLACE;
  private double droppedS = NEVER;

  /** The coordinator has a track of this id, and an outside detector reports it at these times. */
  private Summary run(String id, DoublePredicate reports) {
    World world = new World(scenario);
    WorldRecord record = new WorldRecord(scenario, Optional.empty(), world.population());
    commands.forEach(world::follow);
    List<Detection> attributed = new ArrayList<>();
    for (int step = 0; step <= 600; step++) {
      double nowS = step / 10.0;
      world.advanceTo(nowS);
      List<Frame.VehicleTruth> fleet =
          List.of(
              new Frame.VehicleTruth(
                  "uav_1", PLACE.atHeight(20), 100 - 0.08 * nowS, VehicleState.WAIT, ""));
      attributed.addAll(record.sent(world.sense(fleet)));
      double lateS = nowS - 2;
      if (step % 2 == 0 && lateS >= 0 && reports.test(lateS)) {
        attributed.add(new Detection(id, "uav_1", lateS, reportedAt));
      }
      if (step % 10 == 0) {
        record.tracks(
            nowS,
            nowS < droppedS
                ? List.of(new TrackReport(id, PLACE, 1, nowS, true, false, false))
                : List.of(),
            List.copyOf(attributed));
        attributed.clear();
      }
      record.frame(world.frame(fleet));
    }
    return record.end();
  }

  private static void assertMissed(Summary summary, String target, double dueS) {
    assertThat(summary.estimated()).isTrue();
    assertThat(summary.success()).isFalse();
    assertThat(summary.misses())
        .extracting(miss -> miss.subject() + " " + miss.timeS())
        .containsExactly(target + " " + dueS);
  }

  @Test
  void lateDetectionsMakeLooksAtTheirOwnTimes() {
    scenario = TOWN.withTargets(List.of(LISTED.withMotion(Motion.OUTSIDE)));
    Summary kept = run("listed", timeS -> timeS % 15 < 4);
    assertThat(List.of(kept.success(), kept.estimated())).containsOnly(true);
    assertThat(kept.looks()).isEqualTo(4);
    assertThat(kept.durationS()).isEqualTo(60);
    assertMissed(run("listed", timeS -> timeS <= 10), "listed", 30);
  }

  @Test
  void neitherGlimpsesNorDetectionsOutOfRangeAreLooks() {
    scenario = TOWN.withTargets(List.of(LISTED.withMotion(Motion.OUTSIDE)));
    assertMissed(run("listed", timeS -> timeS % 5 < 2), "listed", 20);
    reportedAt = PLACE.plus(new Vec2(60, 0));
    assertMissed(run("listed", timeS -> true), "listed", 20);
  }

  @Test
  void aTargetThatOnlyADetectorKnowsIsJudgedToo() {
    assertMissed(run("stranger", timeS -> timeS <= 10), "stranger", 30);
  }

  @Test
  void anAddedTargetKeepsItsTwinUntilSomethingOutsideReportsIt() {
    commands.add(ADD);
    Summary twinned = run("guest", timeS -> false);
    assertThat(List.of(twinned.success(), twinned.estimated())).containsExactly(true, false);
    assertMissed(run("guest", timeS -> timeS <= 10), "guest", 30);
  }

  @Test
  void withOutsideSensingAnAddedTargetNeverHasATwin() {
    commands.add(ADD);
    scenario = scenario.withSensing(scenario.sensing().withOutside(true));
    assertMissed(run("guest", timeS -> false), "guest", 20);
  }

  @Test
  void theCoordinatorCanDropOnlyWhatItsTrackerFound() {
    droppedS = 15;
    assertThat(run("stranger", timeS -> timeS <= 10).misses()).isEmpty();
    commands.add(ADD);
    assertMissed(run("guest", timeS -> timeS <= 10), "guest", 30);
  }

  @Test
  void aDetectorMayWatchATargetThatTheScenarioSimulates() {
    Summary summary = run("listed", timeS -> timeS <= 10);
    assertThat(List.of(summary.success(), summary.estimated())).containsExactly(true, false);
  }
}
