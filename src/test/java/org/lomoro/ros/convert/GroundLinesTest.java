package org.lomoro.ros.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.ros.msg.BuiltinInterfaces;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.StdMsgs;
import org.lomoro.ros.msg.VisualizationMsgs.Marker;
import org.lomoro.scenario.Scenario;
import org.lomoro.terrain.Hills;
import org.lomoro.terrain.Landscape;

class GroundLinesTest {
  @Test
  void theMapsMarkersLieOnTheTerrain() {
    Scenario scenario = Hills.patrol(1);
    Landscape land = scenario.landscape();
    StdMsgs.Header header = new StdMsgs.Header(new BuiltinInterfaces.Time(0, 0), "map");

    List<Marker> markers = Markers.ofMap(scenario, header).markers();

    for (String group : List.of("roads", "terrain", "pads")) {
      assertThat(points(markers, group))
          .as(group)
          .isNotEmpty()
          .allMatch(at -> Math.abs(at.z() - land.groundZ(at.xy())) < 1e-9);
    }
    assertThat(points(markers, "buildings"))
        .contains(
            land.structures().get(0).outline().get(0).atHeight(land.structures().get(0).topZ()));
  }

  @Test
  void aLineBendsOnlyOverTerrain() {
    List<Vec2> path = List.of(Vec2.ZERO, new Vec2(100, 0));

    assertThat(new GroundLines(Hills.patrol(1).landscape()).strip(path)).hasSize(6);
    assertThat(new GroundLines(Landscape.LEVEL).strip(path)).hasSize(2);
  }

  private static List<Vec3> points(List<Marker> markers, String group) {
    return markers.stream()
        .filter(marker -> marker.ns().equals(group))
        .map(
            marker ->
                marker.points().isEmpty() ? List.of(marker.pose().position()) : marker.points())
        .flatMap(List::stream)
        .map(Point::vec3)
        .toList();
  }
}
