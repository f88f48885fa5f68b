package org.lomoro.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Detection;
import org.lomoro.mission.Event;
import org.lomoro.mission.TargetEntry;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.tracking.Chase.Setup;
import org.lomoro.tracking.Forecast.Crossing;

class TracksTest {
  private static final String ID = "target";
  private static final Vec2 EAST = new Vec2(1, 0);
  private static final RoadNetwork CROSS = Maps.cross(200);

  private final SplittableRandom random = new SplittableRandom(1);
  private Tracks tracks;
  private double noiseM;

  private void start(RoadNetwork roads, Setup setup, Vec2 position, Vec2 direction) {
    tracks = new Tracks(roads, setup.sensing(), 0);
    noiseM = setup.noiseM();
    TargetEntry entry =
        new TargetEntry(
            ID, 0, position, direction, 0, setup.minMps(), setup.maxMps(), setup.stopForS(), 80);
    assertThat(tracks.add(entry)).isTrue();
  }

  private Detection seen(double timeS, Vec2 position) {
    Vec2 noise = new Vec2(random.nextGaussian(), random.nextGaussian()).times(noiseM);
    return new Detection(ID, "uav", timeS, position.plus(noise));
  }

  /** Reports the target five times a second, after {@code fromS} and up to {@code toS}. */
  private void watch(double fromS, double toS, DoubleFunction<Vec2> truth) {
    for (long step = Math.round(fromS * 5) + 1; step <= Math.round(toS * 5); step++) {
      assertThat(tracks.accept(seen(step / 5.0, truth.apply(step / 5.0)))).isTrue();
      assertThat(tracks.advance(step / 5.0)).isEmpty();
    }
  }

  private Crossing crossing() {
    return tracks.forecast(ID).crossing().orElseThrow();
  }

  private Vec2 expectedAt(double timeS) {
    return tracks.forecast(ID).expected().at(timeS);
  }

  @Test
  void oneSpeedAndNoNoiseGiveAnExactForecastThatStands() {
    start(CROSS, Setup.PAPER, new Vec2(-10, 0), EAST);
    Forecast first = tracks.forecast(ID);
    watch(0, 49.8, t -> new Vec2(-10 + 0.2 * t, 0));

    assertThat(tracks.forecast(ID)).isSameAs(first);
    assertThat(first.errorAt(50)).isLessThan(0.01);
    assertThat(crossing().lane().to()).isEqualTo("centre");
    assertThat(crossing().earliestS()).isBetween(49.95, 50.0);
    assertThat(crossing().latestS()).isBetween(50.0, 50.05);
    assertThat(crossing().knownS()).isBetween(50.2, 50.45);
  }

  @Test
  void theFirstDetectionPastTheJunctionShowsTheRoadAndTheForecastRunsThroughItsDeadEnd() {
    start(CROSS, Setup.PAPER, new Vec2(-10, 0), EAST);
    watch(49, 50.2, t -> t < 50 ? new Vec2(-10 + 0.2 * t, 0) : new Vec2(0, 0.2 * (t - 50)));

    assertThat(crossing().lane().from()).isEqualTo("north");
    assertThat(crossing().expectedS()).isCloseTo(2050, within(0.01));
    assertThat(expectedAt(1050).distanceTo(new Vec2(0, 200))).isLessThan(0.01);
  }

  @Test
  void anUnseenTargetIsBoundedByItsStatedSpeeds() {
    start(CROSS, Setup.EXACT, new Vec2(-100, 0), EAST);

    assertThat(crossing().earliestS()).isBetween(47.5, 50.0);
    assertThat(crossing().latestS()).isBetween(100.0, 102.5);
    assertThat(tracks.forecast(ID).errorAt(40)).isBetween(20.0, 22.0);
  }

  @Test
  void aTargetStandsUntilItsStatedDeparture() {
    tracks = new Tracks(CROSS, Setup.PAPER.sensing(), 0);
    tracks.add(new TargetEntry(ID, 0, new Vec2(-2, 0), EAST, 20, 0.2, 0.2, 0, 80));
    watch(0, 25, t -> new Vec2(-2 + 0.2 * Math.max(0, t - 20), 0));

    assertThat(crossing().expectedS()).isCloseTo(30, within(0.01));
  }

  @Test
  void theOrderOfArrivalAndDuplicatesChangeNothing() {
    start(CROSS, Setup.FIELD, new Vec2(-10, 0), EAST);
    List<Detection> detections = new ArrayList<>();
    for (int step = 1; step <= 60; step++) {
      double goneM = 0.3 * step - 10;
      detections.add(seen(step / 5.0, goneM < 0 ? new Vec2(goneM, 0) : new Vec2(0, goneM)));
    }
    detections.forEach(tracks::accept);
    List<TrackState> inOrder = tracks.state();

    start(CROSS, Setup.FIELD, new Vec2(-10, 0), EAST);
    for (int i = 0; i < 60; i += 3) {
      for (int k : new int[] {2, 0, 2, 1, 0, -i}) {
        assertThat(tracks.accept(detections.get(i + k))).isTrue();
        tracks.advance(detections.get(i + 2).timeS());
      }
    }

    assertThat(tracks.state()).isEqualTo(inOrder);
    assertThat(tracks.lastSeenS(ID)).isEqualTo(12);
  }

  @Test
  void badInputIsRefusedAndChangesNothing() {
    start(CROSS, Setup.EXACT, new Vec2(-100, 0), EAST);
    watch(0, 1, t -> new Vec2(-100 + t, 0));
    List<TrackState> before = tracks.state();

    assertThat(tracks.accept(seen(1.2, new Vec2(-100, 50)))).as("off the roads").isFalse();
    assertThat(tracks.accept(seen(1.2, new Vec2(100, 0)))).as("out of reach").isFalse();
    assertThat(tracks.accept(seen(1.2, new Vec2(Double.NaN, 0)))).isFalse();
    assertThat(tracks.accept(seen(Double.NaN, new Vec2(-99, 0)))).isFalse();
    assertThat(tracks.accept(new Detection("other", "uav", 1.2, Vec2.ZERO))).isFalse();
    assertThat(tracks.add(new TargetEntry("far", 0, new Vec2(50, 50), EAST, 0, 1, 1, 0, 80)))
        .isFalse();
    assertThat(tracks.state()).isEqualTo(before);
  }

  @Test
  void severalDetectionsInAnImpossiblePlaceMoveTheTrack() {
    start(CROSS, Setup.EXACT, new Vec2(-100, 0), EAST);
    watch(0, 1, t -> new Vec2(-100 + t, 0));
    tracks.accept(seen(1.2, new Vec2(0, 98.8)));
    tracks.accept(seen(1.4, new Vec2(0, 98.6)));
    watch(1.4, 3, t -> new Vec2(0, 100 - t));

    assertThat(crossing().lane().from()).isEqualTo("north");
    assertThat(crossing().expectedS()).isCloseTo(100, within(1.0));
  }

  @Test
  void anUnknownDirectionIsBoundedBothWaysThenHeldUntilItShows() {
    start(CROSS, Setup.FIELD, new Vec2(-100, 0), Vec2.ZERO);
    assertThat(crossing().earliestS()).isLessThan(100 / 1.875);
    assertThat(crossing().latestS()).isGreaterThan(300 / 1.125);

    watch(0, 12, t -> new Vec2(-100 - 1.5 * t, 0));

    assertThat(expectedAt(40).x()).isCloseTo(-160, within(15.0));
    assertThat(crossing().earliestS()).isGreaterThan(140);
  }

  @Test
  void aStopShortOfTheJunctionPushesTheCrossingOn() {
    start(CROSS, Setup.STOPPING, new Vec2(-45, 0), EAST);
    watch(0, 40, t -> new Vec2(-45 + 1.5 * Math.min(t, 15), 0));

    assertThat(crossing().latestS()).isGreaterThan(45 + 22.5 / 1.5);
    assertThat(crossing().earliestS()).isBetween(40.0, 40 + 22.5 / 1.5);
    assertThat(expectedAt(40).x()).isCloseTo(-22.5, within(4.0));
  }

  @Test
  void aChangeOfSpeedAlongARoadIsFollowed() {
    start(CROSS, Setup.FIELD, new Vec2(-190, 0), EAST);
    watch(0, 70, t -> new Vec2(-190 + 1.15 * t + 0.7 * Math.max(0, t - 40), 0));

    double trueS = 40 + (190 - 46) / 1.85;
    assertThat(trueS).isBetween(crossing().earliestS(), crossing().latestS());
  }

  @Test
  void understatedNoiseIsLearnt() {
    start(CROSS, Setup.EXACT, new Vec2(-60, 0), EAST);
    noiseM = 1;
    watch(0, 55, t -> t < 40 ? new Vec2(-60 + 1.5 * t, -1.5) : new Vec2(1.5, 1.5 * (t - 40)));

    assertThat(crossing().lane().from()).isEqualTo("north");
    assertThat(expectedAt(55).y()).isCloseTo(22.5, within(4.0));
    assertThat(tracks.forecast(ID).errorM()).isBetween(0.5, 8.0);
  }

  @Test
  void roadsThatLieOnEachOtherDoNotHoldAVehicleForEver() {
    RoadNetwork twins =
        new RoadNetwork(
            List.of(
                Maps.road("a", "b", false, -50, 0, 0, 0),
                Maps.road("b", "c", false, 0, 0, 300, 0),
                Maps.road("b", "c", false, 0, 0, 150, 0.1, 300, 0),
                Maps.road("c", "d", false, 300, 0, 400, 0)));
    start(twins, Setup.FIELD, new Vec2(-15, 0), EAST);
    watch(0, 40, t -> new Vec2(-15 + 1.5 * t, 0));

    assertThat(crossing().lane().to()).isEqualTo("c");
    assertThat(210.0).isBetween(crossing().earliestS(), crossing().latestS());
    assertThat(crossing().earliestS()).isGreaterThan(160);
  }

  @Test
  void aRingHasNoCrossingAndItsForecastNeverRunsOut() {
    RoadNetwork ring =
        new RoadNetwork(List.of(Maps.road("a", "a", true, 0, 0, 5, 0, 5, 5, 0, 5, 0, 0)));
    start(ring, Setup.PAPER, new Vec2(1, 0), EAST);

    for (int timeS = 0; timeS < 2000; timeS += 10) {
      assertThat(tracks.advance(timeS)).isEmpty();
      Vec2 truth = ring.lanes().get(0).shape().at((1 + 0.2 * (timeS + 160)) % 20);
      assertThat(expectedAt(timeS + 160).distanceTo(truth)).isLessThan(1e-6);
      assertThat(tracks.forecast(ID).crossing()).isEmpty();
    }
  }

  @Test
  void aRestoredTrackerForecastsTheSameAndKeepsALossOpen() throws Exception {
    start(CROSS, Setup.FIELD, new Vec2(-100, 0), EAST);
    tracks.add(new TargetEntry("gone", 0, new Vec2(-1, 0), EAST, 0, 1, 1, 0, 80));
    assertThat(tracks.advance(5)).extracting(Event::subject).containsExactly("gone");
    watch(5, 30, t -> new Vec2(-100 + 1.5 * t, 0));
    ObjectMapper json = new ObjectMapper();
    String saved = json.writeValueAsString(tracks.state());

    Tracks restored = new Tracks(CROSS, Setup.FIELD.sensing(), 0);
    restored.restore(json.readValue(saved, new TypeReference<List<TrackState>>() {}));

    assertThat(saved).doesNotContain("Infinity", "NaN");
    assertThat(restored.state()).isEqualTo(tracks.state());
    assertThat(restored.lastSeenS(ID)).isEqualTo(30);
    assertThat(restored.forecast(ID).crossing().orElseThrow().expectedS())
        .isCloseTo(100 / 1.5, within(2.0));
    assertThat(restored.forecast("gone").lost()).isTrue();
    assertThat(restored.advance(90)).as("time for detections to arrive").isEmpty();
    assertThat(restored.advance(95)).extracting(Event::subject).containsExactly(ID);
  }

  @Test
  void aTrackSavedOnAnotherMapStartsAfreshFromItsPosition() {
    start(CROSS, Setup.EXACT, new Vec2(-100, 0), EAST);
    Tracks restored = new Tracks(Maps.cross(300), Setup.EXACT.sensing(), 0);

    restored.restore(tracks.state());

    assertThat(restored.forecast(ID).expected().at(0).x()).isCloseTo(-100, within(1e-6));
  }

  @Test
  void aRemovedTargetIsForgotten() {
    start(CROSS, Setup.EXACT, new Vec2(-1, 0), EAST);
    tracks.remove(ID);

    assertThat(tracks.contains(ID)).isFalse();
    assertThat(tracks.advance(100)).isEmpty();
    assertThatThrownBy(() -> tracks.forecast(ID)).hasMessage("no target is tracked as target");
  }
}
