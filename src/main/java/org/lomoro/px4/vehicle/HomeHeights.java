package org.lomoro.px4.vehicle;

import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.terrain.Landscape;
import org.lomoro.terrain.Structure;

/**
 * A site's limits as PX4 takes them. It knows no terrain, and counts from Home, which is the pad
 * that it armed on. One value must do for every pad, so these count from the lowest.
 *
 * @param ceilingM the highest that a vehicle may lawfully fly, anywhere
 * @param clearM the least height that clears all of the ground and every building
 */
record HomeHeights(double ceilingM, double clearM) {
  static HomeHeights of(Scenario scenario) {
    Landscape landscape = scenario.landscape();
    double homeZ =
        scenario.sites().stream()
            .flatMap(site -> site.pads().stream())
            .mapToDouble(Pad::z)
            .min()
            .orElse(0);
    double groundZ = landscape.extent().map(landscape::highestGroundZ).orElse(0.0);
    double topZ =
        landscape.structures().stream().mapToDouble(Structure::topZ).reduce(groundZ, Math::max);
    return new HomeHeights(
        Math.ceil(groundZ - homeZ) + scenario.airspace().ceilingM(),
        Math.ceil(topZ - homeZ + scenario.airspace().clearanceM()));
  }
}
