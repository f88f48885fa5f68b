package org.lomoro.gazebo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lomoro.terrain.Structure;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The buildings of a world, as solid prisms. Those whose roofs are at about one height share a
 * visual, since a town has too many for one each: see {@link Paint}.
 */
final class Skyline {
  static final int MOST_ROOF_LEVELS = 100;

  /** Some 8,000 buildings, and 4 MB of a world. */
  static final int MOST_CORNERS = 60_000;

  private static final double LEAST_STEP_M = 0.5;
  private static final Logger LOG = LoggerFactory.getLogger(Skyline.class);

  private Skyline() {}

  /** Each building reaches {@code footingM} under its base, down to the terrace that it is on. */
  static void addTo(Sdf link, List<Structure> all, double footingM) {
    List<Structure> shown = tallest(all);
    DoubleSummaryStatistics roofs = shown.stream().mapToDouble(Structure::topZ).summaryStatistics();
    double stepM = Math.max(LEAST_STEP_M, (roofs.getMax() - roofs.getMin()) / MOST_ROOF_LEVELS);
    Map<Double, List<Structure>> byRoof = new TreeMap<>();
    for (Structure building : shown) {
      double roofZ = stepM * Math.round(building.topZ() / stepM);
      byRoof.computeIfAbsent(roofZ, any -> new ArrayList<>()).add(building);
    }
    Paint walls = new Paint("buildings", Colour.BUILDING, 0);
    byRoof.forEach(
        (roofZ, group) -> {
          double baseZ = group.stream().mapToDouble(Structure::baseZ).reduce(roofZ, Math::min);
          walls.between(baseZ - footingM, roofZ);
          group.forEach(building -> walls.polygon(building.outline(), building.holes()));
        });
    walls.addSolidTo(link);
  }

  private static List<Structure> tallest(List<Structure> all) {
    List<Structure> shown = new ArrayList<>();
    int corners = 0;
    for (Structure building :
        all.stream().sorted(Comparator.comparingDouble(Structure::heightM).reversed()).toList()) {
      corners += building.outline().size() + building.holes().stream().mapToInt(List::size).sum();
      if (corners > MOST_CORNERS) {
        LOG.warn(
            "The world has only the tallest {} of {} buildings, since it holds {} corners at most."
                + " Vehicles clear the others too. A smaller map would show them all.",
            shown.size(),
            all.size(),
            MOST_CORNERS);
        break;
      }
      shown.add(building);
    }
    return shown;
  }
}
