package org.lomoro.cli.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.input.InputException;
import org.lomoro.input.Words;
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
  private final Optional<SiteGround> siteGround;
  private final List<Box> taken = new ArrayList<>();

  /** {@code siteGround} is empty on level, empty ground. */
  SitePlacer(RoadNetwork roads, AirspaceSpec airspace, Optional<SiteGround> siteGround) {
    this.siteGround = siteGround;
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
   * The best free place near a point for a site with this many pads: the nearest, with poor ground
   * counted as a detour. On level, empty ground there is always one beyond the map.
   */
  Vec2 place(Vec2 wanted, int pads) {
    Vec2 half = PadLayout.halfExtentM(pads, airspace);
    double reachM =
        siteGround.map(ground -> ground.reachM(wanted)).orElse(Double.POSITIVE_INFINITY);
    double leastM = Double.POSITIVE_INFINITY;
    Vec2 best = null;
    for (int ring = 0; ring * STEP_M < Math.min(reachM, leastM); ring++) {
      for (Vec2 centre : ring(wanted, ring)) {
        List<Vec2> places = PadLayout.positions(centre, pads, airspace);
        double costM = ring * STEP_M + siteGround.map(ground -> ground.detourM(places)).orElse(0.0);
        Box site = Box.about(centre, half);
        if (costM < leastM
            && siteGround.map(ground -> ground.isOpen(places, site)).orElse(true)
            && isFree(site.grownBy(VERGE_M))) {
          leastM = costM;
          best = centre;
        }
      }
    }
    if (best == null) {
      throw new InputException(
          "There is no open ground with airspace above it for a site of %s, which needs %s by %s clear of roads and buildings. Use fewer --targets or a smaller --separation, another --centre, or terrain that reaches further beyond the roads."
              .formatted(
                  Words.count(pads, "pad"),
                  Words.distance(2 * half.x()),
                  Words.distance(2 * half.y())));
    }
    taken.add(Box.about(best, half).grownBy(VERGE_M));
    return best;
  }

  private boolean isFree(Box site) {
    return taken.stream().noneMatch(site::overlaps) && !roads.crosses(site);
  }

  /** Places in whole metres, about a step apart, so many steps from a centre. */
  private static List<Vec2> ring(Vec2 centre, int steps) {
    int points = Math.max(1, (int) Math.round(2 * Math.PI * steps));
    List<Vec2> ring = new ArrayList<>();
    for (int i = 0; i < points; i++) {
      double heading = 2 * Math.PI * i / points;
      ring.add(
          new Vec2(
              Math.round(centre.x() + steps * STEP_M * Math.cos(heading)),
              Math.round(centre.y() + steps * STEP_M * Math.sin(heading))));
    }
    return ring;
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
