package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.roads.RoadNetwork;
import org.lomoro.scenario.AirspaceSpec;
import org.lomoro.scenario.PadLayout;

/** Finds room for sites near where they serve best, clear of the roads and of each other. */
final class SitePlacer {
  /** Between a site's rectangle and a road, so that a vehicle can follow a target from overhead. */
  private static final double VERGE_M = 4;

  private static final double STEP_M = 6;
  private static final int SAMPLES = 1000;
  private static final int ROUNDS = 20;

  private final RoadNetwork roads;
  private final AirspaceSpec airspace;
  private final List<Box> taken = new ArrayList<>();

  SitePlacer(RoadNetwork roads, AirspaceSpec airspace) {
    this.roads = roads;
    this.airspace = airspace;
  }

  /** Spreads this many points over the roads, each in the middle of its share (Lloyd's k-means). */
  List<Vec2> hubs(int count) {
    List<RoadSample> samples = RoadSample.along(roads, SAMPLES);
    List<Vec2> hubs = new ArrayList<>();
    while (hubs.size() < count) {
      List<Vec2> earlier = hubs.isEmpty() ? List.of(roads.bounds().centre()) : hubs;
      hubs.add(
          Collections.max(
                  samples,
                  Comparator.comparingDouble(
                      sample -> sample.position().distanceTo(nearest(earlier, sample.position()))))
              .position());
    }
    for (int round = 0; round < ROUNDS; round++) {
      Map<Vec2, List<RoadSample>> shares =
          samples.stream()
              .collect(Collectors.groupingBy(sample -> nearest(hubs, sample.position())));
      hubs.replaceAll(hub -> shares.containsKey(hub) ? middle(shares.get(hub)) : hub);
    }
    hubs.sort(Comparator.comparingDouble(Vec2::x));
    return hubs;
  }

  /**
   * The nearest free place to a point for a site with this many pads. Beyond the map there is
   * always one.
   */
  Vec2 place(Vec2 wanted, int pads) {
    Vec2 half = PadLayout.halfExtentM(pads, airspace);
    for (int ring = 0; ; ring++) {
      int points = Math.max(1, (int) Math.round(2 * Math.PI * ring));
      for (int i = 0; i < points; i++) {
        double heading = 2 * Math.PI * i / points;
        Vec2 centre =
            new Vec2(
                Math.round(wanted.x() + ring * STEP_M * Math.cos(heading)),
                Math.round(wanted.y() + ring * STEP_M * Math.sin(heading)));
        Box site = Box.about(centre, half).grownBy(VERGE_M);
        if (taken.stream().noneMatch(site::overlaps) && !roads.crosses(site)) {
          taken.add(site);
          return centre;
        }
      }
    }
  }

  private static Vec2 nearest(List<Vec2> hubs, Vec2 point) {
    return Collections.min(hubs, Comparator.comparingDouble(point::distanceTo));
  }

  private static Vec2 middle(List<RoadSample> share) {
    double totalM = share.stream().mapToDouble(RoadSample::lengthM).sum();
    return share.stream()
        .map(sample -> sample.position().times(sample.lengthM() / totalM))
        .reduce(Vec2.ZERO, Vec2::plus);
  }
}
