package org.lomoro.ros.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lomoro.coordinator.Coordinator;
import org.lomoro.coordinator.CoordinatorOptions;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.FleetStatus.StationState;
import org.lomoro.mission.FleetStatus.SwapStage;
import org.lomoro.mission.TrackNotes;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.LomoroCrew;
import org.lomoro.ros.msg.VisualizationMsgs.Marker;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.ScenarioReader;

/** What RViz and rqt are told of swaps, moving stations, memory and doubtful targets. */
class ResourceDisplayTest {
  private static final MissionTime TIME = new MissionTime(1_000_000_000_000L);
  private static final Scenario SCENARIO = ScenarioReader.read(Path.of("src/test/js/swaps.yaml"));
  private static final FleetStatus STATUS = status();

  private static FleetStatus status() {
    FleetStatus.VehicleView parked =
        new Coordinator(SCENARIO, new CoordinatorOptions(true, 1, 1), Optional.empty(), 0)
            .status(0)
            .vehicles()
            .get(0);
    FleetStatus.VehicleView off =
        new FleetStatus.VehicleView(
            parked.telemetry().with(77, 15),
            parked.plan(),
            false,
            9,
            false,
            true,
            1,
            "",
            parked.situation(),
            60);
    TrackNotes notes =
        new TrackNotes(
            true,
            Optional.of(new TrackNotes.Fix(90, new Vec2(4, 5))),
            Optional.of(new TrackNotes.Doubt("u", 0.3)));
    return new FleetStatus(
        100,
        1,
        true,
        List.of(off),
        List.of(
            new FleetStatus.TargetView(
                "t", Vec2.ZERO, 1, false, 60, 130, 0, "", Optional.empty(), notes),
            new FleetStatus.TargetView("u", Vec2.ZERO, 1, false, 60, 130, 0, "")),
        List.of(),
        List.of("van"),
        List.of(),
        Map.of(),
        0,
        List.of(
            new FleetStatus.SwapView(
                "uav_1", "s", "p", SwapStage.SWAPPING, 80, 80, 140, false, false)),
        List.of(
            new FleetStatus.StationView(
                "van", new Vec2(10, 300), StationState.LATE, 30, "", Optional.empty())));
  }

  private static List<Marker> in(String group, List<Marker> markers) {
    return markers.stream().filter(marker -> marker.ns().equals(group)).toList();
  }

  @Test
  void theMapHasAMovingStationsRouteAndNotItsPads() {
    List<Marker> map = Markers.ofMap(SCENARIO, TIME.header(0)).markers();
    assertThat(in("station_routes", map).get(0).points())
        .hasSize(4)
        .contains(new Point(250, 220, 0));
    assertThat(map).extracting(Marker::text).doesNotContain("van", "van_1");
  }

  @Test
  void theFleetsMarkersFollowTheStationAndSayWhatIsAmiss() {
    List<Marker> markers = Markers.ofFleet(SCENARIO, STATUS, TIME.header(100)).markers();
    assertThat(in("moving_stations", markers))
        .extracting(pad -> pad.pose().position().x())
        .containsExactly(10.0, 10.0);
    assertThat(in("closed_stations", markers).get(0).points())
        .allMatch(end -> Math.abs(end.x() - 10) < 10);
    assertThat(in("fixes", markers)).hasSize(1);
    assertThat(in("labels", markers))
        .extracting(Marker::text)
        .contains(
            "van withdrawn",
            "uav_1 swap now, due in 40 s, memory 25%",
            "t 30 s, off the road, may be u");
  }

  @Test
  void theMessagesNameTheStopAndUseTheRosClock() {
    LomoroCrew.ResourceStatus message = new ResourceMessages(TIME, SCENARIO).write(STATUS);
    assertThat(message.swaps().get(0).stop()).isEqualTo(77);
    assertThat(message.swaps().get(0).readyS()).isEqualTo(1140);
    assertThat(message.memories()).containsExactly(new LomoroCrew.MemoryView("uav_1", 15, 60));
    assertThat(new StatusMessages(TIME, SCENARIO).notes(STATUS).targets())
        .containsExactly(
            new Lomoro.TargetNote("t", true, true, 1090, new Point(4, 5, 0), "u", 0.3));
  }
}
