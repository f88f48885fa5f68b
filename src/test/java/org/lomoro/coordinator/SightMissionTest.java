package org.lomoro.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Action;
import org.lomoro.mission.Event;
import org.lomoro.mission.Plan;
import org.lomoro.mission.Purpose;
import org.lomoro.record.Audit;
import org.lomoro.record.RunObserver;
import org.lomoro.record.Summary;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.WatchRule;
import org.lomoro.sight.Streets;
import org.lomoro.sim.Simulation;

/** One walker starts 300 m west of the origin, and goes east at 1.8 to 2 m/s. */
class SightMissionTest {
  private final List<Action.Monitor> looks = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();

  private Summary fly(Scenario scenario) {
    Audit audit = new Audit(scenario);
    RunObserver notes =
        new RunObserver() {
          @Override
          public void plan(Plan plan) {
            plan.actions().stream()
                .filter(Action.Monitor.class::isInstance)
                .map(Action.Monitor.class::cast)
                .forEach(looks::add);
          }

          @Override
          public void event(Event event) {
            events.add(event);
          }
        };
    new Simulation(scenario, RunObserver.all(audit, notes)).run();
    assertThat(audit.summary().violations().unsafe()).isZero();
    return audit.summary();
  }

  @ParameterizedTest
  @CsvSource({"PATROL, refined", "CROSSINGS, refined", "CROSSINGS, paper", "CROSSINGS, follow"})
  void aDeadlineInATunnelIsMetByLooksAtItsEnds(WatchRule rule, String planner) {
    // It is inside from about 85 s to 165 s, and is first due at 120 s.
    Scenario scenario = Streets.tunnelled(Streets.avenue(120, rule), Streets.line(-140, 0, 10, 0));
    Summary summary = fly(scenario.withPlanner(planner).withDuration(260));

    assertThat(summary.misses()).isEmpty();
    assertThat(summary.looks()).isGreaterThanOrEqualTo(2);
    assertThat(summary.incidents().targetsLost()).isZero();
    assertThat(summary.incidents().plansRejected()).isZero();
    assertThat(looks.stream().filter(SightMissionTest::lingersInside).limit(1)).isEmpty();
  }

  /** A vehicle that follows a target may fly over the tunnel, but only on its way to the exit. */
  private static boolean lingersInside(Action.Monitor look) {
    double middleS = (look.startS() + look.endS()) / 2;
    double x = look.track().at(middleS).x();
    return x > -135 && x < 5 && look.track().velocityAt(middleS).norm() < 3;
  }

  @ParameterizedTest
  @CsvSource({"PATROL", "CROSSINGS"})
  void aTargetInANarrowStreetIsLookedAtFromOverIt(WatchRule rule) {
    Scenario scenario = Streets.walled(Streets.avenue(90, rule), -290, 100, 25);
    Summary summary = fly(scenario.withDuration(210));
    assertThat(summary.misses()).isEmpty();
    assertThat(summary.looks()).isPositive();
    assertThat(summary.incidents().targetsLost()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"PATROL", "CROSSINGS"})
  void aTargetThatIsTooLongInATunnelIsMetAsItComesOut(WatchRule rule) {
    // It is inside from about 52 s to 237 s.
    Scenario scenario = Streets.tunnelled(Streets.avenue(90, rule), Streets.line(-200, 0, 150, 0));
    Summary summary = fly(scenario.withDuration(290));

    assertThat(summary.violations().revisit()).isEqualTo(1);
    assertThat(summary.revisits().unseen()).isEqualTo(1);
    assertThat(summary.longestIntervalS()).isLessThan(265);
    assertThat(events).noneMatch(event -> event.kind() == Event.Kind.VEHICLE_UNAVAILABLE);
  }

  @Test
  void afterAJunctionInATunnelTheSearchWaitsAtTheWaysOut() {
    Scenario scenario =
        Streets.cross()
            .withTargets(List.of(Streets.walker(new Vec2(-300, 0), 200, WatchRule.CROSSINGS)));
    scenario = Streets.tunnelled(scenario, Streets.line(-100, 0, 100, 0));
    scenario = Streets.tunnelled(scenario, Streets.line(0, -100, 0, 100));
    Summary summary = fly(scenario.withDuration(330));

    assertThat(summary.crossings()).isEqualTo(new Summary.Tally(0, 1, 1));
    assertThat(summary.violations().revisit()).isZero();
    assertThat(summary.incidents().targetsFound()).isEqualTo(1);
    assertThat(looks).noneMatch(look -> look.purpose() == Purpose.CROSSING);
    assertThat(looks)
        .filteredOn(look -> look.purpose() == Purpose.SEARCH)
        .isNotEmpty()
        .anyMatch(look -> look.track().points().get(0).norm() > 95);
  }
}
