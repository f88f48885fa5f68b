package org.lomoro.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lomoro.geo.Polyline;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.Road;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;
import org.lomoro.scenario.Sites;

/**
 * Repeats a flat scenario's two-way roads and its stations over a larger area. Neighbouring copies
 * are mirror images, so they share the roads along their edges. The map must start at (0, 0).
 */
record Tiling(int columns, Vec2 size) {

  static Scenario of(Scenario base, int copies) {
    int rows = (int) Math.sqrt(copies);
    while (copies % rows != 0) {
      rows--;
    }
    Tiling tiling = new Tiling(copies / rows, base.roads().bounds().high());
    Map<Set<String>, Road> roads = new LinkedHashMap<>();
    List<Site> stations = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      for (Road road : base.roads().roads()) {
        List<Vec2> points = road.shape().points();
        for (int i = 1; i < points.size(); i++) {
          Vec2 from = tiling.place(points.get(i - 1), copy);
          Vec2 to = tiling.place(points.get(i), copy);
          roads.putIfAbsent(
              Set.of(name(from), name(to)),
              new Road(name(from), name(to), new Polyline(List.of(from, to)), false));
        }
      }
      for (Site site : base.stations()) {
        Vec2 place = tiling.place(site.position(), copy);
        stations.add(Sites.unlimited(site.id() + "_" + (copy + 1), place, site.chargePerS(), true));
      }
    }
    return base.withRoads(new RoadNetwork(List.copyOf(roads.values()))).withStations(stations);
  }

  private Vec2 place(Vec2 point, int copy) {
    return new Vec2(
        mirrored(point.x(), size.x(), copy % columns),
        mirrored(point.y(), size.y(), copy / columns));
  }

  private static double mirrored(double valueM, double sizeM, int index) {
    return index * sizeM + (index % 2 == 0 ? valueM : sizeM - valueM);
  }

  private static String name(Vec2 point) {
    return Table.plain(point.x()) + "_" + Table.plain(point.y());
  }
}
