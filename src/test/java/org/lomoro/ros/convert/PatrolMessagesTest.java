package org.lomoro.ros.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.FleetStatus.PatrolView;
import org.lomoro.mission.FleetStatus.Stretch;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.VisualizationMsgs.Marker;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;

class PatrolMessagesTest {
  private static final Scenario TOWN = Scenarios.load("town");
  private static final MissionTime TIME = new MissionTime(0);

  private final PatrolMessages messages = new PatrolMessages(TIME, TOWN);

  /** Targets t0, t1 and so on, each lost, and due 30 s from now. */
  private static FleetStatus status(int targets, boolean givenUp, List<Stretch> stretches) {
    Optional<PatrolView> view =
        Optional.of(new PatrolView(2, 0.01, 0.25, givenUp, "uav_1", stretches));
    return new FleetStatus(
        10,
        1,
        true,
        List.of(),
        IntStream.range(0, targets)
            .mapToObj(
                i ->
                    new FleetStatus.TargetView(
                        "t" + i, Vec2.ZERO, 50, true, 180, 40, Double.POSITIVE_INFINITY, "", view))
            .toList(),
        List.of(),
        List.of(),
        List.of(),
        Map.of(),
        0);
  }

  private static List<Marker> markers(FleetStatus status) {
    return Markers.ofFleet(TOWN, status, TIME.header(10)).markers();
  }

  @Test
  void beliefsComeBackTheSame() {
    FleetStatus status =
        status(2, true, List.of(new Stretch(1, 2, 6.5, 0.75), new Stretch(0, 0, 4, 0.25)));
    assertThat(messages.read(messages.write(status))).isEqualTo(status.patrols()).hasSize(2);
  }

  @Test
  void aShadeFollowsTheBendsOfItsRoadAndALikelierStretchIsStronger() {
    int bent =
        IntStream.range(0, TOWN.roads().roads().size())
            .filter(road -> TOWN.roads().roads().get(road).shape().points().size() > 2)
            .findFirst()
            .orElseThrow();
    Polyline road = TOWN.roads().roads().get(bent).shape();
    double bendM = road.offsetM(1);
    FleetStatus status =
        status(
            1,
            false,
            List.of(new Stretch(bent, bendM - 0.1, bendM + 0.1, 0.9), new Stretch(0, 0, 5, 0.001)));

    List<Marker> shades =
        markers(status).stream().filter(marker -> marker.ns().equals("patrol")).toList();
    assertThat(shades).extracting(marker -> marker.color().a()).containsExactly(0.2f, 0.8f);
    assertThat(shades.get(1).points())
        .extracting(end -> new Vec2(end.x(), end.y()))
        .containsExactly(
            road.at(bendM - 0.1), road.points().get(1), road.points().get(1), road.at(bendM + 0.1));
    assertThat(messages.write(status).shades().get(1).segments()).hasSize(8);
  }

  @Test
  void aPatrolledTargetIsLabelledWithItsRuleOrAsGivenUpAndNeverAsLost() {
    assertThat(markers(status(1, false, List.of())))
        .extracting(Marker::text)
        .contains("t0 patrol, 30 s");
    assertThat(markers(status(1, true, List.of())))
        .extracting(Marker::text)
        .contains("t0 given up, 30 s");
  }

  @Test
  void twoHundredTargetsKeepOnlyTheirLikeliestStretches() {
    List<Stretch> stretches =
        IntStream.range(0, 40).mapToObj(i -> new Stretch(i % 3, 0, 5, 0.04 - i / 1000.0)).toList();
    assertThat(status(200, false, stretches).patrols().values())
        .hasSize(200)
        .allMatch(view -> view.stretches().equals(stretches.subList(0, 15)));
  }

  @Test
  void aStretchThatIsNotOnThisMapIsRefused() {
    Lomoro.PatrolTarget target =
        new Lomoro.PatrolTarget(
            "t", 1, 0, 0, false, "", List.of(1 << 20), List.of(0f), List.of(1f), List.of(1f));
    assertThatThrownBy(
            () ->
                messages.read(new Lomoro.PatrolStatus(TIME.header(0), List.of(target), List.of())))
        .isInstanceOf(MalformedMessageException.class);
  }
}
