package org.lomoro.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Scenarios;
import org.lomoro.scenario.Site;

/** Seeded hills and buildings to put under any scenario that has altitudes. */
public final class Hills {
  /** How far the terrain reaches beyond the roads and the sites. */
  public static final double MARGIN_M = 200;

  private static final double SPACING_M = 10;
  private static final double SEA_LEVEL_M = 300;
  private static final int BUILDINGS = 30;

  /** Buildings keep this far from a site's pads, so that every site can be used. */
  private static final double YARD_M = 40;

  private Hills() {}

  /** The bundled patrol on hills of about 40 m, among thirty buildings of 6 to 25 m. */
  public static Scenario patrol(long seed) {
    return under(Scenarios.load("patrol"), seed);
  }

  /** The scenario on seeded hills, with seeded buildings beside its roads. */
  public static Scenario under(Scenario scenario, long seed) {
    return built(bare(scenario, seed), seed);
  }

  /** The scenario on three seeded hills, with slopes of up to about 0.3, and no building. */
  public static Scenario bare(Scenario scenario, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Box roads = scenario.roads().bounds();
    List<ToDoubleFunction<Vec2>> hills = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Vec2 top = somewhereIn(roads, random);
      double heightM = random.nextDouble(20, 40);
      double widthM = heightM * random.nextDouble(3.5, 5);
      hills.add(place -> heightM * Math.exp(-Math.pow(place.distanceTo(top) / widthM, 2) / 2));
    }
    return shaped(
        scenario,
        place -> SEA_LEVEL_M + hills.stream().mapToDouble(hill -> hill.applyAsDouble(place)).sum());
  }

  /** The scenario on bare ground of this height above sea level, such as {@code p -> p.x() / 5}. */
  public static Scenario shaped(Scenario scenario, ToDoubleFunction<Vec2> heightM) {
    List<Vec2> places = new ArrayList<>(scenario.sites().stream().map(Site::position).toList());
    places.add(scenario.roads().bounds().low());
    places.add(scenario.roads().bounds().high());
    return scenario.withLandscape(
        Landscape.of(Box.round(places).grownBy(MARGIN_M), SPACING_M, heightM));
  }

  /** The scenario on the ground that it has, with seeded buildings off its roads and sites. */
  public static Scenario built(Scenario scenario, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Scenario built = scenario;
    for (int tries = 0;
        tries < 2000 && built.landscape().structures().size() < BUILDINGS;
        tries++) {
      Vec2 centre = somewhereIn(scenario.roads().bounds(), random);
      Vec2 half = new Vec2(random.nextDouble(5, 14), random.nextDouble(5, 14));
      double besideM = scenario.roads().distanceM(centre) - half.norm();
      if (besideM > 2
          && besideM < 20
          && scenario.sites().stream()
              .allMatch(
                  s -> s.position().distanceTo(centre) > s.radiusM() + half.norm() + YARD_M)) {
        built = withBlock(built, Box.about(centre, half), random.nextDouble(6, 25));
      }
    }
    return built;
  }

  /** The scenario with one more building. */
  public static Scenario withBlock(Scenario scenario, Box footprint, double heightM) {
    return scenario.withLandscape(withBlock(scenario.landscape(), footprint, heightM));
  }

  /** The landscape with one more building. */
  public static Landscape withBlock(Landscape land, Box footprint, double heightM) {
    Vec2 low = footprint.low();
    Vec2 high = footprint.high();
    List<Vec2> outline =
        List.of(low, new Vec2(high.x(), low.y()), high, new Vec2(low.x(), high.y()));
    List<Structure> all = new ArrayList<>(land.structures());
    all.add(land.standing("building " + (all.size() + 1), outline, List.of(), heightM, true));
    return land.withStructures(all);
  }

  private static Vec2 somewhereIn(Box box, SplittableRandom random) {
    Vec2 size = box.size();
    return box.low().plus(new Vec2(random.nextDouble() * size.x(), random.nextDouble() * size.y()));
  }
}
