package org.lomoro.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lomoro.planner.Fixtures.STATIONS;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Purpose;
import org.lomoro.mission.Trajectory;
import org.lomoro.planner.Fixtures;
import org.lomoro.planner.Origin;
import org.lomoro.planner.Route;
import org.lomoro.planner.Schedule;
import org.lomoro.planner.Scheduler;
import org.lomoro.planner.Task;
import org.lomoro.planner.Whereabouts;
import org.lomoro.planner.Window;

class CarryOverTest {
  @Test
  void finishesALookWithTheChargeOnlyForTheStationOnItsOwnSide() {
    Scheduler scheduler = new Scheduler(Fixtures.SCENARIO, Fixtures.AIRSPACE, true);
    Vec2 north = STATIONS.get(1).gate();
    Vec2 midway = north.lerp(STATIONS.get(2).gate(), 0.5);
    Vec2 northwards = north.minus(midway).unit();
    Whereabouts where =
        Whereabouts.along(Trajectory.resting(0, midway.minus(northwards.times(0.1))), 0.2, 0);
    Task finish = new Task("a", Purpose.REVISIT, Window.past(-1), 2, 0.5, where, false);
    Origin origin = Fixtures.inAir(0, midway.plus(northwards.times(2.5)), 1.5, "a");
    Route route = new Route(origin, List.of(finish));
    List<Task> dropped = new ArrayList<>();

    Schedule kept = CarryOver.keep(route, scheduler, dropped);

    assertThat(scheduler.schedule(new Route(origin.relaxed(), route.stops()))).isEmpty();
    assertThat(dropped).isEmpty();
    assertThat(kept.sorties().get(0).to()).isEqualTo(STATIONS.get(1));
  }
}
