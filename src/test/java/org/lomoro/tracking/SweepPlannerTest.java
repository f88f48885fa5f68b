package org.lomoro.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.TargetEntry;
import org.lomoro.tracking.Chase.Setup;
import org.lomoro.tracking.Chase.Tally;

class SweepPlannerTest {
  private static final String ID = Chase.ID;

  private final Tracks tracks = new Tracks(Maps.cross(400), Setup.EXACT.sensing(), 0);

  /** Heads east at 2 m/s from 200 m west of the junction, which it reaches at 100 s. */
  @BeforeEach
  void addTarget() {
    tracks.add(new TargetEntry(ID, 0, new Vec2(-200, 0), new Vec2(1, 0), 0, 2, 2, 0, 80));
  }

  private List<Event> hover(String vehicle, Vec2 place, double fromS, double toS) {
    List<Event> events = new ArrayList<>();
    for (long step = Math.round(fromS * 5); step <= Math.round(toS * 5); step++) {
      tracks.observe(vehicle, step / 5.0, place, 40);
      events.addAll(tracks.advance(step / 5.0));
    }
    return events;
  }

  @Test
  void isLostAboutASecondAfterASensorShouldHaveSeenIt() {
    List<Event> events = hover("uav", new Vec2(-100, 0), 50, 55);

    assertThat(events).extracting(Event::kind).containsExactly(Event.Kind.TARGET_LOST);
    assertThat(events.get(0).timeS()).isBetween(50.8, 51.4);
    assertThat(tracks.forecast(ID).lost()).isTrue();
  }

  @Test
  void aSensorOutOfRangeSaysNothing() {
    assertThat(hover("uav", new Vec2(-100, 45), 30, 70)).isEmpty();
  }

  @Test
  void aStoppedTargetIsSoughtBackAlongItsRoadAndReportedFound() {
    hover("uav", new Vec2(-80, 0), 60, 63);

    Polyline sweep = tracks.searchPaths(ID, 63, 63, 40, 100, 1).get(0);
    tracks.accept(new Detection(ID, "uav", 66, new Vec2(-170, 0)));
    List<Event> events = tracks.advance(66);

    assertThat(sweep.start().x()).isBetween(-200.0, -116.0);
    assertThat(events).extracting(Event::kind).containsExactly(Event.Kind.TARGET_FOUND);
    assertThat(events.get(0).figures().get("lost_s")).isCloseTo(5, within(0.3));
    assertThat(tracks.forecast(ID).lost()).isFalse();
    assertThat(tracks.forecast(ID).crossing().orElseThrow().earliestS())
        .isCloseTo(151, within(2.1));
  }

  @Test
  void aTargetOfUnknownSpeedIsSoughtAtTheEndsOfItsRangeBeforeWhereItMightHaveStopped() {
    tracks.remove(ID);
    tracks.add(new TargetEntry(ID, 0, new Vec2(-390, 0), new Vec2(1, 0), 0, 1, 2, 0, 210));
    hover("uav", new Vec2(-205, 0), 118, 126);

    assertThat(tracks.forecast(ID).lost()).isTrue();
    assertThat(Math.abs(tracks.searchPaths(ID, 126, 126, 40, 70, 1).get(0).start().x() + 205))
        .isBetween(30.0, 70.0);
  }

  @ParameterizedTest
  @CsvSource({"96, -230, -195", "131, -180, -130"})
  void aTargetThatOutranItsForecastIsSoughtWhereItWillBe(double flownS, double west, double east) {
    tracks.remove(ID);
    tracks.add(new TargetEntry(ID, 0, new Vec2(-390, 0), new Vec2(1, 0), 0, 1, 2, 0, 210));
    hover("uav", new Vec2(-265, 0), 88, 96);

    assertThat(tracks.searchPaths(ID, 96, flownS, 40, 70, 1).get(0).start().x())
        .isBetween(west, east);
  }

  @Test
  void anUnseenCrossingSendsOneVehicleDownEachRoad() {
    assertThat(tracks.advance(100.5)).isEmpty();
    assertThat(tracks.advance(101)).extracting(Event::kind).containsExactly(Event.Kind.TARGET_LOST);

    List<Polyline> sweeps = tracks.searchPaths(ID, 190, 190, 40, 80, 3);

    assertThat(sweeps)
        .extracting(sweep -> Math.round(Math.toDegrees(sweep.start().heading())))
        .containsExactlyInAnyOrder(0L, 90L, -90L);
    assertThat(sweeps).allMatch(sweep -> Math.abs(sweep.start().norm() - 170) < 40);
    assertThat(sweeps).allMatch(sweep -> sweep.lengthM() <= 80 + 1e-9);
  }

  @Test
  void aSweepUnderWayGoesOnFromItsVehicle() {
    tracks.advance(190);
    Vec2 place = tracks.searchPaths(ID, 190, 190, 40, 200, 2).get(1).at(10);
    hover("uav", place, 191, 192);

    assertThat(tracks.searchPaths(ID, 192, 192, 40, 200, 2).get(1).start()).isEqualTo(place);
  }

  @Test
  void theBeliefOutlastsSensorsThatSeeEveryRoadAndReportNothing() {
    for (int timeS = 101; timeS < 1500; timeS++) {
      for (int i = 0; i < 5; i++) {
        tracks.observe("uav " + i, timeS, Vec2.ZERO, 600);
      }
      tracks.advance(timeS);
    }

    assertThat(tracks.searchPaths(ID, 1500, 1500, 40, 300, 1).get(0).lengthM())
        .isCloseTo(300, within(1e-6));
  }

  @Test
  void aVehicleThatMissesWhatOthersSeeIsNotBelieved() {
    for (int step = 1; step <= 20; step++) {
      Vec2 place = new Vec2(-200 + 0.4 * step, 0);
      tracks.accept(new Detection(ID, "sound", step / 5.0, place));
      tracks.observe("sound", step / 5.0, place, 40);
      tracks.observe("blind", step / 5.0, place, 40);
      tracks.advance(step / 5.0);
    }

    assertThat(tracks.seemsBlind("sound")).isFalse();
    assertThat(tracks.seemsBlind("blind")).isTrue();
    assertThat(hover("blind", new Vec2(-160, 0), 15, 25)).isEmpty();
    tracks.accept(new Detection(ID, "blind", 25, new Vec2(-150, 0)));
    assertThat(tracks.seemsBlind("blind")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aTargetIsFoundAfterTwoBlindMinutesAndThenHeld(int seed) {
    Tally tally = new Tally();
    Chase chase = new Chase(Maps.town(seed, 100), Setup.FIELD, seed, tally).run(100);
    chase.blind = true;
    chase.run(120);
    assertThat(chase.tracks.forecast(ID).lost()).isTrue();

    chase.blind = false;
    while (tally.lostForS.isEmpty() && chase.nowS() < 900) {
      chase.step();
    }
    int missed = tally.unwatched;
    chase.run(300);

    assertThat(tally.lostForS).hasSize(1);
    assertThat(List.of(tally.losses, tally.unwatched))
        .as("%s", tally.notes)
        .containsExactly(1, missed);
  }

  @Test
  void aBreakdownIsFoundThoughTheFirstSweepsOverItWereBlind() {
    Tally tally = new Tally();
    Chase chase = new Chase(Maps.town(1, 100), Setup.FIELD, 1, tally).run(100);
    chase.walker.stoppedUntilS = 1e6;
    chase.blind = true;
    chase.run(150).blind = false;
    chase.run(400);

    assertThat(tally.lostForS).isNotEmpty();
    assertThat(chase.tracks.forecast(ID).lost()).isFalse();
  }
}
