package org.lomoro.coordinator.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.planner.Fixtures.STATIONS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;
import org.lomoro.planner.Fixtures;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Task;
import org.lomoro.planner.Visit;
import org.lomoro.planner.Whereabouts;
import org.lomoro.planner.Window;

class CarryOverTest {
  private final Scheduler scheduler = new Scheduler(Fixtures.SCENARIO, Fixtures.AIRSPACE, true);
  private final Origin atRevisit = Fixtures.inAir(0, new Vec2(5, 25), 10, "");
  private final Task crossing = Fixtures.crossing("b", 20, 25, 14);

  /** A look at the vehicle's own place, which would make it late for the crossing. */
  private static Task revisit(Window window) {
    Whereabouts where = Whereabouts.along(Trajectory.resting(0, new Vec2(5, 25)), 0.2, 0);
    return new Task("a", Purpose.REVISIT, window, 2, window.openS() + 2, where, false);
  }

  @Test
  void givesUpTheLookThatAnotherVehicleHasMostTimeFor() {
    Task revisit = revisit(Window.of(10, 40, 41, 60));

    CarryOver.Kept kept =
        new CarryOver(scheduler).keep(new Route(atRevisit, List.of(revisit, crossing)), List.of());

    assertThat(kept.schedule().route().tasks()).containsExactly(crossing);
    assertThat(kept.dropped()).containsExactly(revisit);
  }

  @Test
  void staysForAsMuchOfALongLookAsItsChargeAllows() {
    Whereabouts where = Whereabouts.along(Trajectory.resting(0, new Vec2(10, 20)), 0.2, 0);
    Task piece = new Task("a", Purpose.ESCORT, Window.past(-1), 2, 30, where, false);
    Origin origin = Fixtures.inAir(0, new Vec2(10, 20), 5, "a");

    CarryOver.Kept kept =
        new CarryOver(scheduler).keep(new Route(origin, List.of(piece)), List.of());

    // It has 24.5 s of flight above its last margin, and is under 4 s from the west station.
    Visit part = kept.schedule().visits().get(0);
    assertThat(kept.schedule().visits()).hasSize(1);
    assertThat(part.task().id()).isEqualTo(piece.id());
    assertThat(part.endS()).isEqualTo(part.task().untilS()).isBetween(19.5, 24.5);
    assertThat(kept.schedule().endS()).isLessThanOrEqualTo(24.5);
    assertThat(kept.dropped()).isEmpty();
  }

  @Test
  void makesARevisitEarlyIfThatKeepsBothLooks() {
    Task revisit = revisit(Window.of(10, 40, 41, 60).usefulFrom(1));

    CarryOver.Kept kept =
        new CarryOver(scheduler).keep(new Route(atRevisit, List.of(revisit, crossing)), List.of());

    assertThat(kept.dropped()).isEmpty();
    assertThat(kept.schedule().visits()).extracting(Visit::startS).containsExactly(1.0, 14.0);
  }

  @Test
  void finishesALookWithTheChargeOnlyForTheStationOnItsOwnSide() {
    Vec2 north = STATIONS.get(1).gate();
    Vec2 midway = north.lerp(STATIONS.get(2).gate(), 0.5);
    Vec2 northwards = north.minus(midway).unit();
    Whereabouts where =
        Whereabouts.along(Trajectory.resting(0, midway.minus(northwards.times(0.1))), 0.2, 0);
    Task finish = new Task("a", Purpose.REVISIT, Window.past(-1), 2, 0.5, where, false);
    Origin origin = Fixtures.inAir(0, midway.plus(northwards.times(2.5)), 1.5, "a");
    Route route = new Route(origin, List.of(finish));

    CarryOver.Kept kept = new CarryOver(scheduler).keep(route, List.of());

    assertThat(scheduler.schedule(new Route(origin.relaxed(), route.stops()))).isEmpty();
    assertThat(kept.dropped()).isEmpty();
    assertThat(kept.schedule().sorties().get(0).to()).isEqualTo(STATIONS.get(1));
  }
}
