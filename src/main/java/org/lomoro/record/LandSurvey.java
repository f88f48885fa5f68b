package org.lomoro.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lomoro.geo.Box;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Airspace;
import org.lomoro.mission.UnseenRoads;
import org.lomoro.scenario.Scenario;
import org.lomoro.sight.Cover;
import org.lomoro.terrain.Landscape;
import org.lomoro.terrain.Structure;

/** Works out the {@link Land} that the displays draw for a scenario. */
final class LandSurvey {
  /** Some 15,000 buildings, which add about 0.6 MB to a report. */
  private static final int MOST_CORNERS = 100_000;

  private LandSurvey() {}

  static Land of(Scenario scenario) {
    return of(scenario, MOST_CORNERS);
  }

  static Land of(Scenario scenario, int mostCorners) {
    Landscape land = scenario.landscape();
    if (land.isEmpty()) {
      return new Land();
    }
    Airspace airspace = new Airspace(scenario);
    ReliefSketch relief = ReliefSketch.of(land);
    List<Land.Footprint> buildings = tallest(land.structures(), mostCorners);
    return new Land(
        scenario.airspace().clearanceM(),
        scenario.airspace().ceilingM(),
        land.extent().map(LandSurvey::outline).stream().toList(),
        relief.stepM(),
        relief.contours(),
        buildings,
        land.structures().size() - buildings.size(),
        land.tunnels().stream().map(Polyline::points).map(Scene::line).toList(),
        UnseenRoads.of(scenario, airspace).stretches().stream()
            .filter(part -> part.cause() != Cover.TUNNEL)
            .map(part -> Scene.line(part.shape().points()))
            .toList(),
        Land.shapes(airspace.surface().barred()));
  }

  private static List<Land.Footprint> tallest(List<Structure> all, int mostCorners) {
    List<Land.Footprint> kept = new ArrayList<>();
    int corners = 0;
    for (Structure one :
        all.stream().sorted(Comparator.comparingDouble(Structure::heightM).reversed()).toList()) {
      List<double[]> rings =
          Stream.concat(Stream.of(one.outline()), one.holes().stream()).map(Scene::line).toList();
      corners += rings.stream().mapToInt(ring -> ring.length / 2).sum();
      if (corners > mostCorners) {
        break;
      }
      kept.add(new Land.Footprint(Scene.round(one.heightM()), one.stated(), rings));
    }
    return kept;
  }

  private static double[] outline(Box box) {
    Vec2 low = box.low();
    Vec2 high = box.high();
    return Scene.line(List.of(low, new Vec2(high.x(), low.y()), high, new Vec2(low.x(), high.y())));
  }
}
